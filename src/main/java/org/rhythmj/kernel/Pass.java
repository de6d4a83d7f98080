package org.rhythmj.kernel;

import java.util.Map;
import java.util.Optional;
import org.rhythmj.equation.Expr;

/**
 * One sweep over the cells. Every output is computed from the values before the sweep.
 *
 * @param locals expressions that are computed once and used by name in outputs and in later locals
 * @param outputs the new value of each row
 * @param limit makes the exponentials of one row cheaper; where that row passes it, all outputs are right or one at least
 *     is NaN
 */
public record Pass(Map<String, Expr> locals, Map<String, Expr> outputs, Optional<Limit> limit) {
    /** A bound on the absolute value of a row. */
    public record Limit(String row, double size) {}

    public static Pass of(Map<String, Expr> outputs) {
        return new Pass(Map.of(), outputs, Optional.empty());
    }
}
