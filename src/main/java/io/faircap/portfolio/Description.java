package io.faircap.portfolio;

import io.faircap.internal.data.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Summary statistics of a portfolio, overall and by half. Deviations have the divisor n − 1; NaN stands for "not defined".
 * Rows with probabilities are a law, not a sample: they get its own moments, and neither halves nor a test.
 */
public final class Description {
    /** Of one column over some rows; the correlation is with the total. */
    public record Moments(double mean, double deviation, double correlation) {}

    /** A constituent, a group or the total. Of an odd number of rows, the second half has one more. */
    public record Line(String name, Moments overall, Moments firstHalf, Moments secondHalf) {}

    private static final Moments UNDEFINED = new Moments(Double.NaN, Double.NaN, Double.NaN);

    private final Portfolio portfolio;
    private final List<Line> constituents;
    private final List<Line> groups;
    private final Line total;
    private final double skewness;
    private final double excessKurtosis;
    private final double @Nullable [] probabilities;

    private Description(Portfolio portfolio) {
        this.portfolio = portfolio;
        this.probabilities = portfolio.probabilities().orElse(null);
        Matrix rows = portfolio.matrix();
        double[] totals = portfolio.totals();
        this.constituents = lines(portfolio.names(), rows, totals);
        this.groups = lines(
                portfolio.groups().stream().map(Group::name).toList(), rows.sums(portfolio.groupColumns()), totals);
        this.total = lines(List.of("Total"), Matrix.adopt(totals, totals.length, 1), totals)
                .get(0);
        double mean = total.overall().mean();
        double deviation = total.overall().deviation()
                * (probabilities == null ? Math.sqrt((totals.length - 1.0) / totals.length) : 1);
        double[] z = Arrays.stream(totals)
                .map(value -> deviation > 0 ? (value - mean) / deviation : Double.NaN)
                .toArray();
        double weights = probabilities == null ? z.length : 1;
        this.skewness = IntStream.range(0, z.length)
                        .mapToDouble(row -> weight(row) * z[row] * z[row] * z[row])
                        .sum()
                / weights;
        this.excessKurtosis = IntStream.range(0, z.length)
                                .mapToDouble(row -> weight(row) * z[row] * z[row] * z[row] * z[row])
                                .sum()
                        / weights
                - 3;
    }

    private double weight(int row) {
        return probabilities == null ? 1 : probabilities[row];
    }

    public static Description of(Portfolio portfolio) {
        return new Description(portfolio);
    }

    private List<Line> lines(List<String> names, Matrix rows, double[] totals) {
        int half = rows.rows / 2;
        return IntStream.range(0, names.size())
                .mapToObj(index -> {
                    double[] column = rows.copyColumn(index);
                    return new Line(
                            names.get(index),
                            moments(column, totals, 0, rows.rows),
                            probabilities == null ? moments(column, totals, 0, half) : UNDEFINED,
                            probabilities == null ? moments(column, totals, half, rows.rows) : UNDEFINED);
                })
                .toList();
    }

    private Moments moments(double[] column, double[] totals, int from, int to) {
        double mean = mean(column, from, to);
        double totalMean = mean(totals, from, to);
        double squares = 0;
        double totalSquares = 0;
        double products = 0;
        for (int row = from; row < to; row++) {
            squares += weight(row) * (column[row] - mean) * (column[row] - mean);
            totalSquares += weight(row) * (totals[row] - totalMean) * (totals[row] - totalMean);
            products += weight(row) * (column[row] - mean) * (totals[row] - totalMean);
        }
        double deviation = probabilities != null
                ? Math.sqrt(squares)
                : to - from < 2 ? Double.NaN : Math.sqrt(squares / (to - from - 1));
        return new Moments(
                mean, deviation, Math.max(-1, Math.min(1, products / Math.sqrt(squares) / Math.sqrt(totalSquares))));
    }

    // Centred on the first row, so that a constant column has exactly its own value as its mean.
    private double mean(double[] values, int from, int to) {
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += weight(row) * (values[row] - values[from]);
        }
        return values[from] + sum / (probabilities == null ? to - from : 1);
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public List<Line> constituents() {
        return constituents;
    }

    public List<Line> groups() {
        return groups;
    }

    public Line total() {
        return total;
    }

    /** Of the total, from moments with the divisor n. */
    public double skewness() {
        return skewness;
    }

    public double excessKurtosis() {
        return excessKurtosis;
    }

    /** The Jarque-Bera statistic of the total, where the rows may be independent draws. */
    public double jarqueBera() {
        return probabilities != null || portfolio.horizon() > 1
                ? Double.NaN
                : portfolio.days() / 6.0 * (skewness * skewness + excessKurtosis * excessKurtosis / 4);
    }

    /** Its p-value under normality, from the χ² law with 2 degrees of freedom. */
    public double jarqueBeraPValue() {
        return Math.exp(-jarqueBera() / 2);
    }
}
