package org.rhythmj.engine;

import java.util.List;
import org.rhythmj.model.Synapse;

/** A graded synapse or gap junction across a batch: each target's weighted sum of a variable of its sources. */
final class Coupling implements Ticker {
    /** Computes the sums of some members of the batch. */
    interface Product {
        void apply(double[] values, double[] sums);
    }

    private final WholeRow values;
    private final WholeRow sums;
    private final Product[] products;

    Coupling(List<Connections> members, Readout source, Group target, String row) {
        values = source.row;
        sums = new WholeRow(target, row);
        if (members.get(0).pathway.isComplete()) {
            products = new Product[] {new MeanField(members, values.first, sums.first)};
        } else {
            products = new Product[members.size()];
            for (int member = 0; member < products.length; member++) {
                Connections wiring = members.get(member);
                Contributions sources = source.contributions(member, cutoff(wiring), tolerance(wiring));
                products[member] = DenseProduct.suits(wiring)
                        ? new DenseProduct(wiring, sources, sums.first[member])
                        : new SparseProduct(wiring, sources, sums.first[member]);
            }
        }
    }

    static double cutoff(Connections connections) {
        return connections.pathway.projection().synapse() instanceof Synapse.Graded graded ? graded.cutoff() : 0;
    }

    private static double tolerance(Connections connections) {
        return connections.pathway.projection().synapse() instanceof Synapse.Graded graded ? graded.tolerance() : 0;
    }

    /** Updates the sums, once the readout has the state that the coming stage starts with. */
    @Override
    public void tick(int step) {
        for (Product product : products) {
            product.apply(values.values, sums.values);
        }
        sums.scatter();
    }
}
