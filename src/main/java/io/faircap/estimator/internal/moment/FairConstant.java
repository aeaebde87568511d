package io.faircap.estimator.internal.moment;

import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.internal.Roots;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.internal.StandardLaws;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The constant b of the paper's B̂: the root of ρ(Y) = 0 for Y = √(1 + 1/n) Z + b √(V/n), where Z is standard normal and
 * V an independent χ² with n − 1 degrees of freedom. Given V, Y is normal, so only V needs quadrature. The trapezoid
 * rule in log V converges geometrically; its step is halved until the root stands still.
 */
final class FairConstant {
    private static final double AGREEMENT = 1e-10;
    private static final int MOST_HALVINGS = 12;

    /** Nodes whose density is below e to this power, relative to the mode, are left out. */
    private static final double NEGLIGIBLE = -60;

    private final double noise;
    private final double[] deviations;
    private final double[] masses;
    private double lastQuantile;

    private FairConstant(int n, double step) {
        int degrees = n - 1;
        int below = 0;
        int above = 0;
        while (logDensity(degrees, -below * step) > NEGLIGIBLE) {
            below++;
        }
        while (logDensity(degrees, above * step) > NEGLIGIBLE) {
            above++;
        }
        double[] nodes = IntStream.rangeClosed(-below, above)
                .mapToDouble(at -> at * step)
                .toArray();
        double[] density =
                Arrays.stream(nodes).map(t -> Math.exp(logDensity(degrees, t))).toArray();
        double sum = Arrays.stream(density).sum();
        this.noise = Math.sqrt(1 + 1.0 / n);
        this.deviations = Arrays.stream(nodes)
                .map(t -> Math.sqrt((double) degrees / n) * Math.exp(t))
                .toArray();
        this.masses = Arrays.stream(density).map(value -> value / sum).toArray();
    }

    /** Of t = log √(V / degrees), relative to its mode at 0. */
    private static double logDensity(int degrees, double t) {
        return degrees * (t - Math.expm1(2 * t) / 2);
    }

    static double of(int n, RiskMeasure measure) {
        double b = measure.mix(level -> StandardLaws.shortfall(Double.POSITIVE_INFINITY, level));
        if (b == 0) {
            return 0;
        }
        double step = Math.min(0.2, 0.7 / Math.sqrt(2.0 * (n - 1)));
        for (int halving = 0; halving <= MOST_HALVINGS; halving++, step /= 2) {
            FairConstant rule = new FairConstant(n, step);
            double before = b;
            b = Roots.near(
                    trial -> -rule.risk(trial, measure), before, before * (halving == 0 ? 0.1 : 1e-6), 1e-13 * before);
            if (halving > 0 && Math.abs(b - before) <= AGREEMENT * b) {
                return b;
            }
        }
        throw new FaircapException(
                "gaussian-fair cannot serve " + measure + " with a window of " + n + ". Lengthen the window.");
    }

    private double risk(double b, RiskMeasure measure) {
        Chunks.stopIfInterrupted();
        // Each level starts from the quantile of the one before, but the answer must depend on b alone.
        lastQuantile = 0;
        return measure.mix(level -> shortfall(b, level));
    }

    private double shortfall(double b, double level) {
        double sum = 0;
        if (level >= 1) {
            for (int node = 0; node < masses.length; node++) {
                sum -= masses[node] * b * deviations[node];
            }
            return sum;
        }
        // E[(y − Y)⁺]/α − y is least at the quantile, so an error in the quantile only enters squared.
        lastQuantile = Roots.near(y -> probabilityBelow(y, b) - level, lastQuantile, 0.1, 1e-8);
        for (int node = 0; node < masses.length; node++) {
            double z = (lastQuantile - b * deviations[node]) / noise;
            sum += masses[node]
                    * noise
                    * (z * StandardLaws.NORMAL.cumulativeProbability(z) + StandardLaws.NORMAL.density(z));
        }
        return sum / level - lastQuantile;
    }

    private double probabilityBelow(double y, double b) {
        double sum = 0;
        for (int node = 0; node < masses.length; node++) {
            sum += masses[node] * StandardLaws.NORMAL.cumulativeProbability((y - b * deviations[node]) / noise);
        }
        return sum;
    }
}
