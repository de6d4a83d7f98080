package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rhythmj.model.Clock;

/** One state variable of a group, read once per stage for all the couplings that follow it. */
final class Readout implements Ticker {
    final WholeRow row;
    private final Group group;
    private final String variable;
    private final Clock clock;
    private final Map<List<Number>, Contributions> known = new HashMap<>();
    private final List<Contributions> lists = new ArrayList<>();

    Readout(Group group, String variable, Clock clock) {
        this.group = group;
        this.variable = variable;
        this.clock = clock;
        row = new WholeRow(group, variable);
    }

    /** A list that is kept up to date from now on. At most one of cutoff and tolerance is above 0. */
    Contributions contributions(int member, double cutoff, double tolerance) {
        return known.computeIfAbsent(List.of(member, cutoff, tolerance), key -> {
            double[] carries =
                    tolerance > 0 ? GateDecay.carries(group.members.get(member), variable, clock) : new double[] {0};
            int size = row.first[member + 1] - row.first[member];
            lists.add(new Contributions(row.first[member], size, Math.max(cutoff, tolerance), carries));
            return lists.get(lists.size() - 1);
        });
    }

    @Override
    public void tick(int step) {
        row.gather();
        for (int i = 0; i < lists.size(); i++) {
            lists.get(i).scan(row.values, step);
        }
    }
}
