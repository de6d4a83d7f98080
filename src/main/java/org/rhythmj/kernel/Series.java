package org.rhythmj.kernel;

import java.util.Arrays;

/** Near-minimax polynomials, made by Chebyshev economisation of Taylor series. */
final class Series {
    private static final int TAYLOR_TERMS = 32;

    private Series() {}

    /** Coefficients of a polynomial that is exactly 1 at 0 and within the relative error of exp on [-range, range]. */
    static double[] exp(double range, double error) {
        double[] taylor = new double[TAYLOR_TERMS];
        double factorial = 1;
        for (int k = 0; k < taylor.length; k++) {
            factorial *= k + 1;
            taylor[k] = 1 / factorial;
        }
        return afterOne(economize(taylor, range, error / (range * StrictMath.exp(range))));
    }

    /** From a polynomial for exp near 0, one that is as accurate near the centre: exp(centre) p(x - centre). */
    static double[] recentredExp(double[] coefficients, double centre) {
        double[] shifted = coefficients.clone();
        for (int done = 0; done < shifted.length; done++) {
            for (int degree = shifted.length - 2; degree >= done; degree--) {
                shifted[degree] -= centre * shifted[degree + 1];
            }
            shifted[done] *= StrictMath.exp(centre);
        }
        return shifted;
    }

    /** Coefficients, in x^2, of cos x (shift 0) or sin(x)/x (shift 1) on [-pi, pi], exactly 1 at 0. */
    static double[] trigonometric(int shift, double error) {
        double[] taylor = new double[TAYLOR_TERMS];
        double term = 1;
        for (int k = 0; k < taylor.length; k += 2) {
            term /= -(k + 1.0 + shift) * (k + 2 + shift);
            taylor[k] = term;
        }
        double[] even = economize(taylor, Math.PI, error / StrictMath.pow(Math.PI, 2 + shift));
        double[] inSquares = new double[(even.length + 1) / 2];
        Arrays.setAll(inSquares, k -> even[2 * k]);
        return afterOne(inSquares);
    }

    private static double[] afterOne(double[] tail) {
        double[] coefficients = new double[tail.length + 1];
        coefficients[0] = 1;
        System.arraycopy(tail, 0, coefficients, 1, tail.length);
        return coefficients;
    }

    /** Takes multiples of Chebyshev polynomials off the top for as long as their sizes add up to less than the error. */
    private static double[] economize(double[] taylor, double range, double error) {
        double[] coefficients = taylor.clone();
        double spent = 0;
        int degree = coefficients.length - 1;
        for (; degree > 0; degree--) {
            spent += Math.abs(coefficients[degree]) * 2 * StrictMath.pow(range / 2, degree);
            if (spent > error) {
                break;
            }
            double term = coefficients[degree]; // of the monic Chebyshev polynomial on [-range, range]
            for (int k = 1; 2 * k <= degree; k++) {
                term *= -range * range * (degree - 2 * k + 2) * (degree - 2 * k + 1) / (4.0 * k * (degree - k));
                coefficients[degree - 2 * k] -= term;
            }
        }
        return Arrays.copyOf(coefficients, degree + 1);
    }
}
