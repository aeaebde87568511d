package io.faircap.backtest.internal.verdict;

/**
 * An estimate with its 95% interval and its two-sided p-value for a true value of zero. All but the value are NaN where
 * there is no test.
 */
public record Inference(double value, double standardError, double low, double high, double pValue) {
    public static Inference bare(double value) {
        return new Inference(value, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The same in another unit. The factor must be positive. */
    public Inference times(double factor) {
        return new Inference(factor * value, factor * standardError, factor * low, factor * high, pValue);
    }
}
