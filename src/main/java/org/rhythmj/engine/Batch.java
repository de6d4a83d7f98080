package org.rhythmj.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmj.data.Progress;
import org.rhythmj.data.Window;
import org.rhythmj.error.CancelledException;
import org.rhythmj.kernel.Kernel;
import org.rhythmj.model.Clock;
import org.rhythmj.model.Synapse;
import org.rhythmj.parallel.Lockstep;
import org.rhythmj.text.Numbers;

/** Networks of one layout, packed into shared blocks and stepped together. */
final class Batch {
    /** Bounds the steps between two exchanges of spikes, and with it the delay buffers and the wait for a cancel. */
    private static final int LONGEST_WINDOW = 32;

    /** Fewer cell-steps than this between exchanges do not pay for a further thread. */
    private static final int LEAST_WORK_PER_THREAD = 2000;

    /** Shorter loops would spend much of their time on starting and ending. */
    private static final int LEAST_CELLS_PER_THREAD = 250;

    /** So many cell-steps run on one thread, which leaves the JIT a core while it compiles the loops. */
    private static final int SOLO_WORK = 1 << 21;

    private static final int WORK_PER_REPORT = 1 << 20;

    private final List<DrawnNetwork> members;
    private final Clock clock;
    private final List<Group> groups = new ArrayList<>();
    private final Block[] blocks;

    private final List<Firing.Sink> sinks = new ArrayList<>();
    private final List<SplitDelivery> splits = new ArrayList<>();

    /** The work of one step, in strands that need nothing from each other within a window. */
    private final Ticker[][] strands;

    /** No spike can take effect within this many steps, so blocks can run that far on their own. */
    private final int window;

    private final int cells;
    private final int threads;

    /** The steps that the strands are to take next. */
    private int fromStep;

    private int toStep;

    /** Whether the threads' next round spreads spikes, in place of taking steps. */
    private boolean spreading;

    /** Unless it is made for any voltage, a member that passes {@link CellProgram#USUAL_VOLTAGE} may diverge for no other reason. */
    Batch(List<DrawnNetwork> members, boolean anyVoltage, int mostThreads) {
        this.members = members;
        DrawnNetwork.Layout layout = members.get(0).layout;
        clock = layout.clock();
        window = 1
                + members.stream()
                        .flatMap(member -> member.connections.stream())
                        .filter(connections -> connections.pathway.projection().synapse() instanceof Synapse.Kinetic)
                        .mapToInt(Connections::shortestDelay)
                        .reduce(LONGEST_WINDOW - 1, Math::min);
        cells = members.stream()
                .flatMap(member -> member.populations.stream())
                .mapToInt(drawn -> drawn.population.size())
                .sum();
        int useful =
                layout.links().stream().allMatch(link -> link.variable().isEmpty()) ? usefulThreads(mostThreads) : 1;
        List<List<SpikeRoute>> routes = new ArrayList<>();
        for (Shape shape : layout.shapes()) {
            int index = groups.size();
            groups.add(new Group(
                    members.stream()
                            .map(member -> member.populations.get(index))
                            .toList(),
                    shape,
                    clock,
                    anyVoltage,
                    evenBlockSize(useful)));
            routes.add(new ArrayList<>());
        }
        blocks = groups.stream().flatMap(group -> group.blocks.stream()).toArray(Block[]::new);
        threads = Math.min(useful, blocks.length);
        List<Coupling> continuous = new ArrayList<>();
        Map<List<Object>, Readout> read = new LinkedHashMap<>();
        for (int index = 0; index < layout.links().size(); index++) {
            DrawnNetwork.Link link = layout.links().get(index);
            Group target = groups.get(link.to());
            if (link.variable().isEmpty()) {
                SpikeRoute route =
                        new SpikeRoute(connections(index), target, link.row(), window, clock.steps(), threads);
                routes.get(link.from()).add(route);
                if (route.split != null) {
                    splits.add(route.split);
                }
            } else {
                Readout source = read.computeIfAbsent(
                        List.of(link.from(), link.variable()),
                        key -> new Readout(groups.get(link.from()), link.variable(), clock));
                continuous.add(new Coupling(connections(index), source, target, link.row()));
            }
        }
        List<Ticker> beforeStage = new ArrayList<>(read.values());
        beforeStage.addAll(continuous);
        strands = continuous.isEmpty()
                ? Stream.of(blocks)
                        .map(block -> strand(List.of(block), List.of()))
                        .toArray(Ticker[][]::new)
                : new Ticker[][] {strand(List.of(blocks), beforeStage)};
        for (List<SpikeRoute> outgoing : routes) {
            sinks.add((segment, cell, step, timeMs) -> {
                // To the nanosecond, as spikes.csv has it, so that the file gives the same measures as the run.
                segment.drawn.spikes.add(cell, Math.rint(timeMs * 1e6) / 1e6);
                for (int i = 0; i < outgoing.size(); i++) {
                    outgoing.get(i).send(segment.member, cell, step, timeMs);
                }
            });
        }
    }

    /** Threads wait for each other too often to share a core. */
    private int usefulThreads(int allowed) {
        int most = Math.min(allowed, Runtime.getRuntime().availableProcessors());
        long worthwhile = Math.min((long) window * cells / LEAST_WORK_PER_THREAD, cells / LEAST_CELLS_PER_THREAD);
        return (int) Math.max(1, Math.min(most, worthwhile));
    }

    /** The size of blocks that gives each thread as many of a single network. */
    private int evenBlockSize(int sharers) {
        if (sharers == 1 || members.size() > 1) {
            return Kernel.CAPACITY;
        }
        double blockCount = sharers * Math.ceil((double) cells / sharers / Kernel.CAPACITY);
        return (int) Math.ceil(cells / blockCount);
    }

    private Ticker[] strand(List<Block> together, List<Ticker> beforeStage) {
        List<Ticker> work = new ArrayList<>();
        together.forEach(block -> work.addAll(block.opening()));
        for (int stage = 0; stage < clock.method().stages(); stage++) {
            work.addAll(beforeStage);
            for (Block block : together) {
                work.addAll(block.stage(stage));
            }
        }
        together.forEach(block -> work.add(block.closing()));
        return work.toArray(Ticker[]::new);
    }

    private List<Connections> connections(int link) {
        return members.stream().map(member -> member.connections.get(link)).toList();
    }

    /** The time loop. It ends early when every member has diverged. */
    void run(Progress progress) {
        int steps = clock.steps();
        long work = (long) window * cells;
        long unreported = WORK_PER_REPORT;
        try (Lockstep lockstep = new Lockstep(strands.length, this::doTask)) {
            for (Block block : blocks) {
                block.start();
            }
            for (int from = 0; from < steps; from += Math.min(window, steps - from)) {
                unreported += Math.max(work, 64);
                if (unreported >= WORK_PER_REPORT) {
                    unreported = 0;
                    if (progress.isCancelled()) {
                        throw new CancelledException();
                    }
                    progress.update((double) from / steps);
                    if (divergences().size() == members.size()) {
                        return;
                    }
                    if ((long) from * cells >= SOLO_WORK) {
                        lockstep.enlist(threads);
                    }
                }
                fromStep = from;
                toStep = from + Math.min(window, steps - from);
                lockstep.runRound();
                exchangeSpikes();
                spreadQueuedSpikes(lockstep);
            }
        }
    }

    private void doTask(int index) {
        if (spreading) {
            spreadParts(index);
        } else {
            stepStrand(index);
        }
    }

    private void spreadQueuedSpikes(Lockstep lockstep) {
        for (int i = 0; i < splits.size(); i++) {
            spreading |= splits.get(i).isPending();
        }
        if (spreading) {
            lockstep.runRound();
            splits.forEach(SplitDelivery::clear);
            spreading = false;
        }
    }

    /** A part goes with the task that a thread begins with. */
    private void spreadParts(int index) {
        for (int part = 0; part < threads; part++) {
            if ((long) part * strands.length / threads == index) {
                for (SplitDelivery split : splits) {
                    split.spread(part);
                }
            }
        }
    }

    private void stepStrand(int index) {
        for (int step = fromStep; step < toStep; step++) {
            for (Ticker ticker : strands[index]) {
                ticker.tick(step);
            }
        }
    }

    /** By step and then by cell, so that weights are summed in one order whatever the window and the blocks. */
    private void exchangeSpikes() {
        for (int index = 0; index < groups.size(); index++) {
            List<Block> ofGroup = groups.get(index).blocks;
            for (int step = fromStep; step < toStep; step++) {
                for (int i = 0; i < ofGroup.size(); i++) {
                    ofGroup.get(i).firing.drain(step, sinks.get(index));
                }
            }
        }
    }

    /** The earliest divergence of each member that has one, as a message. */
    private Map<Integer, String> divergences() {
        Map<Integer, Integer> earliest = new HashMap<>();
        Map<Integer, String> messages = new HashMap<>();
        for (Block block : blocks) {
            for (Segment segment : block.segments) {
                Segment.Divergence found = segment.divergence;
                if (found != null && found.step() < earliest.getOrDefault(segment.member, Integer.MAX_VALUE)) {
                    earliest.put(segment.member, found.step());
                    messages.put(
                            segment.member,
                            "the run diverged in population " + segment.drawn.population.name()
                                    + ", cell " + found.cell() + ": " + found.variable() + " is "
                                    + Numbers.rounded(found.value(), 3)
                                    + " at t = " + Numbers.rounded((found.step() + 1) * clock.stepMs(), 10)
                                    + " ms. Try a smaller step than dt = " + Numbers.brief(clock.stepMs())
                                    + " ms; if that does not help, check the equations");
                }
            }
        }
        return messages;
    }

    List<Outcome> outcomes() {
        Map<Integer, String> divergences = divergences();
        Window span = new Window("run", 0, clock.endMs());
        List<Outcome> outcomes = new ArrayList<>();
        for (DrawnNetwork member : members) {
            List<DrawnPopulation> populations = member.populations;
            outcomes.add(new Outcome(
                    populations.stream()
                            .map(drawn -> drawn.spikes.build(drawn.population.size(), span))
                            .toList(),
                    populations.stream().map(drawn -> drawn.drives).toList(),
                    populations.stream()
                            .filter(drawn -> !divergences.containsKey(outcomes.size()))
                            .flatMap(drawn -> drawn.recorders.stream())
                            .map(Recorder::traces)
                            .toList(),
                    Optional.ofNullable(divergences.get(outcomes.size()))));
        }
        return outcomes;
    }
}
