package io.faircap.backtest;

/** The two readings of the paper's risk level shifts, whose text and printed tables differ. */
public enum Levels {
    /** A tail of k days stands for the level k/m. This gives the paper's tables. */
    PUBLISHED,
    /** The infima of the paper's text. */
    LITERAL
}
