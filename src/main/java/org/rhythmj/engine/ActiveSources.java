package org.rhythmj.engine;

/** The cells of one network whose value reaches a cutoff, in order. */
final class ActiveSources {
    final int[] cells;
    int count;

    /** Counts the changes of the list, for those who derive something from it. */
    long version;

    private final int first;
    private final long cutoff;

    /** Each cell's margin when the list was made. */
    private final long[] margins;

    ActiveSources(int first, int size, double cutoff) {
        this.first = first;
        this.cutoff = magnitude(cutoff);
        cells = new int[size];
        margins = new long[size];
    }

    /** Cells cross the cutoff seldom, and to see that none did is much cheaper than to list them. */
    void scan(double[] values) {
        if (version == 0 || (cutoff > 0 && anyCrossed(values))) {
            count = 0;
            for (int cell = 0; cell < margins.length; cell++) {
                margins[cell] = margin(values, cell);
                cells[count] = cell;
                count += margins[cell] < 0 ? 0 : 1;
            }
            version++;
        }
    }

    private boolean anyCrossed(double[] values) {
        long changes = 0;
        for (int cell = 0; cell < margins.length; cell++) {
            changes |= margins[cell] ^ margin(values, cell);
        }
        return changes < 0;
    }

    /** Negative under the cutoff. */
    private long margin(double[] values, int cell) {
        return magnitude(values[first + cell]) - cutoff;
    }

    /** Ordered as absolute values are, with NaN on top, and compared without a branch. */
    private static long magnitude(double value) {
        return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    }
}
