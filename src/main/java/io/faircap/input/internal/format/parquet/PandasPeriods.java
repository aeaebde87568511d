package io.faircap.input.internal.format.parquet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times of pandas' periods, which it stores as their numbers since the one that holds 1 January 1970, a Thursday. */
final class PandasPeriods {
    /** A multiple, a unit, and the weekday or month on which a period ends, as in 2W-FRI. */
    private static final Pattern FREQUENCY = Pattern.compile("(\\d{0,6})([a-zA-Z]+?)E?(?:-([A-Z]{3}))?");

    private static final List<String> WEEKDAYS = List.of("SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT");
    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");

    private PandasPeriods() {}

    /** A period stands for its last day, on which its result is known. One shorter than a day stands for its start. */
    static LocalDateTime time(String frequency, long ordinal) {
        Matcher parts = FREQUENCY.matcher(frequency);
        String unit = parts.matches() ? parts.group(2) : "";
        long last = ordinal + (unit.isEmpty() || parts.group(1).isEmpty() ? 0 : Long.parseLong(parts.group(1)) - 1);
        String end = unit.isEmpty() ? null : parts.group(3);
        int monthsEarly = end == null ? 0 : 11 - MONTHS.indexOf(end);
        LocalDateTime epoch = LocalDate.EPOCH.atStartOfDay();
        return switch (unit) {
            case "Y", "A" -> endOfMonth(12 * last + 11 - monthsEarly);
            case "Q" -> endOfMonth(3 * last + 2 - monthsEarly);
            case "M" -> endOfMonth(last);
            case "W" -> epoch.plusDays(7 * last - 4 + (end == null ? 0 : WEEKDAYS.indexOf(end)));
            case "B" -> epoch.plusDays(7 * Math.floorDiv(last + 3, 5) + Math.floorMod(last + 3, 5) - 3);
            case "D" -> epoch.plusDays(last);
            case "h", "H" -> epoch.plusHours(ordinal);
            case "min", "T" -> epoch.plusMinutes(ordinal);
            case "s", "S" -> epoch.plusSeconds(ordinal);
            case "ms", "L" -> epoch.plus(ordinal, ChronoUnit.MILLIS);
            case "us", "U" -> epoch.plus(ordinal, ChronoUnit.MICROS);
            case "ns", "N" -> epoch.plusNanos(ordinal);
            default -> throw new DateTimeException("The frequency " + frequency + " is unknown");
        };
    }

    private static LocalDateTime endOfMonth(long since1970) {
        return YearMonth.from(LocalDate.EPOCH)
                .plusMonths(since1970)
                .atEndOfMonth()
                .atStartOfDay();
    }
}
