package io.faircap.simulation;

/** A source of independent days. */
interface RowSampler {
    /** Writes so many rows, from {@code at} on. */
    void fill(double[] values, int at, int rows);
}
