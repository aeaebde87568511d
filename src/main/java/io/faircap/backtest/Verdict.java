package io.faircap.backtest;

import io.faircap.internal.Significance;

/** What a test at 5% finds about an amount of capital. */
public enum Verdict {
    /** No evidence against it. */
    ADEQUATE,
    TOO_LOW,
    TOO_HIGH,
    /** The tail is too thin to judge. */
    TOO_FEW_DAYS;

    static Verdict of(Estimate estimate, double pValue) {
        if (Double.isNaN(pValue)) {
            return TOO_FEW_DAYS;
        }
        if (pValue >= Significance.LEVEL) {
            return ADEQUATE;
        }
        return estimate.low() + estimate.high() > 0 ? TOO_LOW : TOO_HIGH;
    }

    public boolean rejects() {
        return this == TOO_LOW || this == TOO_HIGH;
    }
}
