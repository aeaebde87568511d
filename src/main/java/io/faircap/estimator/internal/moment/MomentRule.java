package io.faircap.estimator.internal.moment;

import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.Influence;
import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The Euler gradient of −μ + σ · c, where c may depend on the totals' skewness and kurtosis. For a fixed c that is the
 * covariance rule aᵢ = −μᵢ + c · Cov(Xᵢ, S) / σ. Where σ is zero up to rounding, as in a perfect hedge, it is −μᵢ.
 */
public final class MomentRule extends WeightRule {
    private final int divisor;
    private final ShapeFit shapeFit;
    private final double[] z;
    private double mean;
    private double deviation;
    private double skewness;
    private double kurtosis;

    /** The variance's divisor is the number of rows less {@code lost}. */
    public MomentRule(Setup setup, int lost, ShapeFit shapeFit) {
        super(setup.rows());
        this.divisor = rows - lost;
        this.shapeFit = shapeFit;
        this.z = new double[rows];
    }

    /** With the divisor n, or else with the rows' probabilities. */
    public static Rule of(Setup setup, ShapeFit shapeFit) {
        RowChances chances = setup.chances();
        return chances == null
                ? new MomentRule(setup, 0, shapeFit)
                : new ChanceMomentRule(setup.rows(), chances, shapeFit);
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        Shape shape = standardise(totals, gross, first);
        double meanSquare = (double) divisor / rows;
        double ofLinear =
                (shape.constant() - 3 * skewness * shape.perSkewness() - 4 * kurtosis * shape.perKurtosis()) / divisor;
        double ofSquare = deviation == 0 ? 0 : 3 * shape.perSkewness() / rows;
        double ofCube = 4 * shape.perKurtosis() / rows;
        for (int row = 0; row < rows; row++) {
            double square = z[row] * z[row];
            weights[row] = 1.0 / rows
                    - ofLinear * z[row]
                    - ofSquare * (square - meanSquare)
                    - ofCube * (square * z[row] - skewness);
        }
        return shape.valueAtRisk(mean, deviation);
    }

    private Shape standardise(double[] totals, double[] gross, int first) {
        // Centring on a row first keeps the digits that a large mean would cancel.
        double centre = totals[first + rows - 1];
        double sum = 0;
        double size = 0;
        for (int row = 0; row < rows; row++) {
            sum += totals[first + row] - centre;
            size += gross[first + row];
        }
        double offset = sum / rows;
        double squares = 0;
        for (int row = 0; row < rows; row++) {
            z[row] = (totals[first + row] - centre) - offset;
            squares += z[row] * z[row];
        }
        mean = centre + offset;
        deviation = Rounding.zeroIfNoise(Math.sqrt(squares / rows), size / rows) * Math.sqrt((double) rows / divisor);
        double scale = deviation == 0 ? 0 : 1 / deviation;
        double cubes = 0;
        double fourths = 0;
        for (int row = 0; row < rows; row++) {
            z[row] *= scale;
            double cube = z[row] * z[row] * z[row];
            cubes += cube;
            fourths += cube * z[row];
        }
        skewness = cubes / rows;
        kurtosis = fourths / rows;
        return shapeFit.fit(z, skewness, kurtosis);
    }

    @Override
    public List<String> warningsOn(Matrix window) {
        Shape shape = standardise(window.totals, window.gross, window.first);
        boolean broken = shapeFit instanceof CornishFisherFit
                && deviation > 0
                && (shape.constant() < 0 || shape.constant() <= -shape.quantile());
        return !broken
                ? List.of()
                : List.of(
                        "The totals (skewness " + Phrases.rounded(skewness, 2) + ", excess kurtosis "
                                + Phrases.rounded(kurtosis - 3, 2)
                                + ") are beyond the range of the Cornish-Fisher expansion, so this is no expected shortfall. Use 'historical'.");
    }

    @Override
    public Optional<FastPath> fastPath() {
        return shapeFit instanceof Shape fixed
                ? Optional.of(CovariancePath.equallyWeighted(rows, divisor, fixed))
                : Optional.empty();
    }

    @Override
    public double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        return errors(window).of(columns, horizon);
    }

    @Override
    public Optional<Influence> influence(Matrix window) {
        return Optional.of(errors(window)::influences);
    }

    private RegressionErrors errors(Matrix window) {
        double[] weights = weights(window);
        Shape shape = standardise(window.totals, window.gross, window.first);
        double[] influence = new double[rows];
        double[] equal = new double[rows];
        Arrays.fill(equal, 1.0 / rows);
        for (int row = 0; row < rows; row++) {
            double x = z[row];
            double spread = x * x - (double) divisor / rows;
            double onSkewness = x * x * x - skewness - 3 * x - 1.5 * skewness * spread;
            double onKurtosis = x * x * x * x - kurtosis - 4 * skewness * x - 2 * kurtosis * spread;
            influence[row] = (shape.constant() * spread / 2
                            - x
                            + shape.perSkewness() * onSkewness
                            + shape.perKurtosis() * onKurtosis)
                    / rows;
        }
        return new RegressionErrors(weights, equal, z.clone(), influence, true);
    }
}
