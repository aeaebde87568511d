package io.faircap.backtest;

/** Whether the capital is shared fairly once its level is put right, at 5% over all constituents together. */
public enum SplitVerdict {
    FAIR,
    UNFAIR,
    /** The tail is too thin to judge. */
    TOO_FEW_DAYS,
    /** There is only one constituent, or the capital is below even the mean loss, so no level puts the total right. */
    UNDEFINED
}
