package org.rhythmj.engine;

import java.util.Arrays;
import java.util.Optional;
import org.rhythmj.model.Wiring;

/** Lets several threads spread the spikes of a large pathway. Each takes a range of targets, so every sum keeps its order. */
final class SplitDelivery {
    /** A smaller pathway stays in the cache, and is spread in less time than threads take to meet. */
    private static final int LEAST_SYNAPSES = 1 << 20;

    /** Reaching a source's synapses costs about as much as adding so many of them. */
    private static final int LEAST_SYNAPSES_PER_PART = 32;

    private final Connections connections;
    private final int parts;

    /** For each source and part in turn, its first synapse. */
    private final int[] cuts;

    private int[] sources = new int[64];
    private double[][] buffers = new double[sources.length][];
    private int count;

    private SplitDelivery(Connections connections, int parts) {
        this.connections = connections;
        this.parts = parts;
        cuts = new int[connections.sourceCount * parts + 1];
        for (int source = 0; source < connections.sourceCount; source++) {
            int synapse = connections.first[source];
            int end = connections.first[source + 1];
            for (int part = 0; part < parts; part++) {
                long lowest = (long) connections.targetCount * part / parts;
                while (synapse < end && connections.targets[synapse] < lowest) {
                    synapse++;
                }
                cuts[source * parts + part] = synapse;
            }
        }
        cuts[cuts.length - 1] = connections.targets.length;
    }

    /** Empty where it would not pay, where each synapse has its own delay, and for a list, whose targets are in any order. */
    static Optional<SplitDelivery> of(Connections connections, int threads) {
        int synapses = connections.targets.length;
        int parts = Math.min(threads, synapses / connections.sourceCount / LEAST_SYNAPSES_PER_PART);
        return parts > 1
                        && synapses >= LEAST_SYNAPSES
                        && connections.delaySteps.length == 1
                        && !(connections.pathway.projection().wiring() instanceof Wiring.EdgeList)
                ? Optional.of(new SplitDelivery(connections, parts))
                : Optional.empty();
    }

    /** Notes that the source's weights are to be added to the buffer. */
    void queue(int source, double[] buffer) {
        if (count == sources.length) {
            sources = Arrays.copyOf(sources, 2 * count);
            buffers = Arrays.copyOf(buffers, 2 * count);
        }
        sources[count] = source;
        buffers[count++] = buffer;
    }

    boolean isPending() {
        return count > 0;
    }

    /** Does one part of all that is queued; a part beyond the last is empty. Different parts may be done at once. */
    void spread(int part) {
        for (int spike = 0; part < parts && spike < count; spike++) {
            int cut = sources[spike] * parts + part;
            connections.scatter(cuts[cut], cuts[cut + 1], 1, buffers[spike], 0);
        }
    }

    void clear() {
        count = 0;
    }
}
