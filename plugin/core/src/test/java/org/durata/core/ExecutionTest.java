package org.durata.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ExecutionTest {
    @Test
    void aThreadThatBecomesFreeJoinsTheLoop() {
        AtomicInteger asked = new AtomicInteger();
        AtomicInteger granted = new AtomicInteger();
        int[] runs = new int[8];
        Execution.quiet()
                .withThreads(2)
                .withWorkers(task -> {
                    if (asked.incrementAndGet() <= 3) {
                        throw new RejectedExecutionException();
                    }
                    granted.incrementAndGet();
                    new Thread(task).start();
                })
                .forEach(runs.length, task -> runs[task]++);
        assertEquals(1, granted.get());
        assertEquals(4, asked.get());
        assertArrayEquals(new int[] {1, 1, 1, 1, 1, 1, 1, 1}, runs);
    }
}
