package io.faircap.backtest.internal.score;

import io.faircap.internal.Chunks;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.internal.StandardLaws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * Tells models apart by their daily scores. Both tests read the days in blocks of √m, which allows for autocorrelation
 * within that span.
 */
public final class ScoreTests {
    /** A model's mean score, its p-value against the best, and whether it is in the confidence set. */
    public record Outcome(double mean, double pValue, boolean kept) {}

    private final double[][] scores;
    private final double[] means;
    private final double[] gaps;
    private final int days;
    private final int block;

    private ScoreTests(double[][] scores) {
        this.scores = scores;
        this.days = scores[0].length;
        this.gaps = new double[days];
        this.block = (int) Math.ceil(Math.sqrt(days));
        this.means = Arrays.stream(scores)
                .mapToDouble(own -> Arrays.stream(own).sum() / own.length)
                .toArray();
    }

    /** Takes each model's daily scores. Without enough days, no model is told from the best. */
    public static List<Outcome> of(double[][] scores, boolean enoughDays, long seed) {
        ScoreTests tests = new ScoreTests(scores);
        return enoughDays
                ? tests.judged(seed)
                : Arrays.stream(tests.means)
                        .mapToObj(mean -> new Outcome(mean, Double.NaN, true))
                        .toList();
    }

    private List<Outcome> judged(long seed) {
        int models = scores.length;
        // The variance rests on few blocks, and is about as precise as one with this many degrees of freedom.
        TDistribution law = TDistribution.of(1.5 * days / block);
        double[][] statistics = new double[models][models];
        int best = 0;
        for (int model = 0; model < models; model++) {
            best = means[model] < means[best] ? model : best;
            Chunks.stopIfInterrupted();
            for (int rival = 0; rival < model; rival++) {
                double t = statistic(model, rival);
                double beyond = Math.max(Double.MIN_NORMAL, law.survivalProbability(Math.abs(t)));
                statistics[model][rival] = Math.signum(t) * StandardLaws.NORMAL.inverseSurvivalProbability(beyond);
                statistics[rival][model] = -statistics[model][rival];
            }
        }
        BitSet kept = ConfidenceSet.of(scores, means, statistics, block, seed);
        List<Outcome> judged = new ArrayList<>();
        for (int model = 0; model < models; model++) {
            judged.add(new Outcome(
                    means[model],
                    2 * StandardLaws.NORMAL.survivalProbability(Math.abs(statistics[model][best])),
                    kept.get(model)));
        }
        return judged;
    }

    /** Diebold and Mariano's, with Newey and West's variance: the squares of all moving sums give Bartlett's weights. */
    private double statistic(int model, int rival) {
        double[] own = scores[model];
        double[] other = scores[rival];
        double sum = 0;
        for (int day = 0; day < days; day++) {
            // One model in two guises differs by rounding alone, which must not count as evidence.
            gaps[day] = Rounding.zeroIfNoise(own[day] - other[day], 1e3 * (1 + Math.abs(own[day])));
            sum += gaps[day];
        }
        double mean = sum / days;
        double moving = 0;
        double squares = 0;
        for (int end = 0; end < days + block - 1; end++) {
            moving += (end < days ? gaps[end] - mean : 0) - (end >= block ? gaps[end - block] - mean : 0);
            squares += moving * moving;
        }
        // Centring takes about one block's worth out of the squares.
        return mean == 0 ? 0 : mean * Math.sqrt((double) days * (days - block) * block / squares);
    }
}
