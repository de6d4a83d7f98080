package org.rhythmj.config;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.rhythmj.equation.Expr;
import org.rhythmj.model.Population;
import org.rhythmj.model.Projection;
import org.rhythmj.model.Synapse;
import org.rhythmj.model.Wiring;
import org.rhythmj.text.Numbers;
import org.rhythmj.text.Spelling;

/** Reads a projection: its wiring and its synapse. */
final class ProjectionReader {
    private static final List<String> WIRINGS = List.of("in_degree", "probability", "edges");
    private static final String ALL_TO_ALL = "all_to_all";

    private ProjectionReader() {}

    static Projection read(String name, Section section, Map<String, Population> populations) {
        section.allow("from", "to", "wiring", "self", "synapse", "weight", "delay", "onset");
        Population from = NetworkReader.population(section, "from", populations);
        Population to = NetworkReader.population(section, "to", populations);
        Synapse synapse = synapse(section.section("synapse"), from);
        for (String key : List.of("delay", "onset")) {
            if (section.has(key) && !(synapse instanceof Synapse.Kinetic)) {
                throw section.keyLocation(key)
                        .error("graded synapses and gap junctions act at once and at all times; they have no " + key);
            }
        }
        Wiring wiring = wiring(section, from, to, synapse);
        boolean listsWeights = wiring instanceof Wiring.EdgeList list && list.weights() != null;
        if (wiring instanceof Wiring.EdgeList list
                && list.delaysMs() != null
                && (section.has("delay") || !(synapse instanceof Synapse.Kinetic))) {
            throw section.error(
                    "delay",
                    "the edge list has a column of delays, so the projection must be driven by spikes and give no delay itself");
        }
        return new Projection(
                name,
                from.name(),
                to.name(),
                wiring,
                synapse,
                listsWeights && !section.has("weight") ? Expr.of(1) : weight(section, synapse, List.of()),
                section.has("delay") ? drawn(section, "delay", List.of()) : Expr.of(0),
                section.nonNegative("onset", 0));
    }

    /** A current's weight has a sign; a conductance's must not be negative. */
    static Expr weight(Section section, Synapse synapse, List<String> names) {
        return synapse.isCurrent() ? section.expression("weight", names) : drawn(section, "weight", names);
    }

    /** An expression that, if it is one number, is not negative. */
    static Expr drawn(Section section, String key, List<String> names) {
        Expr expr = section.expression(key, names);
        return expr.hasDraws() || !expr.names().isEmpty() ? expr : Expr.of(section.nonNegative(key));
    }

    private static Wiring wiring(Section projection, Population from, Population to, Synapse synapse) {
        boolean recurrent = from.name().equals(to.name());
        boolean gap = synapse instanceof Synapse.Gap;
        boolean self = projection.flag("self", false) && !gap;
        if (projection.node("wiring") instanceof Yaml.Scalar word) {
            if (!word.text().equals(ALL_TO_ALL)) {
                throw word.location()
                        .error("wiring is all_to_all, {in_degree: N}, {probability: P} or {edges: FILE}, not "
                                + Spelling.quote(word.text()));
            }
            return new Wiring.AllToAll(self);
        }
        Section section = projection.section("wiring");
        section.allow("key", WIRINGS);
        if (section.keys().size() != 1) {
            throw projection.error("wiring", "wiring takes exactly one of " + String.join(", ", WIRINGS));
        }
        if (section.has("edges")) {
            return EdgeListReader.read(section.scalar("edges"), from, to, !(gap && recurrent));
        }
        if (section.has("probability")) {
            return new Wiring.Probability(section.checked("probability", p -> p >= 0 && p <= 1, "from 0 to 1"), self);
        }
        if (gap) {
            throw section.error(
                    "in_degree", "a gap junction acts both ways, so it has no in-degree; give a probability or edges");
        }
        int count = section.whole("in_degree", 0, Integer.MAX_VALUE);
        int most = recurrent && !self ? from.size() - 1 : from.size();
        if (count > most) {
            throw section.error(
                    "in_degree",
                    "in_degree is " + count + ", but " + most + " is the maximum: " + from.name() + " has "
                            + from.size() + " cells" + (most < from.size() ? ", and none connects to itself" : ""));
        }
        return new Wiring.InDegree(count, self);
    }

    private static Synapse synapse(Section section, Population from) {
        return switch (section.oneOf("type", "type of synapse", List.of("exponential", "impulse", "graded", "gap"))) {
            case "graded" -> {
                section.allow("type", "variable", "cutoff", "tolerance", "reversal");
                String variable = section.oneOf(
                        "variable",
                        "state variable of " + from.name(),
                        from.cell().variables());
                double cutoff = section.nonNegative("cutoff", 0);
                double tolerance = section.nonNegative("tolerance", 0);
                if (cutoff > 0 && tolerance > 0) {
                    throw section.error(
                            "cutoff",
                            "give either a cutoff or a tolerance, not both; 0 turns off the one that another file sets");
                }
                yield new Synapse.Graded(variable, cutoff, tolerance, reversal(section));
            }
            case "gap" -> {
                section.allow("type");
                yield new Synapse.Gap();
            }
            default -> kinetic(section);
        };
    }

    static Synapse.Kinetic kinetic(Section section) {
        if (section.oneOf("type", "type of synapse", List.of("exponential", "impulse"))
                .equals("impulse")) {
            section.allow("type");
            return new Synapse.Kinetic(0, 0, Synapse.Normalization.AREA, OptionalDouble.empty());
        }
        section.allow("type", "rise", "decay", "normalize", "reversal");
        double rise = section.nonNegative("rise", 0);
        Synapse.Normalization normalization = section.option("normalize", Synapse.Normalization.PEAK);
        OptionalDouble reversal = reversal(section);
        boolean hasImpulseLimit = rise == 0 && normalization == Synapse.Normalization.AREA && reversal.isEmpty();
        double decay = hasImpulseLimit ? section.nonNegative("decay") : section.positive("decay");
        if (decay < rise && normalization == Synapse.Normalization.NONE) {
            throw section.error(
                    "decay",
                    "decay must be at least the rise of " + Numbers.brief(rise) + " ms, not " + Numbers.brief(decay)
                            + ", or exp(-t/decay) - exp(-t/rise) would be negative");
        }
        return new Synapse.Kinetic(rise, decay, normalization, reversal);
    }

    /** Required, so that forgetting it cannot turn an inhibitory conductance into an excitatory current. */
    private static OptionalDouble reversal(Section section) {
        if (!section.has("reversal")) {
            throw section.error(
                    "reversal",
                    "the synapse needs \"reversal\": a potential in mV for a conductance, or none for a current");
        }
        return section.text("reversal", "").equals("none")
                ? OptionalDouble.empty()
                : OptionalDouble.of(section.number("reversal"));
    }
}
