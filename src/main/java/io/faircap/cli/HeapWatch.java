package io.faircap.cli;

import io.faircap.internal.Phrases;
import java.io.PrintStream;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Ends a run whose heap is full. Java's serial collector never gives up by itself: while each collection frees a little, it goes
 * on collecting for ever.
 */
final class HeapWatch {
    private static final long SPAN_MILLIS = 5_000;
    private static final double MOST_COLLECTING = 0.9;
    /** One collection of a huge heap may take the whole span, and be no sign of trouble. */
    private static final int LEAST_COLLECTIONS = 10;
    /** So many spans in a row end the run. */
    private static final int SPANS = 2;

    private HeapWatch() {}

    static void start(PrintStream errors) {
        Thread thread = new Thread(() -> watch(errors), "faircap-heap-watch");
        thread.setDaemon(true);
        thread.start();
    }

    private static void watch(PrintStream errors) {
        Runtime runtime = Runtime.getRuntime();
        // Most runs never come near, and are spared the loading of what follows.
        while (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 4) {
            nap(100);
        }
        byte[] message =
                ("error: " + Phrases.outOfMemory() + System.lineSeparator()).getBytes(StandardCharsets.US_ASCII);
        GarbageCollectorMXBean serial = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().equals("MarkSweepCompact"))
                .findFirst()
                .orElse(null);
        if (serial == null) {
            return;
        }
        for (int spans = 0; spans < SPANS; ) {
            long millis = serial.getCollectionTime();
            long count = serial.getCollectionCount();
            long passed = nap(SPAN_MILLIS);
            boolean stuck = serial.getCollectionTime() - millis > MOST_COLLECTING * passed
                    && serial.getCollectionCount() - count >= LEAST_COLLECTIONS;
            spans = stuck ? spans + 1 : 0;
        }
        errors.write(message, 0, message.length);
        errors.flush();
        try {
            runtime.exit(Commands.FAULTY);
        } finally {
            runtime.halt(Commands.FAULTY);
        }
    }

    /** Returns the milliseconds that it really took. */
    private static long nap(long millis) {
        long start = System.nanoTime();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
