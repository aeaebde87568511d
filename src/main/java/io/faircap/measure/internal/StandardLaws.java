package io.faircap.measure.internal;

import io.faircap.internal.Significance;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Quantiles and expected shortfall of the normal and Student t laws with mean 0 and variance 1. */
public final class StandardLaws {
    public static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private StandardLaws() {}

    /** Infinitely many degrees of freedom give the normal law. */
    public static double quantile(double degrees, double level) {
        return Double.isInfinite(degrees)
                ? NORMAL.inverseCumulativeProbability(level)
                : Math.sqrt((degrees - 2) / degrees) * TDistribution.of(degrees).inverseCumulativeProbability(level);
    }

    public static double shortfall(double degrees, double level) {
        if (level >= 1) {
            return 0;
        }
        if (Double.isInfinite(degrees)) {
            return NORMAL.density(NORMAL.inverseCumulativeProbability(level)) / level;
        }
        TDistribution law = TDistribution.of(degrees);
        double q = law.inverseCumulativeProbability(level);
        return Math.sqrt((degrees - 2) / degrees) * law.density(q) * (degrees + q * q) / (level * (degrees - 1));
    }

    /** How many standard errors a true value must be for one of so many two-sided tests to find it four times in five. */
    public static double detectableErrors(int tests) {
        return NORMAL.inverseSurvivalProbability(Significance.LEVEL / 2 / tests)
                + NORMAL.inverseCumulativeProbability(Significance.POWER);
    }
}
