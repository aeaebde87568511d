package io.faircap.input.internal.check;

import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.Doubt;
import io.faircap.internal.Phrases;

/** Dates that all the sources skip leave no missing cell, only a long step between two prices. */
final class PriceGaps {
    private static final int MOST_ROWS = 1000;

    private PriceGaps() {}

    static void check(Join join, Period period) {
        if (!join.hasPrices() || !join.isDated()) {
            return;
        }
        long[] steps = period.rows.stream()
                .limit(MOST_ROWS)
                .mapToLong(row -> join.time(row) - join.time(period.opening(row)))
                .sorted()
                .toArray();
        long longest = Math.max(Period.LONGEST_BREAK, steps[(steps.length - 1) / 2] * 7 / 4);
        int[] rows = period.rows.stream()
                .filter(row -> join.time(row) - join.time(period.opening(row)) > longest)
                .toArray();
        if (rows.length > 0) {
            join.warn(
                    Doubt.GAPS,
                    join.shownAs()
                            + (period.spans()
                                    ? ": no date has all the prices between "
                                    : ": there are no prices between ")
                            + join.label(period.opening(rows[0])) + " and "
                            + join.label(rows[0])
                            + ", so one return spans that gap"
                            + (rows.length == 1 ? "" : ", the first of " + Phrases.grouped(rows.length))
                            + (period.spans()
                                    ? ". Mend the gap, or let another column stand in with proxy:."
                                    : ". To leave such a return out, add a row of NA in the gap, and missing: 'drop'."));
        }
    }
}
