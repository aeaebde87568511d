package io.faircap.estimator.internal.filter;

import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Strip;
import io.faircap.internal.data.WeightedRows;
import java.util.Arrays;

/**
 * Rolls {@code filtered} over a tail estimator. Each window's variance is one path that a block of windows shares, plus a
 * start that decays. The worst rescaled rows are kept in order from day to day, and the others are ruled out without a root
 * or a division. A day with ties in its tail, or too few losses to fill it, takes the plain path.
 */
final class FilteredTailPath implements FastPath {
    /** Beyond this many times a window's own start, the shared path would cancel too many of its digits. */
    private static final double LARGEST_CARRY = 1e3;

    private static final double TIE = 1e-11;
    private static final int SPARE = 5;

    private final WeightRule plain;
    private final double decay;
    private final int window;
    private final double[] byRank;
    private final int quantileRank;
    private final int depth;
    private final double[] faded;

    // For each row from the block's first on: the variance before it, its square where it is a loss, and whether it is
    // listed.
    private final double[] shared;
    private final double[] squaredLosses;
    private final boolean[] listed;

    /** For each day of the block, the sum of the squares of those of its rows that the block's first window has too. */
    private final double[] olderSquares;

    // The listed rows, worst first, with their squares over their variances.
    private final int[] rows;
    private final double[] scores;
    private int count;

    /** Every row that scores above this is listed. */
    private double bar;

    private final double[] weights;

    private final Candidates candidates;

    FilteredTailPath(WeightRule plain, double decay, int window, double[] byRank, int quantileRank) {
        this.plain = plain;
        this.decay = decay;
        this.window = window;
        this.byRank = byRank;
        this.quantileRank = quantileRank;
        this.depth = Math.max(byRank.length, quantileRank);
        this.faded = new double[window + 1];
        faded[0] = 1;
        for (int age = 1; age <= window; age++) {
            faded[age] = faded[age - 1] < 1e-250 ? 0 : decay * faded[age - 1];
        }
        this.shared = new double[2 * window + 1];
        this.squaredLosses = new double[2 * window];
        this.listed = new boolean[2 * window];
        this.olderSquares = new double[window + 1];
        this.rows = new int[window + 1];
        this.scores = new double[window + 1];

        this.weights = new double[byRank.length];
        this.candidates = new Candidates(squaredLosses, shared);
    }

    @Override
    public void roll(Strip strip, int fromDay, int toDay, double[] capital, double[] valueAtRisk) {
        for (int first = fromDay; first < toDay; ) {
            first += rollBlock(strip, first, Math.min(window, toDay - first), capital, valueAtRisk);
        }
    }

    /** Finding a day's tail costs as much as charging some fifty columns. */
    @Override
    public boolean repeatsCheaply(int columns) {
        return columns > 50;
    }

    /** Returns how many of the days it has done. */
    private int rollBlock(Strip strip, int first, int days, double[] capital, double[] valueAtRisk) {
        Matrix data = strip.table();
        WeightedRows tail = new WeightedRows(row -> strip.copyRow(first + row), 2 * window, strip.columns());
        prepare(data.totals, data.first + first, days);
        double newerSquares = 0;
        for (int day = 0; day < days; day++) {
            if (day > 0) {
                double newest = data.total(first + day + window - 1);
                newerSquares += newest * newest;
            }
            double start = (olderSquares[day] + newerSquares) / window;
            if (shared[day] > LARGEST_CARRY * start) {
                return day;
            }
            int at = (first + day) * strip.columns();
            if (findTail(day, start)) {
                double forecast = variance(day + window, day, start);
                for (int rank = 0; rank < weights.length; rank++) {
                    weights[rank] = byRank[rank] * Math.sqrt(forecast / variance(rows[rank], day, start));
                }
                System.arraycopy(tail.charge(rows, weights, weights.length), 0, capital, at, strip.columns());
                valueAtRisk[first + day] = quantileRank == 0
                        ? Double.NaN
                        : -data.total(first + rows[quantileRank - 1])
                                * Math.sqrt(forecast / variance(rows[quantileRank - 1], day, start));
            } else {
                valueAtRisk[first + day] = plain.allocate(strip.slice(first + day, first + day + window), capital, at);
            }
        }
        return days;
    }

    private void prepare(double[] totals, int first, int days) {
        for (int row = 0; row < window + days - 1; row++) {
            double total = totals[first + row];
            squaredLosses[row] = total < 0 ? total * total : 0;
            shared[row + 1] = decay * shared[row] + (1 - decay) * (total * total);
        }
        for (int row = window - 1; row >= 0; row--) {
            olderSquares[row] = olderSquares[row + 1] + totals[first + row] * totals[first + row];
        }
        candidates.reset(window + days - 1);
        Arrays.fill(listed, false);
        count = 0;
    }

    private double variance(int row, int day, double start) {
        return shared[row] + faded[row - day] * (start - shared[day]) + (start * 1e-200 + Double.MIN_NORMAL);
    }

    /** Whether the tail is a full one of distinct losses. */
    private boolean findTail(int day, double start) {
        rescore(day, start);
        listAbove(bar, day, start);
        if (count <= depth || scores[depth] <= bar) {
            listAbove(count > depth ? scores[depth] * (1 - 1e-6) : 0, day, start);
        }
        if (count < depth) {
            bar = 0;
            return false;
        }
        while (count > depth + SPARE) {
            listed[rows[--count]] = false;
        }
        bar = scores[count - 1];
        for (int rank = 1; rank <= depth && rank < count; rank++) {
            if (!(scores[rank] < (1 - TIE) * scores[rank - 1])) {
                return false;
            }
        }
        return true;
    }

    private void rescore(int day, double start) {
        int before = count;
        count = 0;
        for (int rank = 0; rank < before; rank++) {
            if (rows[rank] >= day) {
                insert(rows[rank], day, start);
            }
        }
    }

    private void listAbove(double score, int day, double start) {
        double ofFaded = score * (start - shared[day]);
        // A row's variance is at least this share of the shared path's.
        double least = shared[day] <= start ? 1 : start / shared[day];
        int[] near = candidates.rows;
        for (int at = candidates.from(day, score * least); near[at] < day + window; at++) {
            int row = near[at];
            if (squaredLosses[row] > score * shared[row] + ofFaded * faded[row - day] && !listed[row]) {
                listed[row] = true;
                insert(row, day, start);
            }
        }
    }

    private void insert(int row, int day, double start) {
        double score = squaredLosses[row] / variance(row, day, start);
        int rank = count++;
        for (; rank > 0 && scores[rank - 1] < score; rank--) {
            scores[rank] = scores[rank - 1];
            rows[rank] = rows[rank - 1];
        }
        scores[rank] = score;
        rows[rank] = row;
    }
}
