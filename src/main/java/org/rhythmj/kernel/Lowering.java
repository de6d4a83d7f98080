package org.rhythmj.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rhythmj.equation.Operator;
import org.rhythmj.kernel.Node.Op;

/** Turns the expressions of one pass into branch-free machine operations. */
final class Lowering {
    /** Half of the promised 1e-9; the rest is left for rounding. */
    private static final double EXP_ERROR = 5e-10;

    /** exprel magnifies the error of exp by up to 25. */
    private static final double EXPREL_ERROR = 1.5e-11;

    private static final double TRIGONOMETRIC_ERROR = 1e-10;

    /** Where an exponential that belongs to no family saturates. */
    private static final double GUARD = 100;

    /** Adding and subtracting 1.5 * 2^52 rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private final Graph graph;
    private final Function<String, Node> inputs;
    private final Optional<Pass.Limit> limit;
    private final Map<Polynomial, List<ExpFamily>> families = new HashMap<>();
    private final Map<Polynomial.Factor, Quotient> lowered = new HashMap<>();
    private @Nullable LimitCheck check;

    private record LimitCheck(ExpFamily family, Node scaled, Node term) {}

    private Lowering(Graph graph, Function<String, Node> inputs, Normalizer normalizer, Optional<Pass.Limit> limit) {
        this.graph = graph;
        this.inputs = inputs;
        this.limit = limit;
        Map<Polynomial, List<ExpFamily.Member>> members = new HashMap<>();
        for (Polynomial exponent : normalizer.exponents()) {
            if (isOrdinary(exponent)) {
                members.computeIfAbsent(variablePart(exponent), x -> new ArrayList<>())
                        .add(member(exponent));
            }
        }
        double error = normalizer.subtractsExponentials() ? EXPREL_ERROR : EXP_ERROR;
        Map<String, Interval> bounds = new HashMap<>();
        limit.ifPresent(known -> bounds.put(known.row(), new Interval(-known.size(), known.size())));
        members.forEach((x, ofX) -> families.put(x, ExpFamily.group(ofX, Interval.of(x, bounds), error)));
    }

    /** The node of each output of the pass. */
    static Map<String, Node> lower(Pass pass, Graph graph, Function<String, Node> inputs) {
        Normalizer normalizer = new Normalizer();
        pass.locals().forEach(normalizer::define);
        Map<String, Polynomial> outputs = new LinkedHashMap<>();
        pass.outputs().forEach((row, expr) -> outputs.put(row, normalizer.normalize(expr)));
        Lowering lowering = new Lowering(graph, inputs, normalizer, pass.limit());
        Map<String, Node> nodes = new LinkedHashMap<>();
        outputs.forEach((row, polynomial) -> nodes.put(row, lowering.node(polynomial)));
        lowering.exposeCheck(nodes);
        return nodes;
    }

    private Node node(Polynomial polynomial) {
        return sum(polynomial).direct().toNode(graph);
    }

    private Quotient sum(Polynomial polynomial) {
        List<Quotient> terms = new ArrayList<>();
        if (polynomial.constant() != 0 || polynomial.isConstant()) {
            terms.add(whole(graph.constant(1)).times(polynomial.constant()));
        }
        polynomial
                .terms()
                .forEach((product, coefficient) -> terms.add(product(product).times(coefficient)));
        return Quotient.sum(terms, graph);
    }

    private Quotient product(Polynomial.Product product) {
        List<Quotient> factors = new ArrayList<>();
        product.powers().forEach((factor, power) -> factors.add(factor(factor).pow(power, graph)));
        factors.sort(Comparator.comparing(factor -> factor.direct().node().isDynamic()));
        return factors.stream().reduce((a, b) -> a.times(b, graph)).orElseThrow();
    }

    private Quotient factor(Polynomial.Factor factor) {
        Quotient known = lowered.get(factor);
        if (known != null) {
            return known;
        }
        Quotient value;
        if (factor instanceof Polynomial.Input input) {
            value = whole(inputs.apply(input.name()));
        } else if (factor instanceof Polynomial.Bracket bracket) {
            value = sum(bracket.sum());
        } else if (factor instanceof Polynomial.Local local) {
            value = sum(local.value()).sealed(graph);
        } else {
            Polynomial.Applied applied = (Polynomial.Applied) factor;
            value = applied.function() == Operator.EXP ? exp(applied.arguments().get(0)) : whole(function(applied));
        }
        lowered.put(factor, value);
        return value;
    }

    private Node function(Polynomial.Applied applied) {
        Node[] arguments = applied.arguments().stream().map(this::node).toArray(Node[]::new);
        Node x = arguments[0];
        return switch (applied.function()) {
            case SIN -> graph.multiply(reduced(x), trigonometric(1, reduced(x)));
            case COS -> trigonometric(0, reduced(x));
            case HEAVISIDE -> {
                Node huge = graph.constant(1e300); // twice, so that even the least negative double falls below -1
                yield graph.clamp(graph.fma(graph.multiply(x, huge), huge, graph.constant(1)), 0, 1);
            }
            case POWER ->
                FractionalPower.suits(x, arguments[1])
                        ? FractionalPower.of(x, arguments[1].number, graph)
                        : graph.apply(Op.POWER, arguments);
            default -> graph.apply(Op.valueOf(applied.function().name()), arguments);
        };
    }

    /** The angle less whole turns, in [-pi, pi]. */
    private Node reduced(Node angle) {
        Node shifted = graph.fma(angle, graph.constant(0.5 / Math.PI), graph.constant(ROUNDER));
        Node turns = graph.apply(Op.SUBTRACT, shifted, graph.constant(ROUNDER));
        return graph.fma(turns, graph.constant(-2 * Math.PI), angle);
    }

    private Node trigonometric(int shift, Node angle) {
        return graph.polynomial(Series.trigonometric(shift, TRIGONOMETRIC_ERROR), graph.multiply(angle, angle));
    }

    private Quotient exp(Polynomial exponent) {
        if (!isOrdinary(exponent)) { // a division by a constant that is zero, for one
            Node guarded = graph.clamp(node(exponent), -GUARD, GUARD);
            return Quotient.whole(new Scaled(1, graph.apply(Op.POWER, graph.constant(Math.E), guarded)), GUARD, graph);
        }
        Polynomial x = variablePart(exponent);
        ExpFamily.Member member = member(exponent);
        ExpFamily family = Objects.requireNonNull(families.get(x)).stream()
                .filter(candidate -> candidate.has(member))
                .findFirst()
                .orElseThrow();
        ExpFamily.Power power = family.power(member, node(x), number -> constantTerm(family, number), graph);
        Quotient value = Quotient.whole(new Scaled(1, power.node()), power.reach(), graph);
        return value.pow(power.inverted() ? -1 : 1, graph).times(power.scale());
    }

    /**
     * The first family that relies on the limit checks it for all. Its constant term is NaN where the row has passed the
     * limit: scaled up the row overflows, and infinity times 0 is NaN.
     */
    private Node constantTerm(ExpFamily family, double number) {
        if (check == null) {
            Pass.Limit known = limit.orElseThrow();
            Node scaled = graph.multiply(inputs.apply(known.row()), graph.constant(Double.MAX_VALUE / known.size()));
            check = new LimitCheck(family, scaled, graph.fma(scaled, graph.constant(0), graph.constant(number)));
        }
        return check.family.equals(family) ? check.term : graph.constant(number);
    }

    /** A power can turn NaN into 1. Unless the check reaches an output by another way, every output gets its own. */
    private void exposeCheck(Map<String, Node> outputs) {
        if (check == null) {
            return;
        }
        Node scaled = check.scaled;
        Set<Node> spoiled = new HashSet<>(Set.of(check.term));
        for (Node node : Graph.reachable(List.copyOf(outputs.values()))) {
            if (node.op != Op.POWER && node.inputs.stream().anyMatch(spoiled::contains)) {
                spoiled.add(node);
            }
        }
        if (outputs.values().stream().noneMatch(spoiled::contains)) {
            outputs.replaceAll((row, value) -> graph.fma(scaled, graph.constant(0), value));
        }
    }

    private static boolean isOrdinary(Polynomial exponent) {
        double slope = exponent.isConstant() ? 0 : Math.abs(exponent.leadingCoefficient());
        return slope > 1e-100 && slope < 1e100 && Math.abs(exponent.constant()) < 1e9;
    }

    private static Polynomial variablePart(Polynomial exponent) {
        return new Polynomial(0, exponent.terms()).over(exponent.leadingCoefficient());
    }

    private static ExpFamily.Member member(Polynomial exponent) {
        return new ExpFamily.Member(exponent.leadingCoefficient(), exponent.constant());
    }

    private Quotient whole(Node node) {
        return Quotient.whole(new Scaled(1, node), 0, graph);
    }
}
