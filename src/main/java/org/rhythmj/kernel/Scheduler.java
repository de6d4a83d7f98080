package org.rhythmj.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.rhythmj.kernel.Node.Op;

/**
 * Cuts the graph of a pass into loops that are small enough for HotSpot to vectorise. Values that cross a cut go through
 * scratch rows. It tries several orders of the work, finds the cheapest cuts of each by dynamic programming, and keeps
 * the best.
 */
final class Scheduler {
    private static final int ORDERS = 12;

    private final List<Node> order = new ArrayList<>();
    private final int[] position;
    private final int[] lastUse;

    /** The cost of the best cuts before each position, and where the last of their loops begins. */
    private final int[] cost;

    private final int[] start;

    private Scheduler(List<Node> stores, Map<Integer, List<Node>> readers, int nodeCount, Random random) {
        position = new int[nodeCount];
        Arrays.fill(position, -1);
        List<Node> roots = new ArrayList<>(stores);
        Collections.shuffle(roots, random);
        // Stores of one value stay together. A row is overwritten only after all that read it.
        Map<Node, Integer> rank = new HashMap<>();
        roots.forEach(store -> rank.putIfAbsent(mainInput(store), rank.size()));
        roots.sort(Comparator.comparing(store -> rank.get(mainInput(store))));
        for (Node store : roots) {
            visit(store.input(0), random);
            readers.getOrDefault(store.index(), List.of()).forEach(reader -> visit(reader, random));
            visit(store, random);
        }
        lastUse = new int[nodeCount];
        for (Node node : order) {
            node.inputs.forEach(input -> lastUse[input.id] = position[node.id]);
        }
        cost = new int[order.size() + 1];
        start = new int[order.size() + 1];
        cut();
    }

    /** The loops of a pass; {@code scratch} gives the row of each scratch value, counted from 0. */
    static List<LoopPlan> schedule(List<Node> stores, IntUnaryOperator scratch) {
        if (stores.isEmpty()) {
            return List.of();
        }
        List<Node> nodes = Graph.reachable(stores);
        Map<Integer, List<Node>> readers = new HashMap<>();
        for (Node node : nodes) {
            for (Node input : node.inputs) {
                if (input.op == Op.LOAD) {
                    readers.computeIfAbsent(input.index(), row -> new ArrayList<>())
                            .add(node);
                }
            }
        }
        Random random = new Random(1);
        int nodeCount = nodes.get(nodes.size() - 1).id + 1;
        Scheduler best = new Scheduler(stores, readers, nodeCount, random);
        for (int attempt = 1; attempt < ORDERS && best.start[best.order.size()] > 0; attempt++) {
            Scheduler other = new Scheduler(stores, readers, nodeCount, random);
            best = other.cost[other.order.size()] < best.cost[best.order.size()] ? other : best;
        }
        return best.plans(scratch);
    }

    /** The latest of the values from which a store's own last operation works. */
    private static Node mainInput(Node store) {
        Node value = store.input(0);
        return value.inputs.stream()
                .filter(Node::isWork)
                .max(Comparator.comparingInt(node -> node.id))
                .orElse(value);
    }

    private void visit(Node node, Random random) {
        if (!node.isWork() || position[node.id] >= 0) {
            return;
        }
        int count = node.inputs.size();
        int first = random.nextInt(count);
        for (int i = 0; i < count; i++) {
            visit(node.input((first + i) % count), random);
        }
        position[node.id] = order.size();
        order.add(node);
    }

    private void cut() {
        Arrays.fill(cost, 1, cost.length, Integer.MAX_VALUE);
        int[] seenFrom = new int[position.length];
        Arrays.fill(seenFrom, -1);
        int[] doneAt = new int[position.length];
        for (int from = 0; from < order.size(); from++) {
            LoopEstimate loop = new LoopEstimate();
            for (int at = from; at < order.size(); at++) {
                Node node = order.get(at);
                loop.stores++; // until its last user turns up in this loop, a value must be stored
                int readyAt = 0;
                for (int i = 0; i < node.inputs.size(); i++) {
                    Node input = node.input(i);
                    if (position[input.id] >= from) {
                        readyAt = Math.max(readyAt, doneAt[input.id]);
                        loop.stores -= lastUse[input.id] == at && node.inputs.indexOf(input) == i ? 1 : 0;
                    } else if (seenFrom[input.id] != from) {
                        seenFrom[input.id] = from;
                        loop.loads += input.isUniform() ? 0 : 1;
                        loop.constants += input.isUniform() ? 1 : 0;
                    }
                }
                doneAt[node.id] = loop.add(node.op, readyAt);
                if (at > from && loop.isHopeless()) {
                    break;
                }
                int total = cost[from] + loop.cost();
                if ((at == from || loop.fits()) && total < cost[at + 1]) {
                    cost[at + 1] = total;
                    start[at + 1] = from;
                }
            }
        }
    }

    private List<LoopPlan> plans(IntUnaryOperator scratch) {
        Deque<Integer> ends = new ArrayDeque<>();
        for (int end = order.size(); end > 0; end = start[end]) {
            ends.push(end);
        }
        List<LoopPlan> plans = new ArrayList<>();
        List<Node> held = new ArrayList<>(); // the value that was last put in each scratch row
        for (int end : ends) {
            List<Node> body = order.subList(start[end], end);
            LoopPlan plan = new LoopPlan(new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());
            for (Node node : body) {
                for (Node input : node.inputs) {
                    if (!input.isUniform() && position[input.id] < start[end]) {
                        plan.loads()
                                .put(
                                        input,
                                        input.op == Op.LOAD ? input.index() : scratch.applyAsInt(held.indexOf(input)));
                    }
                }
            }
            for (Node node : body) {
                if (node.op == Op.STORE) {
                    plan.stores().put(node.index(), node.input(0));
                    continue;
                }
                plan.work().add(node);
                if (lastUse[node.id] >= end) {
                    plan.stores().put(scratch.applyAsInt(hold(node, held, end)), node);
                }
            }
            plans.add(plan);
        }
        return plans;
    }

    private int hold(Node value, List<Node> held, int end) {
        for (int slot = 0; slot < held.size(); slot++) {
            if (lastUse[held.get(slot).id] < end) {
                held.set(slot, value);
                return slot;
            }
        }
        held.add(value);
        return held.size() - 1;
    }
}
