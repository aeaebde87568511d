package io.faircap.backtest.internal.verdict;

import io.faircap.internal.RandomStreams;
import io.faircap.internal.Significance;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.internal.Spectrum;
import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;

/**
 * The test of G. The tail of the total is skewed, so its statistic does not follow Student's law, and is simulated. A bootstrap
 * of the days themselves would let one loss move the critical values, so the days are drawn from a fixed law instead. Each
 * side takes the law on which it errs most among common ones: a light tail for "too low", and a fat one for "too high".
 */
public final class LevelTest {
    private static final int RESAMPLES = 1_999;

    /** Tails longer than these leave the t-test little to get wrong, and would make the simulation slow. */
    private static final int LONGEST_TAIL = 500;

    private static final int LONGEST_MIXED_TAIL = 5_000;

    // Tukey's λ. These give about the normal law, and about Student's with three degrees.
    private static final double LIGHT = 0.14;
    private static final double FAT = -0.25;

    /** The models of a comparison all need the same simulation. */
    private static final AtomicReference<@Nullable Simulated> LAST = new AtomicReference<>();

    @SuppressWarnings("ArrayRecordComponent") // Nobody writes to it.
    private record Simulated(int days, RiskMeasure measure, long seed, double[][] statistics) {}

    private LevelTest() {}

    /** Takes the secured totals in order. The tail must have enough days. */
    public static Inference of(double[] sorted, RiskMeasure measure, long seed) {
        Spectrum spectrum = Spectrum.tailMean(measure, sorted.length);
        TailAverage average = new TailAverage(spectrum, sorted);
        TailAverage.Measured observed = average.of(sorted);
        CappedMean evidence = new TailTerms(average, sorted).ofTotal(sorted);
        if (observed.error() == 0
                || spectrum.depth() > (measure.alpha().isPresent() ? LONGEST_TAIL : LONGEST_MIXED_TAIL)) {
            return new TTest(average.effectiveRows()).of(observed.value(), observed.error(), evidence);
        }
        Simulated known = LAST.get();
        if (known == null || known.days != sorted.length || known.seed != seed || !known.measure.equals(measure)) {
            known = new Simulated(sorted.length, measure, seed, simulate(spectrum, measure, seed));
            LAST.set(known);
        }
        double[][] byChance = known.statistics;
        double statistic = evidence.statistic();
        int atLeast = RESAMPLES - Tail.countThrough(byChance[0], RESAMPLES, Math.nextDown(statistic));
        int atMost = Tail.countThrough(byChance[1], RESAMPLES, statistic);
        // The interval leaves out zero exactly when the p-value is below the significance level.
        int outside = (int) Math.round(Significance.LEVEL / 2 * (RESAMPLES + 1)) - 1;
        return new Inference(
                observed.value(),
                observed.error(),
                evidence.lowerBound(byChance[0][RESAMPLES - outside]),
                evidence.upperBound(-byChance[1][outside - 1]),
                Math.min(1, 2.0 * (Math.min(atMost, atLeast) + 1) / (RESAMPLES + 1)));
    }

    /** The statistics of right capital, in order, under the light law and under the fat one. */
    private static double[][] simulate(Spectrum spectrum, RiskMeasure measure, long seed) {
        int days = spectrum.rows();
        double[][] laws = {securedDays(LIGHT, measure, days), securedDays(FAT, measure, days)};
        // A day that is drawn twice is no true tie.
        TailTerms terms = new TailTerms(new TailAverage(spectrum, laws[0]), laws[0]);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(RandomStreams.BOOTSTRAP.stream(seed, 0));
        double[][] drawn = new double[laws.length][terms.ranks()];
        double[][] statistics = new double[laws.length][RESAMPLES];
        for (int index = 0; index < RESAMPLES; index++) {
            // Only the lowest days are drawn, in order, by exponential spacings.
            double hazard = 0;
            for (int rank = 0; rank < terms.ranks(); rank++) {
                hazard += exponential.sample() / (days - rank);
                int day = Math.min(days - 1, (int) (days * (1 - Math.exp(-hazard))));
                drawn[0][rank] = laws[0][day];
                drawn[1][rank] = laws[1][day];
            }
            statistics[0][index] = terms.ofTotal(drawn[0]).statistic();
            statistics[1][index] = terms.ofTotal(drawn[1]).statistic();
        }
        Arrays.stream(statistics).forEach(Arrays::sort);
        return statistics;
    }

    /** So many evenly spaced quantiles of Tukey's law, each plus the capital that is exactly right for them. */
    private static double[] securedDays(double lambda, RiskMeasure measure, int days) {
        double[] quantiles = new double[days];
        Arrays.setAll(
                quantiles,
                rank -> (Math.pow((rank + 0.5) / days, lambda) - Math.pow((days - rank - 0.5) / days, lambda))
                        / lambda);
        double capital = new TailAverage(Spectrum.historical(measure, days), quantiles)
                .of(quantiles)
                .value();
        return Arrays.stream(quantiles).map(quantile -> quantile + capital).toArray();
    }
}
