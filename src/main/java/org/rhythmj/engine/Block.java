package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rhythmj.kernel.Routine;
import org.rhythmj.model.Clock;
import org.rhythmj.model.Method;

/** Up to {@link Kernel#CAPACITY} cells of one shape, from one network or several, and the memory in which they are stepped. */
final class Block {
    /** Arithmetic on subnormal numbers is slow on many processors, so decaying rows are cut off well above them. */
    private static final double NEGLIGIBLE = 1e-100;

    private static final int STEPS_PER_CUTOFF = 256;

    final CellProgram program;
    final double[] memory;

    /** The place of lane 0 among the cells that this population has in the whole batch. */
    final int first;

    final List<Segment> segments = new ArrayList<>();
    final Firing firing;

    private final Clock clock;
    private final List<Ticker> tickers = new ArrayList<>();
    private final List<Recorder.Tap> taps = new ArrayList<>();
    private final int[] variables;
    private final int[] starts;
    private final int[] sums;
    private final int[] decaying;
    private final int charge;
    private int size;

    Block(CellProgram program, Clock clock, int first) {
        this.program = program;
        this.clock = clock;
        this.first = first;
        memory = new double[program.kernel.memoryLength()];
        Set<String> names = program.shape.cell().variables();
        variables = offsets(names, "");
        starts = offsets(clock.method() == Method.EULER ? Set.of() : names, CellProgram.START);
        sums = offsets(names, CellProgram.SUM);
        decaying = IntStream.concat(
                        Arrays.stream(variables),
                        Arrays.stream(offsets(program.shape.updates().keySet(), "")))
                .toArray();
        charge = program.kernel.offset(CellProgram.CHARGE);
        firing = new Firing(this, clock);
    }

    private int[] offsets(Set<String> rows, String suffix) {
        return rows.stream()
                .mapToInt(row -> program.kernel.offset(row + suffix))
                .toArray();
    }

    int size() {
        return size;
    }

    void add(int member, DrawnPopulation drawn, int firstCell, int count) {
        Segment segment = new Segment(member, drawn, firstCell, count, program.kernel, memory, size);
        drawn.inputs.rows.forEach(
                (row, values) -> System.arraycopy(values, firstCell, memory, segment.offset(row), count));
        drawn.inputs.tickers.forEach(ticker -> tickers.add(ticker.apply(segment)));
        drawn.recorders.forEach(recorder -> taps.add(recorder.new Tap(segment)));
        segments.add(segment);
        firing.add(segment);
        size += count;
    }

    void add(Ticker ticker) {
        tickers.add(ticker);
    }

    /** Brings every derived row to time 0. */
    void start() {
        program.kernel.prepare(memory, size);
        program.advance.run(memory, 0, size, 0, 0, 0);
        spreadState(0, size);
        program.check.run(memory, 0, size, 0, 0, 0);
        firing.start();
    }

    /** What happens before the first stage of a step. */
    List<Ticker> opening() {
        List<Ticker> work = new ArrayList<>();
        if (program.shape.cell().spike().hasRefractoryTime()) {
            work.add(firing::release);
        }
        work.addAll(tickers);
        if (program.shape.takesImpulses()) {
            work.add(this::applyImpulses);
        }
        return work;
    }

    List<Ticker> stage(int stage) {
        Method method = clock.method();
        double stepMs = clock.stepMs();
        double now = method.time(stage);
        double next = method.time(stage + 1);
        double weight = method.weight(stage);
        List<Ticker> work = new ArrayList<>();
        if (stage == 0 && !taps.isEmpty()) {
            work.add(this::record);
        }
        work.add(pass(program.stage, now, weight * stepMs, next * stepMs));
        if (next > now && !program.advance.isEmpty()) {
            work.add(pass(program.advance, next, 0, 0));
        }
        return work;
    }

    /** What happens after the last stage. */
    Ticker closing() {
        return step -> {
            program.check.run(memory, 0, size, (step + 1.0) * clock.stepMs(), 0, 0);
            firing.scan(0, size, step, 1);
            if (step % STEPS_PER_CUTOFF == STEPS_PER_CUTOFF - 1) {
                cutOffNegligibleValues();
            }
        };
    }

    private Ticker pass(Routine routine, double shareOfStep, double a, double b) {
        double stepMs = clock.stepMs();
        return step -> routine.run(memory, 0, size, (step + shareOfStep) * stepMs, a, b);
    }

    /** Only on the cells that got a charge: a cell's own formula need not leave the others exactly as they are. */
    private void applyImpulses(int step) {
        double timeMs = step * clock.stepMs();
        int from = 0;
        while (from < size) {
            int to = from;
            while (to < size && memory[charge + to] != 0) {
                to++;
            }
            if (to > from) {
                program.impulse.run(memory, from, to, timeMs, 0, 0);
                Arrays.fill(memory, charge + from, charge + to, 0);
                spreadState(from, to);
                program.check.run(memory, from, to, timeMs, 0, 0);
                firing.scan(from, to, step, 0);
            }
            from = to + 1;
        }
    }

    private void record(int step) {
        boolean observed = false;
        for (int i = 0; i < taps.size(); i++) {
            if (taps.get(i).isDue(step)) {
                if (!observed) {
                    program.observe.run(memory, 0, size, step * clock.stepMs(), 0, 0);
                    observed = true;
                }
                taps.get(i).sample(step);
            }
        }
    }

    private void cutOffNegligibleValues() {
        for (int row : decaying) {
            cutOff(memory, row, row + size);
        }
        spreadState(0, size);
    }

    /** A method of its own is called often enough for the JIT to optimise it. */
    private static void cutOff(double[] memory, int from, int to) {
        for (int i = from; i < to; i++) {
            memory[i] = Math.abs(memory[i]) < NEGLIGIBLE ? 0 : memory[i];
        }
    }

    /** Between steps, the three rows of each variable must agree. */
    void spreadState(int from, int to) {
        for (int i = 0; i < starts.length; i++) {
            System.arraycopy(memory, variables[i] + from, memory, starts[i] + from, to - from);
            System.arraycopy(memory, variables[i] + from, memory, sums[i] + from, to - from);
        }
    }
}
