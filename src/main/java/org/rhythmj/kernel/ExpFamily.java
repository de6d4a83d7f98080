package org.rhythmj.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Exponentials exp(a x + b) of one x whose slopes are whole multiples of a common step. One range guard and one
 * polynomial give exp(step x), and each member is a power of it. The six gating functions of a cortical cell then cost
 * little more than one.
 *
 * <p>Each member has a relative error under the given bound while its own argument is within +-50. Beyond the guard it
 * keeps its last value, so it is positive, monotone and finite. Where x has known bounds that keep every member
 * moderate, the polynomial covers just those and there is no guard.
 */
final class ExpFamily {
    private static final double EXACT_RANGE = 50;

    /** The largest |log| of any member. Well below 709, so that fractions can multiply two members and not overflow. */
    private static final double LARGEST_REACH = 240;

    /** Rounding errors grow with the power, to about 1e-12 at this one. */
    private static final long LARGEST_MULTIPLE = 5000;

    /** A family this small leaves the processor little else to do while it waits for each step of Horner's rule. */
    private static final int MOST_IN_HALVES = 2;

    /** exp(slope x + offset). */
    record Member(double slope, double offset) {}

    /** A member is scale times the node, or scale over it; reach bounds the |log| of either. */
    record Power(double scale, Node node, boolean inverted, double reach) {}

    private record Plan(double step, double[] coefficients, NavigableMap<Long, Long> chain) {
        int cost() {
            return coefficients.length + chain.size();
        }
    }

    private final List<Member> members;
    private final Interval bounds;
    private final boolean guarded;
    private final double error;
    private final double centre;
    private final double halfWidth;
    private final Plan plan;

    private ExpFamily(List<Member> members, Interval bounds, double step, double error) {
        this.members = members;
        this.bounds = bounds;
        this.error = error;
        Member first = members.get(0);
        guarded = !isModerate(first, bounds);
        centre = guarded && Math.abs(first.offset) > EXACT_RANGE / 2 ? -first.offset / first.slope : 0;
        double widest = 0;
        for (Member member : members) {
            widest = Math.max(widest, (EXACT_RANGE + Math.abs(offset(member))) / Math.abs(member.slope));
        }
        halfWidth = guarded ? widest : bounds.halfWidth();
        boolean mostlyFalling =
                2 * members.stream().filter(member -> member.slope < 0).count() > members.size();
        plan = cheapestPlan(mostlyFalling ? -step : step);
    }

    /** Whether a member can do without a guard. Powers of a variable with wider bounds could leave the range of doubles. */
    private static boolean isModerate(Member member, Interval bounds) {
        return bounds.magnitude() < 1e12
                && bounds.halfWidth() > 1e-12
                && Math.abs(member.slope) * bounds.magnitude() + Math.abs(member.offset) <= LARGEST_REACH;
    }

    /** Groups members wherever sharing is cheaper than computing them apart. */
    static List<ExpFamily> group(Collection<Member> members, Interval bounds, double error) {
        List<Member> steepestFirst = new ArrayList<>(members);
        steepestFirst.sort(Comparator.comparingDouble(member -> -Math.abs(member.slope)));
        List<ExpFamily> families = new ArrayList<>();
        for (Member member : steepestFirst) {
            ExpFamily alone = new ExpFamily(List.of(member), bounds, Math.abs(member.slope), error);
            boolean placed = false;
            for (int i = 0; i < families.size() && !placed; i++) {
                ExpFamily joined = families.get(i).with(member);
                if (joined != null && joined.cost() < families.get(i).cost() + alone.cost()) {
                    families.set(i, joined);
                    placed = true;
                }
            }
            if (!placed) {
                families.add(alone);
            }
        }
        return families;
    }

    private int cost() {
        return plan.cost() + (guarded ? RangeGuard.COST : 0);
    }

    boolean has(Member member) {
        return members.contains(member);
    }

    /** Without a guard, the polynomial's constant term comes from {@code checked}, which can spoil it out of bounds. */
    Power power(Member member, Node x, DoubleFunction<Node> checked, Graph graph) {
        Scaled distance = guarded ? RangeGuard.distance(x, centre, halfWidth, graph) : new Scaled(1, x);
        Node variable = distance.node();
        double step = plan.step * distance.scale();
        double[] inX =
                guarded ? plan.coefficients.clone() : Series.recentredExp(plan.coefficients, step * bounds.middle());
        if (Math.abs(StrictMath.log10(halfWidth)) < 12) {
            Arrays.setAll(inX, degree -> inX[degree] * StrictMath.pow(step, degree));
        } else { // powers of such a step would leave the range of doubles
            variable = graph.multiply(variable, graph.constant(step));
        }
        Node base = polynomial(guarded ? graph.constant(inX[0]) : checked.apply(inX[0]), inX, variable, graph);
        Map<Long, Node> powers = new HashMap<>(Map.of(1L, base));
        Function<Long, Node> known = number -> Objects.requireNonNull(powers.get(number));
        plan.chain.forEach(
                (number, part) -> powers.put(number, graph.multiply(known.apply(part), known.apply(number - part))));
        return new Power(
                StrictMath.exp(offset(member)),
                known.apply(multiple(member, plan.step)),
                (member.slope < 0) != (plan.step < 0),
                reach(member));
    }

    /** Taking the even and the odd terms apart costs one more operation, and halves the chain. */
    private Node polynomial(Node constantTerm, double[] coefficients, Node x, Graph graph) {
        int count = coefficients.length;
        if (members.size() > MOST_IN_HALVES || count < 5) {
            return graph.fma(graph.polynomial(Arrays.copyOfRange(coefficients, 1, count), x), x, constantTerm);
        }
        double[] even = new double[(count - 1) / 2];
        double[] odd = new double[count / 2];
        Arrays.setAll(even, k -> coefficients[2 * k + 2]);
        Arrays.setAll(odd, k -> coefficients[2 * k + 1]);
        Node square = graph.multiply(x, x);
        Node evenTerms = graph.fma(graph.polynomial(even, square), square, constantTerm);
        return graph.fma(graph.polynomial(odd, square), x, evenTerms);
    }

    private @Nullable ExpFamily with(Member member) {
        List<Member> all = new ArrayList<>(members);
        all.add(member);
        boolean fits = guarded
                ? Math.abs(members.get(0).slope / member.slope) * EXACT_RANGE <= LARGEST_REACH
                        && Math.abs(offset(member)) <= EXACT_RANGE
                : isModerate(member, bounds);
        if (!fits) {
            return null;
        }
        for (long divisor = 1; divisor <= LARGEST_MULTIPLE; divisor++) {
            double step = Math.abs(members.get(0).slope) / divisor;
            if (dividesAll(step, all)) {
                ExpFamily family = new ExpFamily(all, bounds, step, error);
                return all.stream().allMatch(each -> family.reach(each) <= LARGEST_REACH) ? family : null;
            }
        }
        return null;
    }

    private static boolean dividesAll(double step, List<Member> members) {
        for (Member member : members) {
            double multiple = member.slope / step;
            if (!(Math.abs(multiple - Math.rint(multiple)) <= 2e-15 * Math.abs(multiple))) {
                return false;
            }
        }
        return true;
    }

    /** Each halving of the step costs a squaring, and may save terms of the polynomial. */
    private Plan cheapestPlan(double largestStep) {
        double step = largestStep;
        while (Math.abs(step) * halfWidth > 0.5) {
            step /= 2;
        }
        Plan best = planFor(step);
        for (int halvings = 1; halvings <= 3; halvings++) {
            Plan other = planFor(step / (1 << halvings));
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }

    private Plan planFor(double step) {
        List<Long> multiples =
                members.stream().map(member -> multiple(member, step)).toList();
        double[] coefficients = Series.exp(Math.abs(step) * halfWidth, error / Collections.max(multiples));
        return new Plan(step, coefficients, AdditionChain.of(multiples));
    }

    private static long multiple(Member member, double step) {
        return Math.round(Math.abs(member.slope / step));
    }

    private double offset(Member member) {
        return member.offset + member.slope * centre;
    }

    private double reach(Member member) {
        return Math.abs(member.slope) * (guarded ? halfWidth : bounds.magnitude()) + Math.abs(offset(member));
    }
}
