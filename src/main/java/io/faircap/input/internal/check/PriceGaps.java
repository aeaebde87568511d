package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.Arrays;

/** Dates that all the sources skip leave no missing cell, only a long step between two prices. */
final class PriceGaps {
    private static final int MOST_ROWS = 1000;

    /** Twelve days without prices, as over a long New Year, lie between two that are so far apart. */
    private static final long LONGEST_CLOSURE = 13L * Times.DAY;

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
        int[] unusual = Arrays.stream(rows)
                .filter(row -> join.time(row) - join.time(period.opening(row)) > LONGEST_CLOSURE
                        || (period.spans() && period.opening(row) < row - 1))
                .toArray();
        if (unusual.length > 0) {
            join.warn(
                    WarningKind.GAPS,
                    join.shownAs()
                            + (period.spans()
                                    ? ": no date has all the prices between "
                                    : ": there are no prices between ")
                            + between(join, period, unusual)
                            + (period.spans()
                                    ? ". Mend the gap, or let another column stand in with proxy:."
                                    : ". To leave such a return out, add a row of NA in the gap, and missing: 'drop'."));
        } else if (rows.length > 0) {
            join.parts
                    .get(0)
                    .table
                    .remarks()
                    .note(join.shownAs() + ": the market seems to have been closed between "
                            + between(join, period, rows) + ".");
        }
    }

    private static String between(Join join, Period period, int[] rows) {
        return join.label(period.opening(rows[0])) + " and " + join.label(rows[0]) + ", so one return spans that gap"
                + (rows.length == 1 ? "" : ", the first of " + Phrases.grouped(rows.length));
    }
}
