package io.faircap.backtest.internal.verdict;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * An estimate that is a constant plus one term for each day, and the evidence that it is above zero.
 *
 * <p>One huge term raises the standard error more than the estimate, so a plain t-test finds less in worse news. Capping
 * the terms can only lower the estimate. So whatever capped terms show is true of the whole ones too, and the test takes the
 * cap that shows most. Raising any term then never lowers the statistic, or the lower bound.
 */
public final class CappedMean {
    /** Positive doubles are in the order of their bits, and these differ only in their last digits. */
    private static final long CLOSE_BITS = 1L << 6;

    /** Under a huge term, the gain and the cost of a lower cap differ by less than rounding. */
    private static final double BREAK_EVEN = 1 - 1e-9;

    private final double constant;
    private final double[] terms;
    private final int days;
    private final double varianceFactor;
    private final double leastError;
    /** Times the terms as they are stored. */
    private final double sign;

    private final double highest;
    private final double lowest;
    private final double sum;
    private final double squares;
    private final Capped whole;

    /** The estimate under a cap. Lowering the cap takes {@code errorSlope} off the error for each unit off the value. */
    private record Capped(double value, double error, double errorSlope) {
        double statistic() {
            return value == 0 ? 0 : value / error;
        }
    }

    /**
     * @param days all of them: those without a term have the term zero
     * @param varianceFactor turns the terms' sum of squares about their mean into the variance of the estimate
     * @param leastError the error is never taken for less, or a cap below all the terms would make it zero
     */
    public CappedMean(double constant, double[] terms, int days, double varianceFactor, double leastError) {
        this.constant = constant;
        this.terms = terms;
        this.days = days;
        this.varianceFactor = varianceFactor;
        this.leastError = leastError;
        this.sign = 1;
        double most = 0;
        double least = 0;
        double added = 0;
        double squared = 0;
        for (double term : terms) {
            most = term > most ? term : most;
            least = term < least ? term : least;
            added += term;
            squared += term * term;
        }
        this.highest = most;
        this.lowest = least;
        this.sum = added;
        this.squares = squared;
        this.whole = of(most, added, squared);
    }

    /** Minus the other, for the evidence that it is below zero. */
    private CappedMean(CappedMean other) {
        this.constant = -other.constant;
        this.terms = other.terms;
        this.days = other.days;
        this.varianceFactor = other.varianceFactor;
        this.leastError = other.leastError;
        this.sign = -other.sign;
        this.highest = -other.lowest;
        this.lowest = -other.highest;
        this.sum = -other.sum;
        this.squares = other.squares;
        this.whole = of(highest, sum, squares);
    }

    /** The standard error, without a cap. */
    public double error() {
        return whole.error();
    }

    /** The best t-statistic on the side of zero on which the estimate lies, with the estimate's sign. */
    public double statistic() {
        return whole.value() < 0
                ? -new CappedMean(this).statistic()
                : best(Capped::statistic).statistic();
    }

    /** The highest true value that would be rejected at this critical value, which must be positive. */
    public double lowerBound(double critical) {
        Capped best = best(capped -> critical);
        return best.error() == 0 ? best.value() : best.value() - critical * best.error();
    }

    public double upperBound(double critical) {
        return 0 - new CappedMean(this).lowerBound(critical);
    }

    /** A lower cap pays while it saves more error than it costs value, at the price of a unit of error. */
    private Capped best(ToDoubleFunction<Capped> price) {
        Predicate<Capped> lowerPays = capped -> capped.errorSlope() * price.applyAsDouble(capped) > BREAK_EVEN;
        if (!lowerPays.test(whole)) {
            return whole;
        }
        long low = 0;
        long high = Double.doubleToLongBits(highest);
        while (high - low > CLOSE_BITS) {
            long middle = low + (high - low) / 2;
            if (lowerPays.test(cappedAt(Double.longBitsToDouble(middle)))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return cappedAt(Double.longBitsToDouble(high));
    }

    private Capped cappedAt(double cap) {
        double added = 0;
        double squared = 0;
        for (double stored : terms) {
            double term = sign * stored < cap ? sign * stored : cap;
            added += term;
            squared += term * term;
        }
        return of(cap, added, squared);
    }

    private Capped of(double cap, double sum, double squares) {
        double mean = sum / days;
        double error = Math.sqrt(varianceFactor * Math.max(0, squares - sum * mean));
        return error > leastError
                ? new Capped(constant + sum, error, varianceFactor * (cap - mean) / error)
                : new Capped(constant + sum, leastError, 0);
    }
}
