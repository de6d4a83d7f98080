package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Operator;
import org.rhythmj.error.InputException;
import org.rhythmj.model.Cell;
import org.rhythmj.model.Clock;
import org.rhythmj.model.Network;
import org.rhythmj.model.Population;
import org.rhythmj.model.Recording;
import org.rhythmj.model.Stimulus;
import org.rhythmj.text.Numbers;

/** Turns the stimuli of one population into its inputs. */
final class Stimulation {
    /** More Poisson events than this per cell and step are a slip of units, and would take for ever. */
    private static final double MOST_EVENTS_PER_STEP = 1000;

    private final Inputs inputs;
    private final Timing timing;
    private final long seed;
    private final Function<String, Sampler> samplers;

    /** Plain currents are added to the drive when they switch, and cost nothing in between. */
    private final List<SwitchedRow.Level> onDrive = new ArrayList<>();

    private Stimulation(Inputs inputs, Timing timing, long seed, Function<String, Sampler> samplers) {
        this.inputs = inputs;
        this.timing = timing;
        this.seed = seed;
        this.samplers = samplers;
    }

    static void apply(
            Network network, Population population, Inputs inputs, Timing timing, Function<String, Sampler> samplers) {
        Stimulation stimulation = new Stimulation(inputs, timing, network.seed(), samplers);
        for (Stimulus stimulus : network.stimuli()) {
            if (stimulus.to().equals(population.name())) {
                stimulation.add(stimulus);
            }
        }
        if (!stimulation.onDrive.isEmpty()) {
            double[] drive = Objects.requireNonNull(inputs.rows.get(Inputs.DRIVE));
            inputs.tickers.add(segment -> new SwitchedRow(segment, Inputs.DRIVE, drive, stimulation.onDrive));
        }
    }

    private void add(Stimulus stimulus) {
        Timing.Gate gate = timing.gate(stimulus);
        Sampler sampler = samplers.apply("the stimulus " + stimulus.name());
        inputs.takesNoise |= !(stimulus.signal() instanceof Stimulus.Waveform);
        if (stimulus.signal() instanceof Stimulus.Waveform waveform) {
            waveform(stimulus.name(), waveform, gate, sampler);
        } else if (stimulus.signal() instanceof Stimulus.Poisson poisson) {
            poisson(stimulus.name(), poisson, gate, sampler);
        } else if (stimulus.signal() instanceof Stimulus.WhiteNoise noise) {
            String row = inputs.newRow();
            double[] sigmas = noise(stimulus.name(), row, noise.sigma(), gate, sampler);
            inputs.tickers.add(segment -> Noise.white(
                    segment,
                    stream(stimulus.name(), segment),
                    row,
                    sigmas,
                    timing.clock().stepMs()));
        } else if (stimulus.signal() instanceof Stimulus.InterpolatedNoise noise) {
            interpolatedNoise(stimulus.name(), noise, gate, sampler);
        }
    }

    private void waveform(String name, Stimulus.Waveform waveform, Timing.Gate gate, Sampler sampler) {
        if (waveform.amplitude().uses(Cell.TIME)) {
            inputs.add(name, gated(varying(waveform.amplitude(), sampler), gate), waveform.reversalMv());
            return;
        }
        double[] amplitudes = sampler.all(waveform.amplitude());
        if (waveform.reversalMv().isPresent()) {
            inputs.add(name, switched(gate, amplitudes), waveform.reversalMv());
        } else {
            onDrive.add(new SwitchedRow.Level(gate, amplitudes));
            inputs.strengths.put(Recording.input(name), switched(gate, amplitudes)); // a row only if it is recorded
        }
    }

    /** Adds the noise in a row to the input, and returns the factor by which its values are to be drawn. */
    private double[] noise(String name, String row, Expr sigma, Timing.Gate gate, Sampler sampler) {
        boolean varies = sigma.uses(Cell.TIME);
        Expr current = varies ? Expr.name(row).times(varying(sigma, sampler)) : Expr.name(row);
        inputs.add(name, gated(current, gate), OptionalDouble.empty());
        return varies ? inputs.filled(1) : sampler.all(sigma);
    }

    private void interpolatedNoise(String name, Stimulus.InterpolatedNoise noise, Timing.Gate gate, Sampler sampler) {
        Clock clock = timing.clock();
        int stepsPerKnot = clock.steps(noise.intervalMs());
        if (stepsPerKnot == 0 || !clock.isWhole(noise.intervalMs())) {
            throw new InputException("stimulus " + name + ": the step of " + Numbers.brief(clock.stepMs())
                    + " ms must divide the noise's interval of " + Numbers.brief(noise.intervalMs())
                    + " ms, since another interval would be noise of another strength");
        }
        String row = inputs.newRow();
        String increment = inputs.newRow();
        inputs.updates.put(row, Expr.name(row).plus(Expr.name(increment)));
        double[] sigmas = noise(name, row, noise.sigma(), gate, sampler);
        double share = clock.method().time(1) / stepsPerKnot;
        inputs.tickers.add(segment ->
                Noise.interpolated(segment, stream(name, segment), row, increment, sigmas, stepsPerKnot, share));
    }

    private void poisson(String name, Stimulus.Poisson poisson, Timing.Gate gate, Sampler sampler) {
        String row = inputs.addKinetic(name, poisson.synapse());
        double[] events = sampler.all(poisson.rateHz());
        for (int cell = 0; cell < events.length; cell++) {
            double highestHz = 1000 * MOST_EVENTS_PER_STEP / timing.clock().stepMs();
            if (events[cell] < 0 || events[cell] > highestHz) {
                throw new InputException("stimulus " + name + ": the rate must be from 0 to " + Numbers.brief(highestHz)
                        + " Hz, not " + Numbers.brief(events[cell]));
            }
            events[cell] *= timing.clock().stepMs() / 1000;
        }
        double[] weights = sampler.all(poisson.weight().times(Expr.of(Kinetics.gain(poisson.synapse()))));
        if (!poisson.synapse().isCurrent() && Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            throw new InputException("stimulus " + name
                    + " has a negative conductance; normal(mean, sd, min, max) keeps a drawn weight within bounds");
        }
        inputs.tickers.add(segment -> new PoissonEvents(segment, stream(name, segment), row, gate, events, weights));
    }

    private UniformRandomProvider stream(String stimulus, Segment segment) {
        return RandomStreams.of(seed, "noise", stimulus, Integer.toString(segment.firstCell));
    }

    /** A row that follows a function of time. */
    private Expr varying(Expr function, Sampler sampler) {
        String row = inputs.newRow();
        inputs.updates.put(row, withInvariantRows(function, sampler));
        return Expr.name(row);
    }

    /** Puts each part that does not depend on time into a row, which keeps parameters' values out of the kernel. */
    private Expr withInvariantRows(Expr expr, Sampler sampler) {
        if (!expr.uses(Cell.TIME)) {
            return inputs.invariant(sampler.all(expr));
        }
        if (expr instanceof Expr.Call call
                && call.operator() == Operator.POWER
                && call.argument(1) instanceof Expr.Num exponent) {
            return Expr.call(Operator.POWER, withInvariantRows(call.argument(0), sampler), exponent);
        }
        return expr.mapArguments(argument -> withInvariantRows(argument, sampler));
    }

    private Expr gated(Expr value, Timing.Gate gate) {
        return gate.isAlwaysOpen() ? value : value.times(switched(gate, inputs.filled(1)));
    }

    private Expr switched(Timing.Gate gate, double[] amplitudes) {
        String row = inputs.newRow();
        double[] off = inputs.filled(0);
        inputs.tickers.add(
                segment -> new SwitchedRow(segment, row, off, List.of(new SwitchedRow.Level(gate, amplitudes))));
        return Expr.name(row);
    }
}
