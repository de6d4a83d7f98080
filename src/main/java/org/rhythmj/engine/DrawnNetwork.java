package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.model.Clock;
import org.rhythmj.model.Network;
import org.rhythmj.model.Population;
import org.rhythmj.model.Synapse;

/** A network with its wiring and all its per-cell values drawn, ready to be run. */
public final class DrawnNetwork {
    /** How a pathway is plugged in: the populations' places, the source's variable if it is read, the target's row. */
    record Link(int from, String variable, int to, String row, boolean complete) {}

    /** Networks with equal layouts can run as one batch. */
    record Layout(Clock clock, List<Shape> shapes, List<Link> links) {}

    final List<DrawnPopulation> populations = new ArrayList<>();
    final List<Connections> connections = new ArrayList<>();
    final Layout layout;

    /** Draws the network. Notes tell the user of times that were rounded to whole steps, and the like. */
    public DrawnNetwork(Network network, Consumer<String> notes) {
        this(network, notes, null);
    }

    DrawnNetwork(Network network, Consumer<String> notes, @Nullable SampleFile file) {
        MemoryBudget.require(MemoryBudget.estimate(network), "this network");
        if (file == null) {
            MemoryBudget.require(
                    MemoryBudget.estimate(network) + MemoryBudget.recordings(network),
                    "with its recordings, which go to disk only if the run is saved, this network");
        }
        Timing timing = new Timing(network.clock(), notes);
        timing.positiveSteps(network.clock().durationMs(), "the duration");
        for (Population population : network.populations()) {
            populations.add(new DrawnPopulation(network, population, timing));
        }
        List<Link> links = new ArrayList<>();
        for (Pathway pathway : Pathway.of(network)) {
            Synapse synapse = pathway.projection().synapse();
            Connections drawn = new Connections(network, pathway, Kinetics.gain(synapse), timing);
            connections.add(drawn);
            String variable = "";
            if (synapse instanceof Synapse.Graded graded) {
                variable = graded.variable();
            } else if (synapse instanceof Synapse.Gap) {
                variable = network.population(pathway.from()).cell().voltage();
            }
            int to = network.indexOf(pathway.to());
            String row = populations.get(to).inputs.addPathway(drawn);
            links.add(new Link(network.indexOf(pathway.from()), variable, to, row, pathway.isComplete()));
        }
        layout = new Layout(
                network.clock(),
                populations.stream().map(population -> population.finish(file)).toList(),
                links);
    }

    /** The compiled passes of each population, by name, for benchmarks. */
    public Map<String, Kernel> kernels() {
        Map<String, Kernel> kernels = new LinkedHashMap<>();
        for (int index = 0; index < populations.size(); index++) {
            DrawnPopulation drawn = populations.get(index);
            kernels.put(drawn.population.name(), Group.program(List.of(drawn), layout.shapes.get(index), false).kernel);
        }
        return kernels;
    }
}
