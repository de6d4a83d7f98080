package org.rhythmj.kernel;

import java.util.ArrayList;
import java.util.List;

/** A compiled {@link Pass}. Any number of threads can run it, each on its own memory. */
public final class Routine {
    private static final int EARLY_CALLS = 60_000;
    private static final int CELLS_PER_EARLY_CALL = 24;

    private final Loops loops;
    private final List<LoopPlan> plans;
    private final boolean fma;

    /** Only steers the JIT, so threads may race for it. */
    private int earlyCalls;

    /** One loop of a routine and its size, for benchmarks. */
    public record Part(int operations, int divisions, int accesses, Routine alone) {}

    Routine(List<LoopPlan> plans, boolean fma) {
        this.plans = plans;
        this.fma = fma;
        loops = RoutineWriter.write(plans, fma);
    }

    /** Runs the pass on the cells from {@code from} up to {@code to}, with these values of the scalar arguments. */
    public void run(double[] memory, int from, int to, double t, double a, double b) {
        loops.run(memory, from, to, t, a, b);
        if (earlyCalls < EARLY_CALLS) {
            countCalls(memory, (to - from) / CELLS_PER_EARLY_CALL);
        }
    }

    /**
     * HotSpot compiles a method with long loops twice: first to replace the running loop, then for later calls. With
     * empty calls in between, the call counter fills first and one compilation does, which saves two thirds of the warm-up.
     */
    private void countCalls(double[] memory, int calls) {
        for (int call = 0; call < calls; call++) {
            loops.run(memory, 0, 0, 0, 0, 0);
        }
        earlyCalls += calls + 1;
    }

    public boolean isEmpty() {
        return plans.isEmpty();
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (LoopPlan plan : plans) {
            parts.add(new Part(
                    plan.work().size(),
                    (int) plan.work().stream()
                            .filter(node -> node.op == Node.Op.DIVIDE)
                            .count(),
                    plan.accesses(),
                    new Routine(List.of(plan), fma)));
        }
        return parts;
    }
}
