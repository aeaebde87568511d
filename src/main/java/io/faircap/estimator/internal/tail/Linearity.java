package io.faircap.estimator.internal.tail;

import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.internal.data.WeightedRows;
import java.util.Arrays;

/**
 * How far the constituents move in proportion to their total. Each is regressed on 1, S and |S|. Q is the sum of the squared
 * coefficients on |S| over the sum of their White variances, and is about 1 in a linear book. Then h = (6 − Q)/3, within [0, 1].
 */
public final class Linearity {
    private Linearity() {}

    /** h: 1 for a book that looks linear, and 0 for one that is clearly not, or whose totals cannot tell, as where all are losses. */
    public static double of(Matrix window) {
        double[] ones = new double[window.rows];
        Arrays.fill(ones, 1);
        return of(window, ones);
    }

    /** The same once each row is multiplied by its factor. */
    public static double of(Matrix window, double[] factors) {
        int rows = window.rows;
        double[] totals = new double[rows];
        double[] bend = new double[rows];
        for (int row = 0; row < rows; row++) {
            totals[row] = factors[row] * window.total(row);
            bend[row] = Math.abs(totals[row]);
        }
        centred(totals);
        double size = dot(bend, bend);
        double totalSquares = dot(totals, totals);
        if (totalSquares == 0) {
            return 0;
        }
        // The part of |S| that 1 and S do not explain.
        WeightedRows.subtractOne(totals, 0, dot(centred(bend), totals) / totalSquares, bend, 0, rows);
        double bendSquares = dot(bend, bend);
        if (Rounding.zeroIfNoise(bendSquares, size) == 0) {
            return 0;
        }
        double[] means = new double[window.columns];
        double[] slopes = new double[window.columns];
        double[] bends = new double[window.columns];
        for (int row = 0; row < rows; row++) {
            double factor = factors[row];
            addRow(
                    window.values,
                    window.offset(row),
                    factor / rows,
                    means,
                    factor * totals[row] / totalSquares,
                    slopes,
                    factor * bend[row] / bendSquares,
                    bends);
        }
        double variances = 0;
        for (int row = 0; row < rows; row++) {
            double weight = bend[row] / bendSquares;
            variances += weight
                    * weight
                    * squaredResiduals(
                            window.values,
                            window.offset(row),
                            factors[row],
                            means,
                            totals[row],
                            slopes,
                            bend[row],
                            bends);
        }
        double squares = dot(bends, bends);
        // Exact multiples of the total leave only rounding, in both sums.
        return Rounding.zeroIfNoise(Math.sqrt(squares), 1e3 * Math.sqrt(dot(slopes, slopes))) == 0
                ? 1
                : Math.max(0, Math.min(1, (6 - squares / variances) / 3));
    }

    private static void addRow(
            double[] values,
            int from,
            double forMean,
            double[] means,
            double forSlope,
            double[] slopes,
            double forBend,
            double[] bends) {
        for (int column = 0; column < means.length; column++) {
            double value = values[from + column];
            means[column] += forMean * value;
            slopes[column] += forSlope * value;
            bends[column] += forBend * value;
        }
    }

    private static double squaredResiduals(
            double[] values,
            int from,
            double factor,
            double[] means,
            double total,
            double[] slopes,
            double bend,
            double[] bends) {
        double squares = 0;
        for (int column = 0; column < means.length; column++) {
            double residual =
                    factor * values[from + column] - means[column] - total * slopes[column] - bend * bends[column];
            squares += residual * residual;
        }
        return squares;
    }

    private static double[] centred(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        for (int row = 0; row < values.length; row++) {
            values[row] -= mean;
        }
        return values;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
    }
}
