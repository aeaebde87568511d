package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;

/**
 * The sum of y, and of |y|, over each stretch of ranks. They bound how far a running sum can move within the stretch, so a
 * search for a change of sign can leap over most of a long backtest instead of fetching its days one by one.
 */
final class Stretches {
    static final int RANKS = 1_024;

    private static final int PARTS = 4;

    /** For each stretch and column, the two sums side by side. */
    private final double[] totals;

    private final int columns;

    Stretches(SecuredDays secured, int first, int columns, Execution execution) {
        this.columns = columns;
        int[] ranks = secured.ranks();
        int part = (secured.days - 1) / PARTS + 1;
        double[][] parts = new double[PARTS][2 * columns * (secured.days / RANKS + 1)];
        Chunks.runQuietly(execution, secured.days, part, (from, to) -> {
            double[] row = new double[columns];
            double[] sums = parts[from / part];
            for (int day = from; day < to; day++) {
                secured.copyDay(day, first, row);
                add(row, sums, 2 * columns * (ranks[day] / RANKS));
            }
        });
        this.totals = parts[0];
        for (int other = 1; other < PARTS; other++) {
            for (int at = 0; at < totals.length; at++) {
                totals[at] += parts[other][at];
            }
        }
    }

    private static void add(double[] row, double[] sums, int at) {
        for (int column = 0; column < row.length; column++) {
            sums[at + 2 * column] += row[column];
            sums[at + 2 * column + 1] += Math.abs(row[column]);
        }
    }

    double sum(int stretch, int column) {
        return totals[2 * (stretch * columns + column)];
    }

    double gross(int stretch, int column) {
        return totals[2 * (stretch * columns + column) + 1];
    }
}
