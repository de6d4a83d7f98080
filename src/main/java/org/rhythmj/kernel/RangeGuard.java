package org.rhythmj.kernel;

/** Keeps the argument of a polynomial within the range for which that was made. */
final class RangeGuard {
    /** In operations. */
    static final int COST = 8;

    /** So many levels of products give at most the eighth power of a variable, which is finite until that diverges. */
    private static final int POLYNOMIAL_DEPTH = 3;

    private RangeGuard() {}

    /**
     * The distance from the centre, cut off at the half-width. Java's min and max take five instructions each, so where x
     * is finite it is folded by y + |y| = 2 max(y, 0), which would give NaN for an infinite x.
     */
    static Scaled distance(Node x, double centre, double halfWidth, Graph graph) {
        if (!isFiniteWithTheState(x, POLYNOMIAL_DEPTH)) {
            return new Scaled(1, graph.clamp(graph.add(x, graph.constant(-centre)), -halfWidth, halfWidth));
        }
        boolean isSquare = x.op == Node.Op.MULTIPLY && x.input(0).equals(x.input(1));
        if (isSquare && centre <= halfWidth) { // a Gaussian, which cannot pass the lower bound
            Node over = graph.add(x, graph.constant(-halfWidth - centre));
            Node folded = graph.apply(Node.Op.SUBTRACT, over, graph.apply(Node.Op.ABS, over));
            return new Scaled(0.5, graph.add(folded, graph.constant(2 * halfWidth)));
        }
        Node rising = graph.add(x, graph.constant(halfWidth - centre));
        Node falling = graph.apply(
                Node.Op.SUBTRACT, graph.constant(4 * halfWidth), graph.add(rising, graph.apply(Node.Op.ABS, rising)));
        Node folded = graph.add(falling, graph.apply(Node.Op.ABS, falling));
        return new Scaled(-0.25, graph.add(folded, graph.constant(-4 * halfWidth)));
    }

    private static boolean isFiniteWithTheState(Node x, int depth) {
        return switch (x.op) {
            case LOAD -> x.isDynamic();
            case CONSTANT -> Math.abs(x.number) < 1e15;
            case ADD, SUBTRACT, MULTIPLY ->
                depth > 0 && x.inputs.stream().allMatch(input -> isFiniteWithTheState(input, depth - 1));
            default -> false;
        };
    }
}
