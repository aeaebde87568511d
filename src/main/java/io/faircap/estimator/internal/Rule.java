package io.faircap.estimator.internal;

import io.faircap.Execution;
import io.faircap.internal.data.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An estimator made ready for windows of one length. A rule keeps scratch space, so each thread takes its own. */
public interface Rule {
    /** Writes each column's capital from {@code at} on, and returns the total's value-at-risk, or NaN. */
    double allocate(Matrix window, double[] capital, int at);

    /** The same with what else a user's estimator may be shown. */
    default double allocate(Matrix window, WindowContext context, double[] capital, int at) {
        return allocate(window, capital, at);
    }

    /** The same for rows that may be part of a larger table. The capital fills the array. */
    default double allocatePart(WindowRows window, WindowContext context, double[] capital) {
        return allocate(window.matrix(), context, capital, 0);
    }

    /** The rule as it is for this one window, once it has settled whatever depends on the columns. It may then weigh rows. */
    default Rule settledFor(Matrix window) {
        return this;
    }

    /** A way to roll that reuses the work of the day before, where there is one. */
    default Optional<FastPath> fastPath() {
        return Optional.empty();
    }

    /** The sampling errors of the capital of some columns, which are sums of the window's own; NaN where unknown. Rows less than a horizon apart overlap. */
    default double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        double[] unknown = new double[columns.columns];
        Arrays.fill(unknown, Double.NaN);
        return unknown;
    }

    /** Reasons to doubt the capital from this one window. */
    default List<String> warningsOn(Matrix window) {
        return List.of();
    }

    /** Reasons to doubt it from any window of this length. */
    default List<String> warnings() {
        return List.of();
    }

    default boolean threadSafe() {
        return true;
    }

    default Execution permitted(Execution wanted) {
        return threadSafe() ? wanted : wanted.withThreads(1);
    }
}
