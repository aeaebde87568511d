package io.faircap.backtest.internal;

import io.faircap.internal.Access;
import io.faircap.internal.data.Matrix;

/** Judges some parts of a book, for Spark. The types of the daily capital and of a part's result stand above this package. */
public interface PartsAccess<D, F> extends Access<F> {
    /**
     * Each part as if it were the only one tested: the adjustment for many tests is left to the caller.
     *
     * @param total the whole book as one column, on the days that are judged
     * @param inCapital whether each day counts in units of its total capital, and not in money
     * @param several whether the book has more than one part, and so a split to judge
     * @param capital of the parts, row after row as their profit and loss is
     */
    F[] judge(D total, boolean inCapital, boolean several, Matrix pnl, double[] capital);
}
