package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** {@code lag:}, for capital that is dated by when it was made: each row is then for the P&amp;L so many rows after its date. */
final class Lag {
    static final Keyword<Integer> KEYWORD = Keyword.of(
            "lag",
            "with capital: or previous: 1 where each row has the date on which it was made, and is for the next",
            (name, value) -> value instanceof Number zero && zero.doubleValue() == 0 ? 0 : Given.count(name, value));

    private Lag() {}

    /** The rows of a table that are for a row of the portfolio, under that row's date. */
    static Portfolio apply(Portfolio table, Portfolio pnl, int lag) {
        if (lag == 0) {
            return table;
        }
        Timeline made = table.timeline();
        Timeline earned = pnl.timeline();
        if (made.isDated() != earned.isDated()) {
            throw new FaircapException("lag: needs dates in both the capital and the portfolio, or in neither.");
        }
        long[] rows = Instants.of(earned);
        // The close before the portfolio's first row is not among its dates, and is taken to be no further back than
        // this.
        long opening = 2 * rows[0] - rows[Math.min(rows.length - 1, made.isDated() ? 3 + lag : 1)];
        // Of two rows for the same day, as those of a Friday and a Saturday, the later is in force.
        SortedMap<Integer, Integer> sourceOf = new TreeMap<>();
        for (int row = 0; row < made.size(); row++) {
            long instant = Instants.of(made, row);
            int found = Arrays.binarySearch(rows, instant);
            long target = (found >= 0 ? found : -found - 2) + (long) lag;
            if (target < rows.length && instant >= opening) {
                sourceOf.put((int) target, row);
            }
        }
        if (sourceOf.isEmpty()) {
            throw new FaircapException("With lag: " + lag + ", no row of the capital (" + made
                    + ") is for a day of the portfolio (" + earned + ").");
        }
        return Storage.rows(
                        table, sourceOf.values().stream().mapToInt(row -> row).toArray())
                .withTimeline(Storage.rows(
                                pnl,
                                sourceOf.keySet().stream().mapToInt(row -> row).toArray())
                        .timeline());
    }
}
