package org.rhythmj.engine;

import java.util.function.ToDoubleFunction;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Interpreter;
import org.rhythmj.model.Cell;
import org.rhythmj.model.Clock;
import org.rhythmj.model.Method;

/** Guesses how a variable decays while its cell is silent. A wrong guess costs {@link Contributions} time, not accuracy. */
final class GateDecay {
    /** A membrane releases nothing far below rest, and a phase nothing at 0. */
    private static final double[] SILENT_VOLTAGES = {-CellProgram.USUAL_VOLTAGE, 0};

    private GateDecay() {}

    /** The factor by which the method takes the variable into each stage from the one before, or 0 if it does not decay. */
    static double[] carries(DrawnPopulation sources, String variable, Clock clock) {
        double perStep = clock.stepMs() * rate(sources.population.cell(), variable, sources::ofFirstCell);
        Method method = clock.method();
        double[] carries = new double[method.stages()];
        if (!(perStep >= 0 && perStep < 1)) {
            return carries;
        }
        double value = 1;
        double atEnd = 1;
        for (int stage = 1; stage < carries.length; stage++) {
            atEnd -= perStep * method.weight(stage - 1) * value;
            double next = 1 - perStep * method.time(stage) * value;
            carries[stage] = next / value;
            value = next;
        }
        carries[0] = atEnd / value - perStep * method.weight(carries.length - 1);
        return carries;
    }

    /** Release adds to the rate, so the least is the one without. */
    private static double rate(Cell cell, String variable, ToDoubleFunction<String> others) {
        Expr slope = cell.derivatives().getOrDefault(variable, Expr.of(0));
        double least = Double.POSITIVE_INFINITY;
        for (double voltage : SILENT_VOLTAGES) {
            Interpreter.Scope silent = name -> name.equals(cell.voltage()) ? voltage : others.applyAsDouble(name);
            double rate = Interpreter.evaluate(slope, name -> name.equals(variable) ? 0 : silent.valueOf(name))
                    - Interpreter.evaluate(slope, name -> name.equals(variable) ? 1 : silent.valueOf(name));
            least = rate < least ? rate : least;
        }
        return least;
    }
}
