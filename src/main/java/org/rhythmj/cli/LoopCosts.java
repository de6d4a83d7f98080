package org.rhythmj.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.rhythmj.config.Config;
import org.rhythmj.engine.DrawnNetwork;
import org.rhythmj.kernel.ArithmeticLimit;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.kernel.Routine;
import org.rhythmj.model.Network;
import org.rhythmj.text.Numbers;

/** Times each compiled loop of a network. One that HotSpot did not vectorise says nothing, but costs ten times as much. */
final class LoopCosts {
    static final List<String> COLUMNS = List.of(
            "workload",
            "population",
            "pass",
            "loop",
            "operations",
            "divisions",
            "accesses",
            "ns_per_cell",
            "ns_per_operation",
            "share_of_limit");

    private static final List<String> EVERY_STEP = List.of("stage", "advance", "check");

    /** Long enough for the JIT to reach a loop on a busy machine too. */
    private static final long WARM_UP_NANOS = 500_000_000;

    private static final int CALLS = 20;
    private static final int ROUNDS = 2000;

    private LoopCosts() {}

    /** A loop's place in the table, and its time. */
    private record Timed(List<Object> names, Routine.Part part, double nanos) {}

    /** The limit is timed beside each workload and the best time counts, since a busy machine can double a single one. */
    static List<List<Object>> measure(Map<String, Config> workloads) {
        Routine.Part limit = ArithmeticLimit.loop();
        double[] memory = new double[ArithmeticLimit.memoryLength()];
        double leastNanos = nanosPerCell(limit.alone(), memory);
        List<Timed> loops = new ArrayList<>();
        for (Map.Entry<String, Config> workload : workloads.entrySet()) {
            loops.addAll(time(workload.getKey(), workload.getValue().resolve().network()));
            leastNanos = Math.min(leastNanos, nanosPerCell(limit.alone(), memory));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Timed loop : loops) {
            Routine.Part part = loop.part;
            List<Object> row = new ArrayList<>(loop.names);
            row.addAll(List.of(
                    part.operations(),
                    part.divisions(),
                    part.accesses(),
                    Numbers.rounded(loop.nanos, 2),
                    Numbers.rounded(loop.nanos / (part.operations() + part.accesses()), 2),
                    Numbers.rounded(leastNanos / limit.operations() * part.operations() / loop.nanos, 2)));
            rows.add(row);
        }
        return rows;
    }

    private static List<Timed> time(String workload, Network network) {
        List<Timed> loops = new ArrayList<>();
        new DrawnNetwork(network, note -> {}).kernels().forEach((population, kernel) -> {
            double[] memory = new double[kernel.memoryLength()];
            for (String pass : EVERY_STEP) {
                int number = 0;
                for (Routine.Part part : kernel.routine(pass).parts()) {
                    loops.add(new Timed(
                            List.of(workload, population, pass, ++number), part, nanosPerCell(part.alone(), memory)));
                }
            }
        });
        return loops;
    }

    private static double nanosPerCell(Routine loop, double[] memory) {
        Arrays.fill(memory, 1); // a fixed point of every decay, so that no value becomes subnormal
        long best = Long.MAX_VALUE;
        long warmUntil = System.nanoTime() + WARM_UP_NANOS;
        for (int round = 0; round < ROUNDS; round += System.nanoTime() > warmUntil ? 1 : 0) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS; call++) {
                loop.run(memory, 0, Kernel.CAPACITY, 0, 0, 0);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return (double) best / CALLS / Kernel.CAPACITY;
    }
}
