package io.faircap.backtest;

import io.faircap.internal.Significance;
import io.faircap.measure.internal.TailAverage;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** Student's test of a tail average, with one degree of freedom fewer than the tail has days. */
final class TTest {
    private final @Nullable TDistribution law;
    private final double critical;

    TTest(TailAverage average, boolean enoughDays) {
        TDistribution t = enoughDays ? TDistribution.of(average.effectiveRows() - 1) : null;
        this.law = t;
        this.critical = t == null ? Double.NaN : t.inverseSurvivalProbability(Significance.LEVEL / 2);
    }

    Estimate of(TailAverage.Measured measured) {
        double value = measured.value();
        if (law == null) {
            return Estimate.bare(value);
        }
        double error = measured.error();
        double pValue = value == 0 ? 1 : error == 0 ? 0 : 2 * law.survivalProbability(Math.abs(value) / error);
        return new Estimate(value, error, value - critical * error, value + critical * error, pValue);
    }
}
