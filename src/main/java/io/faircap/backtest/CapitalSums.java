package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import java.util.Arrays;

/** The sums of the daily capital across and down. It is as large as the data, so all come from one pass over it. */
final class CapitalSums {
    private static final int MOST_CHUNKS = 16;

    /** For each day: the total, and the sum of the sizes of its parts. */
    final double[] totals;

    final double[] gross;

    /** For each column. */
    final double[] means;

    CapitalSums(double[] capital, int days, int columns, Execution execution) {
        this.totals = new double[days];
        this.gross = new double[days];
        int chunk = Math.max(Chunks.rowsOfWidth(columns), days / MOST_CHUNKS);
        double[][] sums = new double[(days - 1) / chunk + 1][];
        Chunks.runQuietly(execution, days, chunk, (from, to) -> {
            // Made by its own thread, so that it shares no cache line with another's.
            double[] own = new double[columns];
            for (int day = from; day < to; day++) {
                add(capital, day, own);
            }
            sums[from / chunk] = own;
        });
        this.means = new double[columns];
        for (double[] part : sums) {
            for (int column = 0; column < columns; column++) {
                means[column] += part[column];
            }
        }
        Arrays.setAll(means, column -> means[column] / days);
    }

    private void add(double[] capital, int day, double[] sums) {
        double total = 0;
        double size = 0;
        for (int column = 0, at = day * sums.length; column < sums.length; column++) {
            double part = capital[at + column];
            total += part;
            size += Math.abs(part);
            sums[column] += part;
        }
        totals[day] = total;
        gross[day] = size;
    }
}
