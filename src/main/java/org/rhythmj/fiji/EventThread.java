package org.rhythmj.fiji;

import java.awt.EventQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Does work on AWT's event thread, and waits for it. */
final class EventThread {
    private EventThread() {}

    static void run(Runnable work) {
        CompletableFuture.runAsync(work, EventThread::dispatch).join();
    }

    static <T> T get(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, EventThread::dispatch).join();
    }

    /** The event thread cannot wait for its own queue. */
    private static void dispatch(Runnable work) {
        if (EventQueue.isDispatchThread()) {
            work.run();
        } else {
            EventQueue.invokeLater(work);
        }
    }
}
