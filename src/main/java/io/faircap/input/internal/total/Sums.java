package io.faircap.input.internal.total;

import io.faircap.internal.data.Rounding;

/** Tests whether one number is the sum of others, as nearly as their rounding allows. */
final class Sums {
    private static final int MOST_DECIMALS = 9;

    /** Covers numbers that were rounded to six significant digits. */
    private static final double RELATIVE = 1e-5;

    private double sum;
    private double gross;
    private int terms;
    private int decimals;
    private double scale = 1;

    /** Starts a new sum, keeping what is known of the rounding. */
    void clear() {
        sum = 0;
        gross = 0;
        terms = 0;
    }

    /** Passes over a cell without a number, as a spreadsheet's SUM does. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            sum += value;
            gross += Math.abs(value);
            terms++;
            while (decimals < MOST_DECIMALS && Math.abs(value * scale - Rounding.whole(value * scale)) > 1e-4) {
                decimals++;
                scale *= 10;
            }
        }
    }

    double gross() {
        return gross;
    }

    double gap(double total) {
        return Math.abs(total - sum);
    }

    /** Rounding errors mostly cancel, so that they grow with the root of their number. */
    double tolerance() {
        return Math.min(terms + 1, 4 * Math.sqrt(terms)) / 2 / scale + RELATIVE * gross / Math.sqrt(Math.max(1, terms));
    }

    /** The rough chance that one more number like the terms would come as near to their sum as this does. */
    double chanceOfMatch(double total) {
        return gross == 0 ? 1 : Math.min(1, Math.max(gap(total), 0.5 / scale) * terms / gross);
    }
}
