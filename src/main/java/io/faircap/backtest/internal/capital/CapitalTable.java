package io.faircap.backtest.internal.capital;

import java.util.function.ObjIntConsumer;

/** Each day's capital for each column. It is as large as the data, so a backtest reads it a part at a time. */
public interface CapitalTable {
    /** For each day. */
    double[] totals();

    /** For each day, the scale of the rounding in its total. */
    double gross(int day);

    /** The days that are read at a time. */
    int run();

    /** Gives some columns run by run, row after row, with the run's first day. The array lasts for that call. */
    void read(int firstColumn, int columns, int fromDay, int toDay, ObjIntConsumer<double[]> reader);

    /** All of it, row after row. */
    double[] values();
}
