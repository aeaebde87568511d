package io.faircap.internal;

import io.faircap.Execution;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a range of work in chunks on several threads. The caller fixes the chunk size, so results never depend on the
 * thread count, and the failure reported is always that of the earliest chunk.
 */
public final class Chunks {
    /** Work on the items from {@code from} up to, but without, {@code to}. */
    public interface Task {
        void run(int from, int to);
    }

    private static final int CELLS_PER_CHUNK = 1 << 14;
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "faircap-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** The threads that the study on this thread may use; null outside any. */
    private static final ThreadLocal<@Nullable Integer> THREADS = new ThreadLocal<>();

    private final int items;
    private final int size;
    private final int count;
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final Set<Thread> working = new HashSet<>();
    private @Nullable Throwable failure;
    private int failedChunk = Integer.MAX_VALUE;

    private Chunks(int items, int size, Task task) {
        this.items = items;
        this.size = size;
        this.count = (int) ((items + (long) size - 1) / size);
        this.task = task;
    }

    /** Does some work under a study's setting for threads, which {@link #allowed} then gives. */
    public static <T> T within(int threads, Supplier<T> work) {
        Integer outer = THREADS.get();
        THREADS.set(threads);
        try {
            return work.get();
        } finally {
            THREADS.set(outer);
        }
    }

    /** For work that is too deep to be handed an execution: the running study's threads, or else every processor. */
    public static Execution allowed() {
        Integer threads = THREADS.get();
        return threads == null ? Execution.standard() : Execution.standard().withThreads(threads);
    }

    /** A chunk size that makes a light pass over rows of this width worth a thread's while. */
    public static int rowsOfWidth(int columns) {
        return Math.max(1, CELLS_PER_CHUNK / Math.max(1, columns));
    }

    /** Runs a step that is too short to report progress on. */
    public static void runQuietly(Execution execution, int items, int size, Task task) {
        if (items <= size) {
            task.run(0, items);
        } else {
            run(execution.withProgress(done -> {}), items, size, task);
        }
    }

    public static void run(Execution execution, int items, int size, Task task) {
        Chunks chunks = new Chunks(items, size, task);
        int threads = allowed().threads();
        for (int helper = 1; helper < Math.min(execution.threads(), chunks.count); helper++) {
            HELPERS.execute(() -> chunks.help(threads));
        }
        chunks.work(execution.progress());
        chunks.finish();
    }

    /** Starts a short step on another thread, where one is allowed. Asking for the result waits for it, or does the work. */
    public static <T> Supplier<T> beside(Execution execution, Supplier<T> step) {
        Supplier<T> once = Lazily.value(step);
        if (execution.threads() > 1) {
            // A failure there is dropped: whoever asks meets it again.
            Future<T> unused = HELPERS.submit(() -> within(execution.threads(), once));
        }
        return once;
    }

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Interrupted.");
        }
    }

    private void help(int threads) {
        THREADS.set(threads);
        synchronized (this) {
            working.add(Thread.currentThread());
        }
        work(done -> {});
        synchronized (this) {
            working.remove(Thread.currentThread());
            notifyAll();
        }
    }

    private void work(DoubleConsumer progress) {
        for (int chunk = next.getAndIncrement(); chunk < count; chunk = next.getAndIncrement()) {
            try {
                stopIfInterrupted();
                task.run(chunk * size, (int) Math.min(items, (chunk + 1L) * size));
                progress.accept((chunk + 1.0) / count);
            } catch (Throwable problem) {
                fail(chunk, problem);
            }
        }
    }

    private synchronized void fail(int chunk, Throwable problem) {
        next.set(count);
        if (chunk < failedChunk) {
            failedChunk = chunk;
            failure = problem;
        }
    }

    private synchronized void finish() {
        boolean interrupted = false;
        while (!working.isEmpty()) {
            try {
                wait();
            } catch (InterruptedException stop) {
                interrupted = true;
                working.forEach(Thread::interrupt);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        stopIfInterrupted();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
    }
}
