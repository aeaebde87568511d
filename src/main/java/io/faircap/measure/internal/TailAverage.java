package io.faircap.measure.internal;

import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Minus a weighted mean over the lowest ranks of a sample, with its standard error. The error comes from each row's
 * influence. For one tail of k rows out of m it is se² = [Var(y | tail) + (1 − k/m)(G + e)²] / k, where e is the mean of y
 * around the tail's edge.
 */
public final class TailAverage {
    /** A value G with its standard error. */
    public record Measured(double value, double error) {}

    private final double[] weights;
    /** The weights before tied rows share them. Their steps are the tail's edges. */
    private final double[] unshared;

    private final double[] sortedTotals;

    private final boolean shared;

    private final int population;
    private final double effectiveRows;
    private final int[] edgeFrom;
    private final int[] edgeTo;
    private final boolean oneEdge;

    /** Takes all the totals in order. */
    public TailAverage(Spectrum spectrum, double[] sortedTotals) {
        this.weights = spectrum.weights(sortedTotals);
        this.shared = spectrum.sharesTies()
                && IntStream.range(1, weights.length).anyMatch(rank -> sortedTotals[rank] == sortedTotals[rank - 1]);
        this.unshared = shared ? spectrum.weights() : weights;
        this.sortedTotals = sortedTotals;

        this.population = sortedTotals.length;
        this.effectiveRows = Spectrum.effectiveRows(unshared);
        this.edgeFrom = new int[unshared.length];
        this.edgeTo = new int[unshared.length];
        int edges = 0;
        for (int size = 1; size <= unshared.length; size++) {
            if (step(size) != 0) {
                edges++;
                // Wide enough to average out noise, an ever smaller part of a growing tail, and never splitting a tie.
                int reach = (int) Math.round(Math.pow(size, 0.7));
                edgeFrom[size - 1] =
                        Tail.countThrough(sortedTotals, population, Math.nextDown(sortedTotals[size - reach]));
                edgeTo[size - 1] = Tail.countThrough(
                        sortedTotals, population, sortedTotals[Math.min(population, size + reach) - 1]);
            }
        }
        this.oneEdge = edges == 1;
    }

    /** The weight of each rank, after tied rows have shared them. Nobody may write to it. */
    public double[] weights() {
        return weights;
    }

    /** What the tail of this size adds to the weight of each of its rows. */
    public double step(int size) {
        return unshared[size - 1] - (size < unshared.length ? unshared[size] : 0);
    }

    /** The size of the largest tail. */
    public int depth() {
        return unshared.length;
    }

    /** How many of the lowest ranks {@link #of} reads. */
    public int ranks() {
        return edgeTo[unshared.length - 1];
    }

    public double effectiveRows() {
        return effectiveRows;
    }

    /** Takes a column in the order of the totals' ranks. The error is NaN where one row has all the weight. */
    public Measured of(double[] ranked) {
        // With one edge and no shared ties, every row displaces the same.
        double[] displaced = oneEdge && !shared ? null : displaced(runningSums(ranked));
        double common = displaced == null ? step(unshared.length) * lastEdge(ranked) : 0;
        double value = 0;
        double gross = 0;
        double sum = 0;
        double squares = 0;
        for (int rank = weights.length - 1; rank >= 0; rank--) {
            double influence = influence(ranked, displaced == null ? common : displaced[rank], rank);
            sum += influence;
            squares += influence * influence;
            value -= weights[rank] * ranked[rank];
            gross += weights[rank] * Math.abs(ranked[rank]);
        }
        double variance = Math.max(0, squares - sum * sum / population) * effectiveRows / (effectiveRows - 1);
        double error = effectiveRows > 1 ? Rounding.zeroIfNoise(Math.sqrt(variance), gross) : Double.NaN;
        return new Measured(Rounding.zeroIfNoise(value, gross), error);
    }

    /** Each row's influence on the value of a column, where the order gives the row of each rank. */
    public double[] influences(double[] ranked, int[] order) {
        double[] displaced = displaced(runningSums(ranked));
        double[] byRow = new double[population];
        for (int rank = 0; rank < weights.length; rank++) {
            byRow[order[rank]] = influence(ranked, displaced[rank], rank);
        }
        return byRow;
    }

    private double influence(double[] ranked, double displaced, int rank) {
        return displaced - weights[rank] * (ranked[rank] - ranked[0]);
    }

    /** As {@link #centredEdge}, of the largest tail. */
    private double lastEdge(double[] ranked) {
        int from = edgeFrom[unshared.length - 1];
        int to = ranks();
        double first = ranked[0];
        double sum = 0;
        for (int rank = from; rank < to; rank++) {
            sum += ranked[rank] - first;
        }
        return sum / (to - from);
    }

    private double[] runningSums(double[] ranked) {
        double[] sums = new double[ranks() + 1];
        double sum = 0;
        for (int rank = 0; rank < sums.length - 1; rank++) {
            sum += ranked[rank] - ranked[0];
            sums[rank + 1] = sum;
        }
        return sums;
    }

    /** For each rank, what a row there pushes out over the edges. */
    private double[] displaced(double[] sums) {
        double[] displaced = new double[weights.length];
        double edges = 0;
        for (int rank = displaced.length - 1; rank >= 0; rank--) {
            if (rank < edgeTo.length && edgeTo[rank] > 0) {
                edges += step(rank + 1) * centredEdge(sums, rank + 1);
            }
            displaced[rank] = edges;
        }
        for (int start = 0, end; shared && start < displaced.length; start = end) {
            double sum = 0;
            for (end = start; end < displaced.length && sortedTotals[end] == sortedTotals[start]; end++) {
                sum += displaced[end];
            }
            Arrays.fill(displaced, start, end, sum / (end - start));
        }
        return displaced;
    }

    private double centredEdge(double[] sums, int size) {
        int from = edgeFrom[size - 1];
        int to = edgeTo[size - 1];
        return (sums[to] - sums[from]) / (to - from);
    }
}
