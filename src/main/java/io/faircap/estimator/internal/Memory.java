package io.faircap.estimator.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one estimator last charged in a run, for {@code Window.previous}. The estimators that it calls have memories of their
 * own within it.
 */
public class Memory {
    /**
     * An allocation as it is remembered.
     *
     * @param valueAtRisk NaN where there is none
     */
    @SuppressWarnings("ArrayRecordComponent") // Nobody writes to it.
    public record Charges(
            List<String> names,
            double[] capital,
            double valueAtRisk,
            @Nullable LocalDate date) {}

    /** Whether the estimator, or one that it called, has asked for it. */
    public volatile boolean wasRead;

    private final Map<Object, Memory> inner = new ConcurrentHashMap<>();
    private @Nullable Charges last;

    /** A memory that keeps nothing, and does something whenever an estimator asks it. */
    public static Memory absent(Runnable whenAsked) {
        return new Memory() {
            @Override
            public Optional<Charges> recall() {
                whenAsked.run();
                return Optional.empty();
            }

            @Override
            public void keep(Charges charges) {}

            @Override
            public Memory of(Object call) {
                return this;
            }
        };
    }

    public Optional<Charges> recall() {
        return Optional.ofNullable(last);
    }

    public void keep(Charges charges) {
        last = charges;
    }

    /** That of an estimator which this one calls. */
    public Memory of(Object call) {
        return inner.computeIfAbsent(call, first -> new Memory());
    }
}
