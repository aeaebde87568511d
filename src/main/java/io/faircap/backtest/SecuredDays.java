package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.Ties;
import io.faircap.measure.internal.Ranking;
import io.faircap.measure.internal.Tail;
import io.faircap.portfolio.internal.Storage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The secured profit and loss yᵢ = xᵢ + aᵢ of some columns, with the days ranked by its total ξ, worst first. */
final class SecuredDays {
    /** Secured totals nearer than this share of their terms differ by rounding alone. */
    private static final double TIE = 2e-14;

    static final int AHEAD = 64;

    final int days;
    final int columns;

    /** ξ, by rank. */
    final double[] sorted;

    private final int[] order;
    private final double[] pnl;
    private final int pnlOffset;
    private final double[] capital;
    private final Ties ties;
    /** Where tied days share their places: for each such day, the mean y of those that it ties with. Else empty. */
    private final List<double @Nullable []> tieMeans;

    private SecuredDays(
            int columns, double[] sorted, int[] order, double[] pnl, int pnlOffset, double[] capital, Ties ties) {
        this.days = order.length;
        this.columns = columns;
        this.sorted = sorted;
        this.order = order;
        this.pnl = pnl;
        this.pnlOffset = pnlOffset;
        this.capital = capital;
        this.ties = ties;
        this.tieMeans = ties == Ties.SHARE ? tieMeans() : List.of();
    }

    private List<double @Nullable []> tieMeans() {
        List<double @Nullable []> means = new ArrayList<>();
        for (int start = 0; start < days - 1; start++) {
            if (sorted[start] == sorted[start + 1]) {
                if (means.isEmpty()) {
                    means.addAll(Collections.nCopies(days, null));
                }
                int end = Tail.countThrough(sorted, days, sorted[start]);
                double[] mean = mean(start, end);
                for (int rank = start; rank < end; rank++) {
                    means.set(order[rank], mean);
                }
                start = end - 1;
            }
        }
        return means;
    }

    private double[] mean(int fromRank, int toRank) {
        double[] row = new double[columns];
        double[] sums = new double[columns];
        double[] gross = new double[columns];
        for (int rank = fromRank; rank < toRank; rank++) {
            copyOwn(order[rank], 0, row);
            for (int column = 0; column < columns; column++) {
                sums[column] += row[column];
                gross[column] += Math.abs(row[column]);
            }
        }
        Arrays.setAll(sums, column -> Rounding.zeroIfNoise(sums[column], gross[column]) / (toRank - fromRank));
        return sums;
    }

    static SecuredDays of(DailyCapital daily, Execution execution) {
        Matrix pnl = Storage.of(daily.pnl());
        CapitalSums capital = daily.sums(execution);
        double[] totals = new double[pnl.rows];
        int chunk = Chunks.rowsOfWidth(1);
        double[] largest = new double[(pnl.rows - 1) / chunk + 1];
        Chunks.runQuietly(execution, pnl.rows, chunk, (from, to) -> {
            double most = 0;
            for (int day = from; day < to; day++) {
                double gross = secure(daily, capital, pnl, day, totals);
                most = gross > most ? gross : most;
            }
            largest[from / chunk] = most;
        });
        int[] order = Ranking.order(totals, execution);
        double[] sorted = new double[order.length];
        Chunks.runQuietly(execution, order.length, Chunks.rowsOfWidth(1), (from, to) -> {
            for (int rank = from; rank < to; rank++) {
                sorted[rank] = totals[order[rank]];
            }
        });
        // Equal totals may have been rounded differently, and must still tie.
        double widest = TIE * Arrays.stream(largest).max().orElseThrow();
        for (int rank = 1; rank < sorted.length; rank++) {
            double gap = sorted[rank] - sorted[rank - 1];
            if (gap > 0
                    && gap <= widest
                    && gap
                            <= TIE
                                    * Math.max(
                                            secure(daily, capital, pnl, order[rank], totals),
                                            secure(daily, capital, pnl, order[rank - 1], totals))) {
                sorted[rank] = sorted[rank - 1];
            }
        }
        return new SecuredDays(
                pnl.columns,
                sorted,
                order,
                pnl.values,
                pnl.offset(0),
                daily.capital,
                daily.measure().ties());
    }

    /** Writes a day's ξ, and returns the sum of the sizes of its terms. */
    private static double secure(DailyCapital daily, CapitalSums capital, Matrix pnl, int day, double[] totals) {
        double gross = pnl.gross[pnl.first + day] + capital.gross[day];
        if (!Double.isFinite(gross)) {
            throw new FaircapException(
                    "The capital for " + daily.pnl().timeline().label(day) + " is not a finite number.");
        }
        totals[day] = Rounding.zeroIfNoise(pnl.total(day) + capital.totals[day], gross);
        return gross;
    }

    /** The same days in the same order, with one column for each set of columns. */
    SecuredDays sums(List<int[]> sets) {
        return new SecuredDays(
                sets.size(),
                sorted,
                order,
                Matrix.sums(pnl, pnlOffset, days, columns, sets),
                0,
                Matrix.sums(capital, 0, days, columns, sets),
                ties);
    }

    /** The same days in the same order, for other columns of the same book. */
    SecuredDays withColumns(int count, double[] earned, double[] held) {
        return new SecuredDays(count, sorted, order, earned, 0, held, ties);
    }

    /** Each day's rank. */
    int[] ranks() {
        int[] ranks = new int[days];
        for (int rank = 0; rank < days; rank++) {
            ranks[order[rank]] = rank;
        }
        return ranks;
    }

    /** Writes what the place with this rank adds to a tail, for as many columns from the first as there is room for. */
    void copyRow(int rank, int first, double[] into) {
        copyDay(order[rank], first, into);
    }

    /** The same for a day's place. */
    void copyDay(int day, int first, double[] into) {
        double[] mean = tieMeans.isEmpty() ? null : tieMeans.get(day);
        if (mean == null) {
            copyOwn(day, first, into);
        } else {
            System.arraycopy(mean, first, into, 0, into.length);
        }
    }

    /** Touches the rows of the next few ranks in one tight loop, so that the waits for memory overlap. The result means nothing. */
    double fetchAhead(int rank) {
        double touched = 0;
        for (int next = rank; next < Math.min(days, rank + AHEAD); next++) {
            int from = order[next] * columns;
            int to = from + columns - 1;
            touched += (pnl[pnlOffset + from] + capital[from]) + (pnl[pnlOffset + to] + capital[to]);
        }
        return touched;
    }

    /** Writes y of a day. Cash that its own capital cancels is exactly zero. */
    private void copyOwn(int day, int first, double[] into) {
        int from = day * columns + first;
        for (int column = 0; column < into.length; column++) {
            double value = pnl[pnlOffset + from + column];
            into[column] = Rounding.zeroIfNoise(value + capital[from + column], Math.abs(value));
        }
    }

    /** The worst so many days, as one array for each column. */
    double[][] worst(int ranks, Execution execution) {
        double[][] worst = new double[columns][ranks];
        Chunks.runQuietly(execution, ranks, Chunks.rowsOfWidth(columns), (from, to) -> {
            double[] row = new double[columns];
            for (int rank = from; rank < to; rank++) {
                copyOwn(order[rank], 0, row);
                for (int column = 0; column < row.length; column++) {
                    worst[column][rank] = row[column];
                }
            }
        });
        return worst;
    }

    /** The number of places in the tail of this size, which is larger where all ties are in. */
    int withTies(int size) {
        return ties == Ties.SHARE || size == days || sorted[size] != sorted[size - 1]
                ? size
                : Tail.countThrough(sorted, days, sorted[size - 1]);
    }

    /** The lowest rank that enters the tail together with this one. */
    int tieStart(int rank) {
        return ties == Ties.SHARE || rank == 0 || sorted[rank - 1] != sorted[rank]
                ? rank
                : Tail.countThrough(sorted, days, Math.nextDown(sorted[rank]));
    }

    /** K, the smallest tail size at which G is zero or less; 0 where there is none. */
    int firstAcceptable() {
        double sum = 0;
        double gross = 0;
        for (int start = 0, end; start < days; start = end) {
            end = withTies(start + 1);
            sum += (end - start) * sorted[start];
            gross += (end - start) * Math.abs(sorted[start]);
            if (Rounding.zeroIfNoise(sum, gross) >= 0) {
                return start + 1;
            }
        }
        return 0;
    }
}
