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

    /**
     * The true value that would be found four times in five, by one of so many tests that share the significance level; NaN
     * where none would be.
     *
     * @param growth what the measured error gains, in quadrature, for each unit of true value
     */
    double detectable(double error, int tests, double growth) {
        if (law == null) {
            return Double.NaN;
        }
        double bar = law.inverseSurvivalProbability(Significance.LEVEL / 2 / tests);
        double margin = law.inverseCumulativeProbability(Significance.POWER);
        // The root of x − margin = bar √(1 + growth² x²).
        double room = 1 - bar * bar * growth * growth;
        return room > 0
                ? error * (margin + bar * Math.sqrt(room + margin * margin * growth * growth)) / room
                : Double.NaN;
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
