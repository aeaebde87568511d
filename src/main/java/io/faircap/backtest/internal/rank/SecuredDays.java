package io.faircap.backtest.internal.rank;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.internal.Chunks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.Ties;
import io.faircap.measure.internal.Ranking;
import io.faircap.measure.internal.Tail;
import java.util.Arrays;

/** The days of a backtest, ranked by the secured total ξ, worst first. */
public final class SecuredDays {
    /** Secured totals nearer than this share of their terms differ by rounding alone. */
    private static final double TIE = 2e-14;

    public final int days;
    final Ties ties;
    /** ξ, by rank. */
    public final double[] sorted;
    /** By day. They take over the room of the unsorted totals, since new memory is slow to touch. */
    private final double[] ranks;

    private final TestedRun run;
    private final Matrix pnl;
    private final double[] capital;
    /** Whether each day counts in units of its total capital, and not in money. */
    public final boolean inCapital;

    public SecuredDays(TestedRun run, boolean inCapital, Execution execution) {
        this.run = run;
        this.pnl = run.earned();
        this.capital = run.capital().totals();
        this.inCapital = inCapital;
        this.days = pnl.rows;
        this.ties = run.measure().ties();
        double[] totals = new double[days];
        int chunk = Chunks.rowsOfWidth(1);
        double[] largest = new double[(days - 1) / chunk + 1];
        Chunks.runQuietly(execution, days, chunk, (from, to) -> largest[from / chunk] = secure(from, to, totals));
        Ranking ranking = Ranking.of(totals, execution);
        this.sorted = ranking.sorted;
        this.ranks = totals;
        Chunks.runQuietly(execution, days, 8 * chunk, (from, to) -> invert(ranking.order, from, to, ranks));
        settleTies(ranking.order, TIE * Arrays.stream(largest).max().orElseThrow());
    }

    private static void invert(int[] order, int from, int to, double[] ranks) {
        for (int rank = from; rank < to; rank++) {
            ranks[order[rank]] = rank;
        }
    }

    /** Writes ξ of some days, and returns their largest gross sum. */
    private double secure(int from, int to, double[] totals) {
        double largest = 0;
        for (int day = from; day < to; day++) {
            if (inCapital && !(capital[day] > 0)) {
                throw new FaircapException("The total capital of '" + run.name() + "' for "
                        + run.pnl().timeline().label(day) + " is " + Phrases.rounded(capital[day], 6)
                        + ", so that day cannot be judged in units of capital. Add scale: 'money'.");
            }
            double gross = gross(day);
            if (!(gross <= Double.MAX_VALUE)) {
                throw new FaircapException(
                        "The capital for " + run.pnl().timeline().label(day) + " is not a finite number.");
            }
            totals[day] = Rounding.zeroIfNoise(unit(day) * (pnl.total(day) + capital[day]), gross);
            largest = gross > largest ? gross : largest;
        }
        return largest;
    }

    public int rank(int day) {
        return (int) ranks[day];
    }

    /** The days of the lowest so many ranks, by rank. */
    public int[] worst(int count) {
        int[] worst = new int[count];
        for (int day = 0; day < days; day++) {
            if (ranks[day] < count) {
                worst[rank(day)] = day;
            }
        }
        return worst;
    }

    /** What a day's amounts of money are multiplied by. */
    public double unit(int day) {
        return inCapital ? 1 / capital[day] : 1;
    }

    /** The sum of the sizes of the terms of a day's ξ. */
    private double gross(int day) {
        return unit(day) * (pnl.gross[pnl.first + day] + run.capital().gross(day));
    }

    /** Equal totals may have been rounded differently, and must still tie. */
    private void settleTies(int[] order, double widest) {
        for (int rank = 1; rank < days; rank++) {
            double gap = sorted[rank] - sorted[rank - 1];
            if (gap <= widest && gap > 0 && gap <= TIE * Math.max(gross(order[rank]), gross(order[rank - 1]))) {
                sorted[rank] = sorted[rank - 1];
            }
        }
    }

    /** The rank after the last that ties with this one. */
    int endOfTie(int rank) {
        return rank + 1 == days || sorted[rank + 1] != sorted[rank]
                ? rank + 1
                : Tail.countThrough(sorted, days, sorted[rank]);
    }

    /** The number of places in the tail of this size, which is larger where all ties are in. */
    public int withTies(int size) {
        return ties == Ties.SHARE ? size : endOfTie(size - 1);
    }

    /** K, the smallest tail size at which G is zero or less; 0 where there is none. */
    public int firstAcceptable() {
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
