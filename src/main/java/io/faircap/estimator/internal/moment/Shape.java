package io.faircap.estimator.internal.moment;

import io.faircap.estimator.internal.Setup;
import io.faircap.internal.Memo;
import io.faircap.measure.internal.StandardLaws;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * What a covariance rule assumes about the standardised total.
 *
 * @param constant its risk, c in aᵢ = −μᵢ + c · Cov(Xᵢ, S) / σ
 * @param quantile its α-quantile; NaN where the measure has none
 * @param perSkewness the derivative of the constant by the sample's skewness
 * @param perKurtosis the same by its kurtosis
 */
public record Shape(double constant, double quantile, double perSkewness, double perKurtosis) implements ShapeFit {
    public static final Shape MEAN = new Shape(0, Double.NaN, 0, 0);

    private static final Memo<List<Object>, Shape> KNOWN = new Memo<>();

    /** A unit-variance t law, or the normal law for infinite degrees of freedom. */
    public static Shape of(Setup setup, double degrees) {
        return KNOWN.get(List.of(setup.measure(), degrees), () -> compute(setup, degrees));
    }

    static Shape compute(Setup setup, double degrees) {
        OptionalDouble level = setup.quantileLevel();
        double quantile = level.isPresent() ? StandardLaws.quantile(degrees, level.getAsDouble()) : Double.NaN;
        return new Shape(
                setup.measure().isValueAtRisk()
                        ? -quantile
                        : setup.measure().mix(each -> StandardLaws.shortfall(degrees, each)),
                quantile,
                0,
                0);
    }

    /** The normal law, allowing for the error of its estimated mean and variance. */
    public static Shape fair(Setup setup) {
        int n = setup.rows();
        OptionalDouble level = setup.quantileLevel();
        return KNOWN.get(List.of(setup.measure(), "fair", n), () -> {
            double quantile = level.isPresent()
                    ? Math.sqrt((n + 1.0) / (n - 1))
                            * TDistribution.of(n - 1).inverseCumulativeProbability(level.getAsDouble())
                    : Double.NaN;
            return new Shape(
                    setup.measure().isValueAtRisk() ? -quantile : FairConstant.of(n, setup.measure()), quantile, 0, 0);
        });
    }

    @Override
    public Shape fit(double[] standardised, double skewness, double kurtosis) {
        return this;
    }

    /** −μ − σq. */
    double valueAtRisk(double mean, double deviation) {
        return 0 - mean - deviation * quantile;
    }
}
