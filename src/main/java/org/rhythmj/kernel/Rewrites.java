package org.rhythmj.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rhythmj.kernel.Node.Op;

/** Improvements of a finished graph. Each takes the stores of a pass and returns those that replace them. */
final class Rewrites {
    private Rewrites() {}

    /** Replaces what differs between cells but never changes by the load that {@code precomputed} supplies for it. */
    static List<Node> liftInvariants(List<Node> stores, Graph graph, UnaryOperator<Node> precomputed) {
        return rebuild(stores, (node, inputs) -> {
            for (int i = 0; i < inputs.length; i++) {
                if (node.isDynamic() && inputs[i].varies == Node.BY_CELL && inputs[i].op != Op.LOAD) {
                    inputs[i] = precomputed.apply(inputs[i]);
                }
            }
            return graph.copy(node, inputs);
        });
    }

    /** Fuses each product that only one sum uses into that sum. */
    static List<Node> fuse(List<Node> stores, Graph graph) {
        Map<Node, Integer> uses = uses(stores);
        return rebuild(stores, (node, inputs) -> {
            for (int side = 1; side >= 0 && node.op == Op.ADD; side--) {
                Node product = inputs[side];
                if (product.op == Op.MULTIPLY && product.isWork() && uses.getOrDefault(node.input(side), 0) == 1) {
                    return graph.fma(product.input(0), product.input(1), inputs[1 - side]);
                }
            }
            return graph.copy(node, inputs);
        });
    }

    /** Loads these rows once per loop. Every operation stays as it is, so this changes no bit of any result. */
    static List<Node> share(List<Node> stores, Graph graph, Set<Integer> rows) {
        return rebuild(
                stores,
                (node, inputs) -> node.op == Op.LOAD && rows.contains(node.index())
                        ? graph.shared(node.index())
                        : graph.copy(node, inputs));
    }

    /** Turns sum + k ((x + c) y) into sum + (k x + k c) y, which saves one of three operations on an ionic current. */
    static List<Node> distribute(List<Node> stores, Graph graph) {
        Map<Node, Integer> uses = uses(stores);
        return rebuild(stores, (node, inputs) -> {
            for (int side = 0; side < 2 && node.op == Op.FMA; side++) {
                Node product = inputs[side];
                if (inputs[1 - side].op == Op.CONSTANT
                        && product.op == Op.MULTIPLY
                        && uses.getOrDefault(node.input(side), 0) == 1) {
                    for (int factor = 0; factor < 2; factor++) {
                        Node scaled = scaledShift(product.input(factor), inputs[1 - side].number, graph);
                        if (scaled != null) {
                            return graph.fma(scaled, product.input(1 - factor), inputs[2]);
                        }
                    }
                }
            }
            return graph.copy(node, inputs);
        });
    }

    /** k times the node in one operation, if the node is a sum or difference of a changing value and a constant. */
    private static @Nullable Node scaledShift(Node node, double k, Graph graph) {
        for (int side = 0; side < 2 && (node.op == Op.ADD || node.op == Op.SUBTRACT) && node.isDynamic(); side++) {
            if (node.input(side).op == Op.CONSTANT) {
                double[] factors = {k, node.op == Op.ADD ? k : -k};
                double constant = factors[side] * node.input(side).number;
                return Double.isFinite(constant)
                        ? graph.fma(node.input(1 - side), graph.constant(factors[1 - side]), graph.constant(constant))
                        : null;
            }
        }
        return null;
    }

    private static Map<Node, Integer> uses(List<Node> stores) {
        Map<Node, Integer> uses = new HashMap<>();
        Graph.reachable(stores).forEach(node -> node.inputs.forEach(input -> uses.merge(input, 1, Integer::sum)));
        return uses;
    }

    /** For processors without FMA, where {@code Math.fma} falls back on BigDecimal. */
    static List<Node> unfuse(List<Node> stores, Graph graph) {
        return rebuild(
                stores,
                (node, inputs) -> node.op == Op.FMA
                        ? graph.apply(Op.ADD, graph.apply(Op.MULTIPLY, inputs[0], inputs[1]), inputs[2])
                        : graph.copy(node, inputs));
    }

    private static List<Node> rebuild(List<Node> stores, BiFunction<Node, Node[], Node> rule) {
        Map<Node, Node> rebuilt = new HashMap<>();
        for (Node node : Graph.reachable(stores)) {
            rebuilt.put(
                    node,
                    rule.apply(node, node.inputs.stream().map(rebuilt::get).toArray(Node[]::new)));
        }
        return stores.stream()
                .map(store -> Objects.requireNonNull(rebuilt.get(store)))
                .toList();
    }
}
