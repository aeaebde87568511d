package io.faircap.backtest.internal.rank;

import io.faircap.Execution;
import io.faircap.backtest.internal.capital.CapitalTable;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Rounding;
import io.faircap.internal.data.Strip;
import java.util.Arrays;

/** Reads some columns day by day, and sends each day's y to its rank. That is several times faster than fetching each rank's day. */
final class RankingPass {
    /** What a pass adds up. */
    static final class Sums {
        final double[] ofCapital;
        /** Under the day weights, in the unit of the backtest. */
        final double[] weighted;
        /** Those of y and of |y|, side by side for each stretch and column. */
        final double[] ofStretches;

        private Sums(int columns, int stretches) {
            this.ofCapital = new double[columns];
            this.weighted = new double[columns];
            this.ofStretches = new double[2 * columns * stretches];
        }
    }

    /** Fixed, so that the rounding of the sums does not depend on the threads. */
    private static final int PARTS = 8;

    private final SecuredDays secured;
    private final Stretches stretches;
    private final Strip pnl;
    private final CapitalTable capital;
    private final DayWeights weights;
    private final Execution execution;
    private final int columns;

    RankingPass(
            SecuredDays secured,
            Stretches stretches,
            Strip pnl,
            CapitalTable capital,
            DayWeights weights,
            Execution execution) {
        this.weights = weights;
        this.secured = secured;
        this.stretches = stretches;
        this.pnl = pnl;
        this.capital = capital;
        this.execution = execution;
        this.columns = pnl.columns();
    }

    /** Fills the rows of each stretch that has an array, and sums those whose array is empty. */
    Sums fill(double[][] rows) {
        int run = capital.run();
        // A wide table is shared among the threads by its strips instead.
        int size = columns < pnl.table().columns ? secured.days : run * ((secured.days - 1) / run / PARTS + 1);
        Sums[] parts = new Sums[(secured.days - 1) / size + 1];
        Chunks.runQuietly(execution, secured.days, size, (from, to) -> parts[from / size] = fill(rows, from, to));
        for (int part = 1; part < parts.length; part++) {
            add(parts[part].ofCapital, parts[0].ofCapital);
            add(parts[part].weighted, parts[0].weighted);
            add(parts[part].ofStretches, parts[0].ofStretches);
        }
        return parts[0];
    }

    private Sums fill(double[][] rows, int fromDay, int toDay) {
        Sums sums = new Sums(columns, stretches.count);
        capital.read(pnl.first(), columns, fromDay, toDay, (held, first) -> {
            Chunks.stopIfInterrupted();
            send(held, first, Math.min(toDay, first + capital.run()), rows, sums);
        });
        return sums;
    }

    private void send(double[] held, int fromDay, int toDay, double[][] rows, Sums sums) {
        for (int day = fromDay, at = 0; day < toDay; day++, at += columns) {
            int rank = secured.rank(day);
            int stretch = stretches.of(rank);
            if (rows[stretch].length > 0) {
                write(day, held, at, sums, rows[stretch], (rank - stretches.start(stretch)) * columns);
            } else {
                sum(day, held, at, sums, sums.ofStretches, 2 * stretch * columns);
            }
        }
    }

    private void write(int day, double[] held, int at, Sums sums, double[] into, int to) {
        double[] capitalSums = sums.ofCapital;
        double[] weighted = sums.weighted;
        double[] earned = pnl.table().values;
        double unit = secured.unit(day);
        double onCapital = weights.onCapital(secured.rank(day)) * unit;
        double onPnl = weights.onPnl(secured.rank(day)) * unit;
        for (int column = 0, from = pnl.offset(day); column < capitalSums.length; column++) {
            double x = earned[from + column];
            double a = held[at + column];
            capitalSums[column] += a;
            weighted[column] += onCapital * a + onPnl * x;
            // Cash that its own capital cancels is exactly zero.
            into[to + column] = Rounding.zeroIfNoise(x + a, Math.abs(x)) * unit;
        }
    }

    private void sum(int day, double[] held, int at, Sums sums, double[] into, int to) {
        double[] capitalSums = sums.ofCapital;
        double[] weighted = sums.weighted;
        double[] earned = pnl.table().values;
        double unit = secured.unit(day);
        double onCapital = weights.onCapital(secured.rank(day)) * unit;
        double onPnl = weights.onPnl(secured.rank(day)) * unit;
        for (int column = 0, from = pnl.offset(day); column < capitalSums.length; column++, to += 2) {
            double x = earned[from + column];
            double a = held[at + column];
            capitalSums[column] += a;
            weighted[column] += onCapital * a + onPnl * x;
            double size = Math.abs(x + a);
            if (size > Rounding.NOISE * Math.abs(x)) {
                into[to] += (x + a) * unit;
                into[to + 1] += size * unit;
            }
        }
    }

    private static void add(double[] part, double[] sums) {
        Arrays.setAll(sums, at -> sums[at] + part[at]);
    }
}
