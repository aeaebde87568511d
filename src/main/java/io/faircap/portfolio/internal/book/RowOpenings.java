package io.faircap.portfolio.internal.book;

import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Until when a book may be set, and still earn a row of the market. For daily rows that is the eve of the row's date. A week or a
 * month has mostly passed by then, so its book is that of the row before.
 */
final class RowOpenings {
    private static final long SHORTEST_WEEK = 5 * Instants.DAY;
    /** Prices may end a month on its last working day, and books on its last day. */
    private static final long DAYS_OF_A_LONG_WEEKEND = 3;

    final boolean areWeeksOrLonger;

    private final long[] ends;
    /** With the rows that were dropped, each of which still opens the next. */
    private final long[] all;

    RowOpenings(Timeline rows) {
        ends = Instants.of(rows);
        all = LongStream.concat(
                        Arrays.stream(ends),
                        Storage.gaps(rows).dropped().stream().mapToLong(Long::longValue))
                .sorted()
                .toArray();
        long weeks = IntStream.range(1, all.length)
                .filter(row -> all[row] - all[row - 1] >= SHORTEST_WEEK)
                .count();
        areWeeksOrLonger = rows.isDated() && 2 * weeks > all.length - 1;
    }

    /** Of the period of so many rows that ends at an instant; empty where it starts before them all. */
    OptionalLong of(long end, int horizon) {
        OptionalLong eve = Instants.opening(ends, end, horizon);
        int before = areWeeksOrLonger && eve.isPresent() ? Instants.countThrough(all, eve.getAsLong()) - 1 : -1;
        if (before < 0) {
            return eve;
        }
        long days = Math.min(DAYS_OF_A_LONG_WEEKEND, (all[before + 1] - all[before]) / Instants.DAY / 3);
        return OptionalLong.of(Math.min(eve.getAsLong(), all[before] + (days + 1) * Instants.DAY - 1));
    }
}
