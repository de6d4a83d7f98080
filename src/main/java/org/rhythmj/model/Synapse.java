package org.rhythmj.model;

import java.util.OptionalDouble;

/** What a connection does to its target. With a reversal potential it is a conductance, without one a current. */
public sealed interface Synapse {
    /** What a weight of 1 means for the time course of one event. */
    enum Normalization {
        PEAK,
        AREA,
        /** The bare difference exp(-t/decay) - exp(-t/rise). */
        NONE
    }

    /** Triggered by spikes. A rise of 0 gives a single exponential, and a decay of 0 too an impulse of charge. */
    record Kinetic(double riseMs, double decayMs, Normalization normalization, OptionalDouble reversalMv)
            implements Synapse {}

    /**
     * Follows a state variable of the source at all times. Values nearer to 0 than the cutoff count as 0. With a tolerance
     * instead, each value may be off by that much.
     */
    record Graded(String variable, double cutoff, double tolerance, OptionalDouble reversalMv) implements Synapse {}

    /** A conductance between two cells' voltages, which acts on both. */
    record Gap() implements Synapse {}

    /** Whether the weight is a current or a charge, which has a sign, and not a conductance. */
    default boolean isCurrent() {
        return (this instanceof Kinetic kinetic && kinetic.reversalMv().isEmpty())
                || (this instanceof Graded graded && graded.reversalMv().isEmpty());
    }
}
