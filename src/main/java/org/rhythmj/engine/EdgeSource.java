package org.rhythmj.engine;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.rhythmj.model.Network;
import org.rhythmj.model.Projection;
import org.rhythmj.model.Synapse;
import org.rhythmj.model.Wiring;

/** The pairs that a projection connects. They are drawn anew, and alike, for each visit, so none need be kept. */
final class EdgeSource {
    /** Receives one pair. */
    interface Visitor {
        void edge(int source, int target);
    }

    private final Projection projection;
    private final long seed;
    private final int sources;
    private final int targets;
    private final boolean recurrent;

    EdgeSource(Network network, Projection projection) {
        this.projection = projection;
        seed = network.seed();
        sources = network.population(projection.from()).size();
        targets = network.population(projection.to()).size();
        recurrent = projection.from().equals(projection.to());
    }

    /** The expected number of pairs. */
    double expectedCount() {
        if (projection.wiring() instanceof Wiring.InDegree wiring) {
            return (double) wiring.count() * targets;
        }
        if (projection.wiring() instanceof Wiring.EdgeList list) {
            return list.sources().length;
        }
        return (projection.wiring() instanceof Wiring.Probability wiring ? wiring.probability() : 1)
                * sources
                * targets;
    }

    void visit(Visitor visitor) {
        UniformRandomProvider random = RandomStreams.of(seed, "wiring", projection.name());
        if (projection.wiring() instanceof Wiring.InDegree wiring) {
            inDegree(wiring, random, visitor);
        } else if (projection.wiring() instanceof Wiring.Probability wiring) {
            independent(wiring.probability(), wiring.self(), random, visitor);
        } else if (projection.wiring() instanceof Wiring.AllToAll wiring) {
            independent(1, wiring.self(), random, visitor);
        } else if (projection.wiring() instanceof Wiring.EdgeList list) {
            for (int edge = 0; edge < list.sources().length; edge++) {
                visitor.edge(list.sources()[edge], list.targets()[edge]);
            }
        }
    }

    /** The first steps of a Fisher-Yates shuffle, which need not start from the sorted order. */
    private void inDegree(Wiring.InDegree wiring, UniformRandomProvider random, Visitor visitor) {
        boolean skipSelf = recurrent && !wiring.self();
        int[] pool = IntStream.range(0, skipSelf ? sources - 1 : sources).toArray();
        for (int target = 0; target < targets; target++) {
            shuffleStart(pool, wiring.count(), random);
            visitStart(pool, wiring.count(), skipSelf ? target : sources, target, visitor);
        }
    }

    private static void shuffleStart(int[] pool, int count, UniformRandomProvider random) {
        for (int drawn = 0; drawn < count; drawn++) {
            int pick = drawn + random.nextInt(pool.length - drawn);
            int source = pool[pick];
            pool[pick] = pool[drawn];
            pool[drawn] = source;
        }
    }

    private static void visitStart(int[] pool, int count, int skipped, int target, Visitor visitor) {
        for (int drawn = 0; drawn < count; drawn++) {
            visitor.edge(pool[drawn] >= skipped ? pool[drawn] + 1 : pool[drawn], target);
        }
    }

    /** Draws the geometric gaps between pairs, so that the cost follows the synapses and not the pairs. */
    private void independent(double probability, boolean self, UniformRandomProvider random, Visitor visitor) {
        if (probability == 0) {
            return;
        }
        ZigguratSampler exponential = ZigguratSampler.Exponential.of(random);
        double meanGap = -1 / StrictMath.log1p(-probability);
        boolean unordered = recurrent && projection.synapse() instanceof Synapse.Gap;
        for (int source = 0; source < sources; source++) {
            double target = (unordered ? source + 1 : 0) + Math.floor(exponential.sample() * meanGap);
            while (target < targets) {
                if (self || !recurrent || target != source) {
                    visitor.edge(source, (int) target);
                }
                target += 1 + Math.floor(exponential.sample() * meanGap);
            }
        }
    }
}
