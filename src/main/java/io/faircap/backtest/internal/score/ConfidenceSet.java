package io.faircap.backtest.internal.score;

import io.faircap.internal.Chunks;
import io.faircap.internal.RandomStreams;
import java.util.Arrays;
import java.util.BitSet;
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
        double[][][] resampled = resampled(scores, means, block, seed);
        BitSet kept = new BitSet();
        kept.set(0, scores.length);
        while (true) {
            int worst = 0;
            double largest = 0;
            double[] byChance = new double[RESAMPLES];
            for (int model : kept.stream().toArray()) {
                for (int rival : kept.stream()
                        .filter(other -> statistics[model][other] > 0)
                        .toArray()) {
                    if (statistics[model][rival] > largest) {
                        largest = statistics[model][rival];
                        worst = model;
                    }
                    double[] pair = resampled[Math.max(model, rival)][Math.min(model, rival)];
                    Arrays.setAll(byChance, resample -> Math.max(byChance[resample], pair[resample]));
                }
            }
            Arrays.sort(byChance);
            if (largest <= byChance[RESAMPLES - (int) Math.round(LEVEL * (RESAMPLES + 1))]) {
                return kept;
            }
            kept.clear(worst);
        }
    }

    /** For each model, each earlier one and each resample: the size of the gap between their centred scores, in deviations. */
    private static double[][][] resampled(double[][] scores, double[] means, int block, long seed) {
        double[][] sums = new double[scores.length][RESAMPLES];
        double[][][] resampled = new double[scores.length][][];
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
            resampled[model] = Arrays.stream(sums, 0, model)
                    .map(rival -> standardisedGaps(own, rival))
                    .toArray(double[][]::new);
        }
        return resampled;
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

    private static double[] standardisedGaps(double[] first, double[] second) {
        double[] gaps = new double[RESAMPLES];
        Arrays.setAll(gaps, resample -> Math.abs(first[resample] - second[resample]));
        double deviation = Math.sqrt(Arrays.stream(gaps).map(gap -> gap * gap).sum() / RESAMPLES);
        return Arrays.stream(gaps).map(gap -> gap == 0 ? 0 : gap / deviation).toArray();
    }
}
