package io.faircap.backtest;

import io.faircap.internal.RandomStreams;
import io.faircap.internal.Significance;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.internal.Spectrum;
import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The equal-tailed studentised bootstrap of G. The tail of the total is skewed, so a plain t-test on it raises too many
 * false alarms. Only the lowest days of each resample are drawn, in order, by exponential spacings.
 */
final class LevelBootstrap {
    private static final int RESAMPLES = 1_999;

    /** Tails longer than these leave the t-test little to get wrong, and would make the bootstrap slow. */
    private static final int LONGEST_TAIL = 500;

    private static final int LONGEST_MIXED_TAIL = 5_000;

    private LevelBootstrap() {}

    static boolean suits(Spectrum spectrum, RiskMeasure measure) {
        return spectrum.depth() <= (measure.alpha().isPresent() ? LONGEST_TAIL : LONGEST_MIXED_TAIL);
    }

    static Estimate test(
            TailAverage.Measured observed, double[] sorted, Spectrum spectrum, RiskMeasure measure, long seed) {
        double[] pivots = pivots(sorted, spectrum, measure, 1e-3 * observed.error(), seed);
        double pivot = observed.value() / observed.error();
        int atMost = Tail.countThrough(pivots, RESAMPLES, pivot);
        int atLeast = RESAMPLES - Tail.countThrough(pivots, RESAMPLES, Math.nextDown(pivot));
        double pValue = Math.min(1, 2.0 * (Math.min(atMost, atLeast) + 1) / (RESAMPLES + 1));
        // The interval leaves out zero exactly when the p-value is below the significance level.
        int outside = (int) Math.round(Significance.LEVEL / 2 * (RESAMPLES + 1)) - 1;
        return new Estimate(
                observed.value(),
                observed.error(),
                observed.value() - pivots[RESAMPLES - outside] * observed.error(),
                observed.value() - pivots[outside - 1] * observed.error(),
                pValue);
    }

    private static double[] pivots(
            double[] sorted, Spectrum spectrum, RiskMeasure measure, double leastError, long seed) {
        int days = sorted.length;
        // What the resamples estimate is the exact risk of the sample, which differs a little from its G.
        double truth = new TailAverage(Spectrum.historical(measure, days), sorted)
                .of(sorted)
                .value();
        // A day that is drawn twice is no true tie.
        double[] distinct = new double[days];
        Arrays.setAll(distinct, rank -> rank);
        TailAverage average = new TailAverage(spectrum, distinct);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(RandomStreams.BOOTSTRAP.stream(seed, 0));
        double[] resample = new double[average.ranks()];
        double[] pivots = new double[RESAMPLES];

        for (int index = 0; index < RESAMPLES; index++) {
            drawLowest(sorted, exponential, resample);
            TailAverage.Measured measured = average.of(resample);
            pivots[index] = (measured.value() - truth) / Math.max(measured.error(), leastError);
        }
        Arrays.sort(pivots);
        return pivots;
    }

    private static void drawLowest(double[] sorted, ContinuousSampler exponential, double[] resample) {
        int days = sorted.length;
        double hazard = 0;
        for (int rank = 0; rank < resample.length; rank++) {
            hazard += exponential.sample() / (days - rank);
            resample[rank] = sorted[Math.min(days - 1, (int) (days * (1 - Math.exp(-hazard))))];
        }
    }
}
