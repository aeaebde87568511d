package io.faircap.portfolio.internal.book;

import io.faircap.internal.data.LocalDays;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Rows as points in time: seconds since 1970 where they are dated, and else their numbers. */
public final class Instants {
    static final long DAY = 86_400;

    private Instants() {}

    public static long of(Timeline timeline, int row) {
        return timeline.isDated() ? timeline.time(row).toEpochSecond(ZoneOffset.UTC) : timeline.number(row);
    }

    public static long[] of(Timeline timeline) {
        return IntStream.range(0, timeline.size())
                .mapToLong(row -> of(timeline, row))
                .toArray();
    }

    /** Whether the rows are plain dates. */
    public static boolean areDays(Timeline timeline) {
        return timeline.isDated() && IntStream.range(0, timeline.size()).allMatch(row -> of(timeline, row) % DAY == 0);
    }

    /** What messages call one of the rows: "day", unless they are undated, or as far apart as weeks, months or quarters. */
    public static String noun(Timeline timeline) {
        return noun(timeline, 1);
    }

    /** The same where the timeline has only one row in so many. */
    public static String noun(Timeline timeline, int stride) {
        int last = timeline.size() - 1;
        return timeline.isDated()
                        && (last == 0
                                || IntStream.range(0, last)
                                        .anyMatch(row -> of(timeline, row + 1) - of(timeline, row) < 5 * DAY * stride))
                ? "day"
                : "row";
    }

    /** When each row is known: a plain date stands for that day's close, so nothing earlier in the day can use it. */
    static long[] closes(Timeline timeline, LocalDays ofMarket) {
        long[] moments = of(timeline);
        return areDays(timeline)
                ? Arrays.stream(moments)
                        .map(moment -> ofMarket.closeOf(dayOf(moment)))
                        .toArray()
                : moments;
    }

    /** Which of some closes is the last before a table's last row; -1 for none. */
    public static int lastCloseBefore(Timeline dates, GappedTable table) {
        return countThrough(closes(dates, table.days()), of(table.timeline, table.rows() - 1) - 1) - 1;
    }

    /** The close at which a window was known: its night, or else the day of its last row. */
    public static Optional<LocalDate> dateOf(Timeline window) {
        return Optional.ofNullable(Storage.notes(window).night())
                .or(() -> window.isDated() ? Optional.of(dayOf(window, window.size() - 1)) : Optional.empty());
    }

    /** What a reader calls a row: its date, its id or else its number. */
    public static String scenario(Timeline timeline, int row) {
        String id = timeline.isDated() ? null : Storage.notes(timeline).ids().apply(timeline.number(row));
        return id == null ? timeline.label(row) : id;
    }

    /** A row as the results give it. */
    public static Object dateOrNumber(Timeline timeline, int row) {
        return timeline.isDated() ? timeline.label(row) : timeline.number(row);
    }

    /** As its source wrote it. */
    public static LocalDate dayOf(Timeline timeline, int row) {
        return Storage.days(timeline).dayOf(of(timeline, row));
    }

    public static LocalDate dayOf(long moment) {
        return LocalDate.ofEpochDay(Math.floorDiv(moment, DAY));
    }

    /** How many of the rising moments are at or before this one. */
    static int countThrough(long[] moments, long moment) {
        int found = Arrays.binarySearch(moments, moment);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The last moment before the period of so many rows that ends with a row; empty where it starts before them all. */
    static OptionalLong opening(long[] moments, long end, int horizon) {
        int first = countThrough(moments, end) - horizon;
        return first < 0 ? OptionalLong.empty() : OptionalLong.of(moments[first] - 1);
    }

    /** The rows from {@code from} up to, but without, {@code to}. */
    public static Timeline range(Timeline timeline, int from, int to) {
        IntStream rows = IntStream.range(from, to);
        Timeline part = timeline.isDated()
                ? Storage.withDays(
                        Timeline.ofEpochSeconds(
                                rows.mapToLong(row -> of(timeline, row)).toArray()),
                        Storage.days(timeline))
                : Timeline.ofRowNumbers(rows.map(timeline::number).toArray());
        return Storage.withNotes(part, Storage.notes(timeline));
    }
}
