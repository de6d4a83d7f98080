package org.rhythmj.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Interpreter;
import org.rhythmj.equation.Singularities;

class AccuracyTest {
    private static double[] grid(double from, double to) {
        return IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> from + (to - from) * i / 1000)
                .toArray();
    }

    private static void assertRelative(double[] found, Expr expr, double[] x, double error) {
        for (int i = 0; i < x.length; i++) {
            double exact = Interpreter.evaluate(expr, Map.of("x", x[i]));
            assertThat(found[i] / exact).as("at %s", x[i]).isCloseTo(1, within(error));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "exp(x),-50,50",
        "exp(-(x + 30)/9.5),-505,445",
        "exp(x - 1000),950,1050",
        "exp(1e-15*x),-5e16,5e16",
        "exp(-x^2),0,7.07",
        "exp(x^2 - 40),-9.48,9.48",
        "exp(100 - x^2),7.08,12.24",
        "2^x,-72,72",
        "exprel(x),-50,50",
        "exprel(x),-0.1,0.1",
        "exprel(-(x + 40)/10),-41,-39",
        "cosh(x),-50,50"
    })
    void expKeepsItsRelativeErrorWithinFifty(String text, double from, double to) {
        assertRelative(Compiled.over(Compiled.parse(text), grid(from, to)), Compiled.parse(text), grid(from, to), 1e-9);
    }

    @Test
    void exponentialsThatShareAPolynomialEachKeepThatError() {
        double[][] gates = {{30, -9.5}, {53, 7}, {30, -10}, {39, -5}, {40.5, 6}, {27, 15}, {65, -80}, {0, -1}};
        Map<String, Expr> outputs = new LinkedHashMap<>();
        for (double[] gate : gates) {
            outputs.put("out" + outputs.size(), Compiled.parse("exp((x + " + gate[0] + ")/" + gate[1] + ")"));
        }
        Compiled kernel = new Compiled(outputs, Processor.hasFma());
        for (int index = 0; index < gates.length; index++) {
            double[] x = grid(-gates[index][0] - 50 * gates[index][1], -gates[index][0] + 50 * gates[index][1]);
            assertRelative(kernel.run(Map.of("x", x), 0).apply("out" + index), outputs.get("out" + index), x, 1e-9);
        }
        int alone = new Compiled(Map.of("out", Compiled.parse("exp(x)")), true).operations();
        assertThat(kernel.operations()).isLessThan(5 * alone);
    }

    @Test
    void beyondFiftyExpIsPositiveMonotoneAndFinite() {
        double[] x = DoubleStream.concat(
                        Arrays.stream(grid(-400, 400)),
                        DoubleStream.of(1e6, 1e17, 1e300, Double.POSITIVE_INFINITY)
                                .flatMap(size -> DoubleStream.of(size, -size)))
                .sorted()
                .toArray();
        // A state variable is finite, or its run has diverged; a computed argument may be infinite.
        double[] ofState = Compiled.over(
                Compiled.parse("exp(x)"),
                Arrays.stream(x).filter(Double::isFinite).toArray());
        double[] ofComputed = Compiled.over(Compiled.parse("exp(x*abs(x))"), x);
        for (double[] found : new double[][] {ofState, ofComputed}) {
            assertThat(found).isSorted();
            assertThat(found[0]).isPositive();
            assertThat(found[found.length - 1]).isFinite();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"exp(x^2)", "exp(x^2 - 40)", "exp(x^2 - 5000)", "exp(x^2 + 100)"})
    void theExpOfASquareIsMonotoneAndFiniteWhereverItIsCentred(String text) {
        double[] x = DoubleStream.concat(Arrays.stream(grid(0, 100)), DoubleStream.of(1e6, 1e15))
                .toArray();
        double[] found = Compiled.over(Compiled.parse(text), x);
        assertThat(found).isSorted();
        assertThat(found[0]).isPositive();
        assertThat(found[found.length - 1]).isFinite();
    }

    @Test
    void aGaussianIsAccurateAndStaysPositiveUntilItsVariableDiverges() {
        Expr gaussian = Compiled.parse("exp(-((x + 60)/30)^2)");
        double[] x = grid(-270, 150);
        double[] found = Compiled.over(gaussian, x);
        for (int i = 0; i < x.length; i++) {
            assertThat(found[i] / Math.exp(-Math.pow((x[i] + 60) / 30, 2))).isCloseTo(1, within(1e-9));
        }
        for (double far : Compiled.over(gaussian, -1e15, -1e3, 1e3, 1e15)) {
            assertThat(far).isPositive().isLessThan(Math.exp(-49));
        }
    }

    @Test
    void mergedFractionsOfSaturatedExponentialsDoNotOverflow() {
        Expr sum = Compiled.parse(
                "1/(1 + exp(x)) + 1/(1 + exp(x/2)) + 1/(1 + exp(x/4)) + 1/(1 + exp(x + 1)) + 1/(1 + exp(x + 2)) + 1/(1 + exp(-x))");
        assertThat(Compiled.over(sum, -1e9, 1e9)).containsExactly(new double[] {5, 1}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sin(x)", "cos(x)", "tanh(x)"})
    void boundedFunctionsKeepAnAbsoluteError(String text) {
        for (double[] x : List.of(grid(-7, 7), grid(1e5, 1e5 + 7))) {
            double[] exact = Arrays.stream(x)
                    .map(value -> Interpreter.evaluate(Compiled.parse(text), Map.of("x", value)))
                    .toArray();
            assertThat(Compiled.over(Compiled.parse(text), x)).containsExactly(exact, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.25, 1 / 3.0, 0.999, 1.001, 1.249, 2.6, 7.1, -0.3, -2.2})
    void aFractionalPowerKeepsItsErrorOverSixtyDecadesAndAtZero(double exponent) {
        Expr power = Compiled.parse("x^(" + exponent + ")");
        double[] x =
                Arrays.stream(grid(-30, 30)).map(decade -> Math.pow(10, decade)).toArray();
        assertRelative(Compiled.over(power, x), power, x, 1e-9);
        assertThat(Compiled.over(power, 0, -1)).containsExactly(Math.pow(0, exponent), Double.NaN);
    }

    @Test
    void heavisideIsExactEvenNextToZero() {
        assertThat(Compiled.over(Compiled.parse("heaviside(x)"), -1e300, -Double.MIN_VALUE, 0, Double.MIN_VALUE, 1e300))
                .containsExactly(0, 0, 1, 1, 1);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            0.1*(x+40)/(1-exp(-(x+40)/10))|-40|1
            (0.1*x+4)/(1-exp(-0.1*x-4))|-40|1
            -0.1*(x+40)/(exp(-0.1*(x+40))-1)|-40|1
            0.1*(25-x)/(exp((25-x)/10)-1)|25|1
            (2.5-0.1*x)/(-1+exp(2.5-0.1*x))|25|1
            0.28*(x+27)/(exp((x+27)/5)-1)*3|-27|4.2
            (x-k)/(2-2*exp((k-x)/k))|7|3.5
            x*(2-5*exp(-x/k))/(1-exp(-x/k))|0|-21
            (exp(x/2)-1)/x|0|0.5
            """)
    void aRateWithZeroOverZeroGivesItsLimitSmoothly(String text, double root, double limit) {
        Expr written = Compiled.parse(text);
        Expr rate = Singularities.remove(written, Set.of("x"));
        double[] x = {root - 1e-12, root, root + 1e-12, root + 13};
        double[] compiled = new Compiled(Map.of("out", rate), Processor.hasFma())
                .run(Map.of("x", x, "k", new double[] {7, 7, 7, 7}), 0)
                .apply("out");
        for (int i = 0; i < x.length; i++) {
            double expected = i < 3 ? limit : Interpreter.evaluate(written, Map.of("x", x[i], "k", 7.0));
            assertThat(Interpreter.evaluate(rate, Map.of("x", x[i], "k", 7.0)))
                    .isCloseTo(expected, withinPercentage(1e-9));
            assertThat(compiled[i]).isCloseTo(expected, withinPercentage(2e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(x+41)/(1-exp(-(x+40)/10))",
                "(x+40)/(1+exp(-(x+40)/10))",
                "abs(x)/(1-exp(-x))",
                "(x+40)/(2-exp(x+40))"
            })
    void aFractionThatOnlyLooksSimilarIsLeftAlone(String text) {
        assertThat(Singularities.remove(Compiled.parse(text), Set.of("x"))).isEqualTo(Compiled.parse(text));
    }

    @Test
    void removingZeroOverZeroChangesNoValueElsewhere() {
        List<String> factors = List.of(
                "v",
                "h",
                "m^2",
                "-h",
                "(v + 40)",
                "(h + 40)",
                "(0.1*v + 4)",
                "(v + h)",
                "(v - Aa)",
                "(v - BB)",
                "(m - h*exp(-v/12))");
        List<String> roots = List.of("v", "h", "(v + 40)", "(v - Aa)", "(v + h)", "v*h");
        Map<String, Double> point = Map.of("v", -31.0, "h", 0.5, "m", 0.3, "Aa", 3.0, "BB", 8.0);
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            String above = random.ints(1 + random.nextInt(3), 0, factors.size())
                    .mapToObj(factors::get)
                    .collect(Collectors.joining("*"));
            String text = above + "/(1 - exp(-" + roots.get(random.nextInt(roots.size())) + "/12))";
            Expr written = Compiled.parse(text);
            assertThat(Interpreter.evaluate(Singularities.remove(written, Set.of("v", "h", "m")), point))
                    .as(text)
                    .isCloseTo(Interpreter.evaluate(written, point), withinPercentage(1e-9));
        }
    }

    @Test
    void everyNumberOfAnAdditionChainIsTheSumOfTwoEarlierOnes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Long> targets =
                    random.longs(1 + random.nextInt(6), 1, 100_000).boxed().toList();
            Set<Long> reached = new HashSet<>(Set.of(1L));
            AdditionChain.of(targets).forEach((number, part) -> {
                assertThat(reached).contains(part, number - part);
                reached.add(number);
            });
            assertThat(reached).containsAll(targets);
        }
    }
}
