package io.faircap.input.internal.cell;

import io.faircap.FaircapException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A study's {@code dateFormat:}. It reads DD/MM/YYYY and dd/mm/yyyy as they are meant, not as Java would. */
public final class DatePattern {
    private static final Pattern QUOTED_OR_FIELD = Pattern.compile("'[^']*'|([a-zA-Z])\\1*");

    private final DateTimeFormatter formatter;

    public DatePattern(String written) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        try {
            appendFields(builder, written);
            formatter = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException | IllegalStateException problem) {
            throw new FaircapException(
                    "dateFormat: '" + written + "' is not a date format. Write it with d, M and y, as in"
                            + " dateFormat: 'dd/MM/yyyy'.",
                    problem);
        }
    }

    private static void appendFields(DateTimeFormatterBuilder builder, String written) {
        if (written.contains("%") || !written.toLowerCase(Locale.ROOT).contains("yy")) {
            throw new IllegalArgumentException("no year");
        }
        boolean hourSeen = false;
        int end = 0;
        Matcher field = QUOTED_OR_FIELD.matcher(written);
        while (field.find()) {
            builder.appendLiteral(written.substring(end, field.start()));
            end = field.end();
            String letters = field.group().toLowerCase(Locale.ROOT);
            // A field between marks may lack its leading zero.
            boolean alone = !isLetterAt(written, field.start() - 1) && !isLetterAt(written, end);
            hourSeen |= letters.startsWith("h");
            if (letters.equals("yy")) {
                builder.appendValueReduced(ChronoField.YEAR, 2, 2, Times.fullYear(50));
            } else if (letters.startsWith("y")) {
                builder.appendValue(ChronoField.YEAR, 4);
            } else if (letters.startsWith("d")) {
                builder.appendPattern(alone ? "d" : letters);
            } else if (letters.startsWith("m") && !hourSeen) {
                builder.appendPattern(alone && letters.length() == 2 ? "M" : letters.toUpperCase(Locale.ROOT));
            } else if (field.group().equals("T")) {
                builder.appendLiteral('T');
            } else {
                builder.appendPattern(alone && field.group().equals("HH") ? "H" : field.group());
            }
        }
        builder.appendLiteral(written.substring(end));
    }

    private static boolean isLetterAt(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
    }

    /** The cell's time, or {@link Times#NONE}. A time of day may follow a format that has none. */
    public long time(String cell) {
        try {
            ParsePosition position = new ParsePosition(0);
            TemporalAccessor parsed = formatter.parse(cell, position);
            String rest = cell.substring(position.getIndex());
            int second = parsed.isSupported(ChronoField.SECOND_OF_DAY) ? parsed.get(ChronoField.SECOND_OF_DAY) : 0;
            if (!rest.isEmpty()) {
                second = NumberText.isDigit(rest.charAt(0))
                        ? -1
                        : Times.secondOfDay(rest.substring(1).strip());
            }
            return Times.plus(day(parsed), second);
        } catch (DateTimeException notADate) {
            return Times.NONE;
        }
    }

    private static long day(TemporalAccessor parsed) {
        if (parsed.isSupported(ChronoField.EPOCH_DAY)) {
            return Times.of(LocalDate.from(parsed));
        }
        int month = parsed.isSupported(ChronoField.MONTH_OF_YEAR) ? parsed.get(ChronoField.MONTH_OF_YEAR) : 12;
        return Times.endOfMonth(parsed.get(ChronoField.YEAR), month);
    }
}
