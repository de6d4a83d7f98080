package org.rhythmj.io.recording;

import java.util.Arrays;

/**
 * Knows which of many times is the earliest, and of equal ones the first. A change takes a third of the comparisons of a
 * priority queue, all on plain arrays.
 */
final class Tournament {
    /** Infinite for those who have left, and for the places that fill up a power of two. */
    private final double[] times;

    /** A binary tree from index 1; the entrants are its leaves. */
    private final int[] winners;

    Tournament(int entrants) {
        times = new double[Integer.highestOneBit(Math.max(1, 2 * entrants - 1))];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
        winners = new int[2 * times.length];
        for (int node = winners.length - 1; node > 0; node--) {
            winners[node] = node >= times.length ? node - times.length : winners[2 * node];
        }
    }

    void set(int entrant, double time) {
        times[entrant] = time;
        for (int node = (times.length + entrant) / 2; node > 0; node /= 2) {
            int left = winners[2 * node];
            int right = winners[2 * node + 1];
            winners[node] = times[right] < times[left] ? right : left;
        }
    }

    int winner() {
        return winners[1];
    }

    double earliest() {
        return times[winners[1]];
    }
}
