package io.faircap.input.internal.cell;

import io.faircap.portfolio.Timeline;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Local times as seconds since 1970, which is how a timeline holds them. */
public final class Times {
    public static final int LONGEST_ISO = 19;

    /** Stands for a cell that is not a date. */
    public static final long NONE = Long.MIN_VALUE;

    public static final int DAY = 86_400;

    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?\\h*([ap]m)?\\h*\\(?(?:[a-z]{1,4})?\\h*(?:[-+]\\d\\d?(?::?\\d\\d)?)?\\)?");

    /** Only a spaced dash parts two bare times, since 09:00-05:00 has a zone. */
    private static final Pattern INTERVAL =
            Pattern.compile("(.*?\\d:\\d\\d.*?)(?:\\h+[-–]\\h+.*|/\\d{4}-.*)\\d:\\d\\d.*");

    private Times() {}

    /** The start of a day, or {@link #NONE} where the calendar has no such day. */
    public static long of(int year, int month, int day) {
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? of(LocalDate.of(year, month, day)) : NONE;
    }

    public static long of(LocalDate date) {
        return date.toEpochDay() * DAY;
    }

    /** A month stands for its last day, on which its result is known. */
    public static long endOfMonth(int year, int month) {
        return month < 1 || month > 12 ? NONE : of(YearMonth.of(year, month).atEndOfMonth());
    }

    public static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < 50 ? 2000 : 1900);
    }

    /** The last second of a time's day. */
    public static long close(long time) {
        return startOfDay(time) + DAY - 1;
    }

    public static long startOfDay(long time) {
        return time - Math.floorMod(time, DAY);
    }

    /** A day plus the seconds into it; {@link #NONE} if either is unknown. */
    public static long plus(long day, int secondOfDay) {
        return day == NONE || secondOfDay < 0 ? NONE : day + secondOfDay;
    }

    /** The seconds since midnight on the clock as written, whatever zone follows it; -1 if it is no time. */
    public static int secondOfDay(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return -1;
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hour = hour % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        return secondOfDay(hour, Integer.parseInt(clock.group(2)), second);
    }

    /** The first of two times in one cell, as power markets write an hour. Any other cell stays as it is. */
    public static String startOfInterval(String cell) {
        Matcher interval =
                cell.length() < 100 && cell.indexOf(':') != cell.lastIndexOf(':') ? INTERVAL.matcher(cell) : null;
        return interval != null && interval.matches() ? interval.group(1) : cell;
    }

    /** Reads yyyy-MM-dd, alone or with HH:mm:ss, without making objects; {@link #NONE} for any other text. */
    public static long ofIso(char[] text, int from, int to) {
        int length = to - from;
        if ((length != 10 && length != 16 && length != LONGEST_ISO) || text[from + 4] != '-' || text[from + 7] != '-') {
            return NONE;
        }
        int year = digits(text, from, 4);
        long day = year < 0 ? NONE : of(year, digits(text, from + 5, 2), digits(text, from + 8, 2));
        if (length == 10) {
            return day;
        }
        if ((text[from + 10] != 'T' && text[from + 10] != ' ') || text[from + 13] != ':') {
            return NONE;
        }
        int second = length == 16 ? 0 : text[from + 16] == ':' ? digits(text, from + 17, 2) : -1;
        return plus(day, secondOfDay(digits(text, from + 11, 2), digits(text, from + 14, 2), second));
    }

    public static String label(long time) {
        return Timeline.ofEpochSeconds(new long[] {time}).label(0);
    }

    private static int secondOfDay(int hour, int minute, int second) {
        boolean exists = (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60;
        return exists ? 3600 * hour + 60 * minute + second : -1;
    }

    private static int digits(char[] text, int from, int count) {
        int number = 0;
        for (int at = from; at < from + count; at++) {
            if (!NumberText.isDigit(text[at])) {
                return -1;
            }
            number = 10 * number + text[at] - '0';
        }
        return number;
    }
}
