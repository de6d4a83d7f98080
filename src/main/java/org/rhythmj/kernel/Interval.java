package org.rhythmj.kernel;

import java.util.Map;

/** Bounds on a value. Those of a value about which nothing is known are infinite. */
record Interval(double low, double high) {
    private static final Interval UNKNOWN = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The bounds that follow from those of the inputs. They hold, but need not be the tightest. */
    static Interval of(Polynomial polynomial, Map<String, Interval> inputs) {
        double low = polynomial.constant();
        double high = low;
        for (Map.Entry<Polynomial.Product, Double> term : polynomial.terms().entrySet()) {
            Interval product = new Interval(term.getValue(), term.getValue());
            for (Map.Entry<Polynomial.Factor, Integer> power :
                    term.getKey().powers().entrySet()) {
                product = product.times(of(power.getKey(), inputs).pow(power.getValue()));
            }
            low += product.low;
            high += product.high;
        }
        return Double.isFinite(high - low) ? new Interval(low, high) : UNKNOWN;
    }

    private static Interval of(Polynomial.Factor factor, Map<String, Interval> inputs) {
        if (factor instanceof Polynomial.Input input) {
            return inputs.getOrDefault(input.name(), UNKNOWN);
        }
        if (factor instanceof Polynomial.Bracket bracket) {
            return of(bracket.sum(), inputs);
        }
        return factor instanceof Polynomial.Local local ? of(local.value(), inputs) : UNKNOWN;
    }

    private Interval times(Interval other) {
        return new Interval(
                Math.min(Math.min(low * other.low, low * other.high), Math.min(high * other.low, high * other.high)),
                Math.max(Math.max(low * other.low, low * other.high), Math.max(high * other.low, high * other.high)));
    }

    private Interval pow(int exponent) {
        if (exponent < 0) {
            return UNKNOWN;
        }
        double a = StrictMath.pow(low, exponent);
        double b = StrictMath.pow(high, exponent);
        boolean passesZero = exponent % 2 == 0 && low < 0 && high > 0;
        return new Interval(passesZero ? 0 : Math.min(a, b), Math.max(a, b));
    }

    double middle() {
        return (low + high) / 2;
    }

    double halfWidth() {
        return (high - low) / 2;
    }

    /** The largest absolute value. */
    double magnitude() {
        return Math.max(-low, high);
    }
}
