package io.faircap.backtest.internal.rank;

import io.faircap.Execution;
import io.faircap.backtest.internal.capital.CapitalTable;
import io.faircap.internal.data.Rounding;
import io.faircap.internal.data.Strip;
import io.faircap.measure.Ties;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The secured profit and loss yᵢ = xᵢ + aᵢ of some columns, by rank. Only the stretches that are asked for are held. Of the
 * others it knows the sums of y and of |y|, which bound how far a running sum can move within them.
 */
public final class RankedRows {
    private static final double[] NOT_HELD = {};

    final SecuredDays secured;
    public final Stretches stretches;
    public final int columns;
    /** In money. */
    public final double[] meanCapital;
    /** The sums under the day weights. */
    public final double[] weighted;

    private final RankingPass pass;
    private final double[][] rows;
    private final double[] sums;

    /** Holds at least the lowest so many ranks. It takes over the memory of a spare one, which must have held as many, so an array may be longer than its rows. */
    public RankedRows(
            SecuredDays secured,
            Strip pnl,
            CapitalTable capital,
            DayWeights weights,
            int ranks,
            @Nullable RankedRows spare,
            Execution execution) {
        this.secured = secured;
        this.stretches = new Stretches(secured);
        this.columns = pnl.columns();
        this.pass = new RankingPass(secured, stretches, pnl, capital, weights, execution);
        this.rows = new double[stretches.count][];
        Arrays.fill(rows, NOT_HELD);
        int held = stretches.of(ranks - 1) + 1;
        for (int stretch = 0; stretch < held; stretch++) {
            rows[stretch] = spare != null && spare.columns >= columns ? spare.rows[stretch] : room(stretch);
        }
        RankingPass.Sums found = pass.fill(rows);
        this.sums = found.ofStretches;
        this.weighted = found.weighted;
        this.meanCapital =
                Arrays.stream(found.ofCapital).map(sum -> sum / secured.days).toArray();
    }

    private double[] room(int stretch) {
        return new double[(stretches.end(stretch) - stretches.start(stretch)) * columns];
    }

    boolean holds(int stretch) {
        return rows[stretch].length > 0 || stretches.start(stretch) == stretches.end(stretch);
    }

    /** Reads every day once more. */
    void hold(BitSet wanted) {
        double[][] more = new double[rows.length][];
        Arrays.setAll(more, stretch -> wanted.get(stretch) ? room(stretch) : NOT_HELD);
        pass.fill(more);
        wanted.stream().forEach(stretch -> rows[stretch] = more[stretch]);
    }

    /** Of a stretch that was not held at first. */
    double sum(int stretch, int column) {
        return sums[2 * (stretch * columns + column)];
    }

    double gross(int stretch, int column) {
        return sums[2 * (stretch * columns + column) + 1];
    }

    /** Fills the array with a column's lowest ranks, which must be held. */
    public double[] worst(int column, double[] worst) {
        for (int stretch = 0, rank = 0; rank < worst.length; stretch++) {
            double[] values = rows[stretch];
            for (int at = column, end = Math.min(worst.length, stretches.end(stretch)); rank < end; at += columns) {
                worst[rank++] = values[at];
            }
        }
        return worst;
    }

    /** What each place of a held stretch adds to a tail, row after row. Where tied days share their places, that is their mean. */
    public double[] places(int stretch) {
        double[] values = rows[stretch];
        int first = stretches.start(stretch);
        boolean copied = false;
        for (int start = first, end; secured.ties == Ties.SHARE && start < stretches.end(stretch); start = end) {
            end = secured.endOfTie(start);
            if (end - start > 1) {
                values = copied ? values : values.clone();
                copied = true;
                share(values, (start - first) * columns, end - start);
            }
        }
        return values;
    }

    private void share(double[] values, int from, int count) {
        double[] mean = new double[columns];
        double[] gross = new double[columns];
        for (int at = from; at < from + count * columns; at += columns) {
            for (int column = 0; column < columns; column++) {
                mean[column] += values[at + column];
                gross[column] += Math.abs(values[at + column]);
            }
        }
        Arrays.setAll(mean, column -> Rounding.zeroIfNoise(mean[column], gross[column]) / count);
        for (int at = from; at < from + count * columns; at += columns) {
            System.arraycopy(mean, 0, values, at, columns);
        }
    }
}
