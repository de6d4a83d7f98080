package org.rhythmj.engine;

import java.util.Arrays;
import java.util.Map;
import org.rhythmj.error.InputException;
import org.rhythmj.model.Network;
import org.rhythmj.model.Projection;
import org.rhythmj.model.Synapse;
import org.rhythmj.model.Wiring;
import org.rhythmj.text.Numbers;

/** The synapses of one pathway of one network, grouped by source. A weight or delay that all share is stored once. */
final class Connections {
    final Pathway pathway;
    final int sourceCount;
    final int targetCount;

    /** The synapses of a source run from its entry up to the next one. Empty for a complete pathway. */
    final int[] first;

    final int[] targets;
    final double[] weights;
    final int[] delaySteps;

    /** Draws the pathway. Every weight is multiplied by the gain. */
    Connections(Network network, Pathway pathway, double gain, Timing timing) {
        this.pathway = pathway;
        Projection projection = pathway.projection();
        sourceCount = network.population(pathway.from()).size();
        targetCount = network.population(pathway.to()).size();
        EdgeSource edges = new EdgeSource(network, projection);
        first = new int[pathway.isComplete() ? 1 : sourceCount + 1];
        int pairs = pathway.isComplete() ? 0 : countSynapses(edges);
        targets = new int[first[first.length - 1]];
        Wiring.EdgeList list = projection.wiring() instanceof Wiring.EdgeList listed ? listed : null;
        double[] listedWeights = list == null ? null : list.weights();
        double[] listedDelays = list == null ? null : list.delaysMs();
        Sampler weight = new Sampler(network.seed(), "the weight of " + projection.name(), pairs, Map.of());
        Sampler delay = new Sampler(network.seed(), "the delay of " + projection.name(), pairs, Map.of());
        boolean ownWeights =
                pairs > 0 && (listedWeights != null || projection.weight().hasDraws());
        boolean ownDelays =
                pairs > 0 && (listedDelays != null || projection.delayMs().hasDraws());
        weights = ownWeights ? new double[targets.length] : new double[] {gain * weight.one(projection.weight(), 0)};
        delaySteps = new int[ownDelays ? targets.length : 1];
        if (!ownDelays) {
            delaySteps[0] = timing.steps(
                    checked(delay.one(projection.delayMs(), 0)), "projection " + projection.name() + ": the delay");
        }
        if (!ownWeights) {
            requireConductance(weights[0]);
        }
        if (pairs == 0) {
            return;
        }
        int[] next = first.clone();
        int[] pair = {0};
        boolean[] rounded = {false};
        boolean reverse = pathway.reverse();
        boolean mirrored = isMirrored();
        edges.visit((source, target) -> {
            int index = pair[0]++;
            int forward = next[reverse ? target : source]++;
            int backward = mirrored ? next[target]++ : forward;
            targets[backward] = source;
            targets[forward] = reverse ? source : target;
            if (ownWeights) {
                weights[forward] = gain
                        * weight.one(projection.weight(), index)
                        * (listedWeights == null ? 1 : listedWeights[index]);
                weights[backward] = weights[forward];
                requireConductance(weights[forward]);
            }
            if (ownDelays) {
                double delayMs =
                        checked(listedDelays == null ? delay.one(projection.delayMs(), index) : listedDelays[index]);
                delaySteps[forward] = timing.clock().steps(delayMs);
                rounded[0] |= !timing.clock().isWhole(delayMs);
            }
        });
        if (rounded[0]) {
            double stepMs = timing.clock().stepMs();
            timing.notes()
                    .accept("projection " + projection.name() + ": each delay is rounded to the nearest step of "
                            + Numbers.brief(stepMs) + " ms; those used run from "
                            + Numbers.brief(shortestDelay() * stepMs)
                            + " to " + Numbers.brief(longestDelay() * stepMs) + " ms");
        }
    }

    /** A gap junction within one population is one pair and two synapses. */
    private boolean isMirrored() {
        return pathway.projection().synapse() instanceof Synapse.Gap
                && pathway.from().equals(pathway.to());
    }

    private int countSynapses(EdgeSource edges) {
        boolean reverse = pathway.reverse();
        boolean mirrored = isMirrored();
        edges.visit((source, target) -> {
            first[1 + (reverse ? target : source)]++;
            if (mirrored) {
                first[1 + target]++;
            }
        });
        for (int source = 0; source < sourceCount; source++) {
            first[source + 1] += first[source];
        }
        return first[sourceCount] / (mirrored ? 2 : 1);
    }

    private double checked(double delayMs) {
        if (delayMs < 0) {
            throw new InputException("projection " + pathway.projection().name() + " has the negative delay "
                    + Numbers.brief(delayMs) + " ms; normal(mean, sd, min, max) keeps a drawn delay within bounds");
        }
        return delayMs;
    }

    private void requireConductance(double weight) {
        if (weight < 0 && !pathway.projection().synapse().isCurrent()) {
            throw new InputException(
                    "projection " + pathway.projection().name() + " has a negative conductance;"
                            + " inhibition comes from the reversal potential, and normal(mean, sd, min, max) keeps a drawn weight within bounds");
        }
    }

    double weight(int synapse) {
        return weights[weights.length == 1 ? 0 : synapse];
    }

    /** Adds the value, times each weight of the source, to the sums of its targets, which begin at the offset. */
    void scatter(int source, double value, double[] sums, int offset) {
        scatter(first[source], first[source + 1], value, sums, offset);
    }

    /** The same for a range of synapses. */
    void scatter(int start, int end, double value, double[] sums, int offset) {
        if (weights.length == 1) {
            double amount = value * weights[0];
            for (int synapse = start; synapse < end; synapse++) {
                sums[offset + targets[synapse]] += amount;
            }
        } else {
            for (int synapse = start; synapse < end; synapse++) {
                sums[offset + targets[synapse]] += value * weights[synapse];
            }
        }
    }

    int shortestDelay() {
        return Arrays.stream(delaySteps).min().orElseThrow();
    }

    int longestDelay() {
        return Arrays.stream(delaySteps).max().orElseThrow();
    }

    /** The summed weight that reaches each target. */
    double[] totalWeights() {
        double[] totals = new double[targetCount];
        if (pathway.isComplete()) {
            Arrays.fill(totals, weights[0] * (sourceCount - (pathway.skipsSelf() ? 1 : 0)));
        }
        for (int synapse = 0; synapse < targets.length; synapse++) {
            totals[targets[synapse]] += weight(synapse);
        }
        return totals;
    }
}
