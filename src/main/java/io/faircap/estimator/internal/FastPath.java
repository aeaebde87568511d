package io.faircap.estimator.internal;

import io.faircap.internal.data.Matrix;

/** Allocates for a run of days in less time than one window after another would take. */
public interface FastPath {
    /** Day t learns from the rows t to t + n − 1 of the data, and owns row t of both outputs, which start as zeros. */
    void roll(Matrix data, int fromDay, int toDay, double[] capital, double[] valueAtRisk);
}
