package org.rhythmj.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmj.Nets;
import org.rhythmj.config.Config;
import org.rhythmj.data.Progress;

/** A cell may leave the voltages for which its first kernel is made. */
class UnusualVoltageTest {
    /** v = slope t, so w = 100/slope (exp(slope t/100) - 1). It fires early, at t = 0.5. */
    private static final String RAMP = """
            parameters: {slope: 1}
            populations:
              p: {size: 3, drive: slope, cell: {equations: 'dv/dt = I; dw/dt = exp(v/100); du/dt = 1', spike: u > 0.5}}
            record: {p: {variables: [w], start: 10, cells: [0]}}
            run: {duration: 10.1, dt: 0.01, method: rk4}
            """;

    private static List<Outcome> together(List<Config> configs) {
        return Simulator.run(
                        configs.stream()
                                .map(config -> new DrawnNetwork(config.resolve().network(), note -> {}))
                                .toList(),
                        1,
                        Progress.NONE)
                .outcomes();
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 12.7, 13, 40, -40, -300})
    void itsTraceFollowsTheClosedFormAndItsSpikesCountOnce(double slope) {
        Outcome outcome = together(List.of(Nets.config(RAMP).with("slope", Double.toString(slope))))
                .get(0)
                .orThrow();
        assertThat(outcome.traces().get(0).value(0, 0) / (100 / slope * Math.expm1(slope / 10)))
                .isCloseTo(1, within(2e-9));
        assertThat(outcome.spikeCount()).isEqualTo(3);
    }

    @Test
    void aVoltageThatOnlyAStageReachesCountsToo() {
        // One midpoint step: the stage is at v = 2000, and the step ends at 0.
        Outcome outcome = Nets.run("""
                populations:
                  p: {size: 1, cell: {equations: 'dv/dt = 4000*(1 - 2*t); dw/dt = exp(v/100)', spike: w < -1}}
                record: {p: {variables: [w], start: 1, cells: [0]}}
                run: {duration: 2, dt: 1, method: midpoint}
                """);
        assertThat(outcome.traces().get(0).value(0, 0) / Math.exp(20)).isCloseTo(1, within(1e-9));
    }

    @Test
    void itChangesNoBitOfItsNeighboursInABatchNorTheyOfIt() {
        List<Config> configs = List.of(
                Nets.config(RAMP),
                Nets.config(RAMP).with("slope", "40"),
                Nets.config(RAMP).with("slope", "-7"));
        List<Outcome> outcomes = together(configs);
        for (int index = 0; index < configs.size(); index++) {
            assertThat(outcomes.get(index).traces().get(0).value(0, 0))
                    .isEqualTo(together(List.of(configs.get(index)))
                            .get(0)
                            .traces()
                            .get(0)
                            .value(0, 0));
        }
    }

    @Test
    void aNoisyNetworkThatIsRunAgainGetsTheSameNoise() {
        String noisy = """
                populations:
                  p: {size: 20, drive: -1, cell: {equations: 'dv/dt = I; dw/dt = %s', spike: v < -100}}
                stimuli: {noise: {type: white_noise, to: p, sigma: 1}}
                run: {duration: 200, dt: 0.1}
                """;
        Outcome again = Nets.run(noisy.formatted("exp(v/100)"));
        assertThat(again.spikeCount()).isGreaterThanOrEqualTo(20);
        assertThat(Nets.allSpikes(again)).isEqualTo(Nets.allSpikes(Nets.run(noisy.formatted("0"))));
    }
}
