package io.faircap.backtest.internal.verdict;

import io.faircap.internal.Significance;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's test of a tail average, with one degree of freedom fewer than the tail has days. */
final class TTest {
    private final TDistribution law;
    private final double critical;

    TTest(double tailDays) {
        this.law = TDistribution.of(tailDays - 1);
        this.critical = law.inverseSurvivalProbability(Significance.LEVEL / 2);
    }

    /** In standard errors: the true value that would be found four times in five, by one of so many tests that share the significance level. */
    double detectable(int tests) {
        return law.inverseSurvivalProbability(Significance.LEVEL / 2 / tests)
                + law.inverseCumulativeProbability(Significance.POWER);
    }

    double critical() {
        return critical;
    }

    /** The value and the error are reported as they are given, without a cap. */
    Inference of(double value, double error, CappedMean evidence) {
        double pValue = value == 0 ? 1 : 2 * law.survivalProbability(Math.abs(evidence.statistic()));
        // Rounding must not take a bound past the value.
        return new Inference(
                value,
                error,
                Math.min(value, evidence.lowerBound(critical)),
                Math.max(value, evidence.upperBound(critical)),
                pValue);
    }
}
