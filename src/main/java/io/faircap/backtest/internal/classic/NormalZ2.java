package io.faircap.backtest.internal.classic;

import io.faircap.internal.Roots;
import io.faircap.measure.internal.StandardLaws;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The law of Z2 when the P&amp;L is normal and the forecasts are exact. The number of exceedances is binomial. Given it, their
 * sum is taken as a gamma law with the same three moments, through Wilson and Hilferty's cube root.
 */
public final class NormalZ2 {
    /** With more exceedances expected than this, the whole sum is near enough to one such gamma law. */
    private static final int MANY = 200;

    private final BinomialDistribution exceedances;
    private final double expected;

    // The variance and third central moment of one exceedance's loss over the shortfall, whose mean is 1.
    private final double variance;
    private final double third;

    public NormalZ2(BinomialDistribution exceedances, double alpha) {
        this.exceedances = exceedances;
        this.expected = exceedances.getMean();
        double edge = -StandardLaws.NORMAL.inverseCumulativeProbability(alpha);
        double mean = StandardLaws.NORMAL.density(edge) / alpha;
        double second = (1 + edge * mean) / (mean * mean);
        this.variance = second - 1;
        this.third = (edge * edge + 2) / (mean * mean) - 3 * second + 2;
    }

    public double probabilityAtMost(double z2) {
        double sum = (1 - z2) * expected;
        if (expected > MANY) {
            double rest = 1 - exceedances.getProbabilityOfSuccess();
            return atLeast(
                    sum,
                    expected,
                    expected * (variance + rest),
                    expected * (third + 3 * rest * variance + rest * (2 * rest - 1)));
        }
        double probability = sum <= 0 ? exceedances.probability(0) : 0;
        int most = (int) Math.min(exceedances.getNumberOfTrials(), expected + 12 * Math.sqrt(expected) + 30);
        for (int count = 1; count <= most; count++) {
            probability += exceedances.probability(count) * atLeast(sum, count, count * variance, count * third);
        }
        return Math.min(1, probability);
    }

    public double quantile(double probability) {
        return Roots.near(z2 -> probabilityAtMost(z2) - probability, 0, 1 / Math.sqrt(expected), 1e-6);
    }

    private static double atLeast(double limit, double mean, double variance, double third) {
        double skewness = third / Math.pow(variance, 1.5);
        double z = (limit - mean) / Math.sqrt(variance);
        double normal =
                Math.abs(skewness) < 1e-6 ? z : 6 / skewness * (Math.cbrt(1 + skewness * z / 2) - 1) + skewness / 6;
        return StandardLaws.NORMAL.survivalProbability(normal);
    }
}
