package org.rhythmj.cell.lab;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhythmj.cell.Adjoint;
import org.rhythmj.cell.Bench;
import org.rhythmj.cell.Cycle;
import org.rhythmj.cell.Interaction;
import org.rhythmj.cell.Span;
import org.rhythmj.cell.lab.Diagram.Style;
import org.rhythmj.cell.lab.Setting.Kind;
import org.rhythmj.data.Table;
import org.rhythmj.model.Cell;
import org.rhythmj.model.Synapse;
import org.rhythmj.text.Numbers;

/** What weak coupling predicts for a cell and a synapse. */
public final class CouplingLab {
    private static final int POINTS = 512;
    private static final int CLUSTERS = 20;

    private static final Setting SYNAPSE =
            Setting.choice("synapse", "The type of synapse", "exponential", "graded", "gap");
    private static final Setting VARIABLE =
            Kind.TEXT.of("variable", "s", "", "The state variable that a graded synapse follows");
    private static final Setting DELAY = Kind.NON_NEGATIVE.of("delay", "0", "ms", "Its delay");

    static final Procedure<Cell> COUPLING = CellLab.procedure(
            "coupling",
            "Weak coupling: the interaction function, a pair's locked states, the number of clusters",
            CouplingLab::coupling,
            CellLab.CURRENT,
            CellLab.FREQUENCY,
            SYNAPSE,
            SynapseSettings.WEIGHT.or("0.01"),
            SynapseSettings.RISE,
            SynapseSettings.DECAY,
            SynapseSettings.REVERSAL,
            SynapseSettings.NORMALIZE,
            DELAY,
            VARIABLE);

    private CouplingLab() {}

    private static void coupling(Cell cell, Settings settings, Bench bench, Findings findings) {
        OptionalDouble reversal = settings.optional(SynapseSettings.REVERSAL);
        Synapse synapse =
                switch (settings.text(SYNAPSE)) {
                    case "graded" -> new Synapse.Graded(settings.text(VARIABLE), 0, 0, reversal);
                    case "gap" -> new Synapse.Gap();
                    default -> SynapseSettings.kinetic(settings);
                };
        boolean gap = synapse instanceof Synapse.Gap;
        settings.require(!gap || settings.number(DELAY) == 0, DELAY, "0 for a gap junction");
        double weight = SynapseSettings.weight(settings, gap || reversal.isPresent());
        Cycle cycle = CellLab.cycle(cell, settings, bench, findings);
        Interaction interaction = Interaction.of(new Adjoint(cycle), synapse, weight, settings.number(DELAY));
        String caption = (synapse instanceof Synapse.Kinetic
                        ? SynapseSettings.describe(settings)
                        : "Weight " + settings.text(SynapseSettings.WEIGHT) + ", " + settings.text(SYNAPSE))
                + "; " + CellLab.conditions(cycle);
        pair(interaction, caption, findings);
        clusters(interaction, caption, findings);
        double change = IntStream.range(0, POINTS)
                        .mapToDouble(index -> Math.abs(interaction.at((double) index / POINTS)))
                        .max()
                        .orElseThrow()
                * cycle.periodMs()
                / (2 * Math.PI);
        if (change > 0.1) {
            findings.note("this weight changes the frequency by up to " + Numbers.rounded(100 * change, 2)
                    + "%, which is not weak; the predictions hold for a smaller one");
        }
    }

    /** Adds the interaction function and a pair's locked states. */
    public static void pair(Interaction interaction, String caption, Findings findings) {
        Table table = findings.table("interaction", "lead", "h_rad_per_ms", "drift_rad_per_ms");
        for (double lead : new Span(0, 1).values(POINTS + 1)) {
            Findings.row(table, lead, interaction.at(lead), interaction.drift(lead));
        }
        Diagram diagram = findings.diagram("interaction", "Interaction function", "Lead over the other cell (cycles)")
                .caption(caption)
                .show(new Span(0, 1).widened(0.01));
        diagram.panel("H (rad/ms)").add("", Style.LINE, 0, table, "lead", "h_rad_per_ms");
        Diagram.Panel drift =
                diagram.panel("Drift of a pair (rad/ms)").add("", Style.LINE, 0, table, "lead", "drift_rad_per_ms");
        Table locks = findings.table("locked_states", "lag", "stability", "growth_per_ms");
        for (Interaction.Lock lock : interaction.locks()) {
            Findings.row(locks, lock.lag(), lock.stable() ? "stable" : "unstable", lock.growth());
            drift.add(
                    lock.stable() ? "stable lock" : "unstable lock",
                    lock.stable() ? Style.DOTS : Style.RINGS,
                    Diagram.BLACK,
                    new double[] {lock.lag(), 1 - lock.lag()},
                    new double[2]);
        }
        findings.highlight("locked_states");
        if (locks.rows().isEmpty()) {
            findings.note("the interaction function is even, so a weakly coupled pair keeps any lag");
        }
    }

    /** Adds the Fourier modes, the first to grow, and the stability of states of equal clusters; gives the modes' panel. */
    public static Diagram.Panel clusters(Interaction interaction, String caption, Findings findings) {
        double diffusion = interaction.criticalDiffusion();
        Table modes = findings.table("modes", "mode", "a", "b", "growth_per_ms");
        for (int mode = 0; mode <= Interaction.MODES; mode++) {
            Findings.row(
                    modes, mode, interaction.cosine(mode), interaction.sine(mode), interaction.growth(mode, diffusion));
        }
        int first = interaction.firstMode();
        findings.value("clusters", first, "");
        findings.value("critical_diffusion", diffusion, "rad2/ms");
        findings.value("critical_noise", interaction.criticalNoise(), "uA/cm2 sqrt(ms)");
        Table states = findings.table("cluster_states", "clusters", "within_per_ms", "between_per_ms", "stability");
        for (int count = 1; count <= CLUSTERS; count++) {
            Findings.row(
                    states,
                    count,
                    interaction.growthWithin(count),
                    interaction.growthBetween(count),
                    interaction.holds(count) ? "stable" : "unstable");
        }
        String stable = IntStream.rangeClosed(1, CLUSTERS)
                .filter(interaction::holds)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        findings.value("stable_cluster_counts", stable.isEmpty() ? "none" : stable, "");
        double[] shown = IntStream.rangeClosed(1, Math.min(Interaction.MODES, Math.max(6, first + first / 2 + 1)))
                .asDoubleStream()
                .toArray();
        double[] growth = Arrays.stream(shown)
                .map(mode -> interaction.growth((int) mode, diffusion))
                .toArray();
        return findings.diagram("modes", "Modes of the incoherent state", "Mode (number of clusters)")
                .caption("At the critical noise. " + caption)
                .counting()
                .panel("Growth rate (1/ms)")
                .add("", Style.LINE, Diagram.GREY, shown, growth)
                .add("", Style.DOTS, 0, shown, growth);
    }
}
