package org.rhythmj.engine;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A stream of standard normal numbers: the ziggurat of Marsaglia and Tsang (2000) on SplitMix64. It fills whole rows with
 * its state in a register, which is three times as fast as drawing one number at a time from Commons RNG.
 */
final class Gaussians {
    private static final int LAYERS = 256;

    /** Where the tail begins, and the area of each layer under exp(-x^2/2). */
    private static final double TAIL = 3.654152885361009;

    private static final double AREA = 4.92867323397465e-3;

    private static final long INCREMENT = 0x9e3779b97f4a7c15L;

    /** Each layer's half-width, from the base up; the base's stands for the tail too. */
    private static final double[] WIDTHS = new double[LAYERS + 1];

    private static final double[] HEIGHTS = new double[LAYERS + 1];

    /** What one unit of a signed 53-bit number is worth in each layer. */
    private static final double[] UNITS = new double[LAYERS];

    static {
        WIDTHS[0] = AREA / density(TAIL);
        WIDTHS[1] = TAIL;
        for (int layer = 2; layer < LAYERS; layer++) {
            WIDTHS[layer] = Math.sqrt(-2 * StrictMath.log(AREA / WIDTHS[layer - 1] + density(WIDTHS[layer - 1])));
        }
        Arrays.setAll(HEIGHTS, layer -> density(WIDTHS[layer]));
        Arrays.setAll(UNITS, layer -> 0x1p-52 * WIDTHS[layer]);
    }

    /** Supplies what the rare draws at a layer's edge need besides. */
    private final UniformRandomProvider extra;

    private long counter;

    Gaussians(UniformRandomProvider random) {
        extra = random;
        counter = random.nextLong();
    }

    /** Writes one draw per scale, times that scale, from the offset on. */
    void fill(double[] row, int offset, double[] scales) {
        long state = counter;
        for (int i = 0; i < scales.length; i++) {
            state += INCREMENT;
            long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
            bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
            bits ^= bits >>> 31;
            int layer = (int) bits & (LAYERS - 1);
            double x = across(bits, layer);
            row[offset + i] = scales[i] * (Math.abs(x) < WIDTHS[layer + 1] ? x : atEdge(x, layer));
        }
        counter = state;
    }

    /** The upper bits, which the choice of the layer has not used, place the point. */
    private static double across(long bits, int layer) {
        return (bits >> 11) * UNITS[layer];
    }

    private double atEdge(double first, int firstLayer) {
        double x = first;
        int layer = firstLayer;
        while (Math.abs(x) >= WIDTHS[layer + 1]) {
            if (layer == 0) {
                return Math.copySign(inTail(), x);
            }
            if (isUnderDensity(x, extra.nextDouble(HEIGHTS[layer], HEIGHTS[layer + 1]), layer)) {
                break;
            }
            long bits = extra.nextLong();
            layer = (int) bits & (LAYERS - 1);
            x = across(bits, layer);
        }
        return x;
    }

    /** 1 - d <= exp(-d) <= 1 - d + d^2/2 settles nearly every point. */
    private static boolean isUnderDensity(double x, double y, int layer) {
        double d = 0.5 * (x * x - WIDTHS[layer + 1] * WIDTHS[layer + 1]);
        double top = HEIGHTS[layer + 1];
        return y < top * (1 - d) || (y < top * (1 - d + 0.5 * d * d) && y < density(x));
    }

    private double inTail() {
        while (true) {
            double beyond = -StrictMath.log(1 - extra.nextDouble()) / TAIL;
            if (-2 * StrictMath.log(1 - extra.nextDouble()) > beyond * beyond) {
                return TAIL + beyond;
            }
        }
    }

    private static double density(double x) {
        return StrictMath.exp(-0.5 * x * x);
    }
}
