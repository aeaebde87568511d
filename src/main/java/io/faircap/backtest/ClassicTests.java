package io.faircap.backtest;

import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.classic.Exceedances;
import io.faircap.backtest.internal.classic.NormalZ2;
import io.faircap.internal.Significance;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.internal.StandardLaws;
import io.faircap.measure.internal.Tail;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The usual backtests of the total's value-at-risk and expected shortfall. An exceedance is a loss above the value-at-risk. */
public final class ClassicTests {
    /** A test statistic with its p-value. The statistic is NaN where the sample does not define it. */
    public record Statistic(double value, double pValue) {}

    /** The zones of the Basel traffic light. */
    public enum Zone {
        GREEN,
        YELLOW,
        RED
    }

    /** Basel's own count: the exceedances of the last 250 days, and their zone. */
    public record LastYear(int exceedances, Zone zone) {}

    // The cumulative probabilities at which the zones begin.
    private static final double YELLOW = 0.95;
    private static final double RED = 0.9999;

    private final Exceedances counts;
    private final double alpha;
    private final boolean oneLevel;
    private final int yellowFrom;
    private final int redFrom;
    private final Statistic z2;
    private final double z2Critical;

    private ClassicTests(Exceedances counts, double alpha, boolean oneLevel) {
        this.oneLevel = oneLevel;
        this.counts = counts;
        this.alpha = alpha;
        BinomialDistribution law = BinomialDistribution.of(counts.days, alpha);

        this.yellowFrom = firstBeyond(law, YELLOW);
        this.redFrom = firstBeyond(law, RED);
        NormalZ2 reference = new NormalZ2(law, alpha);
        double statistic = oneLevel ? 1 + counts.lossOverCapital / (counts.days * alpha) : Double.NaN;
        this.z2 =
                new Statistic(statistic, Double.isNaN(statistic) ? Double.NaN : reference.probabilityAtMost(statistic));
        this.z2Critical = oneLevel ? reference.quantile(Significance.LEVEL) : Double.NaN;
    }

    static Optional<ClassicTests> of(TestedRun run, Scale scale) {
        double alpha = run.quantileLevel();
        return alpha == 1 || run.isBlank()
                ? Optional.empty()
                : Exceedances.of(run, scale == Scale.CAPITAL, alpha)
                        .map(counts -> new ClassicTests(counts, alpha, run.hasOneLevel()));
    }

    /** In a very short run even no exceedance reaches the probability, and none is never a fault. */
    private static int firstBeyond(BinomialDistribution law, double probability) {
        return Math.max(1, law.inverseCumulativeProbability(probability));
    }

    /** The level of the value-at-risk. Where the capital has another, Z2 and Nolde and Ziegel's test are NaN. */
    public double alpha() {
        return alpha;
    }

    public int exceedances() {
        return counts.count;
    }

    /** mα. */
    public double expected() {
        return Tail.mass(counts.days, alpha);
    }

    /** Kupiec's likelihood ratio for the number of exceedances, χ² with 1 degree of freedom. */
    public Statistic kupiec() {
        int hits = counts.count;
        int misses = counts.days - hits;
        return chiSquared(2 * (bestLikelihood(hits, misses) - hits * Math.log(alpha) - misses * Math.log1p(-alpha)), 1);
    }

    /** Christoffersen's likelihood ratio for exceedances that come in clusters, χ² with 1 degree. */
    public Statistic independence() {
        int[][] moves = counts.transitions;
        double apart = bestLikelihood(moves[0][1], moves[0][0]) + bestLikelihood(moves[1][1], moves[1][0]);
        return chiSquared(2 * (apart - bestLikelihood(moves[0][1] + moves[1][1], moves[0][0] + moves[1][0])), 1);
    }

    /** Christoffersen's conditional coverage: both of the above, χ² with 2 degrees. */
    public Statistic christoffersen() {
        return chiSquared(kupiec().value() + independence().value(), 2);
    }

    /** Over the whole run. */
    public Zone zone() {
        return zone(counts.count, counts.days);
    }

    /** Empty unless the run is longer than 250 days. */
    public Optional<LastYear> lastYear() {
        return counts.days > Exceedances.YEAR
                ? Optional.of(new LastYear(counts.lastYear, zone(counts.lastYear, Exceedances.YEAR)))
                : Optional.empty();
    }

    private Zone zone(int exceedances, int days) {
        BinomialDistribution law = BinomialDistribution.of(days, alpha);
        return exceedances >= firstBeyond(law, RED)
                ? Zone.RED
                : exceedances >= firstBeyond(law, YELLOW) ? Zone.YELLOW : Zone.GREEN;
    }

    /** The fewest exceedances whose cumulative probability reaches 95%, for this run's length and level. */
    public int yellowFrom() {
        return yellowFrom;
    }

    /** The same for 99.99%. */
    public int redFrom() {
        return redFrom;
    }

    /** Acerbi and Székely's Z2, negative for too little capital. Its p-value is one-sided, under a normal law. */
    public Statistic z2() {
        return z2;
    }

    /** The 5% critical value of Z2 for this run's length and level. */
    public double z2Critical() {
        return z2Critical;
    }

    /**
     * Nolde and Ziegel's simple two-sided calibration test, χ² with 2 degrees. With no exceedance its statistic is the number
     * of days whatever the data, so the p-value is then twice the exact chance of none.
     */
    public Statistic noldeZiegel() {
        if (!oneLevel) {
            return new Statistic(Double.NaN, Double.NaN);
        }
        if (counts.count == 0) {
            return new Statistic(Double.NaN, Math.min(1, 2 * Math.pow(1 - alpha, counts.days)));
        }
        double first = counts.days * alpha - counts.count;
        double firstSquares = counts.count * (1 - alpha) * (1 - alpha) + (counts.days - counts.count) * alpha * alpha;
        double slope = counts.products / firstSquares;
        double rest = Rounding.zeroIfNoise(counts.squares - slope * counts.products, counts.squares);
        double alone = first * first / firstSquares;
        return rest <= 0 ? chiSquared(alone, 1) : chiSquared(alone + Math.pow(counts.sum - slope * first, 2) / rest, 2);
    }

    private static double bestLikelihood(int hits, int misses) {
        double all = (double) hits + misses;
        return (hits == 0 ? 0 : hits * Math.log(hits / all)) + (misses == 0 ? 0 : misses * Math.log(misses / all));
    }

    private static Statistic chiSquared(double statistic, int degrees) {
        double value = Math.max(0, statistic);
        return new Statistic(
                value,
                degrees == 2 ? Math.exp(-value / 2) : 2 * StandardLaws.NORMAL.survivalProbability(Math.sqrt(value)));
    }
}
