package org.rhythmj.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rhythmj.data.Progress;
import org.rhythmj.model.Network;

/** Runs networks. Those that differ only in numbers share their arrays, so that many small ones fill the vector lanes. */
public final class Simulator {
    /** The outcomes in the order of the networks, and the seconds spent in time loops, JIT warm-up included. */
    public record Result(List<Outcome> outcomes, double integrateSeconds) {}

    private Simulator() {}

    /** Runs one network. Its outcome may be a divergence. */
    public static Result run(Network network, int threads, Progress progress) {
        return run(List.of(new DrawnNetwork(network, progress::note)), threads, progress);
    }

    /** The same, but recordings that would crowd the heap are streamed to a scratch file in the folder. */
    public static Result run(Network network, int threads, Progress progress, Path folder) {
        if (!MemoryBudget.isCrowdedByRecordings(network)) {
            return run(network, threads, progress);
        }
        try (SampleFile file = new SampleFile(folder, MemoryBudget.recordings(network))) {
            return run(List.of(new DrawnNetwork(network, progress::note, file)), threads, progress);
        }
    }

    /** Each network's outcome is, to the last bit, what it would be alone and on one thread. */
    public static Result run(List<DrawnNetwork> networks, int threads, Progress progress) {
        Map<DrawnNetwork.Layout, List<DrawnNetwork>> byLayout = new LinkedHashMap<>();
        networks.forEach(network -> byLayout.computeIfAbsent(network.layout, layout -> new ArrayList<>())
                .add(network));
        Map<DrawnNetwork, Outcome> outcomes = new HashMap<>();
        long nanos = 0;
        for (List<DrawnNetwork> members : byLayout.values()) {
            Progress part = progress.part(
                    (double) outcomes.size() / networks.size(), (double) members.size() / networks.size());
            nanos += runBatch(members, /* anyVoltage= */ false, threads, part, outcomes);
            // From the start, so that the outcome depends neither on the other members nor on when this was noticed.
            List<DrawnNetwork> suspects = new ArrayList<>();
            for (DrawnNetwork member : members) {
                if (Objects.requireNonNull(outcomes.get(member)).divergence().isPresent()) {
                    member.populations.forEach(DrawnPopulation::forgetSpikes);
                    suspects.add(member);
                }
            }
            if (!suspects.isEmpty()) {
                nanos += runBatch(suspects, /* anyVoltage= */ true, threads, part, outcomes);
            }
        }
        progress.update(1);
        return new Result(networks.stream().map(outcomes::get).toList(), nanos / 1e9);
    }

    /** Puts the members' outcomes into the map, and returns the nanoseconds of the time loop. */
    private static long runBatch(
            List<DrawnNetwork> members,
            boolean anyVoltage,
            int threads,
            Progress progress,
            Map<DrawnNetwork, Outcome> outcomes) {
        Batch batch = new Batch(members, anyVoltage, threads);
        long start = System.nanoTime();
        batch.run(progress);
        long nanos = System.nanoTime() - start;
        Iterator<DrawnNetwork> member = members.iterator();
        batch.outcomes().forEach(outcome -> outcomes.put(member.next(), outcome));
        return nanos;
    }
}
