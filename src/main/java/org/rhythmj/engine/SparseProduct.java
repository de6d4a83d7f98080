package org.rhythmj.engine;

import java.util.Arrays;

/** The weighted sums of one sparsely wired network: it follows the synapses of the sources that contribute. */
final class SparseProduct implements Coupling.Product {
    /** With fewer synapses per source, starting a loop costs more than running it, so all are taken in one loop. */
    private static final int LONG_FAN_OUT = 16;

    private final Connections connections;
    private final Contributions sources;
    private final int firstTarget;

    /** The source of each synapse, if they are taken in one loop. */
    private final int[] owners;

    SparseProduct(Connections connections, Contributions sources, int firstTarget) {
        this.connections = connections;
        this.sources = sources;
        this.firstTarget = firstTarget;
        int synapses = connections.targets.length;
        boolean inOneLoop = sources.listsAll()
                && synapses / LONG_FAN_OUT < connections.sourceCount
                && MemoryBudget.isSmall(4.0 * synapses);
        owners = new int[inOneLoop ? synapses : 0];
        for (int source = 0; inOneLoop && source < connections.sourceCount; source++) {
            Arrays.fill(owners, connections.first[source], connections.first[source + 1], source);
        }
    }

    @Override
    public void apply(double[] values, double[] sums) {
        int end = firstTarget + connections.targetCount;
        if (sources.carry == 0) {
            Arrays.fill(sums, firstTarget, end, 0);
        } else {
            scale(sums, firstTarget, end, sources.carry);
        }
        if (owners.length > 0) {
            addAll(sources.amounts, sums);
            return;
        }
        for (int i = 0; i < sources.count; i++) {
            connections.scatter(sources.cells[i], sources.amounts[i], sums, firstTarget);
        }
    }

    static void scale(double[] sums, int from, int to, double factor) {
        for (int i = from; i < to; i++) {
            sums[i] *= factor;
        }
    }

    private void addAll(double[] amounts, double[] sums) {
        for (int synapse = 0; synapse < owners.length; synapse++) {
            sums[firstTarget + connections.targets[synapse]] += amounts[owners[synapse]] * connections.weight(synapse);
        }
    }
}
