package org.rhythmj.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmj.Nets;
import org.rhythmj.data.Traces;
import org.rhythmj.error.InputException;
import org.rhythmj.model.Network;

class GradedToleranceTest {
    private static final int TARGETS = 20;

    /** Each source releases once, around a time of its own, and the targets integrate what they get. */
    private static String yaml(int sources, String tau, String wiring, String method, String options) {
        return """
                populations:
                  a:
                    size: %d
                    cell:
                      equations: |
                        dv/dt = 0*I
                        ds/dt = 2*(1 - s)*exp(v/10)*exp(-4*(t - at)^2) - s/tau
                      constants: {tau: 1, at: 0}
                      spike: v > 99
                    constants: {tau: '%s', at: 'uniform(0, 30)'}
                    initial: {v: 0, s: 'uniform(0, 1)'}
                  b: {size: %d, cell: %s}
                projections:
                  c: {from: a, to: b, wiring: %s, weight: 0.5, synapse: {type: graded, variable: s, %s, reversal: none}}
                run: {duration: 40, dt: 0.05, method: %s}
                record: {b: {variables: [I], cells: all, interval: 0.05}}
                """.formatted(sources, tau, TARGETS, Nets.INTEGRATOR, wiring, options, method);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30   | 2             | {in_degree: 3}  | 3  | euler    | 1e-9
            30   | 2             | {in_degree: 20} | 20 | rk4      | 1e-9
            30   | 2             | {in_degree: 1}  | 1  | midpoint | 1e-3
            30   | uniform(1, 9) | {in_degree: 20} | 20 | rk4      | 1e-4
            30   | -50           | {in_degree: 3}  | 3  | euler    | 0.5
            1500 | 2             | {in_degree: 10} | 10 | rk4      | 1e-6
            """)
    void noSumMissesMoreThanTheToleranceOfEachSource(
            int sources, String tau, String wiring, int inputs, String method, double tolerance) {
        Traces exact = Nets.traces(yaml(sources, tau, wiring, method, "tolerance: 0"));
        Traces carried = Nets.traces(yaml(sources, tau, wiring, method, "tolerance: " + tolerance));
        double largest = 0;
        for (int cell = 0; cell < TARGETS; cell++) {
            for (int step = 0; step < 800; step++) {
                largest = Math.max(largest, Math.abs(carried.value(cell, step) - exact.value(cell, step)));
            }
        }
        assertThat(largest).isPositive().isLessThanOrEqualTo(0.5 * inputs * tolerance + 1e-13);
    }

    /** For ds/dt = -s/tau, a method of order n multiplies s by the first n + 1 terms of exp(-dt/tau). */
    @ParameterizedTest
    @CsvSource({"euler,1", "midpoint,2", "rk4,4"})
    void theCarriesOfAStepAreTheMethodsOwnDecay(String method, int order) {
        double expected = 1;
        double term = 1;
        for (int power = 1; power <= order; power++) {
            term *= -0.05 / 0.25 / power;
            expected += term;
        }
        assertThat(Arrays.stream(carries(method)).reduce(1, (a, b) -> a * b)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"midpoint", "rk4"})
    void theSecondStageIsHalfAnEulerStep(String method) {
        assertThat(carries(method)[1]).isCloseTo(0.9, within(1e-12));
    }

    private static double[] carries(String method) {
        Network network = Nets.network(
                yaml(2, "0.25", "all_to_all", method, "tolerance: 1e-9").replace("uniform(0, 30)", "30"));
        return GateDecay.carries(new DrawnNetwork(network, note -> {}).populations.get(0), "s", network.clock());
    }

    @Test
    void onlySourcesThatLeaveTheirDecayAreListed() {
        Contributions list = new Contributions(1, 3, 0.01, new double[] {0.5});
        list.scan(new double[] {99, 8, 4, 0.001}, 0);
        assertThat(Arrays.copyOf(list.cells, list.count)).containsExactly(0, 1);
        list.scan(new double[] {99, 4, 3, 0.002}, 1);
        assertThat(Arrays.copyOf(list.cells, list.count)).containsExactly(1);
        assertThat(list.amounts[0]).isEqualTo(1);
    }

    @Test
    void aCutoffAndAToleranceExcludeEachOther() {
        assertThatThrownBy(() -> Nets.network(yaml(2, "1", "all_to_all", "rk4", "cutoff: 1, tolerance: 1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("either a cutoff or a tolerance");
    }
}
