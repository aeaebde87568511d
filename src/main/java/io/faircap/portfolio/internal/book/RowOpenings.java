package io.faircap.portfolio.internal.book;

import io.faircap.internal.data.RowGaps;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Until when a book may be set, and still earn a row of the market. For daily rows that is the eve of the row's date. A week or a
 * month has mostly passed by then, so its book is that of its start.
 */
final class RowOpenings {
    private static final long SHORTEST_WEEK = 5 * Instants.DAY;
    private static final double MEAN_MONTH = 30.44 * Instants.DAY;
    /** Prices may end a month on its last working day, and books on its last day. */
    private static final long DAYS_OF_A_LONG_WEEKEND = 3;

    final boolean areWeeksOrLonger;

    private final long[] ends;
    private final long[] books;
    /** Where rows are weeks or longer, the start of the first and the end of each. A row that was dropped still opens the next. */
    private final long[] bounds;

    /** Takes the closes of the books. */
    RowOpenings(Timeline rows, long[] books) {
        this.books = books;
        ends = Instants.of(rows);
        RowGaps gaps = Storage.gaps(rows);
        long[] all = LongStream.concat(
                        Arrays.stream(ends), gaps.dropped().stream().mapToLong(Long::longValue))
                .sorted()
                .toArray();
        long[] known = LongStream.concat(gaps.opened().stream().filter(start -> start < all[0]), Arrays.stream(all))
                .toArray();
        long[] lengths = IntStream.range(1, known.length)
                .mapToLong(row -> known[row] - known[row - 1])
                .sorted()
                .toArray();
        long usual = lengths.length == 0 ? 0 : lengths[(lengths.length - 1) / 2];
        areWeeksOrLonger = rows.isDated() && usual >= SHORTEST_WEEK;
        bounds = areWeeksOrLonger && known.length == all.length
                ? LongStream.concat(LongStream.of(likelyStart(all[0], usual)), Arrays.stream(all))
                        .toArray()
                : known;
    }

    /** A file of returns does not say when its first row began. */
    private static long likelyStart(long end, long usualLength) {
        if (usualLength < 28 * Instants.DAY) {
            return end - usualLength;
        }
        LocalDate last = Instants.dayOf(end);
        LocalDate start = last.minusMonths(Math.round(usualLength / MEAN_MONTH));
        if (last.lengthOfMonth() - last.getDayOfMonth() <= DAYS_OF_A_LONG_WEEKEND) {
            start = start.with(TemporalAdjusters.lastDayOfMonth());
            if (start.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0) {
                start = start.with(TemporalAdjusters.previous(DayOfWeek.FRIDAY));
            }
        }
        return end - (last.toEpochDay() - start.toEpochDay()) * Instants.DAY;
    }

    /** Of the period of so many rows that ends at an instant; empty where it starts before them all. */
    OptionalLong of(long end, int horizon) {
        OptionalLong eve = Instants.opening(ends, end, horizon);
        if (!areWeeksOrLonger || eve.isEmpty()) {
            return eve;
        }
        int row = Instants.countThrough(bounds, eve.getAsLong());
        long start = bounds[row - 1];
        long endOfThatDay = start + Instants.DAY - 1;
        long grace = Math.min(DAYS_OF_A_LONG_WEEKEND, (bounds[row] - start) / Instants.DAY / 3) * Instants.DAY;
        int next = Instants.countThrough(books, start - 1);
        boolean followsClosely = next < books.length && books[next] <= endOfThatDay + grace;
        return OptionalLong.of(
                Math.min(eve.getAsLong(), followsClosely ? Math.max(endOfThatDay, books[next]) : endOfThatDay));
    }
}
