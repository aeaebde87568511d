package io.faircap.portfolio;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a portfolio's rows are called: rising dates or times, or else row numbers, which slices keep. */
public final class Timeline {
    private final long @Nullable [] seconds;
    private final int first;
    private final int size;

    private Timeline(long @Nullable [] seconds, int first, int size) {
        this.seconds = seconds;
        this.first = first;
        this.size = size;
    }

    static Timeline numbered(int size) {
        return new Timeline(null, 0, size);
    }

    /** Rows that are numbered from {@code firstNumber} on. */
    public static Timeline ofRowNumbers(int firstNumber, int size) {
        return new Timeline(null, Checks.atLeast(1, firstNumber, "The first row number") - 1, size);
    }

    public static Timeline ofDates(List<LocalDate> dates) {
        return ofEpochSeconds(dates.stream()
                .mapToLong(date -> date.atStartOfDay().toEpochSecond(ZoneOffset.UTC))
                .toArray());
    }

    /** Local times, as seconds since 1970-01-01T00:00; midnight stands for a plain date. They must rise strictly. */
    public static Timeline ofEpochSeconds(long[] seconds) {
        Timeline timeline = new Timeline(seconds.clone(), 0, seconds.length);
        for (int row = 1; row < seconds.length; row++) {
            if (seconds[row] <= seconds[row - 1]) {
                throw new FaircapException("Dates must rise from row to row, but " + timeline.label(row) + " follows "
                        + timeline.label(row - 1) + ".");
            }
        }
        return timeline;
    }

    public int size() {
        return size;
    }

    public boolean isDated() {
        return seconds != null;
    }

    /** The date and time of a row, counted from 0. */
    public LocalDateTime time(int row) {
        if (seconds == null) {
            throw new FaircapException("These rows have no dates.");
        }
        return LocalDateTime.ofEpochSecond(seconds[first + Objects.checkIndex(row, size)], 0, ZoneOffset.UTC);
    }

    /** The row's number in the table that it came from, counted from 1. */
    public int number(int row) {
        return first + Objects.checkIndex(row, size) + 1;
    }

    /** "2018-12-31", "2018-12-31T09:30" or "row 17". */
    public String label(int row) {
        if (seconds == null) {
            return "row " + number(row);
        }
        LocalDateTime time = time(row);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** The row at a time, or -1 where there is none. */
    public int rowAt(LocalDateTime time) {
        if (seconds == null) {
            return -1;
        }
        int found = Arrays.binarySearch(seconds, first, first + size, time.toEpochSecond(ZoneOffset.UTC));
        return found < 0 ? -1 : found - first;
    }

    Timeline slice(int from, int to) {
        return new Timeline(seconds, first + from, to - from);
    }

    @Override
    public String toString() {
        return size == 1 ? label(0) : label(0) + " to " + label(size - 1);
    }
}
