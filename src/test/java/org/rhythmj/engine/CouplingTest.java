package org.rhythmj.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmj.Nets;
import org.rhythmj.data.Traces;
import org.rhythmj.model.Network;

class CouplingTest {
    private static final String LEAKY = "{equations: 'dv/dt = I - v/10', spike: v > 1e9}";

    @ParameterizedTest
    @ValueSource(strings = {"all_to_all", "{probability: 1}"})
    void gapJunctionsAmongAllCellsShrinkDifferencesAtNTimesTheirConductance(String wiring) {
        Traces traces = Nets.traces("""
                populations: {p: {size: 3, cell: %s, initial: {v: cell_index^2}}}
                projections: {c: {from: p, to: p, wiring: %s, weight: 0.2, synapse: {type: gap}}}
                run: {duration: 3, dt: 0.01}
                record: {p: {start: 2}}
                """.formatted(LEAKY, wiring));
        for (int cell = 0; cell < 3; cell++) {
            assertThat(traces.value(cell, 0))
                    .isCloseTo(
                            Math.exp(-0.2) * (5.0 / 3 + (cell * cell - 5.0 / 3) * Math.exp(-3 * 0.2 * 2)),
                            within(1e-10));
        }
    }

    @Test
    void aGapJunctionBetweenPopulationsActsBothWays() {
        List<Traces> traces = Nets.run("""
                populations:
                  p: {size: 1, cell: %1$s, initial: {v: 2}}
                  q: {size: 2, cell: %1$s}
                projections: {c: {from: p, to: q, wiring: {edges: "0,1\\n"}, weight: 0.2, synapse: {type: gap}}}
                run: {duration: 3, dt: 0.01}
                record: {p: {start: 2}, q: {start: 2}}
                """.formatted(LEAKY)).traces();
        assertThat(traces.get(0).value(0, 0)).isCloseTo(Math.exp(-0.2) * (1 + Math.exp(-0.8)), within(1e-10));
        assertThat(traces.get(1).value(1, 0)).isCloseTo(Math.exp(-0.2) * (1 - Math.exp(-0.8)), within(1e-10));
        assertThat(traces.get(1).value(0, 0)).isZero();
    }

    @Test
    void randomGapJunctionsWithRandomWeightsConserveCharge() {
        Traces traces = Nets.traces("""
                populations: {p: {size: 40, cell: %s, initial: {v: cell_index}}}
                projections: {c: {from: p, to: p, wiring: {probability: 0.1}, weight: 'uniform(0, 1)', synapse: {type: gap}}}
                run: {duration: 3, dt: 0.01}
                record: {p: {start: 2, cells: all}}
                """.formatted(Nets.INTEGRATOR));
        double[] voltages = IntStream.range(0, 40)
                .mapToDouble(cell -> traces.value(cell, 0))
                .toArray();
        assertThat(Arrays.stream(voltages).sum()).isCloseTo(40 * 39 / 2, within(1e-9));
        assertThat(Arrays.stream(voltages).map(v -> v * v).sum()).isLessThan(0.9 * 39 * 40 * 79 / 6);
    }

    @ParameterizedTest
    @CsvSource({
        "all_to_all,false,0",
        "all_to_all,true,0",
        "all_to_all,false,7",
        "{probability: 0.05},false,0",
        "{probability: 0.7},true,0",
        "{in_degree: 13},false,7",
        "{in_degree: 2},false,7"
    })
    void aGradedSynapseSumsItsSourcesAboveTheCutoff(String wiring, boolean self, double cutoff) {
        String yaml = """
                populations: {p: {size: 30, cell: {equations: 'ds/dt = 1 + 0*I', spike: s > 99}, initial: {s: cell_index - 10}}}
                projections: {c: {from: p, to: p, wiring: %s, self: %s, weight: 0.5, synapse: {type: graded, variable: s, cutoff: %s, reversal: none}}}
                run: {duration: 20, dt: 1, method: euler}
                record: {p: {variables: [I], cells: all}}
                """.formatted(wiring, self, cutoff);
        Network network = Nets.network(yaml);
        Traces traces = Nets.traces(yaml);
        // As s rises, sources leave the sums, and later return or join. From step 18 on, none does.
        IntStream.range(0, 20).forEach(step -> {
            double[] expected = new double[30];
            new EdgeSource(network, network.projections().get(0)).visit((source, target) -> {
                int s = source - 10 + step;
                expected[target] += Math.abs(s) < cutoff ? 0 : 0.5 * s;
            });
            assertThat(IntStream.range(0, 30)
                            .mapToDouble(cell -> traces.value(cell, step))
                            .toArray())
                    .as("step %d", step)
                    .containsExactly(expected, within(1e-12));
        });
    }
}
