package org.rhythmj.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rhythmj.equation.Derivatives;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Interpreter;
import org.rhythmj.equation.Operator;
import org.rhythmj.equation.Singularities;
import org.rhythmj.equation.Tape;
import org.rhythmj.error.InputException;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.kernel.Pass;
import org.rhythmj.model.Cell;
import org.rhythmj.model.Population;
import org.rhythmj.text.Spelling;

/**
 * A cell's equations as functions of a point, with their symbolic derivatives. A point holds the state variables, then
 * the one free parameter, then 1, or 0 during the refractory time. Derivatives are by the variables and the parameter.
 * If the equations use the time, that is one more variable.
 */
public final class Dynamics {
    private static final String CLOCK = "#time";
    private static final String FREE = "#free";

    private final Cell cell;
    private final String parameter;
    private final double current;
    private final List<String> variables;
    private final List<String> names;
    private final Map<String, Expr> fixed = new HashMap<>();
    private final List<Expr> rates = new ArrayList<>();
    private final Tape slopes;
    private final Tape jacobian;
    private final Tape excess;
    private final Tape reset;
    private final Tape refractory;
    private final Tape switches;
    private @Nullable Kernel kernel;

    /** The cell with its input as the parameter. */
    public Dynamics(Cell cell) {
        this(cell, Cell.INPUT, 0);
    }

    /** The cell with its input or a constant as the parameter; in the second case the input is the given current. */
    public Dynamics(Cell cell, String parameter, double current) {
        List<String> choices = Stream.concat(Stream.of(Cell.INPUT), cell.constants().keySet().stream())
                .toList();
        if (!choices.contains(parameter)) {
            throw new InputException(
                    cell.variables().contains(parameter)
                            ? parameter + " is a state variable; freeze it to make it a parameter"
                            : Spelling.unknown("parameter", parameter, choices));
        }
        this.cell = cell;
        this.parameter = parameter;
        this.current = current;
        Cell.Spike spike = cell.spike();
        boolean timed = Stream.of(cell.derivatives().values(), spike.reset().values(), List.of(spike.excess()))
                .flatMap(Collection::stream)
                .anyMatch(expr -> expr.uses(Cell.TIME));
        variables = Stream.concat(cell.variables().stream(), timed ? Stream.of(CLOCK) : Stream.empty())
                .toList();
        names = Stream.concat(variables.stream(), Stream.of(parameter, FREE)).toList();
        cell.constants().forEach((name, value) -> fixed.put(name, Expr.of(value)));
        fixed.put(Cell.INPUT, Expr.of(current));
        fixed.put(Cell.TIME, timed ? Expr.name(CLOCK) : Expr.of(0));
        fixed.remove(parameter);
        List<Expr> resets = new ArrayList<>();
        for (String variable : variables) {
            Expr rate = specialized(cell.derivatives().getOrDefault(variable, Expr.of(1)));
            rates.add(cell.holds(variable) ? rate.times(Expr.name(FREE)) : rate);
            resets.add(specialized(spike.reset().getOrDefault(variable, Expr.name(variable))));
        }
        Set<Expr> thresholds = new LinkedHashSet<>();
        rates.forEach(rate -> collectSwitches(rate, thresholds));
        slopes = new Tape(rates, names);
        jacobian = withGradients(rates);
        excess = withGradients(List.of(specialized(spike.excess())));
        reset = withGradients(resets);
        refractory = withGradients(List.of(specialized(spike.refractoryMs())));
        switches = withGradients(List.copyOf(thresholds));
    }

    private Expr specialized(Expr expr) {
        return Singularities.remove(expr.substitute(fixed), Set.copyOf(variables));
    }

    private static void collectSwitches(Expr expr, Set<Expr> thresholds) {
        if (expr instanceof Expr.Call call) {
            if (call.operator() == Operator.HEAVISIDE) {
                thresholds.add(call.argument(0));
            }
            call.arguments().forEach(argument -> collectSwitches(argument, thresholds));
        }
    }

    private Tape withGradients(List<Expr> expressions) {
        List<Expr> all = new ArrayList<>();
        for (Expr expr : expressions) {
            names.subList(0, size() + 1).forEach(name -> all.add(Derivatives.of(expr, name)));
            all.add(expr);
        }
        return new Tape(all, names);
    }

    /** A row for each function: its derivatives by the variables and the parameter, and last its value. */
    private double[][] rows(Tape tape, double[] point) {
        double[] all = tape.evaluate(point);
        int width = size() + 2;
        double[][] rows = new double[all.length / width][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = Arrays.copyOfRange(all, row * width, (row + 1) * width);
        }
        return rows;
    }

    /** A changed cell under the same parameter and current. */
    Dynamics variant(UnaryOperator<Cell> change) {
        return new Dynamics(change.apply(cell), parameter, current);
    }

    public Cell cell() {
        return cell;
    }

    public String parameter() {
        return parameter;
    }

    public List<String> variables() {
        return variables;
    }

    /** The number of variables, which is also the place of the parameter in a point. */
    public int size() {
        return variables.size();
    }

    /** The place of the voltage in a point. */
    public int voltage() {
        return variables.indexOf(cell.voltage());
    }

    /** The place of a variable that the user named. */
    public int indexOf(String variable) {
        if (!variables.contains(variable)) {
            throw new InputException(Spelling.unknown("state variable", variable, cell.variables()));
        }
        return variables.indexOf(variable);
    }

    public boolean hasReset() {
        return !cell.spike().reset().isEmpty();
    }

    public boolean usesTime() {
        return variables.contains(CLOCK);
    }

    /** Refuses a cell whose equations change with time, for an analysis that has no meaning then. */
    public Dynamics requireAutonomous(String analysis) {
        if (usesTime()) {
            throw new InputException(analysis + " needs equations that do not depend on the time t;"
                    + " replace that term by a constant, or ask for the f-I curve or the step response");
        }
        return this;
    }

    /** The initial state under a value of the parameter. A random draw takes its middle value. */
    public double[] initial(double value) {
        Map<String, Double> known = new HashMap<>(cell.constants());
        known.put(parameter, value);
        known.put(Population.INDEX, 0.0);
        cell.initial().forEach((variable, expr) -> {
            double start = typical(expr, known);
            if (!Double.isFinite(start)) {
                throw new InputException(
                        "the initial " + variable + " comes out as " + start + "; look for a division by zero");
            }
            known.put(variable, start);
        });
        return point(
                variables.stream()
                        .mapToDouble(variable -> known.getOrDefault(variable, 0.0))
                        .toArray(),
                value);
    }

    /** The value of an expression in which each random draw takes its middle value. */
    public static double typical(Expr expr, Map<String, Double> known) {
        return Interpreter.evaluate(expr, new Interpreter.Scope() {
            @Override
            public double valueOf(String name) {
                return Objects.requireNonNull(known.get(name), name);
            }

            @Override
            public double draw(Operator operator, double[] arguments) {
                if (operator != Operator.NORMAL) {
                    return (arguments[0] + arguments[1]) / 2;
                }
                return arguments.length == 2
                        ? arguments[0]
                        : Math.max(arguments[2], Math.min(arguments[3], arguments[0]));
            }
        });
    }

    /** The point, outside the refractory time, whose state is the start of the array. */
    public double[] point(double[] state, double value) {
        double[] point = Arrays.copyOf(state, size() + 2);
        point[size()] = value;
        point[size() + 1] = 1;
        return point;
    }

    public double[] slopes(double[] point) {
        return slopes.evaluate(point);
    }

    /** For each variable the gradient of its slope, and then the slope. */
    double[][] jacobian(double[] point) {
        return rows(jacobian, point);
    }

    /** The gradient of the spike condition's excess, and then the excess. */
    double[] excess(double[] point) {
        return excess.evaluate(point);
    }

    boolean meetsSpikeCondition(double[] point) {
        return cell.spike().holdsAt(excess(point)[size() + 1]);
    }

    /** For each variable the gradient of its value after a spike, and then that value. */
    double[][] reset(double[] point) {
        return rows(reset, point);
    }

    /** The gradient of the refractory time, and then that time. */
    double[] refractory(double[] point) {
        return refractory.evaluate(point);
    }

    /** For each heaviside in the equations the gradient of its argument, and then the argument. */
    double[][] switches(double[] point) {
        return rows(switches, point);
    }

    /** The point after a charge arrives in no time, by the engine's rule. The parameter must be the input. */
    double[] charged(double[] point, double charge) {
        double[] after = point.clone();
        double[] none = point.clone();
        none[size()] = 0;
        double[] unit = point.clone();
        unit[size()] = 1;
        for (int index = 0; index < size(); index++) {
            Expr rule = cell.impulse().get(variables.get(index));
            if (cell.impulse().isEmpty()) {
                after[index] += charge * (slopes(unit)[index] - slopes(none)[index]);
            } else if (rule != null) {
                double felt = cell.holds(variables.get(index)) ? charge * point[size() + 1] : charge;
                Expr jump = specialized(rule.substitute(Map.of(Cell.CHARGE, Expr.of(felt))));
                after[index] = Interpreter.evaluate(jump, name -> point[names.indexOf(name)]);
            }
        }
        return after;
    }

    /** The slopes as vector loops, compiled on first use. */
    synchronized Batch batch() {
        List<String> outputs = variables.stream().map(name -> name + "#slope").toList();
        if (kernel == null) {
            Map<String, Expr> pass = new LinkedHashMap<>();
            IntStream.range(0, size()).forEach(index -> pass.put(outputs.get(index), rates.get(index)));
            kernel = new Kernel(Map.of(Batch.PASS, Pass.of(pass)), Set.of(), Set.of());
        }
        return new Batch(kernel, names, outputs);
    }

    /** The name of a variable in a message. */
    String label(int variable) {
        return variables.get(variable).replace("#", "the ");
    }
}
