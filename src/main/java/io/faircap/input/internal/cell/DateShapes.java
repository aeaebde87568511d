package io.faircap.input.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shapes of date that are known without a {@code dateFormat:}. */
final class DateShapes {
    private static final int LONGEST = 60;
    private static final Pattern TIME_START = Pattern.compile("(?:T|,?\\h+|:(?=\\d\\d:\\d\\d:))(?=\\d\\d?:\\d\\d)");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.年] ?)(\\d\\d?)(?:[-/.月] ?)(\\d\\d?)[.日]?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_MONTH = Pattern.compile("((?:1[89]|2[01])\\d\\d)[-/M](\\d\\d?)");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d\\d?)[-/]((?:1[89]|2[01])\\d\\d)");
    private static final Pattern QUARTER = Pattern.compile("(\\d{4})[- ]?Q([1-4])|Q([1-4])[- /]?(\\d{4})");
    private static final Pattern TOKEN =
            Pattern.compile("\\G(?:(\\d{1,4})(?!\\d)(?:st|nd|rd|th)?|(\\p{L}+))[-/.,'\\h]*");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]*\\h+");

    private DateShapes() {}

    static @Nullable DateText parse(String cell) {
        if (cell.length() < 5 || cell.length() > LONGEST) {
            return null;
        }
        String date = Character.isLetter(cell.charAt(0)) ? WEEKDAY.matcher(cell).replaceFirst("") : cell;
        int second = 0;
        Matcher shape = TIME_START.matcher(date);
        boolean timed = date.indexOf(':') > 0 && shape.find();
        if (timed) {
            second = Times.secondOfDay(date.substring(shape.end()));
            date = date.substring(0, shape.start());
        }
        if (second < 0) {
            return null;
        }
        if (shape.reset(date).usePattern(YEAR_LAST).matches()) {
            boolean shortYear = shape.group(4).length() == 2;
            return new DateText.Unordered(
                    number(shape, 1),
                    number(shape, 3),
                    number(shape, 4),
                    shortYear,
                    shape.group(2).charAt(0),
                    second);
        }
        Long day;
        if (shape.usePattern(YEAR_FIRST).matches()
                || (timed && shape.usePattern(COMPACT).matches())) {
            day = Times.of(number(shape, 1), number(shape, 2), number(shape, 3));
        } else if (shape.usePattern(YEAR_MONTH).matches()) {
            day = Times.endOfMonth(number(shape, 1), number(shape, 2));
        } else if (shape.usePattern(MONTH_YEAR).matches()) {
            day = Times.endOfMonth(number(shape, 2), number(shape, 1));
        } else if (shape.usePattern(QUARTER).matches()) {
            boolean yearFirst = shape.group(1) != null;
            day = Times.endOfMonth(number(shape, yearFirst ? 1 : 4), 3 * number(shape, yearFirst ? 2 : 3));
        } else {
            day = withMonthName(date);
        }
        return day == null ? null : new DateText.Certain(Times.plus(day, second));
    }

    /** 15 Jan 2024, Jan 15, 2024, 2024-Jan-15, 15JAN24, Jan-24. */
    private static @Nullable Long withMonthName(String date) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        int end = 0;
        Matcher token = TOKEN.matcher(date);
        while (token.find()) {
            end = token.end();
            if (token.group(1) != null) {
                numbers.add(token.group(1));
            } else if (month == 0 && MonthNames.number(token.group(2)) > 0) {
                month = MonthNames.number(token.group(2));
            } else {
                return null;
            }
        }
        if (month == 0 || end < date.length() || numbers.isEmpty() || numbers.size() > 2) {
            return null;
        }
        boolean yearFirst = numbers.get(0).length() == 4;
        // 15-Jan is a day without its year, where Jan-15 is a month.
        if (numbers.size() == 1 && !yearFirst && NumberText.isDigit(date.charAt(0))) {
            return Times.NONE;
        }
        String written = numbers.remove(yearFirst ? 0 : numbers.size() - 1);
        if (written.length() % 2 != 0) {
            return null;
        }
        int year = written.length() == 2 ? Times.fullYear(Integer.parseInt(written)) : Integer.parseInt(written);
        return numbers.isEmpty()
                ? Times.endOfMonth(year, month)
                : Times.of(year, month, Integer.parseInt(numbers.get(0)));
    }

    private static int number(Matcher shape, int group) {
        return Integer.parseInt(shape.group(group));
    }
}
