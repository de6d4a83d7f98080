package org.rhythmj.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rhythmj.kernel.Node.Op;

/** Makes nodes, and never the same one twice: this is what shares subexpressions. */
final class Graph {
    private record Key(Op op, List<Node> inputs, double number) {}

    private final Map<Key, Node> nodes = new HashMap<>();

    Node constant(double value) {
        return node(Op.CONSTANT, List.of(), value, 0);
    }

    Node argument(int index) {
        return node(Op.ARGUMENT, List.of(), index, Node.BY_STEP);
    }

    Node load(int row, boolean invariant) {
        return node(Op.LOAD, List.of(), row, invariant ? Node.BY_CELL : Node.BY_CELL | Node.BY_STEP);
    }

    Node shared(int row) {
        return node(Op.SHARED, List.of(), row, 0);
    }

    Node store(int row, Node value) {
        // A copy is a reading and a writing, which the scheduler must be able to place apart. Adding -0 changes
        // nothing.
        Node read = value.op == Op.LOAD && value.isDynamic() ? apply(Op.ADD, value, constant(-0.0)) : value;
        return node(Op.STORE, List.of(read), row, Node.BY_CELL | Node.BY_STEP);
    }

    Node add(Node a, Node b) {
        if (a.isConstant(0) || b.isConstant(0)) {
            return a.isConstant(0) ? b : a;
        }
        return a.id < b.id ? apply(Op.ADD, a, b) : apply(Op.ADD, b, a);
    }

    Node multiply(Node a, Node b) {
        if (a.isConstant(1) || b.isConstant(1)) {
            return a.isConstant(1) ? b : a;
        }
        if (a.op == Op.CONSTANT && b.op == Op.CONSTANT) {
            return constant(a.number * b.number);
        }
        if (isReciprocal(a) != isReciprocal(b)) {
            return isReciprocal(b) ? divide(a, b.input(1)) : divide(b, a.input(1));
        }
        return a.id < b.id ? apply(Op.MULTIPLY, a, b) : apply(Op.MULTIPLY, b, a);
    }

    private static boolean isReciprocal(Node node) {
        return node.op == Op.DIVIDE && node.input(0).isConstant(1) && node.isDynamic();
    }

    Node divide(Node a, Node b) {
        if (b.isConstant(1)) {
            return a;
        }
        return a.isDynamic() && !b.isDynamic() ? multiply(a, divide(constant(1), b)) : apply(Op.DIVIDE, a, b);
    }

    Node fma(Node a, Node b, Node c) {
        return apply(Op.FMA, a, b, c);
    }

    Node clamp(Node x, double low, double high) {
        return apply(Op.MIN, apply(Op.MAX, x, constant(low)), constant(high));
    }

    /** Horner's rule; coefficients rise in degree. */
    Node polynomial(double[] coefficients, Node x) {
        Node value = constant(coefficients[coefficients.length - 1]);
        for (int degree = coefficients.length - 2; degree >= 0; degree--) {
            value = fma(value, x, constant(coefficients[degree]));
        }
        return value;
    }

    Node apply(Op op, Node... inputs) {
        int varies = 0;
        for (Node input : inputs) {
            varies |= input.varies;
        }
        return node(op, List.of(inputs), 0, varies);
    }

    /** The node's operation on other inputs. */
    Node copy(Node node, Node... inputs) {
        if (inputs.length == 0) {
            return node;
        }
        return node.op == Op.STORE ? store(node.index(), inputs[0]) : apply(node.op, inputs);
    }

    private Node node(Op op, List<Node> inputs, double number, int varies) {
        return nodes.computeIfAbsent(
                new Key(op, inputs, number), key -> new Node(nodes.size(), op, inputs, number, varies));
    }

    /** The roots and all that they depend on, inputs before their users. */
    static List<Node> reachable(List<Node> roots) {
        Set<Node> found = new HashSet<>(roots);
        Deque<Node> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            for (Node input : open.pop().inputs) {
                if (found.add(input)) {
                    open.push(input);
                }
            }
        }
        List<Node> ordered = new ArrayList<>(found);
        ordered.sort(Comparator.comparingInt(node -> node.id));
        return ordered;
    }
}
