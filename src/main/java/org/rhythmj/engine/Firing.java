package org.rhythmj.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.model.Cell;
import org.rhythmj.model.Clock;

/** Finds the spikes of a block, resets its cells, keeps their refractory times, and notices when one diverges. */
final class Firing {
    /** An excess that is false, but so nearly zero that a condition which holds at the next check counts as new. */
    private static final double ARMED = -1e-200;

    private static final double[] CALM = new double[Kernel.CAPACITY];

    /** Receives a spike. */
    interface Sink {
        void spike(Segment segment, int cell, int step, double timeMs);
    }

    private final Block block;
    private final double stepMs;
    private final Cell.Spike spike;
    private final double[] memory;
    private final int unrest;
    private final int excess;
    private final int formerExcess;
    private final int free;
    private final String[] variables;
    private final int[] variableOffsets;
    private final Segment[] segments = new Segment[Kernel.CAPACITY];

    /** The step at which each cell's refractory time is over, and the earliest of those that are still to come. */
    private final long[] freeFrom = new long[Kernel.CAPACITY];

    private long nextRelease = Long.MAX_VALUE;

    /** The spikes not yet handed on, in the order of their steps. */
    private int[] lanes = new int[64];

    private int[] steps = new int[64];
    private double[] timesMs = new double[64];
    private int count;
    private int handedOn;

    Firing(Block block, Clock clock) {
        this.block = block;
        stepMs = clock.stepMs();
        spike = block.program.shape.cell().spike();
        memory = block.memory;
        Kernel kernel = block.program.kernel;
        unrest = kernel.offset(CellProgram.UNREST);
        excess = kernel.offset(CellProgram.EXCESS);
        formerExcess = kernel.offset(CellProgram.FORMER_EXCESS);
        free = kernel.offset(CellProgram.FREE);
        variables = block.program.shape.cell().variables().toArray(String[]::new);
        variableOffsets = Arrays.stream(variables).mapToInt(kernel::offset).toArray();
    }

    void add(Segment segment) {
        Arrays.fill(segments, segment.firstLane, segment.firstLane + segment.count, segment);
    }

    void start() {
        for (int lane = 0; lane < block.size(); lane++) {
            rearm(lane);
        }
    }

    /** A cell with a reset fires whenever its condition holds; one without fires only when it turns true. */
    private void rearm(int lane) {
        if (!spike.reset().isEmpty() && spike.holdsAt(memory[excess + lane])) {
            memory[excess + lane] = ARMED;
        }
    }

    void release(int step) {
        if (step < nextRelease) {
            return;
        }
        nextRelease = Long.MAX_VALUE;
        for (int lane = 0; lane < block.size(); lane++) {
            if (freeFrom[lane] == step) {
                memory[free + lane] = 1;
            } else if (freeFrom[lane] > step) {
                nextRelease = Math.min(nextRelease, freeFrom[lane]);
            }
        }
    }

    /** Looks at the lanes after a check, which came when the given share of the step had passed. */
    void scan(int from, int to, int step, double elapsed) {
        for (int lane = nextRestless(from, to); lane < to; lane = nextRestless(lane + 1, to)) {
            inspect(lane, step, elapsed);
        }
    }

    private int nextRestless(int from, int to) {
        int found = Arrays.mismatch(memory, unrest + from, unrest + to, CALM, from, to); // in vector instructions
        return found < 0 ? to : from + found;
    }

    private void inspect(int lane, int step, double elapsed) {
        Segment segment = segments[lane];
        if (segment.divergence != null) {
            return;
        }
        double before = memory[formerExcess + lane];
        double now = memory[excess + lane];
        boolean crossed = Double.isFinite(now) && spike.holdsAt(now) && !spike.holdsAt(before);
        if (crossed && step >= freeFrom[lane]) {
            fire(lane, step, (step + elapsed * before / (before - now)) * stepMs, elapsed);
        }
        rearm(lane);
        // After the reset, since a cell that blows up on purpose may overshoot by any amount.
        segment.divergence = divergence(segment, lane, step);
    }

    private void fire(int lane, int step, double timeMs, double elapsed) {
        if (count == lanes.length) {
            lanes = Arrays.copyOf(lanes, 2 * count);
            steps = Arrays.copyOf(steps, 2 * count);
            timesMs = Arrays.copyOf(timesMs, 2 * count);
        }
        lanes[count] = lane;
        steps[count] = step;
        timesMs[count++] = timeMs;
        if (!spike.reset().isEmpty()) {
            double resetMs = (step + elapsed) * stepMs;
            block.program.reset.run(memory, lane, lane + 1, resetMs, 0, 0);
            block.spreadState(lane, lane + 1);
            block.program.check.run(memory, lane, lane + 1, resetMs, 0, 0);
        }
        int refractory = segments[lane].drawn.refractorySteps[segments[lane].cell(lane)];
        if (refractory > 0) {
            memory[free + lane] = 0;
            freeFrom[lane] = (long) step + (int) elapsed + refractory;
            nextRelease = Math.min(nextRelease, freeFrom[lane]);
        }
    }

    /** Blames the largest variable; NaN only if nothing is too large, as NaN spreads from where the trouble began. */
    private Segment.@Nullable Divergence divergence(Segment segment, int lane, int step) {
        String blamed = null;
        double worst = Double.NaN;
        for (int index = 0; index < variables.length; index++) {
            double value = memory[variableOffsets[index] + lane];
            if (Math.abs(value) > CellProgram.LIMIT
                    ? !(Math.abs(value) <= Math.abs(worst))
                    : Double.isNaN(value) && blamed == null) {
                blamed = variables[index];
                worst = value;
            }
        }
        if (blamed == null && Double.isNaN(memory[excess + lane])) {
            blamed = "the spike condition";
        }
        return blamed == null ? null : new Segment.Divergence(step, segment.cell(lane), blamed, worst);
    }

    /** Hands on the spikes of one step. Steps must be asked for in order. */
    void drain(int step, Sink sink) {
        for (; handedOn < count && steps[handedOn] == step; handedOn++) {
            Segment segment = segments[lanes[handedOn]];
            sink.spike(segment, segment.cell(lanes[handedOn]), step, timesMs[handedOn]);
        }
        if (handedOn == count) {
            handedOn = 0;
            count = 0;
        }
    }
}
