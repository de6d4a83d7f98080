package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rhythmj.data.SpikeTrains;
import org.rhythmj.equation.Expr;
import org.rhythmj.error.InputException;
import org.rhythmj.model.Network;
import org.rhythmj.model.Population;
import org.rhythmj.model.Recording;
import org.rhythmj.text.Numbers;

/** One population of one network with all its per-cell values drawn, and the spikes and samples that it then yields. */
final class DrawnPopulation {
    final Population population;
    final Inputs inputs;
    final double[] drives;
    final int[] refractorySteps;
    final List<Recorder> recorders = new ArrayList<>();

    SpikeTrains.Builder spikes;

    private final Network network;
    private final Timing timing;
    private final Map<String, double[]> values = new HashMap<>();

    DrawnPopulation(Network network, Population population, Timing timing) {
        this.network = network;
        this.population = population;
        this.timing = timing;
        inputs = new Inputs(population, timing);
        spikes = new SpikeTrains.Builder(population.name());
        String owner = " of " + population.name();
        population.cell().constants().forEach((name, value) -> values.put(name, inputs.filled(value)));
        population.constants().forEach((name, expr) -> {
            setRow(name, sampler("the constant " + name + owner).all(expr));
            inputs.invariants.add(name);
        });
        population
                .initial()
                .forEach((name, expr) ->
                        setRow(name, sampler("the initial " + name + owner).all(expr)));
        drives = sampler("the drive" + owner).all(population.drive());
        if (!population.cell().takesCurrent() && Arrays.stream(drives).anyMatch(drive -> drive != 0)) {
            timing.notes().accept("the cell" + owner + " does not use I in its equations, so its drive has no effect");
        }
        inputs.rows.put(Inputs.DRIVE, drives);
        inputs.rows.put(CellProgram.FREE, inputs.filled(1));
        refractorySteps = refractorySteps();
        Stimulation.apply(network, population, inputs, timing, this::sampler);
    }

    /** Before a second run, which overwrites the samples of the first. */
    void forgetSpikes() {
        spikes = new SpikeTrains.Builder(population.name());
    }

    /** A constant or initial value of cell 0; 0 for any other name. */
    double ofFirstCell(String name) {
        double[] row = values.get(name);
        return row == null ? 0 : row[0];
    }

    private void setRow(String name, double[] row) {
        values.put(name, row);
        inputs.rows.put(name, row);
    }

    private Sampler sampler(String subject) {
        return new Sampler(network.seed(), subject, population.size(), values);
    }

    private int[] refractorySteps() {
        String subject = "the refractory time of " + population.name();
        double[] timesMs = sampler(subject).all(population.cell().spike().refractoryMs());
        int[] steps = new int[timesMs.length];
        boolean told = false;
        for (int cell = 0; cell < steps.length; cell++) {
            if (timesMs[cell] < 0) {
                throw new InputException(
                        subject + " must not be negative, but is " + Numbers.brief(timesMs[cell]) + " ms");
            }
            steps[cell] = told
                    ? timing.clock().steps(timesMs[cell])
                    : timing.steps(timesMs[cell], "population " + population.name() + ": the refractory time");
            told |= !timing.clock().isWhole(timesMs[cell]);
        }
        return steps;
    }

    /** Sets up the recordings and gives the shape. Call once, after all pathways have been added to the inputs. */
    Shape finish(@Nullable SampleFile file) {
        Map<String, Expr> observed = new HashMap<>();
        for (Recording recording : network.recordings()) {
            if (recording.population().equals(population.name())) {
                boolean isState = population.cell().variables().contains(recording.variable());
                String row = isState ? recording.variable() : inputs.newRow();
                if (!isState) {
                    observed.put(row, recording.value().substitute(inputs.strengths));
                }
                recorders.add(new Recorder(recording, row, drives, timing, file));
            }
        }
        return new Shape(
                population.cell(),
                network.clock().method(),
                inputs.invariants,
                inputs.sum(),
                inputs.updates,
                inputs.takesImpulses,
                observed);
    }
}
