package io.faircap.backtest;

import java.util.function.IntFunction;

/** Each day's capital for each column. It is as large as the data, so a backtest reads it a part at a time. */
interface CapitalTable {
    /** For each day. */
    double[] totals();

    /** For each day, the scale of the rounding in its total. */
    double gross(int day);

    /** The days that are read at a time. */
    int run();

    /** For one thread: some columns on the run that starts with a day, row after row. Each call overwrites the last. */
    IntFunction<double[]> runs(int firstColumn, int columns);

    /** All of it, row after row. */
    double[] values();
}
