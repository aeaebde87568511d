package io.faircap.input.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Keeps arrays until they are asked for again: the first in memory, and all others on disk. That is many times as quick as
 * reading their source again, and does not change if the source does.
 */
final class ArrayStore {
    private final AtomicLong budget;

    /** Threads that wrote to one file would wait for each other. */
    private final Map<Thread, NumberFile> files = new ConcurrentHashMap<>();

    /** So many numbers may stay in memory. */
    ArrayStore(long budget) {
        this.budget = new AtomicLong(budget);
    }

    /** Takes over the array. Nobody may write to what the supplier gives. */
    Supplier<double[]> put(double[] values) {
        return budget.addAndGet(-values.length) >= 0
                ? () -> values
                : files.computeIfAbsent(Thread.currentThread(), first -> new NumberFile())
                        .put(values);
    }
}
