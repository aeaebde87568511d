package io.faircap.estimator.internal;

import io.faircap.FaircapException;
import io.faircap.internal.data.Matrix;
import java.util.Arrays;

/** Each column's mean, standard deviation and covariance with the total. The weights are scaled to add up to 1. */
public final class Moments {
    private final Matrix rows;
    private final double[] weights;

    public Moments(Matrix rows, double[] rowWeights) {
        double sum = 0;
        for (double weight : rowWeights) {
            sum += weight >= 0 ? weight : Double.NaN;
        }
        if (!(sum > 0)) {
            throw new FaircapException("The row weights of a mean must not be below zero, nor all zero.");
        }
        this.rows = rows;
        this.weights = new double[rowWeights.length];
        for (int row = 0; row < weights.length; row++) {
            weights[row] = rowWeights[row] / sum;
        }
    }

    /** Sums around the first row, so that a constant column has that very mean, and no deviation. */
    public double[] means() {
        double[] means = rows.copyRow(0);
        double[] shifts = around(means, weights);
        Arrays.setAll(means, column -> means[column] + shifts[column]);
        return means;
    }

    public double[] deviations() {
        double[] means = means();
        double[] values = rows.values;
        double[] squares = new double[rows.columns];
        for (int row = 0, at = rows.offset(0); row < rows.rows; row++, at += squares.length) {
            double weight = weights[row];
            for (int column = 0; column < squares.length; column++) {
                double gap = values[at + column] - means[column];
                squares[column] += weight * gap * gap;
            }
        }
        Arrays.setAll(squares, column -> Math.sqrt(squares[column]));
        return squares;
    }

    public double[] covariances() {
        double mean = new Moments(rows.ofTotals(), weights).means()[0];
        double[] factors = new double[rows.rows];
        Arrays.setAll(factors, row -> weights[row] * (rows.total(row) - mean));
        return around(means(), factors);
    }

    private double[] around(double[] centres, double[] factors) {
        double[] values = rows.values;
        double[] sums = new double[rows.columns];
        for (int row = 0, at = rows.offset(0); row < rows.rows; row++, at += sums.length) {
            double factor = factors[row];
            for (int column = 0; column < sums.length; column++) {
                sums[column] += factor * (values[at + column] - centres[column]);
            }
        }
        return sums;
    }
}
