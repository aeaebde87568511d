package io.faircap.portfolio;

import io.faircap.FaircapException;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.RowNotes;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a portfolio's rows are called: rising dates or times, or else rising row numbers, which slices keep. */
public final class Timeline {
    /** Seconds or row numbers; null for 1, 2, 3 and so on. */
    private final long @Nullable [] keys;

    private final boolean dated;
    private final int first;
    private final int size;
    final LocalDays days;

    final RowNotes notes;

    private Timeline(long @Nullable [] keys, boolean dated, int first, int size, LocalDays days, RowNotes notes) {
        this.notes = notes;
        this.days = days;
        this.keys = keys;
        this.dated = dated;
        this.first = first;
        this.size = size;
    }

    static Timeline numbered(int size) {
        return new Timeline(null, false, 0, size, LocalDays.PLAIN, RowNotes.NONE);
    }

    /** The rows' numbers in the table that they come from. They must rise strictly. */
    public static Timeline ofRowNumbers(int[] numbers) {
        return rising(Arrays.stream(numbers).asLongStream().toArray(), false);
    }

    public static Timeline ofDates(List<LocalDate> dates) {
        return ofEpochSeconds(dates.stream()
                .mapToLong(date -> date.atStartOfDay().toEpochSecond(ZoneOffset.UTC))
                .toArray());
    }

    /** Local times, as seconds since 1970-01-01T00:00; midnight stands for a plain date. They must rise strictly. */
    public static Timeline ofEpochSeconds(long[] seconds) {
        return rising(seconds.clone(), true);
    }

    private static Timeline rising(long[] keys, boolean dated) {
        Timeline timeline = new Timeline(keys, dated, 0, keys.length, LocalDays.PLAIN, RowNotes.NONE);
        for (int row = 1; row < keys.length; row++) {
            if (keys[row] <= keys[row - 1]) {
                throw new FaircapException((dated ? "Dates" : "Row numbers") + " must rise from row to row, but "
                        + timeline.label(row) + " follows " + timeline.label(row - 1) + ".");
            }
        }
        return timeline;
    }

    public int size() {
        return size;
    }

    public boolean isDated() {
        return dated;
    }

    /** The date and time of a row, counted from 0. */
    public LocalDateTime time(int row) {
        if (!dated) {
            throw new FaircapException("These rows have no dates.");
        }
        return LocalDateTime.ofEpochSecond(key(row), 0, ZoneOffset.UTC);
    }

    /** The row's number in the table that it came from, counted from 1. */
    public int number(int row) {
        return dated ? first + Objects.checkIndex(row, size) + 1 : (int) key(row);
    }

    private long key(int row) {
        int at = first + Objects.checkIndex(row, size);
        return keys == null ? at + 1L : keys[at];
    }

    /** "2018-12-31", "2018-12-31T09:30" or "row 17". */
    public String label(int row) {
        if (!dated) {
            return "row " + number(row);
        }
        LocalDateTime time = time(row);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** The row that has the date, or the number, of a row of another timeline; -1 where there is none. */
    public int rowLike(Timeline other, int row) {
        if (other.dated != dated) {
            return -1;
        }
        long found =
                (keys == null ? other.key(row) - 1 : Arrays.binarySearch(keys, first, first + size, other.key(row)))
                        - first;
        return found >= 0 && found < size ? (int) found : -1;
    }

    Timeline pick(int[] rows) {
        return new Timeline(Arrays.stream(rows).mapToLong(this::key).toArray(), dated, 0, rows.length, days, notes);
    }

    Timeline slice(int from, int to) {
        return new Timeline(keys, dated, first + from, to - from, days, notes);
    }

    Timeline withDays(LocalDays written) {
        return new Timeline(keys, dated, first, size, written, notes);
    }

    Timeline withNotes(RowNotes known) {
        return new Timeline(keys, dated, first, size, days, known);
    }

    @Override
    public String toString() {
        return size == 1 ? label(0) : label(0) + " to " + label(size - 1);
    }
}
