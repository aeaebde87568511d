package io.faircap.estimator.internal.moment;

import io.faircap.estimator.internal.Overlap;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;

/**
 * Delta-method standard errors for the smooth rules. A column is split into β times the standardised total and a residual
 * r; row k then moves its capital by β times the row's influence on the total's, less wₖ rₖ. That is exact for the
 * covariance rules, and for Cornish-Fisher where a column's mean given the total is linear.
 */
final class RegressionErrors {
    private final double[] chargeWeights;
    private final double[] sampleWeights;
    private final double[] z;
    private final double[] influence;
    private final boolean withMean;

    RegressionErrors(double[] chargeWeights, double[] sampleWeights, double[] z, double[] influence, boolean withMean) {
        this.chargeWeights = chargeWeights;
        this.sampleWeights = sampleWeights;
        this.z = z;
        this.influence = influence;
        this.withMean = withMean;
    }

    double[] of(Matrix table, int horizon) {
        double[] errors = new double[table.columns];
        int chunk = Math.max(1_024, Chunks.rowsOfWidth(table.rows));
        Chunks.runQuietly(
                Chunks.allowed(), table.columns, chunk, (from, to) -> fill(table, from, to - from, horizon, errors));
        return errors;
    }

    private void fill(Matrix table, int first, int count, int horizon, double[] errors) {
        double[] values = new double[count];
        double[] mean = new double[count];
        double[] slope = new double[count];
        double[] squares = new double[count];
        double spread = 0;
        for (int row = 0; row < table.rows; row++) {
            spread += sampleWeights[row] * z[row] * z[row];
        }
        for (int row = 0; row < table.rows; row++) {
            System.arraycopy(table.values, table.offset(row) + first, values, 0, count);
            add(withMean ? sampleWeights[row] : 0, values, mean);
            add(spread == 0 ? 0 : sampleWeights[row] * z[row] / spread, values, slope);
        }
        for (int row = 0; row < table.rows; row++) {
            System.arraycopy(table.values, table.offset(row) + first, values, 0, count);
            addSquares(chargeWeights[row], influence[row] + chargeWeights[row] * z[row], values, mean, slope, squares);
        }
        for (int column = 0; column < count; column++) {
            double error = Math.sqrt(squares[column] * table.rows / (table.rows - 1));
            double factor = horizon == 1
                    ? 1
                    : Overlap.factor(
                            influences(table.copyColumn(first + column), mean[column], slope[column]), horizon);
            errors[first + column] = factor * Rounding.zeroIfNoise(error, Math.abs(mean[column]));
        }
    }

    double[] influences(double[] column) {
        double mean = 0;
        double product = 0;
        double spread = 0;
        for (int row = 0; row < column.length; row++) {
            mean += withMean ? sampleWeights[row] * column[row] : 0;
            product += sampleWeights[row] * z[row] * column[row];
            spread += sampleWeights[row] * z[row] * z[row];
        }
        return influences(column, mean, spread == 0 ? 0 : product / spread);
    }

    private double[] influences(double[] column, double mean, double slope) {
        double[] moved = new double[column.length];
        Arrays.setAll(
                moved,
                row -> (influence[row] + chargeWeights[row] * z[row]) * slope
                        - chargeWeights[row] * (column[row] - mean));
        return moved;
    }

    private static void add(double weight, double[] values, double[] sums) {
        for (int column = 0; column < values.length; column++) {
            sums[column] += weight * values[column];
        }
    }

    private static void addSquares(
            double weight, double perSlope, double[] values, double[] mean, double[] slope, double[] squares) {
        for (int column = 0; column < values.length; column++) {
            double moved = perSlope * slope[column] - weight * (values[column] - mean[column]);
            squares[column] += moved * moved;
        }
    }
}
