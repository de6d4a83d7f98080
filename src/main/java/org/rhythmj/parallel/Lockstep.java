package org.rhythmj.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Runs the same numbered tasks round after round, where a round may be too short for a {@link Team} to wake up. Waiting
 * threads spin briefly before they sleep. Each begins with tasks of its own, whose data stay in its cache, and then takes any
 * that are left, so no round waits for a helper that is late.
 */
public final class Lockstep implements AutoCloseable {
    private static final long SPIN_NANOS = 100_000;

    /** Keeps each task's claim in a cache line of its own. */
    private static final int SPACING = 16;

    private final int count;
    private final IntConsumer task;
    private final Thread leader = Thread.currentThread();
    private final List<Thread> helpers = new ArrayList<>();

    /** The last round in which each task was taken. */
    private final AtomicLongArray claims;

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private volatile long round;
    private volatile boolean closed;

    /** Only the thread that makes it may use it. That thread works alone until it {@linkplain #enlist enlists} others. */
    public Lockstep(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
        claims = new AtomicLongArray(count * SPACING);
    }

    /** Starts helpers until so many threads work, the leader among them. */
    public void enlist(int threads) {
        while (helpers.size() + 1 < threads) {
            int first = (int) ((helpers.size() + 1L) * count / threads);
            Thread helper = new Thread(() -> help(first), "RhythmJ worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
    }

    /** Runs each task once. The tasks see all that went before, and a failure is thrown when all have ended. */
    public void runRound() {
        if (helpers.isEmpty()) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        long next = round + 1;
        unfinished.set(count);
        round = next;
        wakeHelpers();
        work(next, 0);
        for (long since = System.nanoTime(); unfinished.get() > 0; ) {
            pause(since);
        }
        Team.rethrow(failure.get());
    }

    private void help(int first) {
        long seen = 0;
        while (!closed) {
            for (long since = System.nanoTime(); round == seen && !closed; ) {
                pause(since);
            }
            seen = round;
            if (work(seen, first)) {
                LockSupport.unpark(leader);
            }
        }
    }

    /** Returns whether this thread ended the round. */
    private boolean work(long current, int first) {
        boolean last = false;
        for (int turn = 0; turn < count; turn++) {
            int index = (first + turn) % count;
            if (claims.get(index * SPACING) < current && claims.compareAndSet(index * SPACING, current - 1, current)) {
                try {
                    task.accept(index);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
                last = unfinished.decrementAndGet() == 0;
            }
        }
        return last;
    }

    private static void pause(long since) {
        if (System.nanoTime() - since < SPIN_NANOS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }

    private void wakeHelpers() {
        for (int i = 0; i < helpers.size(); i++) {
            LockSupport.unpark(helpers.get(i));
        }
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers();
    }
}
