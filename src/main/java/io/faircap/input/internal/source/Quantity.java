package io.faircap.input.internal.source;

/** What the numbers of a source are. */
public enum Quantity {
    PNL,
    /** P&amp;L with losses positive. */
    LOSSES,
    RETURNS,
    PRICES,
    /** Daily allocations or values-at-risk made elsewhere: taken as they stand, and expected to look like levels. */
    CAPITAL
}
