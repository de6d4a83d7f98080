package org.rhythmj.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LockstepTest {
    /** Now and then a task or the leader dawdles, so that the others fall asleep. */
    @ParameterizedTest
    @CsvSource({"1,3", "2,2", "3,7", "5,2"})
    void eachTaskRunsOncePerRoundAndSeesTheRoundBefore(int threads, int tasks) {
        int[] runs = new int[tasks];
        try (Lockstep lockstep = new Lockstep(tasks, task -> {
            if (++runs[task] % 200 == task) {
                LockSupport.parkNanos(300_000);
            }
        })) {
            for (int round = 1; round <= 3000; round++) {
                lockstep.enlist(Math.min(threads, 1 + round / 10));
                lockstep.runRound();
                assertThat(runs).containsOnly(round);
                if (round % 300 == 0) {
                    LockSupport.parkNanos(500_000);
                }
            }
        }
    }

    @Test
    void tasksRunAtOnceAndClosingEndsTheHelpers() throws InterruptedException {
        Phaser meeting = new Phaser(3);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (Lockstep lockstep = new Lockstep(3, task -> {
            threads.add(Thread.currentThread());
            meeting.arriveAndAwaitAdvance();
        })) {
            lockstep.enlist(3);
            lockstep.runRound();
        }
        threads.remove(Thread.currentThread());
        assertThat(threads).hasSize(2);
        for (Thread helper : threads) {
            helper.join();
        }
    }

    @Test
    void aHelpersFailureReachesTheLeader() {
        Thread leader = Thread.currentThread();
        Phaser meeting = new Phaser(2);
        try (Lockstep lockstep = new Lockstep(2, task -> {
            meeting.arriveAndAwaitAdvance();
            if (!Thread.currentThread().equals(leader)) {
                throw new OutOfMemoryError("in a helper");
            }
        })) {
            lockstep.enlist(2);
            assertThatThrownBy(lockstep::runRound).hasMessage("in a helper");
        }
    }
}
