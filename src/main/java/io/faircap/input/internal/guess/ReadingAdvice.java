package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The end of a refusal: the table's columns with a few values each, and the line that would probably read it. */
final class ReadingAdvice {
    private ReadingAdvice() {}

    static String of(TableShape shape) {
        ColumnSample sample = new ColumnSample(shape);
        ProbableRoles roles = new ProbableRoles(shape, sample);
        String columns = "The columns are:" + sample.describe() + "\n";
        ReadOptions options = options(shape, roles);
        String suggested = options.written();
        // Two times may be written differently, and yet be one.
        Function<ReadOptions, String> roleOf = each ->
                (roles.by.isEmpty() ? each.without(SourceKeywords.VALUE, SourceKeywords.COLUMNS) : each).written();
        if (!roles.fit
                || roleOf.apply(options)
                        .equals(roleOf.apply(shape.options.with(SourceKeywords.INDEX, shape.key.names())))) {
            return columns
                    + (roles.index.isEmpty()
                            ? "Name the column of dates or scenarios with index:, or write layout: 'across' if they run across the top."
                            : "If a " + shape.origin.lineWord()
                                    + " stands twice by mistake, remove it. Otherwise say what the columns mean, with index:, by:, value: and where:.");
        }
        String start = "\n    " + word(shape, roles.value) + " "
                + shape.source.content().written();
        if (!roles.choice.isEmpty()) {
            Column choice = roles.choice.get(0);
            List<String> values = sample.values(choice);
            return columns + "Every row has lines whose " + choice.quoted() + " is " + Origin.quote(values)
                    + ". If those state the same amounts in several ways, choose one of them, as in:" + start
                    + options.keeping(choice.name(), values.subList(0, 1))
                            .with(SourceKeywords.SUM, (roles.sumWithinChoice || shape.options.sum) ? true : null)
                            .written()
                    + "\nIf they are parts, add them up:" + start + suggested;
        }
        return columns + "This would probably read it:" + start + suggested
                + (roles.where.isEmpty() && roles.value.isEmpty()
                        ? ""
                        : "\nCheck that it takes the " + (roles.where.isEmpty() ? "column" : "column and the lines")
                                + " that you mean.")
                + (roles.sum && !shape.options.sum
                        ? "\nsum: true is right only if the lines of one row are parts, such as trades or events. If they restate each other, keep one with where:."
                        : "")
                + (roles.sum && shape.quantity.isHeld() && !roles.by.isEmpty() && shape.stated.instrument.isEmpty()
                        ? "\nIf the names in by: are holders, name the column of what they hold with instrument:."
                        : "");
    }

    /** Where each line is a constituent. */
    static String ofLines(Quantity quantity) {
        return (quantity.isQuoted() || quantity == Quantity.LIMITS
                        ? "Add"
                        : "If the lines of one name are its parts, such as a desk's trades, add sum: true, or add")
                + " the column that tells them apart to by:. If they restate each other, keep one with where:.";
    }

    /** Whatever else changes the numbers must survive a copy of the line. */
    private static ReadOptions options(TableShape shape, ProbableRoles roles) {
        ReadOptions stated = shape.options;
        ReadOptions options = stated.without(SourceKeywords.COLUMNS, SourceKeywords.NAME, SourceKeywords.DATES)
                .with(SourceKeywords.LAYOUT, (stated.trades && roles.by.isEmpty()) ? ReadOptions.Layout.WIDE : null)
                .with(SourceKeywords.INDEX, roles.index.names())
                .with(
                        SourceKeywords.BY,
                        roles.by.without(shape.stated.instrument).names())
                .with(
                        SourceKeywords.COLUMNS,
                        roles.by.isEmpty() && !stated.columns.isEmpty() ? stated.columns : roles.columns.names())
                .with(SourceKeywords.VALUE, name(roles.value))
                .with(
                        SourceKeywords.SUM,
                        (roles.sum && !stated.trades && shape.quantity != Quantity.LIMITS) ? true : null)
                .with(SourceKeywords.PROBABILITY, name(roles.probability));
        for (Map.Entry<Column, List<String>> kept : roles.where.entrySet()) {
            options = options.keeping(kept.getKey().name(), kept.getValue());
        }
        return options;
    }

    private static @Nullable String name(ColumnList one) {
        return one.isEmpty() ? null : one.get(0).name();
    }

    private static String word(TableShape shape, ColumnList value) {
        Quantity quantity = shape.quantity;
        if (shape.options.has(SourceKeywords.AS_OF)) {
            return "scenarios";
        }
        String heading = ColumnWords.plain(String.join("", value.names()));
        boolean losses = quantity == Quantity.PNL
                && heading.contains("loss")
                && !heading.contains("profit")
                && !heading.contains("gain");
        return losses
                ? "losses"
                : quantity == Quantity.CAPITAL
                        ? "backtest capital:"
                        : Phrases.word(quantity) + (quantity == Quantity.RATES ? ":" : "");
    }
}
