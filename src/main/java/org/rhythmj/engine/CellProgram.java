package org.rhythmj.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Operator;
import org.rhythmj.equation.Singularities;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.kernel.Pass;
import org.rhythmj.kernel.Routine;
import org.rhythmj.model.Cell;
import org.rhythmj.model.Method;

/** The compiled passes that step, check, reset and observe the cells of one {@link Shape}. */
final class CellProgram {
    /** A state variable beyond this has diverged. */
    static final double LIMIT = 1e15;

    /** The spike condition's excess now, and before the last check. */
    static final String EXCESS = "#excess";

    static final String FORMER_EXCESS = "#former excess";

    /** 0 unless the excess has changed sign or the state has diverged: the one row that is scanned each step. */
    static final String UNREST = "#unrest";

    /** 0 while a cell is refractory, else 1. */
    static final String FREE = "#free";

    static final String CHARGE = "#charge";

    /** Runge-Kutta keeps three rows per variable: the stage's input under its own name, and these. */
    static final String START = "#start";

    static final String SUM = "#sum";

    /** A membrane seldom passes this, in mV, and exponentials that need to hold only so far cost half as much. */
    static final double USUAL_VOLTAGE = 128;

    private static final int MOST_CACHED = 32;

    /** Kept so that the next run, or the next batch of a sweep, finds its loops already compiled by the JIT. */
    private static final Map<Variant, CellProgram> CACHE = new LinkedHashMap<>(16, 0.75f, true);

    /**
     * @param shared the invariant rows that hold one value for all cells
     * @param anyVoltage whether the program must work beyond {@link #USUAL_VOLTAGE}, where otherwise it may give NaN
     */
    record Variant(Shape shape, Set<String> shared, boolean anyVoltage) {}

    final Shape shape;
    final Kernel kernel;
    final Routine stage;
    final Routine advance;
    final Routine check;
    final Routine reset;
    final Routine impulse;
    final Routine observe;

    static synchronized CellProgram of(Variant variant) {
        CellProgram program = CACHE.computeIfAbsent(variant, CellProgram::new);
        if (CACHE.size() > MOST_CACHED) {
            CACHE.remove(CACHE.keySet().iterator().next());
        }
        return program;
    }

    private CellProgram(Variant variant) {
        shape = variant.shape;
        Cell cell = shape.cell();
        Map<String, Pass> passes = new LinkedHashMap<>();
        boolean euler = shape.method() == Method.EULER;
        // Cells with a reset tend to overshoot on purpose.
        Optional<Pass.Limit> limit = variant.anyVoltage || !cell.spike().reset().isEmpty()
                ? Optional.empty()
                : Optional.of(new Pass.Limit(cell.voltage(), USUAL_VOLTAGE));
        passes.put("stage", euler ? eulerStep(limit) : rungeKuttaStage(limit));
        passes.put("advance", Pass.of(new TreeMap<>(shape.updates())));
        passes.put("check", check());
        passes.put("reset", Pass.of(withInput(cell.spike().reset())));
        passes.put("impulse", Pass.of(shape.takesImpulses() ? impulses() : Map.of()));
        passes.put("observe", Pass.of(withInput(shape.observed())));
        kernel = new Kernel(passes, shape.invariants(), variant.shared);
        stage = kernel.routine("stage");
        advance = kernel.routine("advance");
        check = kernel.routine("check");
        reset = kernel.routine("reset");
        impulse = kernel.routine("impulse");
        observe = kernel.routine("observe");
    }

    /** Argument a is the stage's weight times the step, and b the next stage's distance from the start of the step. */
    private Pass rungeKuttaStage(Optional<Pass.Limit> limit) {
        Map<String, Expr> locals = new LinkedHashMap<>();
        Map<String, Expr> outputs = new LinkedHashMap<>();
        slopes().forEach((variable, slope) -> {
            locals.put(variable + "#slope", slope);
            Expr k = Expr.name(variable + "#slope");
            outputs.put(
                    variable + SUM,
                    Expr.name(variable + SUM).plus(Expr.name(Kernel.A).times(k)));
            outputs.put(
                    variable,
                    Expr.name(variable + START).plus(Expr.name(Kernel.B).times(k)));
        });
        return new Pass(locals, outputs, limit);
    }

    /** Argument a is the step. */
    private Pass eulerStep(Optional<Pass.Limit> limit) {
        Map<String, Expr> outputs = new LinkedHashMap<>();
        slopes().forEach((variable, slope) -> outputs.put(
                variable, Expr.name(variable).plus(Expr.name(Kernel.A).times(slope))));
        return new Pass(Map.of(), outputs, limit);
    }

    private Map<String, Expr> slopes() {
        Map<String, Expr> slopes = withInput(shape.cell().derivatives());
        slopes.replaceAll((variable, slope) -> shape.cell().holds(variable) ? slope.times(Expr.name(FREE)) : slope);
        return slopes;
    }

    /** Ends a step: the Runge-Kutta sums become the state, which is then tested. */
    private Pass check() {
        Map<String, Expr> checks = new LinkedHashMap<>();
        Map<String, Expr> ended = new HashMap<>();
        Expr squares = Expr.of(0);
        for (String variable : new TreeSet<>(shape.cell().variables())) {
            Expr value = Expr.name(shape.method() == Method.EULER ? variable : variable + SUM);
            squares = squares.plus(value.pow(2));
            if (shape.method() != Method.EULER) {
                ended.put(variable, value);
                checks.put(variable, value);
                checks.put(variable + START, value);
            }
        }
        Expr excess = specialized(shape.cell().spike().excess(), shape.input()).substitute(ended);
        Expr beyond = Expr.name("#beyond");
        Expr calm = Expr.name("#calm");
        checks.put(FORMER_EXCESS, Expr.name(EXCESS));
        checks.put(EXCESS, excess);
        checks.put(UNREST, Expr.call(Operator.ABS, calm).minus(calm));
        Map<String, Expr> locals = new LinkedHashMap<>();
        locals.put("#beyond", squares.minus(Expr.of(LIMIT * LIMIT)));
        locals.put("#within", Expr.call(Operator.ABS, beyond).minus(beyond));
        locals.put(
                "#calm",
                Expr.name(EXCESS).times(excess).times(Expr.name("#within")).minus(Expr.of(Double.MIN_NORMAL)));
        return new Pass(locals, checks, Optional.empty());
    }

    /** Unless the cell says otherwise, a charge moves each variable by as much as a unit of input speeds it up. */
    private Map<String, Expr> impulses() {
        Cell cell = shape.cell();
        Map<String, Expr> jumps = new TreeMap<>();
        cell.derivatives().forEach((variable, slope) -> {
            Expr charge = cell.holds(variable) ? Expr.name(CHARGE).times(Expr.name(FREE)) : Expr.name(CHARGE);
            Expr rule = cell.impulse().get(variable);
            if (rule != null) {
                jumps.put(variable, rule.substitute(Map.of(Cell.CHARGE, charge)));
            } else if (cell.impulse().isEmpty() && slope.uses(Cell.INPUT)) {
                Expr gain = specialized(slope, Expr.of(1)).minus(specialized(slope, Expr.of(0)));
                jumps.put(variable, Expr.name(variable).plus(charge.times(gain)));
            }
        });
        return withInput(jumps);
    }

    /** Sorted, since the order of outputs can change the rounding and equal shapes must give equal results. */
    private Map<String, Expr> withInput(Map<String, Expr> expressions) {
        Map<String, Expr> sorted = new TreeMap<>(expressions);
        sorted.replaceAll((name, expr) -> specialized(expr, shape.input()));
        return sorted;
    }

    /** With the input written out, and the constants that the population leaves alone as numbers. */
    private Expr specialized(Expr expr, Expr input) {
        Map<String, Expr> known = new HashMap<>();
        shape.cell().constants().forEach((name, value) -> known.put(name, Expr.of(value)));
        known.keySet().removeAll(shape.invariants());
        return Singularities.remove(expr.substitute(known), shape.cell().variables())
                .substitute(Map.of(Cell.INPUT, input));
    }
}
