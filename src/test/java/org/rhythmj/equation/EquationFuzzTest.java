package org.rhythmj.equation;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rhythmj.error.InputException;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.kernel.Pass;
import org.rhythmj.text.Location;

class EquationFuzzTest {
    /** Any text ends in statements or in our own error, and what is accepted can be evaluated and compiled. */
    @FuzzTest(maxDuration = "5m")
    void statements(byte[] input) {
        List<Statement> statements;
        try {
            statements = Parser.statements(new String(input, StandardCharsets.UTF_8), new Location("fuzz", 1, 1));
            statements.forEach(statement -> statement.formula().withoutDraws());
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("fuzz:");
            return;
        }
        for (Statement statement : statements) {
            Expr expr = Singularities.remove(statement.formula().expr(), Set.of("v"));
            Interpreter.evaluate(expr, name -> 0.5);
            Kernel kernel = new Kernel(Map.of("pass", Pass.of(Map.of("v", expr))), Set.of("k"), Set.of());
            kernel.routine("pass").run(new double[kernel.memoryLength()], 0, 1, 0, 0, 0);
        }
    }
}
