package io.faircap.estimator.internal.moment;

import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.Overlap;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.Optional;

/** The covariance rule with zero means, and row weights that fall by a factor with each day of age. */
public final class EwmaRule extends WeightRule {
    private final double decay;
    private final Shape shape;
    private final double[] byAge;

    public EwmaRule(int rows, double decay, Shape shape) {
        super(rows);
        this.decay = decay;
        this.shape = shape;
        this.byAge = ageWeights(rows, decay);
    }

    /** Weights that sum to 1, oldest row first. */
    public static double[] ageWeights(int rows, double decay) {
        double[] weights = new double[rows];
        double sum = 0;
        double weight = 1;
        for (int row = rows - 1; row >= 0; row--) {
            weights[row] = weight;
            sum += weight;
            weight *= decay;
        }
        for (int row = 0; row < rows; row++) {
            weights[row] /= sum;
        }
        return weights;
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        double deviation = deviation(totals, gross, first);
        for (int row = 0; row < rows; row++) {
            weights[row] = deviation == 0 ? 0 : -shape.constant() * byAge[row] * totals[first + row] / deviation;
        }
        return shape.valueAtRisk(0, deviation);
    }

    private double deviation(double[] totals, double[] gross, int first) {
        double variance = 0;
        double size = 0;
        for (int row = 0; row < rows; row++) {
            variance += byAge[row] * totals[first + row] * totals[first + row];
            size += byAge[row] * gross[first + row];
        }
        return Rounding.zeroIfNoise(Math.sqrt(variance), size);
    }

    @Override
    public Optional<FastPath> fastPath() {
        return Optional.of(CovariancePath.ageWeighted(rows, decay, shape));
    }

    @Override
    public double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        double deviation = deviation(window.totals, window.gross, window.first);
        double[] z = new double[rows];
        double[] influence = new double[rows];
        Arrays.setAll(z, row -> deviation == 0 ? 0 : window.total(row) / deviation);
        Arrays.setAll(influence, row -> byAge[row] * shape.constant() * (z[row] * z[row] - 1) / 2);
        double factor = Overlap.ofRecentSquares(horizon, decay);
        return Arrays.stream(new RegressionErrors(weights(window), byAge, z, influence, false).of(columns, 1))
                .map(error -> factor * error)
                .toArray();
    }
}
