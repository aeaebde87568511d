package io.faircap;

import java.util.function.DoubleConsumer;

/**
 * How a long run is carried out. No result depends on it. Interrupting the calling thread stops a run with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Execution {
    private final int threads;
    private final DoubleConsumer progress;

    private Execution(int threads, DoubleConsumer progress) {
        this.threads = threads;
        this.progress = progress;
    }

    /** Every processor, and no progress reports. */
    public static Execution standard() {
        return new Execution(Runtime.getRuntime().availableProcessors(), done -> {});
    }

    public Execution withThreads(int threads) {
        if (threads < 1) {
            throw new FaircapException("threads must be at least 1, but is " + threads + ".");
        }
        return new Execution(threads, progress);
    }

    /** Reports the share of the work that is done, from 0 to 1, on the calling thread. */
    public Execution withProgress(DoubleConsumer progress) {
        return new Execution(threads, progress);
    }

    public int threads() {
        return threads;
    }

    public DoubleConsumer progress() {
        return progress;
    }
}
