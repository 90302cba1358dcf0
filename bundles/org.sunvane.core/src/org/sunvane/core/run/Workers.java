package org.sunvane.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;

/** Spreads independent tasks over threads. Results, and the failure reported, are the same for any thread count. */
public record Workers(int threads) {
    public static final Workers ONE = new Workers(1);

    public Workers {
        Require.positive("threads", threads, "");
    }

    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /**
     * Runs tasks 0 to {@code count - 1} and returns their results in that order. The calling thread works too. Progress
     * is reported, and cancellation checked, between tasks. If tasks fail, the first of them in order is thrown.
     */
    public <T> List<T> map(int count, Progress progress, IntFunction<T> task) {
        Batch<T> batch = new Batch<>(count, progress, task);
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            Thread helper = new Thread(batch::work, "Sunvane worker " + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        batch.work();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            batch.fail(-1, new Cancelled());
            Thread.currentThread().interrupt();
        }
        return batch.results();
    }

    private static final class Batch<T> {
        private final Progress progress;
        private final IntFunction<T> task;
        private final AtomicReferenceArray<T> results;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private volatile Throwable failure;
        private int failedAt = Integer.MAX_VALUE;

        Batch(int count, Progress progress, IntFunction<T> task) {
            this.progress = progress;
            this.task = task;
            this.results = new AtomicReferenceArray<>(count);
        }

        void work() {
            while (failure == null) {
                int index = next.getAndIncrement();
                if (index >= results.length()) {
                    return;
                }
                try {
                    progress.checkCancelled();
                    results.set(index, task.apply(index));
                    progress.done((double) finished.incrementAndGet() / results.length());
                } catch (RuntimeException | Error e) {
                    fail(index, e);
                }
            }
        }

        synchronized void fail(int index, Throwable cause) {
            if (index < failedAt) {
                failedAt = index;
                failure = cause;
            }
        }

        List<T> results() {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            return IntStream.range(0, results.length()).mapToObj(results::get).toList();
        }
    }
}
