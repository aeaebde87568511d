package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import io.faircap.measure.Ties;
import java.util.Objects;

/**
 * The deviation from fairness at every tail size k from 1 to m: Gⁱ(k) is minus the mean secured P&amp;L of constituent i over
 * the k worst days of the secured total, under the measure's rule for ties, and G(k) is their sum. Positive means too little capital. The paper's
 * level β belongs to k = ⌊mβ⌋ + 1.
 */
public final class FairnessCurve {
    private final int days;
    private final int columns;
    private final double[] deviations;

    private FairnessCurve(SecuredDays secured, Ties ties, Execution execution) {
        this.days = secured.days;
        this.columns = secured.columns;
        this.deviations = new double[days * columns];
        // Sending each day to its rank reads memory in order, and is several times faster than fetching each rank's
        // day.
        int[] ranks = secured.ranks();
        Chunks.runQuietly(execution, days, Chunks.rowsOfWidth(columns), (from, to) -> {
            double[] row = new double[columns];
            for (int day = from; day < to; day++) {
                secured.copyDay(day, 0, row);
                System.arraycopy(row, 0, deviations, ranks[day] * columns, columns);
            }
        });
        double[] sums = new double[columns];
        for (int rank = 0; rank < days; rank++) {
            average(rank, sums);
        }
        for (int rank = days - 2; rank >= 0 && ties == Ties.ALL; rank--) {
            if (secured.sorted[rank] == secured.sorted[rank + 1]) {
                System.arraycopy(deviations, (rank + 1) * columns, deviations, rank * columns, columns);
            }
        }
    }

    public static FairnessCurve of(DailyCapital daily, Execution execution) {
        return new FairnessCurve(
                SecuredDays.of(daily, execution), daily.measure().ties(), execution);
    }

    private void average(int rank, double[] sums) {
        double share = 1.0 / (rank + 1);
        for (int column = 0; column < columns; column++) {
            sums[column] -= deviations[rank * columns + column];
            deviations[rank * columns + column] = sums[column] * share;
        }
    }

    /** m, the largest tail size. */
    public int days() {
        return days;
    }

    /** Gⁱ(k), for k from 1 to m and a constituent counted from 0. */
    public double deviation(int tailSize, int constituent) {
        return deviations[Objects.checkIndex(tailSize - 1, days) * columns + Objects.checkIndex(constituent, columns)];
    }

    /** G(k). */
    public double total(int tailSize) {
        double sum = 0;
        for (int constituent = 0; constituent < columns; constituent++) {
            sum += deviation(tailSize, constituent);
        }
        return sum;
    }
}
