package io.faircap.report.internal;

import io.faircap.internal.Lazily;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result's main table for a reader who is no modeller: plain headings, and the figures that are money or a verdict. */
public record KeyFigures(List<Column> columns, List<List<@Nullable Object>> rows, boolean hasTotal) {
    public static final String MISCHARGE =
            "Mischarge is what was paid too little on an average day, with its 95% interval. Below zero, too much was paid.";

    /** How a column is written. */
    public enum Format {
        TEXT,
        MONEY,
        PERCENT
    }

    /** With its key in the result's rows. */
    public record Column(String key, String heading, Format format) {}

    private static final List<Column> KNOWN = List.of(
            new Column("name", "Name", Format.TEXT),
            new Column("label", "Model", Format.TEXT),
            new Column("capital", "Capital", Format.MONEY),
            new Column("share", "Share of the total", Format.PERCENT),
            new Column("previous", "Charge in force", Format.MONEY),
            new Column("before", "Before", Format.MONEY),
            new Column("after", "After", Format.MONEY),
            new Column("change", "Change", Format.MONEY),
            new Column("positions", "Due to positions", Format.MONEY),
            new Column("market", "Due to the market", Format.MONEY),
            new Column("standAlone", "Capital if alone", Format.MONEY),
            new Column("limit", "Limit", Format.MONEY),
            new Column("used", "Limit used", Format.PERCENT),
            new Column("meanCapital", "Mean capital", Format.MONEY),
            new Column("mischarge", "Mischarge", Format.MONEY),
            new Column("mischargeLow", "Mischarge, at least", Format.MONEY),
            new Column("mischargeHigh", "Mischarge, at most", Format.MONEY),
            new Column("turnover", "Daily turnover", Format.PERCENT),
            new Column("charge", "Verdict", Format.TEXT),
            new Column("verdict", "Verdict on the level", Format.TEXT),
            new Column("split", "Verdict on the split", Format.TEXT));

    private static final Set<String> VERDICTS = Set.of("charge", "verdict", "split");

    /** The models of a comparison; else so many of the groups and constituents, and the total. It may have no rows. */
    public static KeyFigures of(Fields result, int mostRows) {
        List<Fields> models = result.rowsOf("backtests");
        List<Fields> shown = (models.isEmpty()
                        ? Stream.concat(result.rowsOf("groups").stream(), result.rowsOf("constituents").stream())
                        : models.stream())
                .limit(mostRows)
                .toList();
        List<Column> columns = KNOWN.stream()
                .filter(column -> shown.stream().anyMatch(row -> value(row, column.key()) != null))
                .toList();
        if (columns.size() < 2) {
            return new KeyFigures(List.of(), List.of(), false);
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        shown.forEach(row -> rows.add(Lazily.<@Nullable Object>list(
                columns.size(), at -> value(row, columns.get(at).key()))));
        if (models.isEmpty()) {
            rows.add(Lazily.<@Nullable Object>list(
                    columns.size(), at -> ofTotal(result, columns.get(at).key())));
        }
        return new KeyFigures(columns, rows, models.isEmpty());
    }

    private static @Nullable Object ofTotal(Fields result, String key) {
        return switch (key) {
            case "name" -> "Whole book";
            case "capital" -> value(result, "total");
            case "mischarge" -> null;
            default -> value(result, key);
        };
    }

    private static @Nullable Object value(Fields fields, String key) {
        Object value = fields.keys().contains(key) ? fields.get(key) : null;
        if (value instanceof String text) {
            return VERDICTS.contains(key) ? text.replace('-', ' ') : text;
        }
        return value instanceof Number number && Double.isFinite(number.doubleValue()) ? value : null;
    }

    /** The digits that suit its capital. */
    public Digits money() {
        return Digits.suiting(
                4,
                IntStream.range(0, columns.size())
                        .filter(at -> columns.get(at).format() == Format.MONEY)
                        .boxed()
                        .flatMap(at -> rows.stream()
                                .limit(rows.size() - (hasTotal ? 1 : 0))
                                .flatMap(row -> Stream.ofNullable(row.get(at))))
                        .mapToDouble(amount -> ((Number) amount).doubleValue()));
    }

    public Table table() {
        Table table = new Table("");
        for (Column column : columns) {
            Table unused =
                    column.format() == Format.TEXT ? table.text(column.heading()) : table.numbers(column.heading());
        }
        Digits money = money();
        for (int row = 0; row < rows.size(); row++) {
            List<@Nullable Object> values = rows.get(row);
            table.row(
                    hasTotal && row == rows.size() - 1 ? Table.Role.TOTAL : Table.Role.ITEM,
                    IntStream.range(0, columns.size())
                            .mapToObj(at -> values.get(at) instanceof Number number
                                    ? columns.get(at).format() == Format.PERCENT
                                            ? Digits.percent(number.doubleValue())
                                            : money.of(number.doubleValue())
                                    : Objects.toString(values.get(at), ""))
                            .toArray());
        }
        return table;
    }
}
