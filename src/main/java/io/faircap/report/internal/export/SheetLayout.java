package io.faircap.report.internal.export;

import static java.util.Objects.requireNonNull;

import io.faircap.internal.Lazily;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.View;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays results out as tables, under the keys of the JSON output. */
public final class SheetLayout {
    /** Any other daily series is a test's own. */
    private static final Set<String> DAILY_BASICS =
            Set.of("day", "pnl", "total", "valueAtRisk", "pnlChecksum", "capital");

    private final Sheet.Owner owner;
    private final List<Sheet> sheets;

    private SheetLayout(Sheet.Owner owner, List<Sheet> sheets) {
        this.owner = owner;
        this.sheets = sheets;
    }

    /** The tables whose names pass the test; the others are not even computed. */
    public static List<Sheet> of(List<View> results, Predicate<String> wanted) {
        List<Sheet> sheets = new ArrayList<>();
        for (int index = 0; index < results.size(); index++) {
            collect(results.get(index).result(), String.valueOf(index + 1), wanted, sheets);
        }
        sheets.removeIf(sheet -> !wanted.test(sheet.name()));
        return sheets;
    }

    /** An allocation as one row, under the date of its close, which {@code allocate previous:} can read. */
    static List<Sheet> charges(Fields result) {
        if (!"allocation".equals(result.get("kind"))) {
            return List.of();
        }
        List<String> columns = new ArrayList<>();
        List<@Nullable Object> row = new ArrayList<>();
        Stream.of("to", "book")
                .flatMap(key -> Stream.ofNullable(result.get(key)))
                .map(close -> close.toString().substring(0, 10))
                .max(Comparator.naturalOrder())
                .ifPresent(date -> {
                    columns.add("date");
                    row.add(date);
                });
        int keys = columns.size();
        for (Fields constituent : result.rowsOf("constituents")) {
            columns.add(String.valueOf(constituent.get("name")));
            row.add(constituent.get("capital"));
        }
        return List.of(new Sheet(
                new Sheet.Owner("1", "allocation", String.valueOf(result.get("estimator"))),
                "charges",
                columns,
                keys,
                "capital",
                List.of(row)));
    }

    private static void collect(Fields result, String number, Predicate<String> wanted, List<Sheet> into) {
        String estimator = result.keys().contains("estimator") ? String.valueOf(result.get("estimator")) : "";
        SheetLayout sheets =
                new SheetLayout(new Sheet.Owner(number, String.valueOf(result.get("kind")), estimator), into);
        sheets.records("summary", 0, List.of(flat(result)));
        for (String list : List.of("constituents", "groups", "drivers", "factors")) {
            sheets.records(list, 1, flat(result.rowsOf(list)));
        }
        sheets.records("points", 2, flat(result.rowsOf("points")));
        sheets.parts(
                "constituents",
                result.rowsOf("points"),
                List.of(Map.entry("window", "window"), Map.entry("days", "days")));
        sheets.records("periods", 1, flat(result.rowsOf("periods")));
        sheets.parts("period-parts", result.rowsOf("periods"), List.of(Map.entry("period", "name")));
        if (result.keys().contains("daily")) {
            sheets.daily((Fields) requireNonNull(result.get("daily")));
            if (wanted.test("curve") && result.keys().contains("curve")) {
                Fields curve = (Fields) requireNonNull(result.get("curve"));
                sheets.series(
                        "curve",
                        "deviation",
                        Map.entry("tailSize", series(curve, "tailSize")),
                        Stream.concat(
                                Stream.of(Map.entry("Total", series(curve, "total"))), byName(curve, "deviation")));
            }
        }
        List<Fields> backtests = result.rowsOf("backtests");
        sheets.records("ranking", 0, flat(backtests));
        for (int rank = 0; rank < backtests.size(); rank++) {
            // A large grid keeps the days of only two models, and the others have their row of the ranking.
            boolean whole = backtests.get(rank).keys().contains("daily");
            if (whole || (wanted.test("summary") && !wanted.test("ranking"))) {
                collect(backtests.get(rank), number + "." + (rank + 1), wanted, into);
            }
        }
        sheets.records("changes", 1, flat(result.rowsOf("changes")));
        if (result.keys().contains("holdout") && result.get("holdout") instanceof Fields holdout) {
            List<Fields> judged = holdout.rowsOf("backtests");
            sheets.records("holdout-ranking", 0, flat(judged));
            for (int at = 0; at < judged.size(); at++) {
                collect(judged.get(at), number + ".h" + (at + 1), wanted, into);
            }
        }
    }

    /** The constituents and groups of several backtests, each after the keys that say which it is of, under their labels. */
    private void parts(String name, List<Fields> wholes, List<Map.Entry<String, String>> labelledKeys) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Fields whole : wholes) {
            Stream.concat(whole.rowsOf("constituents").stream(), whole.rowsOf("groups").stream())
                    .forEach(row -> {
                        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
                        labelledKeys.forEach(key -> cells.put(key.getKey(), whole.get(key.getValue())));
                        cells.putAll(flat(row));
                        rows.add(cells);
                    });
        }
        records(name, labelledKeys.size() + 1, rows);
    }

    private void daily(Fields daily) {
        List<?> days = series(daily, "day");
        Map.Entry<String, List<?>> key = Map.entry(days.get(0) instanceof String ? "date" : "row", days);
        series("capital", "capital", key, byName(daily, "capital"));
        series(
                "totals",
                null,
                key,
                Stream.of("pnl", "total", "valueAtRisk")
                        .map(name -> Map.entry(name.equals("total") ? "capital" : name, series(daily, name))));
        List<String> ofTests = daily.keys().stream()
                .filter(name ->
                        !DAILY_BASICS.contains(name) && !series(daily, name).isEmpty())
                .toList();
        if (!ofTests.isEmpty()) {
            series("evidence", null, key, ofTests.stream().map(name -> Map.entry(name, series(daily, name))));
        }
    }

    private static List<?> series(Fields fields, String key) {
        return (List<?>) requireNonNull(fields.get(key));
    }

    private static Stream<Map.Entry<String, List<?>>> byName(Fields fields, String key) {
        return ((Map<?, ?>) requireNonNull(fields.get(key)))
                .entrySet().stream().map(entry -> Map.entry(entry.getKey().toString(), (List<?>) entry.getValue()));
    }

    private void series(
            String name,
            @Nullable String statistic,
            Map.Entry<String, List<?>> key,
            Stream<? extends Map.Entry<String, ? extends List<?>>> values) {
        List<Map.Entry<String, ? extends List<?>>> columns = new ArrayList<>(List.of(key));
        values.forEach(columns::add);
        sheets.add(new Sheet(
                owner,
                name,
                columns.stream().map(Map.Entry::getKey).toList(),
                1,
                statistic,
                Lazily.list(
                        key.getValue().size(),
                        row -> Lazily.<@Nullable Object>list(
                                columns.size(),
                                column -> columns.get(column).getValue().get(row)))));
    }

    private void records(String name, int keys, List<Map<String, @Nullable Object>> records) {
        if (records.isEmpty()) {
            return;
        }
        // Backtests side by side differ in their options and classic tests; other rows all have the same keys.
        List<String> columns = records.stream()
                .limit(keys == 0 ? records.size() : 1)
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .toList();
        sheets.add(new Sheet(owner, name, columns, keys, null, Lazily.list(records.size(), row -> {
            Map<String, @Nullable Object> record = records.get(row);
            return Lazily.<@Nullable Object>list(columns.size(), column -> record.get(columns.get(column)));
        })));
    }

    private static List<Map<String, @Nullable Object>> flat(List<Fields> rows) {
        return Lazily.list(rows.size(), row -> flat(rows.get(row)));
    }

    /** Nested values under dotted keys; lists of rows are tables of their own. */
    static Map<String, @Nullable Object> flat(Fields fields) {
        Map<String, @Nullable Object> flat = new LinkedHashMap<>();
        for (String key : fields.keys(false)) {
            Object value = fields.get(key);
            if (value instanceof Fields nested) {
                flat(nested).forEach((inner, item) -> flat.put(key + "." + inner, item));
            } else if (value instanceof Map<?, ?> map) {
                map.forEach((inner, item) -> flat.put(key + "." + inner, item));
            } else if (!(value instanceof Collection<?> items)) {
                flat.put(key, value);
            } else if (!items.isEmpty() && fields.rowsOf(key).isEmpty()) {
                flat.put(key, items.stream().map(String::valueOf).collect(Collectors.joining("; ")));
            }
        }
        return flat;
    }
}
