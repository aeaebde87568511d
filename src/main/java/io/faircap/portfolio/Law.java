package io.faircap.portfolio;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Covariances;
import java.util.Arrays;

/** A multivariate normal or Student t law of one day's profit and loss, given by its mean and covariance. */
public final class Law {
    private final double[] mean;
    private final double[][] covariance;
    private final double degreesOfFreedom;

    private Law(double[] mean, double[][] covariance, double degreesOfFreedom) {
        this.mean = mean;
        this.covariance = covariance;
        this.degreesOfFreedom = degreesOfFreedom;
    }

    /** The covariance must be symmetric and positive semi-definite; it may be singular. */
    public static Law normal(double[] mean, double[][] covariance) {
        return checked(mean, covariance, Double.POSITIVE_INFINITY);
    }

    /** The t law that has this covariance (not this scale matrix), which needs more than 2 degrees of freedom. */
    public static Law studentT(double degreesOfFreedom, double[] mean, double[][] covariance) {
        if (!(Checks.finite(degreesOfFreedom, "df") > 2)) {
            throw new FaircapException("df must be above 2, or the t law has no covariance, but is "
                    + Phrases.plain(degreesOfFreedom) + ".");
        }
        return checked(mean, covariance, degreesOfFreedom);
    }

    private static Law checked(double[] mean, double[][] covariance, double degreesOfFreedom) {
        double[][] copy = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
        Covariances.check(copy);
        if (mean.length != copy.length) {
            throw new FaircapException("The mean has " + Phrases.count(mean.length, "number")
                    + ", but the covariance has " + Phrases.count(copy.length, "row") + ".");
        }
        Arrays.stream(mean).forEach(value -> Checks.finite(value, "Each mean"));
        return new Law(mean.clone(), copy, degreesOfFreedom);
    }

    public int dimension() {
        return mean.length;
    }

    public double mean(int constituent) {
        return mean[constituent];
    }

    public double covariance(int first, int second) {
        return covariance[first][second];
    }

    /** Infinite for the normal law. */
    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }

    Law select(int[] chosen, double[] factors) {
        double[] newMean = new double[chosen.length];
        double[][] newCovariance = new double[chosen.length][chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            newMean[i] = factors[i] * mean[chosen[i]];
            for (int j = 0; j < chosen.length; j++) {
                newCovariance[i][j] = factors[i] * factors[j] * covariance[chosen[i]][chosen[j]];
            }
        }
        return new Law(newMean, newCovariance, degreesOfFreedom);
    }

    @Override
    public String toString() {
        return Double.isInfinite(degreesOfFreedom) ? "normal" : "student-t, df " + Phrases.plain(degreesOfFreedom);
    }
}
