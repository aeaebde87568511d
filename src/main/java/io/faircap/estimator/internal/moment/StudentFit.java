package io.faircap.estimator.internal.moment;

import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.Setup;
import io.faircap.internal.Roots;
import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;

/** The degrees of freedom of the totals by maximum likelihood, with their location and scale fitted alongside. */
public final class StudentFit implements ShapeFit {
    /** Nearer to 2, the constant of a unit-variance t falls towards zero: fatter tails would ask for less capital. */
    private static final double FEWEST_DEGREES = 2.5;

    private static final double MOST_DEGREES = 200;
    private static final int MOST_STEPS = 500;

    private final Setup setup;
    /** How many rows each row counts for. */
    private final double[] counts;

    private double location;
    private double variance;

    public StudentFit(Setup setup) {
        this.setup = setup;
        RowChances chances = setup.chances();
        this.counts = new double[setup.rows()];
        Arrays.setAll(counts, row -> chances == null ? 1 : chances.of(row) * setup.rows());
    }

    @Override
    public Shape fit(double[] standardised, double skewness, double kurtosis) {
        return Shape.compute(setup, kurtosis == 0 ? MOST_DEGREES : degrees(standardised));
    }

    double degrees(double[] z) {
        location = 0;
        variance = 1;
        if (score(z, MOST_DEGREES) >= 0) {
            return MOST_DEGREES;
        }
        if (score(z, FEWEST_DEGREES) <= 0) {
            return FEWEST_DEGREES;
        }
        return 1 / Roots.between(inverse -> score(z, 1 / inverse), 1 / MOST_DEGREES, 1 / FEWEST_DEGREES, 1e-12);
    }

    /** Proportional to the slope of the profile likelihood in 1/degrees, with the opposite sign. */
    private double score(double[] z, double degrees) {
        fitLocationAndScale(z, degrees);
        double logs = 0;
        for (int row = 0; row < z.length; row++) {
            logs += counts[row] * Math.log1p((z[row] - location) * (z[row] - location) / (variance * degrees));
        }
        return degrees * degrees * (Digamma.value((degrees + 1) / 2) - Digamma.value(degrees / 2) - logs / z.length);
    }

    /** The EM steps of Kent, Tyler and Vardi. */
    private void fitLocationAndScale(double[] z, double degrees) {
        for (int step = 0; step < MOST_STEPS; step++) {
            double weights = 0;
            double sum = 0;
            double squares = 0;
            for (int row = 0; row < z.length; row++) {
                double gap = z[row] - location;
                double weight = counts[row] / (degrees * variance + gap * gap);
                weights += weight;
                sum += weight * gap;
                squares += weight * gap * gap;
            }
            double before = variance;
            location += sum / weights;
            // Where most totals are equal, the likelihood has no maximum and the scale would run to zero.
            variance = Math.max(1e-30, squares / weights);
            if (Math.abs(variance - before) <= 1e-13 * variance && Math.abs(sum / weights) <= 1e-13) {
                return;
            }
        }
    }
}
