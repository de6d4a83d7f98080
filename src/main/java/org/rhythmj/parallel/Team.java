package org.rhythmj.parallel;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The calling thread and its helpers, which share out numbered tasks. Closing it ends the helpers. */
public final class Team implements AutoCloseable {
    private final int helpers;
    private final @Nullable ExecutorService pool;

    public Team(int threads) {
        helpers = threads - 1;
        pool = helpers < 1
                ? null
                : Executors.newFixedThreadPool(helpers, task -> {
                    Thread thread = new Thread(task, "RhythmJ worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** Runs the tasks from 0 up to the count. After a failure no further one is begun; it is thrown when all have stopped. */
    public void forEach(int count, IntConsumer task) {
        if (pool == null) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement();
                        index < count && failure.get() == null;
                        index = next.getAndIncrement()) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        CompletableFuture<?>[] running = new CompletableFuture<?>[helpers];
        Arrays.setAll(running, helper -> CompletableFuture.runAsync(worker, pool));
        worker.run();
        CompletableFuture.allOf(running).join();
        rethrow(failure.get());
    }

    static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdown();
        }
    }
}
