package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import java.util.Objects;

/**
 * The deviation from fairness at every tail size k from 1 to m: Gⁱ(k) is minus the mean secured P&amp;L of constituent i over
 * the k worst days of the secured total, ties in, and G(k) is their sum. Positive means too little capital. The paper's
 * level β belongs to k = ⌊mβ⌋ + 1.
 */
public final class FairnessCurve {
    private final int days;
    private final int columns;
    private final double[] deviations;

    FairnessCurve(SecuredDays secured, Execution execution) {
        this.days = secured.days;
        this.columns = secured.columns;
        this.deviations = new double[days * columns];
        // Each block is summed on its own, and then lifted by the sum of the blocks before it.
        int block = Chunks.rowsOfWidth(columns);
        Chunks.runQuietly(execution, days, block, (from, to) -> sumWithinBlock(secured, from, to));
        double[][] lifts = new double[(days - 1) / block + 1][columns];
        for (int index = 1; index < lifts.length; index++) {
            for (int column = 0; column < columns; column++) {
                lifts[index][column] = lifts[index - 1][column] + deviations[(index * block - 1) * columns + column];
            }
        }
        Chunks.runQuietly(execution, days, block, (from, to) -> average(from, to, lifts[from / block]));
        for (int rank = days - 2; rank >= 0; rank--) {
            if (secured.sorted[rank] == secured.sorted[rank + 1]) {
                System.arraycopy(deviations, (rank + 1) * columns, deviations, rank * columns, columns);
            }
        }
    }

    public static FairnessCurve of(DailyCapital daily, Execution execution) {
        return new FairnessCurve(SecuredDays.of(daily, execution), execution);
    }

    private void sumWithinBlock(SecuredDays secured, int from, int to) {
        for (int rank = from; rank < to; rank++) {
            secured.copyRow(rank, deviations, rank * columns);
        }
        for (int at = (from + 1) * columns; at < to * columns; at++) {
            deviations[at] += deviations[at - columns];
        }
    }

    private void average(int from, int to, double[] lift) {
        for (int rank = from; rank < to; rank++) {
            double share = 1.0 / (rank + 1);
            for (int column = 0; column < columns; column++) {
                deviations[rank * columns + column] = 0 - (deviations[rank * columns + column] + lift[column]) * share;
            }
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
