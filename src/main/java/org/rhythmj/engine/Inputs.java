package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.rhythmj.equation.Expr;
import org.rhythmj.error.InputException;
import org.rhythmj.model.Population;
import org.rhythmj.model.Projection;
import org.rhythmj.model.Recording;
import org.rhythmj.model.Synapse;

/** Collects what reaches the cells of one population: the terms of their {@code I}, and the rows that those terms read. */
final class Inputs {
    static final String DRIVE = "#drive";

    private static final int MOST_INPUTS = 200;

    final Map<String, double[]> rows = new LinkedHashMap<>();
    final Set<String> invariants = new HashSet<>();
    final Map<String, Expr> updates = new HashMap<>();

    /** The conductance or current of each projection and stimulus, under its name in recordings. */
    final Map<String, Expr> strengths = new HashMap<>();

    final List<Function<Segment, Ticker>> tickers = new ArrayList<>();
    boolean takesImpulses;
    boolean takesNoise;

    private final Population population;
    private final Timing timing;
    private Expr sum = Expr.name(DRIVE);
    private int rowCount;

    Inputs(Population population, Timing timing) {
        this.population = population;
        this.timing = timing;
    }

    /** Each segment has its own random streams, and lists the spikes that impulses cause before its others. */
    boolean canBeCutAnywhere() {
        return !takesNoise && !takesImpulses;
    }

    Expr sum() {
        return sum;
    }

    /** Rows are numbered and not named after their source, so that populations with like inputs share a kernel. */
    String newRow() {
        return "#row " + rowCount++;
    }

    Expr invariant(double[] values) {
        String row = newRow();
        rows.put(row, values);
        invariants.add(row);
        return Expr.name(row);
    }

    private Expr invariant(double value) {
        return invariant(filled(value));
    }

    double[] filled(double value) {
        double[] values = new double[population.size()];
        Arrays.fill(values, value);
        return values;
    }

    /** Adds a conductance, or a current if there is no reversal potential. */
    void add(String name, Expr strength, OptionalDouble reversalMv) {
        strengths.put(Recording.input(name), strength);
        if (strengths.size() > MOST_INPUTS) {
            throw new InputException("population " + population.name() + " passes the limit of " + MOST_INPUTS
                    + " projections and stimuli");
        }
        sum = sum.plus(
                reversalMv.isPresent()
                        ? strength.times(invariant(reversalMv.getAsDouble()).minus(voltage()))
                        : strength);
    }

    /** Adds a synapse that spikes trigger, and returns the row to which an event adds its weight. */
    String addKinetic(String name, Synapse.Kinetic synapse) {
        if (synapse.decayMs() == 0) {
            takesImpulses = true;
            strengths.put(Recording.input(name), Expr.of(0));
            return CellProgram.CHARGE;
        }
        Kinetics kinetics = Kinetics.of(synapse, timing.clock().substepMs());
        String strength = newRow();
        add(name, Expr.name(strength), synapse.reversalMv());
        Expr decayed = Expr.name(strength).times(invariant(kinetics.decayFactor()));
        if (synapse.riseMs() == 0) {
            updates.put(strength, decayed);
            return strength;
        }
        if (kinetics.transfer() == 0) {
            timing.notes()
                    .accept(name + " has no effect: with equal rise and decay, exp(-t/decay) - exp(-t/rise) is 0."
                            + " With \"normalize: peak\" it is an alpha function");
        }
        String rising = newRow();
        updates.put(rising, Expr.name(rising).times(invariant(kinetics.riseFactor())));
        updates.put(strength, decayed.plus(Expr.name(rising).times(invariant(kinetics.transfer()))));
        return rising;
    }

    /** Adds a pathway, and returns the row that its spikes, or its sum over the sources, go to. */
    String addPathway(Connections connections) {
        Projection projection = connections.pathway.projection();
        if (projection.synapse() instanceof Synapse.Kinetic synapse) {
            return addKinetic(projection.name(), synapse);
        }
        String row = newRow();
        if (projection.synapse() instanceof Synapse.Graded synapse) {
            add(projection.name(), Expr.name(row), synapse.reversalMv());
        } else {
            Expr current =
                    Expr.name(row).minus(invariant(connections.totalWeights()).times(voltage()));
            add(projection.name(), current, OptionalDouble.empty());
        }
        return row;
    }

    private Expr voltage() {
        return Expr.name(population.cell().voltage());
    }
}
