package org.rhythmj.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Interpreter;
import org.rhythmj.equation.Operator;

/** Compiled kernels against the interpreter, on random equations that overwrite the rows that they read. */
class AgreementTest {
    private static final List<String> ROWS = List.of("x", "y", "z");
    private static final int CELLS = 37;
    private static final double TIME = 0.7;

    /** What exp, and sin and their kin, are promised to keep. */
    private static final double ERROR = 1e-9;

    @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
    void kernelsAgreeWithTheInterpreter(@ForAll long seed, @ForAll boolean fma, @ForAll boolean limited) {
        Random random = new Random(seed);
        Map<String, Expr> outputs = new LinkedHashMap<>();
        ROWS.forEach(row -> outputs.put(row, expression(random, 1 + random.nextInt(5))));
        Map<String, double[]> rows = new LinkedHashMap<>();
        List.of("x", "y", "z", "k")
                .forEach(row -> rows.put(row, random.doubles(CELLS, -2, 2).toArray()));
        boolean fused = fma && Processor.hasFma();
        Function<String, double[]> after =
                (limited ? Compiled.limited(outputs, 2, fused) : new Compiled(outputs, fused)).run(rows, TIME);
        for (int cell = 0; cell < CELLS; cell++) {
            int index = cell;
            Interpreter.Scope scope = name -> name.equals("t") ? TIME : rows.get(name)[index];
            outputs.forEach((row, expr) -> {
                double bound = errorBound(expr, scope);
                if (Double.isFinite(bound)) {
                    assertThat(after.apply(row)[index])
                            .as("%s of %s", row, outputs)
                            .isCloseTo(Interpreter.evaluate(expr, scope), within(bound));
                }
            });
        }
    }

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void loadingASharedRowOnceChangesNoBit(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, Expr> outputs = new LinkedHashMap<>();
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (String row : ROWS) {
            outputs.put(row, expression(random, 1 + random.nextInt(5)));
            rows.put(row, random.doubles(CELLS, -2, 2).toArray());
        }
        rows.put("k", new double[CELLS]);
        Arrays.fill(rows.get("k"), random.nextDouble(-2, 2));
        Function<String, double[]> byCell = new Compiled(outputs, Processor.hasFma()).run(rows, TIME);
        Function<String, double[]> once =
                new Compiled(Pass.of(outputs), Set.of("k"), Processor.hasFma()).run(rows, TIME);
        ROWS.forEach(
                row -> assertThat(once.apply(row)).as("%s of %s", row, outputs).isEqualTo(byCell.apply(row)));
    }

    /** Carries the promised errors through the tree. Infinite where the result is not defined or not promised. */
    private static double errorBound(Expr expr, Interpreter.Scope scope) {
        if (!(expr instanceof Expr.Call call)) {
            return 0;
        }
        Operator operator = call.operator();
        boolean binary = call.arguments().size() > 1;
        double x = Interpreter.evaluate(call.argument(0), scope);
        double y = binary ? Interpreter.evaluate(call.argument(1), scope) : 0;
        double dx = errorBound(call.argument(0), scope);
        double dy = binary ? errorBound(call.argument(1), scope) : 0;
        double value = operator.apply(x, y);
        boolean approximated = operator.compareTo(Operator.POWER) >= 0;
        if (!Double.isFinite(dx + dy) || (approximated && (Math.abs(x) > 24 || Math.abs(y) > 24))) {
            return Double.POSITIVE_INFINITY;
        }
        double carried = 0;
        for (int corner = 0; corner < 4; corner++) {
            carried = Math.max(
                    carried,
                    Math.abs(operator.apply(x + (corner % 2 == 0 ? dx : -dx), y + (corner < 2 ? dy : -dy)) - value));
        }
        double own =
                switch (operator) {
                    case EXP, EXPREL, COSH, POWER -> ERROR * Math.abs(value);
                    case SIN, COS, TANH, SINH -> ERROR * (1 + Math.abs(value));
                    case TAN -> ERROR * (1 + value * value);
                    case ADD, SUBTRACT -> 1e-14 * (Math.abs(x) + Math.abs(y));
                    default -> 1e-14 * Math.abs(value);
                };
        return carried + own;
    }

    private static Expr expression(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0
                    ? Expr.of((random.nextInt(41) - 20) / 8.0)
                    : Expr.name(List.of("x", "x", "y", "z", "k", "t").get(random.nextInt(6)));
        }
        Expr a = expression(random, depth - 1);
        Expr b = expression(random, random.nextInt(depth));
        Expr slope = Expr.name("x")
                .plus(Expr.of(random.nextInt(5)))
                .over(Expr.of((1 + random.nextInt(8)) * (random.nextBoolean() ? 0.5 : -0.5)));
        List<Operator> functions = Arrays.stream(Operator.values())
                .filter(each -> each.compareTo(Operator.POWER) >= 0 && !each.isDraw())
                .toList();
        Operator function = functions.get(random.nextInt(functions.size()));
        return switch (random.nextInt(9)) {
            case 0 -> a.plus(b);
            case 1 -> a.minus(b);
            case 2 -> a.times(b);
            case 3 -> a.over(b);
            case 4 -> a.over(Expr.of(1).plus(Expr.call(Operator.EXP, slope)));
            case 5 -> Expr.call(Operator.POWER, a, Expr.of((random.nextInt(15) - 6) / 2.0));
            case 6 -> Expr.call(Operator.EXP, slope).times(a).plus(b);
            default ->
                List.of(Operator.POWER, Operator.MIN, Operator.MAX).contains(function)
                        ? Expr.call(function, a, b)
                        : Expr.call(function, a);
        };
    }

    @Test
    void aRowThatIsCopiedOverIsStillReadWithItsOldValue() {
        Expr longer = Expr.call(Operator.EXPREL, Expr.name("x")).plus(Expr.call(Operator.SIN, Expr.name("y")));
        Map<String, Expr> outputs = new TreeMap<>(Map.of("x", Expr.name("y"), "y", Expr.name("x"), "z", longer));
        Function<String, double[]> after = new Compiled(outputs, Processor.hasFma())
                .run(Map.of("x", new double[] {1}, "y", new double[] {2}), TIME);
        assertThat(new double[] {after.apply("x")[0], after.apply("y")[0], after.apply("z")[0]})
                .containsExactly(new double[] {2, 1, Math.E - 1 + Math.sin(2)}, within(1e-8));
    }
}
