package org.rhythmj.kernel;

import java.util.List;

/** One machine operation in a {@link Graph}. Nodes are unique within their graph, so identity is equality. */
final class Node {
    /**
     * SHARED loads a row that is the same in all cells. LOG, POWER and ATAN are calls, which keep a loop from being
     * vectorised.
     */
    enum Op {
        CONSTANT,
        ARGUMENT,
        LOAD,
        SHARED,
        STORE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        FMA,
        MIN,
        MAX,
        ABS,
        SQRT,
        LOG,
        POWER,
        ATAN;

        boolean isCall() {
            return compareTo(LOG) >= 0;
        }
    }

    /** Bits of {@link #varies}. */
    static final int BY_CELL = 1;

    static final int BY_STEP = 2;

    /** Inputs have lower ids than their users. */
    final int id;

    final Op op;
    final List<Node> inputs;

    /** The value of a constant, the index of an argument, or the row that is loaded or stored. */
    final double number;

    final int varies;

    Node(int id, Op op, List<Node> inputs, double number, int varies) {
        this.id = id;
        this.op = op;
        this.inputs = inputs;
        this.number = number;
        this.varies = varies;
    }

    Node input(int index) {
        return inputs.get(index);
    }

    int index() {
        return (int) number;
    }

    boolean isConstant(double value) {
        return op == Op.CONSTANT && number == value;
    }

    /** The same for all cells, so computed before the loop. */
    boolean isUniform() {
        return (varies & BY_CELL) == 0;
    }

    /** Differs between both cells and steps; anything else can be lifted out of one of the two loops. */
    boolean isDynamic() {
        return varies == (BY_CELL | BY_STEP);
    }

    /** Does work in the body of a loop. */
    boolean isWork() {
        return op != Op.LOAD && !isUniform();
    }
}
