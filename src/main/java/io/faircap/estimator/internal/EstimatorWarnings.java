package io.faircap.estimator.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** The warnings that users' estimators give during one result. They are sorted, since threads give them in any order. */
public final class EstimatorWarnings implements Consumer<String> {
    /** A backtest may bring another one on each day. */
    private static final int MOST_KEPT = 10;

    private final TreeSet<String> kept = new TreeSet<>();
    private boolean hasMore;

    @Override
    public synchronized void accept(String warning) {
        if (kept.add(warning) && kept.size() > MOST_KEPT) {
            kept.pollLast();
            hasMore = true;
        }
    }

    /** A figure from a part of the book; or NaN, with a warning, where the estimator says that it has none. */
    public double unlessUndefined(String figure, String name, DoubleSupplier estimate) {
        try {
            return estimate.getAsDouble();
        } catch (EstimatorFailure failure) {
            if (!(failure.getCause() instanceof UndefinedCapital reason)) {
                throw failure;
            }
            accept("The " + figure + " '" + name + "' is not defined. " + reason.getMessage());
            return Double.NaN;
        }
    }

    /** Some other warnings, and then these. */
    public synchronized List<String> after(List<String> others) {
        List<String> all = new ArrayList<>(others);
        all.addAll(kept);
        if (hasMore) {
            all.add("The estimator gave more warnings than these " + MOST_KEPT + ".");
        }
        return List.copyOf(all);
    }
}
