package io.faircap.input.internal.check;

import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;

/** A column that has stopped. Under {@code missing: 'drop'} or {@code 'span'}, it takes the latest rows of all the others with it. */
final class EarlyEnd {
    /** The days of a week: no holiday is longer. */
    private static final int LEAST_ROWS = 5;

    private EarlyEnd() {}

    static void check(Join join, Period period) {
        int lost = period.end - 1 - period.last();
        if (lost < LEAST_ROWS || !join.isDated()) {
            return;
        }
        int longest = 0;
        for (int row = period.first(); row < period.last(); row = period.next(row + 1)) {
            longest = Math.max(longest, period.next(row + 1) - row - 1);
        }
        if (lost > 2 * longest) {
            join.warn(
                    WarningKind.DEAD,
                    join.shownAs() + ": the last " + Phrases.count(lost, "row")
                            + " are left out, since a column has no value after " + join.label(period.last())
                            + ". Mend the feed, or end the portfolio there with to:.");
        }
    }
}
