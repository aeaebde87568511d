package io.faircap.internal.data;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Charges a few rows of a table, day after day. It keeps each as an array of its own, since Java only drops the checks of bounds where arrays share an index. */
public final class WeightedRows {
    private final IntFunction<double[]> copier;
    private final double[][] copies;
    private final double[] sums;

    public WeightedRows(IntFunction<double[]> copier, int rows, int columns) {
        this.copier = copier;
        this.copies = new double[rows][];
        this.sums = new double[columns];
    }

    /** Minus the weighted sum of the first so many rows, in an array that the next call overwrites. */
    public double[] charge(int[] rows, double[] weights, int count) {
        Arrays.fill(sums, 0);
        int at = 0;
        for (; at + 4 <= count; at += 4) {
            subtractFour(rows, weights, at);
        }
        for (; at < count; at++) {
            subtractOne(copy(rows[at]), 0, weights[at], sums, 0, sums.length);
        }
        return sums;
    }

    private double[] copy(int row) {
        if (copies[row] == null) {
            copies[row] = copier.apply(row);
        }
        return copies[row];
    }

    // Four at a time, so that the sums are stored less often.
    private void subtractFour(int[] rows, double[] weights, int at) {
        double[] row0 = copy(rows[at]);
        double[] row1 = copy(rows[at + 1]);
        double[] row2 = copy(rows[at + 2]);
        double[] row3 = copy(rows[at + 3]);
        double weight0 = weights[at];
        double weight1 = weights[at + 1];
        double weight2 = weights[at + 2];
        double weight3 = weights[at + 3];
        double[] into = sums;
        for (int column = 0; column < into.length; column++) {
            into[column] -= (weight0 * row0[column] + weight1 * row1[column])
                    + (weight2 * row2[column] + weight3 * row3[column]);
        }
    }

    public static void subtractOne(double[] values, int from, double weight, double[] sums, int at, int columns) {
        for (int column = 0; column < columns; column++) {
            sums[at + column] -= weight * values[from + column];
        }
    }
}
