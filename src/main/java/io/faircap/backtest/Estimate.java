package io.faircap.backtest;

import io.faircap.backtest.internal.verdict.Inference;

/**
 * A deviation from fairness with its uncertainty. Zero is fair; positive means too little capital. All but the value are
 * NaN where the tail has too few days.
 *
 * @param low the lower end of the 95% interval
 * @param pValue two-sided, for a true value of zero, and not adjusted for other tests
 */
public record Estimate(double value, double standardError, double low, double high, double pValue) {
    static Estimate of(Inference found) {
        return new Estimate(found.value(), found.standardError(), found.low(), found.high(), found.pValue());
    }

    Estimate times(double factor) {
        return new Estimate(factor * value, factor * standardError, factor * low, factor * high, pValue);
    }
}
