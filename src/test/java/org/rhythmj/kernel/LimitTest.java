package org.rhythmj.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Interpreter;

/** Exponentials of a row with a limit are right within it, and NaN beyond. */
class LimitTest {
    private static final double LIMIT = 128;

    private static final double[] GRID =
            IntStream.rangeClosed(-500, 500).mapToDouble(i -> 127.999 * i / 500).toArray();

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void anySetOfGatesKeepsThePromisedError(@ForAll long seed, @ForAll boolean fma) {
        Random random = new Random(seed);
        Map<String, Expr> arguments = new LinkedHashMap<>();
        Map<String, Expr> outputs = new LinkedHashMap<>();
        for (int gate = random.nextInt(8); gate >= 0; gate--) {
            double width =
                    (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(160)) / (random.nextBoolean() ? 2.0 : 10);
            String linear = "((x + " + (random.nextInt(161) - 80) + ")/(" + width + "))";
            int kind = random.nextInt(6);
            String argument = kind == 0 ? "-" + linear + "^2" : linear;
            arguments.put("out" + gate, Compiled.parse(argument));
            outputs.put("out" + gate, Compiled.parse((kind == 1 ? "exprel(" : "exp(") + argument + ")"));
        }
        Function<String, double[]> after =
                Compiled.limited(outputs, LIMIT, fma && Processor.hasFma()).run(Map.of("x", GRID), 0);
        outputs.forEach((row, expr) -> {
            double[] found = after.apply(row);
            double worst = 0;
            for (int i = 0; i < GRID.length; i++) {
                Map<String, Double> at = Map.of("x", GRID[i]);
                if (Math.abs(Interpreter.evaluate(arguments.get(row), at)) <= 50) {
                    worst = Math.max(worst, Math.abs(found[i] / Interpreter.evaluate(expr, at) - 1));
                }
            }
            assertThat(worst).as("%s of %s", row, outputs).isLessThan(1e-9);
            assertThat(IntStream.range(0, GRID.length)).allMatch(i -> found[i] > 0 && Double.isFinite(found[i]));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(x/10)",
                "1/(1 + exp(-(x + 30)/9.5))",
                "exp(-((x + 60)/30)^2)",
                "min(1, exprel(x/4))",
                "tanh(x/17)"
            })
    void beyondTheLimitTheResultIsNaNAndNeverWrong(String text) {
        for (boolean fma : List.of(false, Processor.hasFma())) {
            double[] x = {128.001, -128.001, 1e4, -1e300, Double.NaN};
            assertThat(Compiled.limited(Map.of("out", Compiled.parse(text)), LIMIT, fma)
                            .run(Map.of("x", x), 0)
                            .apply("out"))
                    .containsOnly(Double.NaN);
        }
    }

    @Test
    void oneCheckServesSeveralOutputs() {
        Map<String, Expr> outputs = Map.of("a", Compiled.parse("exp(x/10)"), "b", Compiled.parse("exp(-(x/40)^2)"));
        Function<String, double[]> after =
                Compiled.limited(outputs, LIMIT, Processor.hasFma()).run(Map.of("x", new double[] {129}), 0);
        assertThat(List.of(after.apply("a")[0], after.apply("b")[0])).contains(Double.NaN);
    }

    /** NaN to the power of 0 is 1. */
    @ParameterizedTest
    @ValueSource(strings = {"exp(x/1.37)^k + exp(-(x/40)^2)", "exp(x/1.37) + exp(-(x/40)^2)^k"})
    void aPowerCannotHideTheCheck(String text) {
        Expr expr = Compiled.parse(text);
        double[] found = Compiled.limited(Map.of("out", expr), LIMIT, Processor.hasFma())
                .run(Map.of("x", new double[] {10, 500}, "k", new double[] {0, 0}), 0)
                .apply("out");
        assertThat(found[0] / Interpreter.evaluate(expr, Map.of("x", 10.0, "k", 0.0)))
                .isCloseTo(1, within(1e-9));
        assertThat(found[1]).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(1 + exp(-10*x))", "1/(1 + exp(-(x - k)/9))", "1/(1 + exp(-x*abs(x)))"})
    void anExponentThatTheLimitDoesNotTameKeepsItsGuard(String text) {
        Map<String, double[]> rows = Map.of("x", new double[] {-127, 127}, "k", new double[] {1e5, -1e5});
        assertThat(Compiled.limited(Map.of("out", Compiled.parse(text)), LIMIT, Processor.hasFma())
                        .run(rows, 0)
                        .apply("out"))
                .containsExactly(new double[] {0, 1}, within(1e-9));
    }

    @Test
    void aLimitSavesOperations() {
        Map<String, Expr> gates = Map.of("out", Compiled.parse("exp(-x) + exp(0.13*x) + exp(-0.045*x)"));
        assertThat(Compiled.limited(gates, LIMIT, true).operations())
                .isLessThan(new Compiled(gates, true).operations() * 2 / 3);
    }
}
