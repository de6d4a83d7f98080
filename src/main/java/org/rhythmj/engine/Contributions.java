package org.rhythmj.engine;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the sources of one network bring to a coupling's sums at a stage: the sums become {@link #carry} times what they
 * were, plus the weighted amounts of the listed cells.
 *
 * <p>Between spikes a gate only decays, and so does a sum of such gates. So with a carry a source is listed only when it has
 * strayed from that decay by the threshold, and the sums never miss more of it than that. With no carry the threshold is a
 * cutoff on the values themselves.
 */
final class Contributions {
    /** Starting afresh keeps what is carried from becoming subnormal, which is slow. */
    private static final int STEPS_PER_RESTART = 256;

    final int[] cells;
    final double[] amounts;
    int count;
    double carry;

    private final int first;
    private final double threshold;
    private final double[] carries;
    private int stage;

    private final double[] current;

    /** Each source's value as the sums have it. */
    private final double[] summed;

    /** 0 unless the source has strayed. */
    private final double[] strayed;

    private final double[] zeros;

    /** The carries lead into each stage of the method from the one before it. */
    Contributions(int first, int size, double threshold, double[] carries) {
        this.first = first;
        this.threshold = threshold;
        this.carries = carries;
        cells = IntStream.range(0, size).toArray();
        count = size;
        amounts = new double[size];
        int tracked = listsAll() ? 0 : size;
        current = new double[tracked];
        summed = new double[tracked];
        strayed = new double[tracked];
        zeros = new double[tracked];
    }

    /** Whether the list is always every cell, in order, with its value. */
    boolean listsAll() {
        return threshold == 0;
    }

    /** To be called before every stage. */
    void scan(double[] values, int step) {
        if (listsAll()) {
            System.arraycopy(values, first, amounts, 0, count);
            return;
        }
        carry = stage == 0 && step % STEPS_PER_RESTART == 0 ? 0 : carries[stage];
        stage = stage + 1 == carries.length ? 0 : stage + 1;
        System.arraycopy(values, first, current, 0, current.length); // C2 vectorises only arrays that share an index
        if (carry == 0) {
            listLarge();
        } else {
            decay(summed, carry, current, threshold, strayed);
            listStrayed();
        }
    }

    private void listLarge() {
        count = 0;
        for (int cell = 0; cell < current.length; cell++) {
            boolean small = Math.abs(current[cell]) < threshold;
            summed[cell] = small ? 0 : current[cell];
            cells[count] = cell;
            amounts[count] = current[cell];
            count += small ? 0 : 1;
        }
    }

    private static void decay(double[] summed, double carry, double[] current, double threshold, double[] strayed) {
        for (int cell = 0; cell < summed.length; cell++) {
            double decayed = summed[cell] * carry;
            double excess = Math.abs(current[cell] - decayed) - threshold;
            summed[cell] = decayed;
            strayed[cell] = Math.abs(excess) + excess;
        }
    }

    private void listStrayed() {
        count = 0;
        for (int cell = nextStrayed(0); cell < current.length; cell = nextStrayed(cell + 1)) {
            cells[count] = cell;
            amounts[count++] = current[cell] - summed[cell];
            summed[cell] = current[cell];
        }
    }

    private int nextStrayed(int from) {
        int end = strayed.length;
        int found = Arrays.mismatch(strayed, from, end, zeros, from, end); // in vector instructions
        return found < 0 ? end : from + found;
    }
}
