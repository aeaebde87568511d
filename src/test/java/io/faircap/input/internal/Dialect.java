package io.faircap.input.internal;

import io.faircap.portfolio.Portfolio;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random way of writing a table, built on the JDK's formatters and on nothing of the reader's. */
final class Dialect {
    private final Random random;
    private final String separator;
    private final String lineEnd;
    private final String padding;
    private final boolean quoteAll;
    private final DecimalFormat numbers;
    private final DateTimeFormatter dates;

    Dialect(Random random) {
        this.random = random;
        separator = pick(",", ";", "\t", "|");
        lineEnd = pick("\n", "\r\n", "\r");
        padding = pick("", "", " ");
        quoteAll = random.nextInt(4) == 0;
        String marks = pick(".,", ",.", ", ", ",\u00a0", ".'");
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setDecimalSeparator(marks.charAt(0));
        symbols.setGroupingSeparator(marks.charAt(1));
        String digits = pick("0.00", "#,##0.00", "#,##0.##", "$#,##0.00", "0.00 €", "0.0000000000E0");
        String negative = pick("-%s", "(%s)", "%s-");
        numbers = new DecimalFormat(digits + ";" + negative.replace("%s", digits), symbols);
        dates = DateTimeFormatter.ofPattern(
                pick(
                        "yyyy-MM-dd",
                        "yyyy-MM-dd'T17:30:00'",
                        "dd/MM/yyyy",
                        "M/d/yyyy",
                        "dd.MM.yyyy",
                        "M/d/yy",
                        "yyyyMMdd",
                        "d-MMM-yy",
                        "MMMM d, yyyy",
                        "yyyy/MM/dd"),
                Locale.ENGLISH);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Writes the table wide or long, oldest or newest first, with or without text around it. */
    byte[] write(Portfolio table, List<LocalDate> days) {
        List<String> names = table.names();
        boolean isLong = !days.isEmpty() && random.nextInt(4) == 0;
        List<String> body = new ArrayList<>();
        for (int row = 0; row < table.days(); row++) {
            String key = days.isEmpty() ? Integer.toString(row + 1) : dates.format(days.get(row));
            int day = row;
            List<String> cells = IntStream.range(0, names.size())
                    .mapToObj(column -> numbers.format(table.value(day, column)))
                    .toList();
            for (int column = 0; isLong && column < names.size(); column++) {
                body.add(line(key, List.of(names.get(column), cells.get(column))));
            }
            if (!isLong) {
                body.add(line(key, cells));
            }
        }
        if (isLong) {
            Collections.shuffle(body, random);
        } else if (!days.isEmpty() && random.nextBoolean()) {
            Collections.reverse(body);
        }
        if (random.nextInt(4) == 0) {
            body.add(random.nextInt(body.size()), lineEnd);
        }
        String header = line(
                days.isEmpty() ? pick("", "scenario") : pick("", "Date"), isLong ? List.of("name", "value") : names);
        String text = pick("", "", "Daily report" + lineEnd + lineEnd)
                + header
                + String.join("", body)
                + pick("", "", lineEnd + "Source: back office");
        String charset = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        String mark = charset.startsWith("UTF") ? pick("", "\uFEFF") : "";
        return (mark + text).getBytes(Charset.forName(charset));
    }

    private String line(String key, List<String> cells) {
        return Stream.concat(Stream.of(key), cells.stream())
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : padding + cell)
                        .collect(Collectors.joining(separator))
                + lineEnd;
    }
}
