package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.data.RoundedSum;
import java.util.Arrays;

/** A last row that adds up the rows above it, without a label that says so. */
public final class TotalRow {
    /** In a small table of round numbers, a genuine row can equal such a sum. */
    private static final double NO_COINCIDENCE = 1e-3;

    private static final double UNLIKELY_COINCIDENCE = 0.02;
    private static final int LEAST_ROWS = 3;

    private TotalRow() {}

    /** If each total is the sum of its column's first rows, the rough chance of that for a genuine row; else NaN. */
    public static double chance(StoredNumbers values, int rows, double[] totals) {
        double chance = 1;
        boolean compared = false;
        for (int column = 0; column < totals.length; column++) {
            if (Double.isNaN(totals[column])) {
                continue;
            }
            RoundedSum sums = new RoundedSum();
            for (int row = 0; row < rows; row++) {
                sums.add(values.get(row, column));
            }
            if (sums.gap(totals[column]) > sums.tolerance()) {
                return Double.NaN;
            }
            chance *= sums.chanceOfMatch(totals[column]);
            compared = true;
        }
        return compared ? chance : Double.NaN;
    }

    /**
     * Whether the last row of an undated table is a total beyond doubt. It warns of one that may be.
     *
     * @param announced whether the word "total" stands beside it
     */
    public static boolean isAt(int row, int line, StoredNumbers values, boolean announced, Plan plan, Remarks remarks) {
        Origin origin = plan.frame().origin();
        double[] last = new double[plan.amounts().size()];
        Arrays.setAll(last, column -> values.get(row, column));
        double chance = row < (announced ? 1 : LEAST_ROWS) ? Double.NaN : chance(values, row, last);
        boolean total = chance < NO_COINCIDENCE || (announced && !Double.isNaN(chance));
        if (total) {
            remarks.leftOut(origin.line(line) + ", which is the total of the rows above");
        } else if (chance < UNLIKELY_COINCIDENCE) {
            remarks.warn(
                    WarningKind.TOTALS,
                    origin.at(line)
                            + " equals the sum of the rows above, and was read as data. If it is a total, remove it.");
        }
        return total;
    }
}
