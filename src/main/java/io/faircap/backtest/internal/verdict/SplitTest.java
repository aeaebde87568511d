package io.faircap.backtest.internal.verdict;

import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.rank.DayWeights;
import io.faircap.backtest.internal.rank.SecuredDays;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The tests of one column: of its Gⁱ, and of its share of the capital apart from the level.
 *
 * <p>The level is put right by scaling each column's margin, which is its capital beyond its mean loss. With βᵢ for the column's
 * share of the margin on the tail days, the split is tested on yᵢ − βᵢξ, whose mean there is Gⁱ − βᵢG. Neither βᵢ nor the choice of
 * days depends on how large a loss in the tail is.
 */
public final class SplitTest implements DayWeights {
    /** Below this size, squares lose their digits. */
    private static final double SMALLEST = 1e-140;

    /** A step below this share of a limit's distance from the estimate is the last. What is then left is far smaller. */
    private static final double PRECISION = 0.03;

    private static final int MOST_SECANTS = 50;

    /**
     * Cash has no noise, so the least slip in charging its interest would be certain, and make the whole split unfair. Its error is
     * taken for at least this share of the margin.
     */
    private static final double RISKLESS_ERROR = 0.005;

    /** So many of the best days are no ordinary ones, since a gain may be wild too. More would bias the shares of options. */
    private static final int BEST_DAYS = 2;

    private final double[] sorted;
    private final TailAverage average;
    private final double[] weights;
    private final TailTerms terms;
    private final @Nullable TTest test;
    /** Under ES(1) the capital is the mean loss, so there is no margin, and βᵢ is the slope of yᵢ on ξ. */
    private final boolean bySlope;
    /** The mean loss is that of the ordinary days, which lie between these ranks. */
    private final int ordinaryFrom;

    private final int ordinaryTo;
    private final double ordinaryWeight;
    /** The total's, on the tail days. */
    private final double margin;
    /** Allows for the error of the mean loss, which counts where the margin is small. */
    private final double varianceFactor;
    /** What the tail days lost beyond the mean loss, as a multiple of the margin; NaN where that cannot be told from nothing. */
    private final double lossPerMargin;
    /** The margin of an average day, as a multiple of that on the tail days. */
    private final double toAverageDay;

    /** The deviation Gⁱ, and the mischarge in the same unit. */
    public record Outcome(Inference deviation, Inference split) {}

    public SplitTest(TestedRun run, SecuredDays secured, TailAverage average, boolean enoughDays) {
        this.sorted = secured.sorted;
        this.average = average;
        this.weights = average.weights();
        this.terms = new TailTerms(average, sorted);
        this.test = enoughDays ? new TTest(average.effectiveRows()) : null;
        this.bySlope = run.measure().alpha().orElse(0) == 1;
        int outer = Math.min(weights.length, secured.days / 4);
        this.ordinaryFrom = Tail.countThrough(sorted, secured.days, Math.nextDown(sorted[outer]));
        this.ordinaryTo =
                Tail.countThrough(sorted, secured.days, sorted[secured.days - 1 - Math.min(outer, BEST_DAYS)]);
        // In units of capital the book may change, and has no one mean loss. The margin is then all of the capital.
        this.ordinaryWeight = secured.inCapital ? 0 : 1.0 / (ordinaryTo - ordinaryFrom);
        Matrix pnl = run.earned();
        double[] capital = run.capital().totals();
        double onTailDays = 0;
        double onAllDays = 0;
        double meanPnl = 0;
        for (int day = 0; day < secured.days; day++) {
            double held = capital[day] * secured.unit(day);
            onTailDays += onCapital(secured.rank(day)) * held;
            onAllDays += held / secured.days;
            meanPnl += onPnl(secured.rank(day)) * pnl.total(day);
        }
        this.margin = Rounding.zeroIfNoise(onTailDays + meanPnl, Math.abs(meanPnl));
        double edge = weights.length < secured.days
                        && margin > 0
                        && run.measure().alpha().isPresent()
                ? sorted[weights.length] / margin
                : 0;
        this.varianceFactor = 1 + average.effectiveRows() * ordinaryWeight * edge * edge;
        boolean scalable = !bySlope && margin > 0 && onAllDays + meanPnl > 0;
        this.toAverageDay = scalable ? (onAllDays + meanPnl) / margin : 1;
        double[] losses = shifted(new double[ranks()], 1);
        this.lossPerMargin = scalable
                        && test != null
                        && terms.ofResidual(losses, varianceFactor, 0).upperBound(test.critical()) < 0
                ? -average.of(losses).value()
                : Double.NaN;
    }

    @Override
    public double onCapital(int rank) {
        return rank < weights.length ? weights[rank] : 0;
    }

    @Override
    public double onPnl(int rank) {
        return rank >= ordinaryFrom && rank < ordinaryTo ? ordinaryWeight : 0;
    }

    /** How many of the lowest ranks the tests read. */
    public int ranks() {
        return Math.max(average.ranks(), terms.ranks());
    }

    /** False where the capital is below even the mean loss, so that no scaling puts the level right. */
    public boolean isDefined() {
        return bySlope || margin > 0;
    }

    /** Takes a column's secured profit and loss by rank, and its sum under these day weights. */
    public Outcome of(double[] ranked, double ownMargin, boolean riskless) {
        double gross = 0;
        for (int rank = 0; rank < weights.length; rank++) {
            gross += weights[rank] * Math.abs(ranked[rank]);
        }
        // Cash, and a name that was not held on the tail days, have no part in the level.
        double share = gross < SMALLEST || !isDefined() ? 0 : bySlope ? slope(ranked) : ownMargin / margin;
        double[] residuals = new double[ranked.length];
        for (int rank = 0; rank < residuals.length; rank++) {
            // A column that is a multiple of the total leaves only rounding, which a t-test would find significant.
            residuals[rank] = Rounding.zeroIfNoise(
                    ranked[rank] - share * sorted[rank], 1e3 * (Math.abs(ranked[rank]) + Math.abs(share * margin)));
        }
        TailAverage.Measured deviation = average.of(ranked);
        Inference none = new Inference(0, 0, 0, 0, 1);
        return new Outcome(
                test == null
                        ? Inference.bare(deviation.value())
                        : gross < SMALLEST
                                ? none
                                : test.of(
                                        deviation.value(), deviation.error(), terms.ofColumn(ranked, share, residuals)),
                !isDefined()
                        ? Inference.bare(Double.NaN)
                        : gross < SMALLEST && test != null
                                ? none
                                : mischarge(residuals, riskless ? RISKLESS_ERROR * Math.max(0, margin) : 0)
                                        .times(toAverageDay));
    }

    /** The interval holds the amounts that would pass the test, were they added to the column's capital and taken from the others'. */
    private Inference mischarge(double[] residuals, double leastError) {
        double value = 0;
        for (int rank = 0; rank < weights.length; rank++) {
            value -= weights[rank] * residuals[rank];
        }
        if (test == null) {
            return Inference.bare(value);
        }
        CappedMean evidence = terms.ofResidual(residuals, varianceFactor, leastError);
        Inference unscaled = test.of(value, evidence.error(), evidence);
        if (Double.isNaN(lossPerMargin)) {
            return unscaled;
        }
        double critical = test.critical();
        Inference rough = unscaled.times(1 / lossPerMargin);
        DoubleFunction<CappedMean> after =
                moved -> terms.ofResidual(shifted(residuals, moved), varianceFactor, leastError);
        return new Inference(
                rough.value(),
                rough.standardError(),
                limit(moved -> after.apply(moved).lowerBound(critical), unscaled.low(), rough.value(), rough.low()),
                limit(moved -> after.apply(moved).upperBound(critical), unscaled.high(), rough.value(), rough.high()),
                rough.pValue());
    }

    /** The residuals once so much capital has moved to the column, which also raises its share. */
    private double[] shifted(double[] residuals, double moved) {
        double[] shifted = new double[residuals.length];
        double perTotal = moved / margin;
        for (int rank = 0; rank < shifted.length; rank++) {
            shifted[rank] = residuals[rank] + moved - perTotal * sorted[rank];
        }
        return shifted;
    }

    /**
     * The zero of a falling bound, by secants from zero and a first guess. They never cross zero or the estimate, so the limit
     * agrees with the test.
     */
    private static double limit(DoubleUnaryOperator bound, double atZero, double estimate, double guess) {
        double near = 0;
        double atNear = atZero;
        double far = guess;
        double tolerance = PRECISION * Math.abs(guess - estimate);
        for (int step = 0; step < MOST_SECANTS && tolerance > 0 && far != near; step++) {
            double atFar = bound.applyAsDouble(far);
            double next = far - atFar * (far - near) / (atFar - atNear);
            near = far;
            atNear = atFar;
            // Where a secant overshoots, go half of the way to what it has crossed.
            far = !(next * guess > 0)
                    ? far / 2
                    : (next - estimate) * (guess - estimate) > 0 ? next : (far + estimate) / 2;
            if (Math.abs(far - near) < tolerance) {
                break;
            }
        }
        return far;
    }

    /** The mischarge that the test of a column with this error would find four times in five, among so many. */
    public double detectable(double error, int columns) {
        return test != null && error > 0 ? test.detectable(columns) * error : Double.NaN;
    }

    private double slope(double[] ranked) {
        double mean = Arrays.stream(sorted, ordinaryFrom, ordinaryTo).average().orElseThrow();
        double product = 0;
        double squares = 0;
        for (int rank = ordinaryFrom; rank < ordinaryTo; rank++) {
            product += (sorted[rank] - mean) * ranked[rank];
            squares += (sorted[rank] - mean) * (sorted[rank] - mean);
        }
        return sorted[ordinaryFrom] == sorted[ordinaryTo - 1] ? 0 : product / squares;
    }
}
