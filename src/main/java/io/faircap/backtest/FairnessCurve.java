package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.rank.DayWeights;
import io.faircap.backtest.internal.rank.RankedRows;
import io.faircap.backtest.internal.rank.SecuredDays;
import io.faircap.backtest.internal.rank.Stretches;
import io.faircap.internal.data.Strip;
import java.util.Objects;

/**
 * The deviation from fairness at every tail size k from 1 to m: Gⁱ(k) is minus the mean secured P&amp;L of constituent i over
 * the k worst days of the secured total, under the measure's rule for ties, and G(k) is their sum. Positive means too little capital. The paper's
 * level β belongs to k = ⌊mβ⌋ + 1.
 */
public final class FairnessCurve {
    private final int days;
    private final int columns;
    private final Stretches stretches;
    /** For each stretch, row after row. */
    private final double[][] deviations;

    FairnessCurve(DailyCapital daily, Scale scale, Execution execution) {
        TestedRun run = daily.run;
        SecuredDays secured = new SecuredDays(run, scale == Scale.CAPITAL, execution);
        RankedRows rows = new RankedRows(
                secured, Strip.whole(run.earned()), run.capital(), DayWeights.NONE, secured.days, null, execution);
        this.days = secured.days;
        this.columns = rows.columns;
        this.stretches = rows.stretches;
        this.deviations = new double[stretches.count][];
        double[] sums = new double[columns];
        for (int stretch = 0; stretch < stretches.count; stretch++) {
            deviations[stretch] = rows.places(stretch);
            average(secured, stretch, sums);
        }
    }

    public static FairnessCurve of(DailyCapital daily, Execution execution) {
        return new FairnessCurve(daily, Scale.MONEY, execution);
    }

    /** Turns a stretch's places into deviations. */
    private void average(SecuredDays secured, int stretch, double[] sums) {
        double[] values = deviations[stretch];
        int first = stretches.start(stretch);
        for (int start = first, end; start < stretches.end(stretch); start = end) {
            end = secured.withTies(start + 1);
            for (int at = (start - first) * columns; at < (end - first) * columns; at += columns) {
                for (int column = 0; column < columns; column++) {
                    sums[column] -= values[at + column];
                }
            }
            double share = 1.0 / end;
            for (int at = (start - first) * columns; at < (end - first) * columns; at += columns) {
                for (int column = 0; column < columns; column++) {
                    values[at + column] = sums[column] * share;
                }
            }
        }
    }

    /** m, the largest tail size. */
    public int days() {
        return days;
    }

    /** Gⁱ(k), for k from 1 to m and a constituent counted from 0. */
    public double deviation(int tailSize, int constituent) {
        int rank = Objects.checkIndex(tailSize - 1, days);
        int stretch = stretches.of(rank);
        return deviations[stretch][
                (rank - stretches.start(stretch)) * columns + Objects.checkIndex(constituent, columns)];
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
