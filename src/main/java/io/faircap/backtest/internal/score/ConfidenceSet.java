package io.faircap.backtest.internal.score;

import io.faircap.internal.Chunks;
import io.faircap.internal.RandomStreams;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The model confidence set of Hansen, Lunde and Nason, by their range statistic: while the largest t-statistic between two
 * models is beyond chance, the worse of the two leaves. Chance is a circular block bootstrap.
 */
final class ConfidenceSet {
    private static final double LEVEL = 0.1;
    private static final int RESAMPLES = 999;

    private ConfidenceSet() {}

    /** {@code statistics[i][j]} is on the normal scale: positive where i scores worse than j, and zero where they are one model. */
    static BitSet of(double[][] scores, double[] means, double[][] statistics, int block, long seed) {
        int[] order = orderOfLeaving(statistics);
        double[][] resampled = resampled(scores, means, block, seed);
        // From the last to leave backwards, so that each pair is looked at once, and none need be kept.
        double[] byChance = new double[RESAMPLES];
        double largest = 0;
        int firstKept = order.length - 1;
        for (int at = order.length - 2; at >= 0; at--) {
            Chunks.stopIfInterrupted();
            for (int later = at + 1; later < order.length; later++) {
                double statistic = Math.abs(statistics[order[at]][order[later]]);
                if (statistic > 0) {
                    largest = Math.max(largest, statistic);
                    raise(byChance, resampled[order[at]], resampled[order[later]]);
                }
            }
            double[] sorted = byChance.clone();
            Arrays.sort(sorted);
            firstKept = largest <= sorted[RESAMPLES - (int) Math.round(LEVEL * (RESAMPLES + 1))] ? at : firstKept;
        }
        BitSet kept = new BitSet();
        Arrays.stream(order, firstKept, order.length).forEach(kept::set);
        return kept;
    }

    /** Each in turn is the worse of the pair with the largest statistic among those that remain. */
    private static int[] orderOfLeaving(double[][] statistics) {
        int[] order = IntStream.range(0, statistics.length).toArray();
        for (int gone = 0; gone < order.length; gone++) {
            int worst = gone;
            double largest = 0;
            for (int at = gone; at < order.length; at++) {
                double[] own = statistics[order[at]];
                for (int rival = gone; rival < order.length; rival++) {
                    if (own[order[rival]] > largest) {
                        largest = own[order[rival]];
                        worst = at;
                    }
                }
            }
            int leaving = order[worst];
            System.arraycopy(order, gone, order, gone + 1, worst - gone);
            order[gone] = leaving;
        }
        return order;
    }

    /** For each model and resample, the sum of its centred scores. */
    private static double[][] resampled(double[][] scores, double[] means, int block, long seed) {
        double[][] sums = new double[scores.length][RESAMPLES];
        for (int model = 0; model < scores.length; model++) {
            Chunks.stopIfInterrupted();
            double[] own = sums[model];
            double[] blockSums = blockSums(scores[model], means[model], block);
            // Every model is resampled on the same days.
            UniformRandomProvider random = RandomStreams.BOOTSTRAP.stream(seed, 1);
            for (int resample = 0; resample < RESAMPLES; resample++) {
                for (int day = 0; day < blockSums.length; day += block) {
                    own[resample] += blockSums[random.nextInt(blockSums.length)];
                }
            }
        }
        return sums;
    }

    /** The sum of the centred scores of the block that starts on each day, running on from the last day to the first. */
    private static double[] blockSums(double[] scores, double mean, int block) {
        double[] sums = new double[scores.length];
        sums[0] = Arrays.stream(scores, 0, block).map(score -> score - mean).sum();
        for (int day = 1; day < scores.length; day++) {
            sums[day] = sums[day - 1] + scores[(day + block - 1) % scores.length] - scores[day - 1];
        }
        return sums;
    }

    /** Raises each resample's figure to the gap between two models, in that gap's deviations. */
    private static void raise(double[] largest, double[] first, double[] second) {
        double squares = 0;
        for (int resample = 0; resample < RESAMPLES; resample++) {
            squares += (first[resample] - second[resample]) * (first[resample] - second[resample]);
        }
        double perDeviation = squares == 0 ? 0 : 1 / Math.sqrt(squares / RESAMPLES);
        for (int resample = 0; resample < RESAMPLES; resample++) {
            double gap = Math.abs(first[resample] - second[resample]) * perDeviation;
            largest[resample] = gap > largest[resample] ? gap : largest[resample];
        }
    }
}
