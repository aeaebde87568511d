package io.faircap.simulation;

import io.faircap.internal.data.Covariances;
import io.faircap.portfolio.Law;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws μ + F z for the normal law; for the t law, z is scaled by √((ν − 2)/χ²), which keeps the covariance F Fᵀ. */
final class LawSampler {
    private final double[] mean;
    private final double[][] factor;
    private final double degrees;

    LawSampler(Law law) {
        int size = law.dimension();
        this.mean = new double[size];
        Arrays.setAll(mean, law::mean);
        this.factor = Covariances.factor(IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> law.covariance(i, j))
                        .toArray())
                .toArray(double[][]::new));
        this.degrees = law.degreesOfFreedom();
    }

    RowSampler on(UniformRandomProvider random) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler chiSquared =
                Double.isInfinite(degrees) ? null : AhrensDieterMarsagliaTsangGammaSampler.of(random, degrees / 2, 2);
        double[] z = new double[factor[0].length];
        return (values, at, rows) -> {
            for (int row = 0; row < rows; row++) {
                double scale = chiSquared == null ? 1 : Math.sqrt((degrees - 2) / chiSquared.sample());
                for (int source = 0; source < z.length; source++) {
                    z[source] = scale * normal.sample();
                }
                mix(z, values, at + row * mean.length);
            }
        };
    }

    private void mix(double[] z, double[] values, int at) {
        for (int column = 0; column < mean.length; column++) {
            double[] loadings = factor[column];
            double sum = 0;
            for (int source = 0; source < z.length; source++) {
                sum += loadings[source] * z[source];
            }
            values[at + column] = mean[column] + sum;
        }
    }
}
