package io.faircap.backtest.internal.verdict;

import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Writes minus a column's mean over the tail as its value at the tail's edge, plus a term for each tail day: how far that day
 * lies beyond the edge, times its weight. The edge is read from days outside the tail, so no loss in the tail can move it.
 */
final class TailTerms {
    /**
     * The tail is taken to scatter by at least this part of what the days just outside it do. It keeps a few values that
     * happen to be alike from passing for certainty.
     */
    private static final double LEAST_SCATTER = 0.5;

    /** The most that the edge adds to that, in the same unit, since a gross mischarge moves the edge too. */
    private static final double MOST_FROM_EDGE = 3;

    private final double[] weights;
    private final double[] sorted;
    private final double effectiveDays;
    private final List<Edge> edges = new ArrayList<>();
    private final Edge outermost;
    private final int firstOutside;
    private final int ranks;
    private final boolean hasTies;

    /** Of the tail of one size. The days from one rank up to another lie just outside it, and no tie is cut. */
    private record Edge(int size, double step, int from, int to) {}

    /** Takes the totals of all the days, in order. */
    TailTerms(TailAverage average, double[] sorted) {
        this.weights = average.weights();
        this.sorted = sorted;
        this.effectiveDays = average.effectiveRows();
        for (int size = 1; size <= average.depth(); size++) {
            if (average.step(size) != 0) {
                // A tail of all the days has no edge, and any value serves as one.
                int first = size == sorted.length ? size / 2 : size;
                int last = Math.min(sorted.length, first + (int) Math.round(3 * Math.pow(size, 0.7))) - 1;
                edges.add(new Edge(
                        size,
                        average.step(size),
                        Tail.countThrough(sorted, sorted.length, Math.nextDown(sorted[first])),
                        Tail.countThrough(sorted, sorted.length, sorted[last])));
            }
        }
        this.outermost = edges.get(edges.size() - 1);
        this.firstOutside = edges.stream().mapToInt(Edge::from).min().orElseThrow();
        this.ranks =
                Math.max(weights.length, edges.stream().mapToInt(Edge::to).max().orElseThrow());
        this.hasTies = IntStream.range(1, weights.length).anyMatch(rank -> sorted[rank] == sorted[rank - 1]);
    }

    /** How many of the lowest ranks are read. */
    int ranks() {
        return ranks;
    }

    /** Of the totals themselves, whose value at an edge is that of the first day outside it. */
    CappedMean ofTotal(double[] totals) {
        return of(totals, edge -> totals[edge.from()], leastError(totals, 0), 1);
    }

    /** Of a column that does not follow the total, whose value at an edge is the mean of the days outside it. */
    CappedMean ofResidual(double[] residuals, double varianceFactor, double leastError) {
        double[] sums = sumsFrom(residuals);
        return of(
                residuals,
                edge -> mean(sums, edge),
                Math.max(leastError, leastError(residuals, mean(sums, outermost))),
                varianceFactor);
    }

    /** Of a column that is a share of the total plus such residuals. */
    CappedMean ofColumn(double[] column, double share, double[] residuals) {
        double[] sums = sumsFrom(residuals);
        ToDoubleFunction<Edge> atEdge = edge -> mean(sums, edge) + share * sorted[edge.from()];
        return of(column, atEdge, leastError(residuals, atEdge.applyAsDouble(outermost)), 1);
    }

    private CappedMean of(double[] ranked, ToDoubleFunction<Edge> atEdge, double leastError, double varianceFactor) {
        double[] terms = new double[weights.length];
        double constant = 0;
        for (Edge edge : edges) {
            terms[edge.size() - 1] = edge.step() * atEdge.applyAsDouble(edge);
            constant -= edge.size() * terms[edge.size() - 1];
        }
        double displaced = 0;
        for (int rank = terms.length - 1; rank >= 0; rank--) {
            displaced += terms[rank];
            terms[rank] = displaced;
        }
        if (hasTies) {
            shareAmongTies(terms);
        }
        double[] byRank = weights;
        for (int rank = 0; rank < terms.length; rank++) {
            terms[rank] -= byRank[rank] * ranked[rank];
        }
        return new CappedMean(
                constant, terms, sorted.length, varianceFactor * effectiveDays / (effectiveDays - 1), leastError);
    }

    private void shareAmongTies(double[] byRank) {
        for (int start = 0, end; start < byRank.length; start = end) {
            double sum = 0;
            for (end = start; end < byRank.length && sorted[end] == sorted[start]; end++) {
                sum += byRank[end];
            }
            Arrays.fill(byRank, start, end, sum / (end - start));
        }
    }

    /** From each rank up. Sums from the worst day on would lose their digits to an outlier. */
    private double[] sumsFrom(double[] ranked) {
        double[] sums = new double[ranks + 1 - firstOutside];
        double sum = 0;
        for (int rank = ranks - 1; rank >= firstOutside; rank--) {
            sum += ranked[rank];
            sums[rank - firstOutside] = sum;
        }
        return sums;
    }

    private double mean(double[] sums, Edge edge) {
        return (sums[edge.from() - firstOutside] - sums[edge.to() - firstOutside]) / (edge.to() - edge.from());
    }

    /**
     * A short run that has missed the few large losses of an option lies close to its edge, and looks more certain than it is. So
     * the edge counts by its distance from zero, which is where the mean would be if it were fair.
     */
    private double leastError(double[] ranked, double atEdge) {
        double sum = 0;
        double squares = 0;
        double first = ranked[outermost.from()];
        for (int rank = outermost.from(), end = outermost.to(); rank < end; rank++) {
            double value = ranked[rank] - first;
            sum += value;
            squares += value * value;
        }
        int count = outermost.to() - outermost.from();
        double variance = Math.max(0, squares - sum * sum / count) / count;
        double fromEdge = (1 - (double) outermost.size() / sorted.length)
                * Math.min(atEdge * atEdge, MOST_FROM_EDGE * MOST_FROM_EDGE * variance);
        return Math.sqrt((LEAST_SCATTER * LEAST_SCATTER * variance + fromEdge) / effectiveDays);
    }
}
