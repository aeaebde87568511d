package io.faircap.measure;

/** What becomes of the rows whose totals tie at the edge of a tail of ⌊nα⌋ + 1 rows. Without ties, both agree. */
public enum Ties {
    /** The tail keeps its size, and they share the places that remain. */
    SHARE,
    /** They are all in the tail, however large that makes it. This is the paper's literal rule. */
    ALL
}
