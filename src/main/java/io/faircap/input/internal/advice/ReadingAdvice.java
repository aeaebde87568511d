package io.faircap.input.internal.advice;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Pipe;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.sql.QuerySource;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The end of a refusal: the table's columns with a few values each, and the line that would probably read it. */
public final class ReadingAdvice {
    private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");
    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9]\\d{0,8}");

    private ReadingAdvice() {}

    public static String of(TableShape shape, Source source) {
        ColumnRoles stated = source.options().roles();
        ColumnSample sample = new ColumnSample(shape, stated);
        ProbableRoles roles = new ProbableRoles(shape, sample, stated, source.quantity());
        String columns = "The columns are:" + sample.describe() + "\n";
        if (!roles.fit) {
            return columns
                    + (roles.index.isEmpty()
                            ? "Name the column of dates or scenarios with index:, or write layout: 'across' if they run across the top."
                            : "If a " + shape.origin.lineWord()
                                    + " stands twice by mistake, remove it. Otherwise say what the columns mean, with index:, by:, value: and where:.");
        }
        String line = line(roles, source);
        // The word and asOf: of a stack of tables are not known here, and must stay as they are.
        return columns
                + (shape.input.isPart()
                        ? "These options, beside asOf:, would probably read it:\n    "
                                + line.substring(line.indexOf(", index: ") + 2)
                        : "This would probably read it:\n    " + line)
                + (roles.where.isEmpty() && roles.value == null
                        ? ""
                        : "\nCheck that it takes the " + (roles.where.isEmpty() ? "column" : "column and the lines")
                                + " that you mean.")
                + (roles.sum && !stated.sum()
                        ? "\nsum: true is right only if the lines of one row are parts, such as trades or events. If they restate each other, keep one with where:."
                        : "");
    }

    private static String line(ProbableRoles roles, Source source) {
        ReadOptions options = source.options();
        ColumnRoles stated = options.roles();
        List<String> conditions = new ArrayList<>();
        stated.where()
                .forEach((column, values) -> conditions.add(key(column) + ": "
                        + oneOrList(values.stream()
                                .map(value -> value instanceof String text ? text(text) : value.toString()))));
        roles.where.forEach((column, values) -> conditions.add(key(column.name()) + ": "
                + oneOrList(values.stream().map(value -> NUMBER.matcher(value).matches() ? value : text(value)))));
        Map<String, @Nullable Object> written = new LinkedHashMap<>();
        written.put("index", names(roles.index));
        written.put("by", roles.by.isEmpty() ? null : names(roles.by));
        written.put("value", roles.value == null ? null : text(roles.value.name()));
        written.put("where", conditions.isEmpty() ? null : "[" + String.join(", ", conditions) + "]");
        written.put("sum", roles.sum ? "true" : null);
        written.put("rows", stated.rows());
        written.put("probability", roles.probability == null ? null : text(roles.probability.name()));
        // Whatever else changes the numbers must survive a copy of this line.
        written.put("sheet", options.sheet() == null ? null : text(options.sheet()));
        written.put("dateFormat", options.dateFormat() == null ? null : text(options.dateFormat()));
        written.put(
                "decimal",
                options.decimal() == null ? null : text(options.decimal().toString()));
        written.put(
                "separator",
                options.separator() == null ? null : text(options.separator().toString()));
        written.put("encoding", options.encoding() == null ? null : text(options.encoding()));
        written.put("percent", options.percent());
        written.put("log", options.log() ? "true" : null);
        written.put("change", options.change() == ReadOptions.Change.ABSOLUTE ? text("absolute") : null);
        written.put("from", options.from() == null ? null : text(options.from().toString()));
        written.put("to", options.to() == null ? null : text(options.to().toString()));
        written.put("last", options.last());
        String table = source instanceof Source.FromFile file
                ? text(file.shownAs().equals(Pipe.STANDARD_INPUT) ? "-" : file.shownAs())
                : source instanceof QuerySource ? "sql: query" : "table";
        return word(source.quantity(), roles.value) + " " + table
                + written.entrySet().stream()
                        .filter(option -> option.getValue() != null)
                        .map(option -> ", " + option.getKey() + ": " + option.getValue())
                        .collect(Collectors.joining());
    }

    private static String word(Quantity quantity, @Nullable Column value) {
        String heading = value == null ? "" : ColumnWords.plain(value.name());
        boolean losses = quantity == Quantity.PNL
                && heading.contains("loss")
                && !heading.contains("profit")
                && !heading.contains("gain");
        return losses ? "losses" : quantity == Quantity.CAPITAL ? "backtest capital:" : Phrases.word(quantity);
    }

    private static String names(List<Column> columns) {
        return oneOrList(columns.stream().map(column -> text(column.name())));
    }

    private static String oneOrList(Stream<String> values) {
        List<String> all = values.toList();
        return all.size() == 1 ? all.get(0) : "[" + String.join(", ", all) + "]";
    }

    private static String key(String name) {
        return WORD.matcher(name).matches() ? name : text(name);
    }

    /** A file's text stays text when the line is pasted into a study. */
    public static String text(String value) {
        return "'"
                + value.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\t", "\\t")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + "'";
    }
}
