package org.rhythmj.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.rhythmj.equation.Expr;
import org.rhythmj.equation.Parser;
import org.rhythmj.text.Location;

/** Evaluates one expression by a compiled kernel, where x varies from step to step and k is an invariant. */
final class Compiled {
    private final Kernel kernel;

    Compiled(Map<String, Expr> outputs, boolean fma) {
        this(Pass.of(outputs), Set.of(), fma);
    }

    Compiled(Pass pass, Set<String> shared, boolean fma) {
        kernel = new Kernel(Map.of("pass", pass), Set.of("k"), shared, fma);
    }

    /** With a limit on x. */
    static Compiled limited(Map<String, Expr> outputs, double limit, boolean fma) {
        return new Compiled(new Pass(Map.of(), outputs, Optional.of(new Pass.Limit("x", limit))), Set.of(), fma);
    }

    static Expr parse(String text) {
        return Parser.expression(text, Location.of("test")).expr();
    }

    static double[] over(Expr expr, double... x) {
        return new Compiled(Map.of("out", expr), Processor.hasFma())
                .run(Map.of("x", x), 0)
                .apply("out");
    }

    /** Runs the pass once, and gives access to the rows after it. */
    Function<String, double[]> run(Map<String, double[]> rows, double t) {
        int count = rows.get("x").length;
        double[] memory = new double[kernel.memoryLength()];
        rows.forEach((row, values) -> System.arraycopy(values, 0, memory, kernel.offset(row), count));
        kernel.prepare(memory, count);
        kernel.routine("pass").run(memory, 0, count, t, 0, 0);
        return row -> Arrays.copyOfRange(memory, kernel.offset(row), kernel.offset(row) + count);
    }

    int operations() {
        return parts().stream().mapToInt(Routine.Part::operations).sum();
    }

    List<Routine.Part> parts() {
        return kernel.routine("pass").parts();
    }
}
