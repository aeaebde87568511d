package io.faircap.input.internal.source;

/** What the numbers of a source are. */
public enum Quantity {
    PNL,
    /** P&amp;L with losses positive. */
    LOSSES,
    RETURNS,
    PRICES,
    /** Daily allocations or values-at-risk made elsewhere: taken as they stand, and expected to look like levels. */
    CAPITAL,
    /** Amounts held. A name that a date lacks is not held then. */
    POSITIONS,
    /** The same in shares or contracts. */
    UNITS,
    /** Of exchange. */
    RATES,
    /** On capital, laid out as positions are. That of the total is one of them, and no summary. */
    LIMITS;

    public boolean isHeld() {
        return this == POSITIONS || this == UNITS || this == LIMITS;
    }

    /** Whether a table without dates is a list of names, each with one number. */
    public boolean isListed() {
        return isHeld() || this == RATES;
    }

    public boolean isMoney() {
        return this == PNL || this == LOSSES;
    }

    /** Whether positions are needed to make money of it. */
    public boolean hasMoves() {
        return this == PRICES || this == RETURNS;
    }

    public boolean isQuoted() {
        return this == PRICES || this == RATES;
    }

    /** Whether each row is something that happened, or may, as opposed to a level that stood. */
    public boolean isOutcome() {
        return isMoney() || this == RETURNS;
    }
}
