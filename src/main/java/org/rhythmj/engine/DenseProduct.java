package org.rhythmj.engine;

/** The weighted sums of one densely wired network: the columns of the sources that contribute, added in vector loops. */
final class DenseProduct implements Coupling.Product {
    /** A vector loop does about this many pairs in the time that the scattered one takes for a synapse. */
    private static final int DENSE_ADVANTAGE = 6;

    /** Five or six gain nothing, and with eight the loop is not vectorised. */
    private static final int COLUMNS_PER_PASS = 4;

    private final int firstTarget;
    private final Contributions sources;
    private final double[][] columns;
    private final double[] totals;

    DenseProduct(Connections connections, Contributions sources, int firstTarget) {
        this.firstTarget = firstTarget;
        this.sources = sources;
        totals = new double[connections.targetCount];
        columns = new double[connections.sourceCount][connections.targetCount];
        for (int source = 0; source < columns.length; source++) {
            connections.scatter(source, 1, columns[source], 0);
        }
    }

    static boolean suits(Connections connections) {
        double pairs = (double) connections.sourceCount * connections.targetCount;
        return (double) DENSE_ADVANTAGE * connections.targets.length > pairs && MemoryBudget.isSmall(8 * pairs);
    }

    @Override
    public void apply(double[] values, double[] sums) {
        if (sources.count == 0) {
            SparseProduct.scale(totals, 0, totals.length, sources.carry);
        }
        for (int i = 0; i < sources.count; i += COLUMNS_PER_PASS) {
            addColumns(i, i == 0 ? sources.carry : 1);
        }
        System.arraycopy(totals, 0, sums, firstTarget, totals.length);
    }

    private void addColumns(int from, double carry) {
        double[] a = column(from);
        double[] b = column(from + 1);
        double[] c = column(from + 2);
        double[] d = column(from + 3);
        double ofA = amount(from);
        double ofB = amount(from + 1);
        double ofC = amount(from + 2);
        double ofD = amount(from + 3);
        for (int i = 0; i < totals.length; i++) {
            totals[i] = totals[i] * carry + a[i] * ofA + b[i] * ofB + c[i] * ofC + d[i] * ofD;
        }
    }

    /** Beyond the listed sources, any column will do, since its amount is 0. */
    private double[] column(int index) {
        return columns[index < sources.count ? sources.cells[index] : 0];
    }

    private double amount(int index) {
        return index < sources.count ? sources.amounts[index] : 0;
    }
}
