package io.faircap.host.internal;

import io.faircap.FaircapException;
import io.faircap.report.internal.Printable;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work on a thread of its own, which the host follows event by event. Java thus never calls the host: the host's functions
 * run on its own thread, their errors never cross, and it is free to notice Ctrl-C between two events.
 */
public final class Job {
    private static final long STOP_MILLIS = 2_000;

    private record Event(String kind, @Nullable Object content) {}

    private static final Event IDLE = new Event("idle", null);

    private static final ThreadLocal<@Nullable Job> OF_THREAD = new ThreadLocal<>();

    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private final Thread worker;
    private Event last = IDLE;

    Job(Callable<Object> work, Function<Throwable, String> explain) {
        worker = new Thread(() -> run(work, explain), "faircap-host");
        worker.setDaemon(true);
        // In a Java that somebody else started, the jars are not on the class path.
        worker.setContextClassLoader(Job.class.getClassLoader());
    }

    private void run(Callable<Object> work, Function<Throwable, String> explain) {
        OF_THREAD.set(this);
        try {
            post("done", work.call());
        } catch (Throwable failure) {
            String message = failure.toString();
            try {
                message = explain.apply(failure);
            } finally {
                post("failed", Printable.lines(message));
            }
        }
    }

    /** The one whose thread this is. */
    static Optional<Job> current() {
        return Optional.ofNullable(OF_THREAD.get());
    }

    Job start() {
        worker.start();
        return this;
    }

    void post(String kind, Object content) {
        events.add(new Event(kind, content));
    }

    /**
     * Waits so long for an event, and gives its kind. "print", "note", "warning", "progress" and "failed" have a text,
     * "question" has a {@link Question}, "done" has the work's value, and "idle" has nothing.
     */
    public String next(int millis) {
        try {
            Event event = events.poll(millis, TimeUnit.MILLISECONDS);
            last = event == null ? IDLE : event;
        } catch (InterruptedException signalled) {
            // JPype may pass Ctrl-C to Java as well. The host has it too, and cancels.
            last = IDLE;
        }
        return last.kind();
    }

    public Object content() {
        if (last.content() == null) {
            throw new FaircapException("The event '" + last.kind() + "' has no content.");
        }
        return last.content();
    }

    public String text() {
        return content().toString();
    }

    /** Stops the work, if it is still going on. */
    public void cancel() {
        worker.interrupt();
        try {
            worker.join(STOP_MILLIS);
        } catch (InterruptedException signalled) {
            // The host is leaving anyway, and the worker stops by itself.
        }
    }
}
