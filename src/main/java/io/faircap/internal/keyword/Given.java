package io.faircap.internal.keyword;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import java.io.File;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Converts what a script passes (BigDecimal, GString, lists, arrays) to plain values, once, at the language's edge. */
public final class Given {
    private Given() {}

    public static FaircapException wrong(String name, String expected, @Nullable Object value) {
        return new FaircapException(name + " must be " + expected + ", but is " + describe(value) + ".");
    }

    /** A value in the user's terms, never by its class name. */
    public static String describe(@Nullable Object value) {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return Phrases.literal(value);
        }
        if (value instanceof CharSequence) {
            return "the text " + Phrases.literal(value);
        }
        if (isList(value)) {
            return "a list";
        }
        return Kinds.of(value instanceof Map ? "Map" : value.getClass().getName());
    }

    public static double number(String name, @Nullable Object value) {
        if (value instanceof Number number) {
            return Checks.finite(number.doubleValue(), name);
        }
        if (value instanceof CharSequence text && text.toString().matches("-?[0-9]+(\\.[0-9]+)?")) {
            throw new FaircapException(name + " must be a number, so write "
                    + new BigDecimal(text.toString()).toPlainString() + ", without quotes or a leading zero.");
        }
        throw wrong(name, "a number", value);
    }

    public static long wholeNumber(String name, @Nullable Object value) {
        double number = number(name, value);
        if (number != Math.rint(number) || Math.abs(number) > Long.MAX_VALUE) {
            throw wrong(name, "a whole number", value);
        }
        return ((Number) requireNonNull(value)).longValue();
    }

    public static int count(String name, @Nullable Object value) {
        long count = wholeNumber(name, value);
        if (count < 1 || count > Integer.MAX_VALUE) {
            throw wrong(name, count < 1 ? "at least 1" : "at most " + Phrases.grouped(Integer.MAX_VALUE), value);
        }
        return (int) count;
    }

    /** A tail probability. One that looks like a confidence level or a percentage is refused. */
    public static double alpha(String name, @Nullable Object value) {
        if (value instanceof CharSequence text && text.toString().matches("[0-9]+(\\.[0-9]+)? ?%")) {
            throw notATail(
                    name,
                    Phrases.literal(text),
                    Double.parseDouble(text.toString().replace("%", "")) / 100,
                    "");
        }
        double level = number(name, value);
        if (level > 0.5 && level < 1) {
            throw notATail(
                    name,
                    Phrases.plain(level),
                    level,
                    " If you do mean it, write measure: es(" + Phrases.plain(level) + ").");
        }
        if (level > 1 && level < 100) {
            throw notATail(name, Phrases.plain(level), level / 100, "");
        }
        if (level <= 0 || level > 1) {
            throw wrong(name, "a tail probability above 0 and at most 1, such as 0.05", value);
        }
        return level;
    }

    /** The tail probability that 0.95, 95, '95%' or 0.05 stands for. */
    public static Optional<String> tailMeant(@Nullable Object value) {
        String text = value instanceof Number number ? Phrases.plain(number.doubleValue()) : String.valueOf(value);
        if (!text.matches("[0-9]+(\\.[0-9]+)? ?%?")) {
            return Optional.empty();
        }
        double number = Double.parseDouble(text.replace("%", ""));
        double share = number >= 1 || text.endsWith("%") ? number / 100 : number;
        return share > 0 && share < 1 ? Optional.of(Phrases.rounded(Math.min(share, 1 - share), 8)) : Optional.empty();
    }

    private static FaircapException notATail(String name, String written, double share, String advice) {
        return new FaircapException(name + " is the tail probability, as a fraction, but is " + written
                + ": did you mean " + Phrases.rounded(Math.min(share, 1 - share), 8) + "?" + advice);
    }

    public static String text(String name, @Nullable Object value) {
        if (value instanceof CharSequence || value instanceof Character) {
            return value.toString();
        }
        throw wrong(name, "text in quotes", value);
    }

    public static boolean isPath(@Nullable Object value) {
        return value instanceof CharSequence || value instanceof Path || value instanceof File;
    }

    public static String path(String name, @Nullable Object value) {
        if (isPath(value)) {
            return String.valueOf(value);
        }
        throw wrong(name, "a path in quotes", value);
    }

    public static String choice(String name, @Nullable Object value, List<String> choices) {
        if (value instanceof CharSequence text && choices.contains(text.toString())) {
            return text.toString();
        }
        String expected = choices.stream().map(Phrases::literal).collect(Collectors.joining(" or "));
        throw new FaircapException(
                wrong(name, expected, value).getMessage() + Phrases.suggestion(String.valueOf(value), choices));
    }

    public static char character(String name, @Nullable Object value) {
        String text = text(name, value);
        if (text.length() != 1) {
            throw wrong(name, "one character, such as ';' or '\\t'", value);
        }
        return text.charAt(0);
    }

    public static boolean flag(String name, @Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw wrong(name, "true or false, without quotes", value);
    }

    public static LocalDate date(String name, @Nullable Object value) {
        LocalDateTime time = time(name, value);
        if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw wrong(name, "a date without a time, such as '2017-01-05'", value);
        }
        return time.toLocalDate();
    }

    /** As seconds since 1970. */
    public static long[] times(String name, @Nullable Object value) {
        return filled(name, value).stream()
                .mapToLong(date -> time("Each date", date).toEpochSecond(ZoneOffset.UTC))
                .toArray();
    }

    private static LocalDateTime time(String name, @Nullable Object value) {
        String text = String.valueOf(value);
        try {
            return text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
        } catch (java.time.DateTimeException unreadable) {
            throw new FaircapException(
                    wrong(name, "a date in quotes, as year-month-day: '2017-01-05'", value)
                                    .getMessage()
                            + (value instanceof Number ? " Without quotes, a date is a subtraction." : ""),
                    unreadable);
        }
    }

    public static boolean isList(@Nullable Object value) {
        return value instanceof Collection || (value != null && value.getClass().isArray());
    }

    /** A list or an array; anything else is a list of one. */
    public static List<?> list(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items instanceof List<?> list ? list : new ArrayList<>(items);
        }
        if (value != null && value.getClass().isArray()) {
            return Lazily.list(Array.getLength(value), index -> Array.get(value, index));
        }
        return Collections.singletonList(value);
    }

    public static List<String> names(String name, @Nullable Object value) {
        String each = "Each name in " + name;
        return filled(name, value).stream().map(item -> text(each, item)).toList();
    }

    public static List<Integer> counts(String name, @Nullable Object value) {
        return filled(name, value).stream().map(item -> count(name, item)).toList();
    }

    public static List<?> filled(String name, @Nullable Object value) {
        List<?> list = list(value);
        if (list.isEmpty()) {
            throw new FaircapException(name + " is an empty list.");
        }
        return list;
    }

    /** NaN and infinity pass, for the caller to refuse with their place. An array of doubles is not copied. */
    public static double[] numbers(String name, @Nullable Object value) {
        if (value instanceof double[] ready) {
            return ready;
        }
        if (!isList(value)) {
            throw wrong(name, "a list of numbers", value);
        }
        List<?> items = list(value);
        double[] numbers = new double[items.size()];
        int at = 0;
        for (Object item : items) {
            if (!(item instanceof Number number)) {
                throw wrong(
                        "Item " + (at + 1) + " of " + Character.toLowerCase(name.charAt(0)) + name.substring(1),
                        "a number",
                        item);
            }
            numbers[at++] = number.doubleValue();
        }
        return numbers;
    }

    public static double[][] rows(String name, @Nullable Object value) {
        if (!isList(value)) {
            throw wrong(name, "a list of rows, such as [[1, 0], [0, 1]]", value);
        }
        List<?> rows = list(value);
        return IntStream.range(0, rows.size())
                .mapToObj(row -> numbers("Row " + (row + 1) + " of " + name, rows.get(row)))
                .toArray(double[][]::new);
    }

    /** A map whose keys are names. */
    public static Map<String, @Nullable Object> named(Map<?, ?> map) {
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            if (!(key instanceof CharSequence)) {
                throw new FaircapException(
                        "A name must be text, but one is " + describe(key) + ". Put it in quotes: '" + key + "'.");
            }
            named.put(key.toString(), value);
        });
        return named;
    }

    /** An estimator's options, in the types that Java code expects. */
    public static Map<String, Object> options(Map<?, ?> map) {
        Map<String, Object> options = new LinkedHashMap<>();
        named(map).forEach((key, value) -> {
            if (value == null) {
                throw new FaircapException(key + " has no value.");
            }
            options.put(key, plain(value));
        });
        return options;
    }

    public static Object plain(Object value) {
        return value instanceof BigDecimal decimal
                ? (Object) decimal.doubleValue()
                : value instanceof CharSequence ? value.toString() : value;
    }
}
