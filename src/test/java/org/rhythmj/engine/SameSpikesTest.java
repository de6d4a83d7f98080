package org.rhythmj.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmj.Nets;
import org.rhythmj.config.Config;
import org.rhythmj.data.Progress;
import org.rhythmj.data.Traces;
import org.rhythmj.model.Network;

/** A result depends on the config and the seed alone. */
class SameSpikesTest {
    /** Several blocks, with noise, Poisson input, resets, and a weight and a delay for each synapse. */
    private static final Config LARGE = Nets.config("""
            parameters: {n: 2500, delay: 1, g: 0.002}
            populations:
              e: {size: n, cell: classic/adex, drive: 'uniform(2, 4)'}
              i: {size: 70, cell: classic/lif, drive: 1.4}
            projections:
              ee: {from: e, to: e, wiring: {in_degree: 9}, weight: 'g*uniform(0, 1)', delay: 'uniform(delay, 3)', synapse: {type: exponential, decay: 2, reversal: 0}}
              ei: {from: e, to: i, wiring: {probability: 0.1}, weight: 'uniform(0, 0.2)', delay: delay, synapse: {type: impulse}}
              ie: {from: i, to: e, wiring: all_to_all, weight: g, delay: delay, synapse: {type: exponential, rise: 1, decay: 5, reversal: -75}}
            stimuli:
              noise: {type: white_noise, to: e, sigma: 1}
              events: {type: poisson, to: i, rate: 500, weight: 1, synapse: {type: impulse}}
            run: {duration: 80, dt: 0.05}
            """);

    private static List<String> spikes(Config config, int threads) {
        Outcome outcome = Simulator.run(config.resolve().network(), threads, Progress.NONE)
                .outcomes()
                .get(0)
                .orThrow();
        assertThat(outcome.spikeCount()).isPositive();
        return Nets.allSpikes(outcome);
    }

    private static List<Outcome> batch(List<Config> configs) {
        return Simulator.run(
                        configs.stream()
                                .map(config -> new DrawnNetwork(config.resolve().network(), note -> {}))
                                .toList(),
                        2,
                        Progress.NONE)
                .outcomes();
    }

    private static void assertSameInABatch(Config... configs) {
        List<Outcome> together = batch(List.of(configs));
        for (int index = 0; index < configs.length; index++) {
            assertThat(Nets.allSpikes(together.get(index))).isEqualTo(spikes(configs[index], 1));
        }
    }

    @Test
    void theThreadCountChangesNothingButTheSeedDoes() {
        assertThat(spikes(LARGE, 1))
                .isEqualTo(spikes(LARGE, 2))
                .isEqualTo(spikes(LARGE, 8))
                .isNotEqualTo(spikes(LARGE.with("seed", "2"), 1));
    }

    /** Networks of less than a block, which further threads get a share of where that changes nothing. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: step, amplitude: 'uniform(0, 1)', start: 20",
                "{type: white_noise, sigma: 1",
                "{type: poisson, rate: 200, weight: 0.01, synapse: {type: exponential, decay: 2, reversal: 0}"
            })
    void aSmallNetworkIsTheSameOnSeveralThreads(String stimulus) {
        Config config = Nets.config("""
                populations: {e: {size: 901, cell: classic/adex, drive: 'uniform(2, 4)'}}
                projections:
                  ee: {from: e, to: e, wiring: {in_degree: 90}, weight: 'uniform(0, 0.002)', delay: 'uniform(0.5, 1)', synapse: {type: exponential, decay: 2, reversal: 0}}
                stimuli: {extra: %s, to: e}}
                run: {duration: 300, dt: 0.05}
                record: {e: {cells: all, start: 299}}
                """.formatted(stimulus));
        assertThat(spikes(config, 3)).isEqualTo(spikes(config, 1));
        assertThat(lastVoltages(config, 2)).isEqualTo(lastVoltages(config, 1));
    }

    @Test
    void aNetworkWhoseSpikesAreSpreadByAllThreadsIsTheSameAsOnOne() {
        Config config = Nets.config("""
                populations:
                  e: {size: 3001, cell: classic/adex, drive: 'uniform(2, 4)'}
                  i: {size: 1200, cell: classic/lif, drive: 'uniform(1.3, 2)'}
                projections:
                  ee: {from: e, to: e, wiring: {in_degree: 400}, weight: 'uniform(0, 0.0005)', delay: 0.5, synapse: {type: exponential, decay: 2, reversal: 0}}
                  ie: {from: i, to: e, wiring: {probability: 0.4}, weight: 'uniform(0, 0.0002)', delay: 2, synapse: {type: exponential, decay: 5, reversal: -75}}
                run: {duration: 120, dt: 0.05}
                record: {e: {cells: all, start: 119}}
                """);
        assertThat(spikes(config, 2)).isEqualTo(spikes(config, 1));
        assertThat(lastVoltages(config, 2)).isEqualTo(lastVoltages(config, 1));
    }

    private static double[] lastVoltages(Config config, int threads) {
        Traces traces = Simulator.run(config.resolve().network(), threads, Progress.NONE)
                .outcomes()
                .get(0)
                .traces()
                .get(0);
        return IntStream.range(0, traces.size())
                .mapToDouble(cell -> traces.value(cell, traces.sampleCount() - 1))
                .toArray();
    }

    @Test
    void neighboursOfOtherSizesAndDelaysInABatchChangeNothing() {
        assertSameInABatch(
                LARGE.with("n", "37"),
                LARGE.with("n", "1100"),
                LARGE.with("n", "200").with("delay", "0").with("g", "0.01"));
    }

    @Test
    void pairsGradedNetworksAndPulseCoupledCellsAreTheSameInABatch() {
        Config white = Config.load("white1998/network").with("duration", "300");
        assertSameInABatch(
                white.with("n_cells", "2"),
                white.with("n_cells", "2").with("self_inhibition", "false"),
                white,
                white.with("dt", "0.025"));
        Config traub = Config.load("kilpatrick2011/traub").with("duration", "60");
        assertSameInABatch(traub, traub.with("n_exc", "33").with("p_exc_to_exc", "0.9"));
        Config theta = Config.load("kilpatrick2011/theta").with("duration", "200");
        assertSameInABatch(theta, theta.with("seed", "2"), theta.with("tau_syn", "1"));
    }

    @Test
    void aNetworkThatDivergesLeavesTheRestOfItsBatchAlone() {
        Config pair = Config.load("white1998/pair").with("duration", "200");
        List<Outcome> outcomes = batch(List.of(pair.with("g_syn", "1e6"), pair));
        assertThat(outcomes.get(0).divergence())
                .isPresent()
                .isEqualTo(batch(List.of(pair.with("g_syn", "1e6"))).get(0).divergence());
        assertThat(Nets.allSpikes(outcomes.get(1).orThrow())).isEqualTo(spikes(pair, 1));
    }

    @Test
    void recordingChangesNoSpike() {
        Network network = Config.load("tikidji2020/theta")
                .with("duration", "200")
                .resolve()
                .network();
        assertThat(Nets.allSpikes(
                        Simulator.run(network, 1, Progress.NONE).outcomes().get(0)))
                .isEqualTo(Nets.allSpikes(Simulator.run(network.withoutRecordings(), 1, Progress.NONE)
                        .outcomes()
                        .get(0)));
    }
}
