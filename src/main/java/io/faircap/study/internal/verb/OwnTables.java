package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.report.Result;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the author's own tables, of {@code report tables:}. */
final class OwnTables {
    static final Keyword<List<Table>> KEYWORD = Keyword.of(
            "tables", "your own tables by title, such as [Options: [[Rule: 'Monthly', Cost: 120]]]", OwnTables::read);

    private static final int MOST_COLUMNS = 16;
    private static final int MOST_ROWS = 10_000;

    private OwnTables() {}

    private static List<Table> read(String option, Object value) {
        if (!(value instanceof Map<?, ?> byTitle)) {
            throw Given.wrong(
                    option,
                    "a map from each title to its rows, such as [Options: [[Rule: 'Monthly', Cost: 120]]]",
                    value);
        }
        return byTitle.entrySet().stream()
                .map(entry -> table(String.valueOf(entry.getKey()), entry.getValue()))
                .toList();
    }

    private static Table table(String title, @Nullable Object written) {
        String name = "The table '" + title + "'";
        Map<String, List<?>> columns = columns(name, written);
        int rows = columns.values().stream().mapToInt(List::size).max().orElse(0);
        if (columns.size() > MOST_COLUMNS || rows > MOST_ROWS) {
            throw new FaircapException(name + " has " + Phrases.count(rows, "row") + " and "
                    + Phrases.count(columns.size(), "column") + ", but a page takes " + Phrases.grouped(MOST_ROWS)
                    + " and " + MOST_COLUMNS + ". Split it.");
        }
        Table table = new Table(title);
        List<List<String>> texts = new ArrayList<>();
        columns.forEach((heading, cells) -> {
            if (cells.size() != rows) {
                throw new FaircapException(name + " has " + Phrases.count(rows, "row") + ", but " + cells.size()
                        + " under '" + heading + "'.");
            }
            Table unused = cells.stream().allMatch(cell -> cell == null || cell instanceof Number)
                    ? table.numbers(heading)
                    : table.text(heading);
            texts.add(written(name, cells));
        });
        IntStream.range(0, rows)
                .forEach(row -> table.row(
                        Table.Role.ITEM,
                        texts.stream().map(column -> column.get(row)).toArray()));
        if (rows == 0) {
            table.note("No rows.");
        }
        return table;
    }

    /** From rows that are maps, rows under a row of headings, a map of columns, or a map of single values. */
    private static Map<String, List<?>> columns(String name, @Nullable Object written) {
        Map<String, List<?>> columns = new LinkedHashMap<>();
        if (written instanceof Map<?, ?> map) {
            if (map.values().stream().allMatch(Given::isList)) {
                map.forEach((heading, cells) -> columns.put(String.valueOf(heading), Given.list(cells)));
            } else {
                columns.put("Name", new ArrayList<>(map.keySet()));
                columns.put("Value", new ArrayList<>(map.values()));
            }
            return columns;
        }
        List<?> rows = Given.list(written).stream()
                .map(row -> row instanceof Result result ? result.toMap() : row)
                .toList();
        if (Given.isList(written) && rows.stream().allMatch(Map.class::isInstance)) {
            rows.stream()
                    .flatMap(row -> ((Map<?, ?>) row).keySet().stream())
                    .distinct()
                    .limit(MOST_COLUMNS + 1)
                    .forEach(key -> columns.put(
                            String.valueOf(key),
                            rows.stream().map(row -> ((Map<?, ?>) row).get(key)).toList()));
            return columns;
        }
        List<?> headings = Given.list(rows.get(0));
        if (rows.stream().allMatch(row -> Given.isList(row) && Given.list(row).size() == headings.size())) {
            headings.forEach(heading -> {
                int place = columns.size();
                columns.put(
                        String.valueOf(heading),
                        rows.stream()
                                .skip(1)
                                .map(row -> Given.list(row).get(place))
                                .toList());
            });
            if (columns.size() == headings.size()) {
                return columns;
            }
        }
        throw new FaircapException(
                name
                        + " must be a list of maps, such as [[Rule: 'Monthly', Cost: 120]], or of equally long lists, of which the first has the distinct headings.");
    }

    /** A figure that the author typed keeps its digits, as a year must. One that was computed is rounded like its column. */
    private static List<String> written(String name, List<?> cells) {
        Supplier<DoubleStream> amounts = () -> cells.stream()
                .filter(Number.class::isInstance)
                .mapToDouble(cell -> ((Number) cell).doubleValue())
                .filter(Double::isFinite);
        Digits digits = Digits.suiting(4, amounts.get()).showing(amounts.get());
        boolean areSmall = amounts.get().allMatch(amount -> Math.abs(amount) < 10_000);
        return cells.stream()
                .map(cell -> {
                    if (cell instanceof Result || cell instanceof Map || Given.isList(cell)) {
                        throw Given.wrong(name + ": each cell", "text, a number or a date", cell);
                    }
                    if (cell instanceof Double || cell instanceof Float) {
                        return digits.of(((Number) cell).doubleValue());
                    }
                    if (cell instanceof Number number) {
                        BigDecimal typed = new BigDecimal(number.toString());
                        return typed.scale() > 6
                                ? digits.of(number.doubleValue())
                                : areSmall
                                        ? typed.toPlainString()
                                        : new Digits(Math.max(0, typed.scale())).of(number.doubleValue());
                    }
                    return Objects.toString(cell, "");
                })
                .toList();
    }
}
