package org.rhythmj.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries the spikes of one pathway through a ring of buffers, one for each step that an arrival can lie ahead. */
final class SpikeRoute {
    private final List<Connections> members;
    private final Group target;
    private final int steps;
    private final Arrivals[] ring;

    /** If there is one, sent spikes wait in it until the batch has it spread them. */
    final @Nullable SplitDelivery split;

    /** Spikes are handed over at least once in {@code window} steps. */
    SpikeRoute(List<Connections> members, Group target, String row, int window, int steps, int threads) {
        this.members = members;
        this.target = target;
        this.steps = steps;
        int longest = members.stream().mapToInt(Connections::longestDelay).max().orElseThrow();
        int length = Math.min(longest, steps) + window + 1;
        MemoryBudget.require(
                Arrivals.BYTES_PER_CELL * length * target.size(),
                "the delays of projection "
                        + members.get(0).pathway.projection().name());
        ring = new Arrivals[length];
        Arrays.setAll(ring, slot -> new Arrivals(target.size()));
        split = members.size() == 1 ? SplitDelivery.of(members.get(0), threads).orElse(null) : null;
        int offset = target.offset(row);
        for (Block block : target.blocks) {
            block.add(step -> ring[step % length].deliver(step, block, offset));
        }
    }

    /** A delay counts from the end of the spike's step. */
    void send(int member, int cell, int step, double timeMs) {
        Connections connections = members.get(member);
        if (timeMs < connections.pathway.projection().onsetMs()) {
            return;
        }
        int base = target.first[member];
        int[] delays = connections.delaySteps;
        if (delays.length > 1) {
            for (int synapse = connections.first[cell]; synapse < connections.first[cell + 1]; synapse++) {
                if (delays[synapse] < steps - step) {
                    due(step + 1 + delays[synapse])
                            .add(base + connections.targets[synapse], connections.weight(synapse));
                }
            }
        } else if (delays[0] < steps - step) {
            spread(connections, cell, due(step + 1 + delays[0]).inBulk(), base);
        }
    }

    private void spread(Connections connections, int cell, double[] buffer, int base) {
        if (connections.pathway.isComplete()) {
            int skipped = connections.pathway.skipsSelf() ? cell : -1;
            for (int i = 0; i < connections.targetCount; i++) {
                buffer[base + i] += i == skipped ? 0 : connections.weights[0];
            }
        } else if (split != null) {
            split.queue(cell, buffer);
        } else {
            connections.scatter(cell, 1, buffer, base);
        }
    }

    private Arrivals due(int step) {
        return ring[step % ring.length].dueAt(step);
    }
}
