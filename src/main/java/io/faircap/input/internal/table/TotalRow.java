package io.faircap.input.internal.table;

/** A last row that adds up the rows above it, without saying so. */
final class TotalRow {
    /** In a small table of round numbers, a genuine row can equal such a sum. */
    private static final double LARGEST_CHANCE = 1e-3;

    private static final int LEAST_ROWS = 3;

    private TotalRow() {}

    /**
     * Whether each total is the sum of its column's first rows.
     *
     * @param suspected whether the row lacks a date or label, so that a match needs no further proof
     */
    static boolean matches(Values values, int rows, int[] columns, double[] totals, boolean suspected) {
        double chance = 1;
        int compared = 0;
        for (int at = 0; at < columns.length; at++) {
            if (Double.isNaN(totals[at])) {
                continue;
            }
            Sums sums = new Sums();
            for (int row = 0; row < rows; row++) {
                sums.add(values.get(row, columns[at]));
            }
            if (sums.gap(totals[at]) > sums.tolerance()) {
                return false;
            }
            chance *= sums.chanceOfMatch();
            compared++;
        }
        return compared > 0 && (suspected || (rows >= LEAST_ROWS && chance < LARGEST_CHANCE));
    }
}
