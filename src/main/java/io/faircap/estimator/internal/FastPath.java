package io.faircap.estimator.internal;

import io.faircap.internal.data.Strip;

/** Allocates for a run of days in less time than one window after another would take. */
public interface FastPath {
    /**
     * Day t learns from the rows t to t + n − 1 of the strip, and writes row t of both outputs. Unless
     * the rule is a {@link WeightRule}, the strip is a whole table.
     */
    void roll(Strip strip, int fromDay, int toDay, double[] capital, double[] valueAtRisk);

    /** Whether rolling a table of this width a second time costs less than keeping its capital. */
    default boolean repeatsCheaply(int columns) {
        return true;
    }
}
