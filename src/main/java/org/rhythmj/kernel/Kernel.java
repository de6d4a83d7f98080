package org.rhythmj.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Compiled passes over one layout of memory. Every name in a pass, but for the scalar arguments, is a row with a value
 * per cell. All rows lie in one array at fixed offsets, which keeps them aligned with each other and tells the JIT that
 * they do not overlap.
 */
public final class Kernel {
    /** The cells that one memory holds. */
    public static final int CAPACITY = 1024;

    /** The names of the three scalar arguments of {@link Routine#run}. */
    public static final String T = "t";

    public static final String A = "#a";
    public static final String B = "#b";

    /** Nine cache lines of padding keep rows from competing for the same cache sets. */
    private static final int STRIDE = CAPACITY + 72;

    private static final List<String> ARGUMENTS = List.of(T, A, B);

    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<String, Routine> routines = new LinkedHashMap<>();
    private final Routine preparation;

    /**
     * Compiles the passes. The invariant rows are written before {@link #prepare} and never after. Those of them that are
     * named as shared must hold one value for all cells, which saves time and changes no result.
     */
    public Kernel(Map<String, Pass> passes, Set<String> invariants, Set<String> shared) {
        this(passes, invariants, shared, Processor.hasFma());
    }

    Kernel(Map<String, Pass> passes, Set<String> invariants, Set<String> shared, boolean fma) {
        Graph graph = new Graph();
        Function<String, Node> inputs = name -> ARGUMENTS.contains(name)
                ? graph.argument(ARGUMENTS.indexOf(name))
                : graph.load(row(name), invariants.contains(name));
        Set<Integer> sharedRows = new HashSet<>();
        new TreeSet<>(shared).forEach(name -> sharedRows.add(row(name)));
        Set<Node> lifted = new LinkedHashSet<>();
        UnaryOperator<Node> precomputed = value -> {
            int row = row("#lifted" + value.id);
            lifted.add(graph.store(row, value));
            if (Graph.reachable(List.of(value)).stream()
                    .allMatch(node -> node.op != Node.Op.LOAD || sharedRows.contains(node.index()))) {
                sharedRows.add(row);
            }
            return graph.load(row, true);
        };
        passes.forEach((name, pass) -> {
            List<Node> stores = new ArrayList<>();
            Lowering.lower(pass, graph, inputs).forEach((row, value) -> stores.add(graph.store(row(row), value)));
            routines.put(name, finish(Rewrites.liftInvariants(stores, graph, precomputed), graph, sharedRows, fma));
        });
        preparation = finish(List.copyOf(lifted), graph, sharedRows, fma);
    }

    private Routine finish(List<Node> stores, Graph graph, Set<Integer> sharedRows, boolean fma) {
        List<Node> finished =
                fma ? Rewrites.distribute(Rewrites.fuse(stores, graph), graph) : Rewrites.unfuse(stores, graph);
        return new Routine(
                Scheduler.schedule(Rewrites.share(finished, graph, sharedRows), slot -> row("#scratch" + slot)), fma);
    }

    private int row(String name) {
        return rows.computeIfAbsent(name, unused -> rows.size());
    }

    static int offset(int row) {
        return row * STRIDE;
    }

    /** Where a row begins. The rows that no pass uses share one spare row, so writing to them does no harm. */
    public int offset(String row) {
        return offset(rows.getOrDefault(row, rows.size()));
    }

    public int memoryLength() {
        return offset(rows.size() + 1);
    }

    /** Computes what depends on the invariant rows alone. */
    public void prepare(double[] memory, int cells) {
        preparation.run(memory, 0, cells, 0, 0, 0);
    }

    public Routine routine(String pass) {
        return Objects.requireNonNull(routines.get(pass), pass);
    }
}
