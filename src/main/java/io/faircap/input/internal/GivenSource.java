package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.SameRows;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a source of a word's SOURCE and its options: of a path, a query, or numbers in the study. */
public final class GivenSource {
    private GivenSource() {}

    /** A table in the study whose columns are given roles is read as a file's would be. */
    public static Source of(Quantity quantity, @Nullable Object value, Arguments arguments, Workspace workspace) {
        ReadOptions options = options(quantity, arguments);
        return new Source(quantity, options, content(quantity, options, value, arguments, workspace));
    }

    private static Source.Content content(
            Quantity quantity, ReadOptions options, @Nullable Object value, Arguments arguments, Workspace workspace) {
        Optional<Timeline> dates = arguments.get(SourceKeywords.DATES);
        if (Given.isPath(value)) {
            arguments.refuse(
                    List.of(SourceKeywords.NAMES, SourceKeywords.DATES),
                    "is for rows given in the study; a file has its own, and columns: picks among them");
            return workspace.file(String.valueOf(value));
        }
        if (value instanceof Map) {
            arguments.refuse(List.of(SourceKeywords.NAMES), "is for rows; a map has its own names");
        }
        boolean isTable = value instanceof Portfolio
                || value instanceof GappedTable
                || value instanceof Map
                || Given.isList(value);
        if (isTable
                && (options.hasRoles()
                        || arguments.has(SourceKeywords.LAYOUT)
                        || (value instanceof Map && options.dateFormat != null))) {
            arguments.refuse(
                    List.of(SourceKeywords.SHEET, SourceKeywords.SEPARATOR, SourceKeywords.ENCODING),
                    "is for files, not for columns given in the study");
            return new Source.InColumns(GivenColumns.of(value, arguments.get(SourceKeywords.NAMES), dates));
        }
        arguments.refuse(SourceKeywords.OF_FILES, "is for files, not for numbers given in the study");
        if (value instanceof GappedTable gapped) {
            return new Source.InMemory(gapped, null);
        }
        // NaN in a plain table of P&L is more likely a failed calculation than a gap.
        if (value instanceof Map<?, ?> map
                && (quantity != Quantity.PNL || arguments.has(SourceKeywords.MISSING))
                && hasGaps(map)) {
            return new Source.InMemory(withGaps(Given.named(map), dates), null);
        }
        // Another portfolio lends its numbers, dates and probabilities, but not its groups or its law.
        Portfolio table = value instanceof Portfolio other ? lent(other) : table(value, arguments);
        return new Source.InMemory(dates.map(table::withTimeline).orElse(table));
    }

    /** For a value of which {@link QueryKeywords#isQuery} holds. */
    public static Source query(
            Quantity quantity, Object value, Arguments arguments, Workspace workspace, Supplier<ClassLoader> drivers) {
        arguments.refuse(
                List.of(
                        SourceKeywords.NAMES,
                        SourceKeywords.DATES,
                        SourceKeywords.SHEET,
                        SourceKeywords.SEPARATOR,
                        SourceKeywords.ENCODING),
                "cannot go with sql:");
        return new Source(quantity, options(quantity, arguments), QueryKeywords.read(value, workspace, drivers));
    }

    private static Portfolio lent(Portfolio other) {
        Portfolio table = Storage.portfolio(other.names(), Storage.of(other)).withTimeline(other.timeline());
        return SameRows.withTraitsOf(other, table);
    }

    private static ReadOptions options(Quantity quantity, Arguments arguments) {
        ReadOptions options = ReadOptions.of(arguments);
        List<Keyword<?>> ofScenarios = List.of(
                SourceKeywords.ROWS, SourceKeywords.PROBABILITY, SourceKeywords.LIKELIHOOD, SourceKeywords.SLICES);
        if (options.hasRatios()) {
            arguments.refuse(
                    List.of(SourceKeywords.PROBABILITY), "cannot go with likelihood:, which gives the probabilities");
        }
        if (options.probability != null) {
            arguments.refuse(List.of(SourceKeywords.SLICES), "cannot go with probability: or likelihood:");
        }
        if (quantity == Quantity.PRICES) {
            arguments.refuse(
                    Keyword.join(List.of(SourceKeywords.SUM), ofScenarios),
                    "is for amounts and returns. Prices cannot be added up, or be 0");
        } else if (!quantity.isOutcome()) {
            arguments.refuse(
                    ofScenarios,
                    "is for scenarios, and cannot go with "
                            + (quantity == Quantity.CAPITAL ? "capital:" : Phrases.word(quantity)));
        }
        if (options.layout == ReadOptions.Layout.WIDE) {
            arguments.refuse(
                    List.of(SourceKeywords.BY),
                    "names a column of names, which layout: 'wide' has not. Remove one of the two");
        }
        if (options.trades && arguments.has(SourceKeywords.SUM) && !options.sum) {
            throw new FaircapException("The trades of one day are always added up. Remove sum: false.");
        }
        return options.trades ? options.with(SourceKeywords.SUM, true) : options;
    }

    private static Portfolio table(@Nullable Object value, Arguments arguments) {
        if (value instanceof Map<?, ?> map) {
            Given.named(map).forEach((name, column) -> {
                if (Given.isList(column)
                        && !Given.list(column).isEmpty()
                        && Given.list(column).stream().allMatch(CharSequence.class::isInstance)) {
                    throw new FaircapException(
                            "The column '" + name
                                    + "' holds text, where each item must be a number. If it dates, names or selects the rows, say so with index:, by: or where:.");
                }
            });
            return byColumn(Given.named(map));
        }
        if (!Given.isList(value)) {
            throw new FaircapException(
                    Given.wrong("The source", "a path in quotes, a map from names to numbers, or a list of rows", value)
                                    .getMessage()
                            + (value == null ? " If it comes from params, pass it with -P." : ""));
        }
        boolean oneColumn = Given.filled("The source", value).get(0) instanceof Number;
        if (oneColumn) {
            double[] column = Given.numbers("The source", value).clone();
            return Storage.portfolio(
                    arguments.get(SourceKeywords.NAMES).orElse(Names.numbered(1)),
                    Matrix.adopt(column, column.length, 1));
        }
        double[][] rows = Given.rows("the table", value);
        return Portfolio.of(arguments.get(SourceKeywords.NAMES).orElseGet(() -> Names.numbered(rows[0].length)), rows);
    }

    private static boolean hasGaps(Map<?, ?> columns) {
        return columns.values().stream()
                .anyMatch(column -> column instanceof double[] numbers
                        ? Arrays.stream(numbers).anyMatch(Double::isNaN)
                        : Given.list(column).stream()
                                .anyMatch(cell -> cell instanceof Double number && number.isNaN()));
    }

    private static GappedTable withGaps(Map<String, @Nullable Object> named, Optional<Timeline> dates) {
        double[] values = rowAfterRow(named);
        int rows = values.length / named.size();
        Timeline timeline = dates.orElseGet(() -> Storage.numbered(rows));
        if (timeline.size() != rows) {
            throw new FaircapException(
                    "There are " + Phrases.count(timeline.size(), "date") + " for " + Phrases.count(rows, "row") + ".");
        }
        return new GappedTable("the table", List.copyOf(named.keySet()), timeline, values);
    }

    public static Portfolio byColumn(Map<String, @Nullable Object> named) {
        double[] values = rowAfterRow(named);
        return Storage.portfolio(
                List.copyOf(named.keySet()),
                Matrix.adopt(values, values.length / Math.max(1, named.size()), named.size()));
    }

    private static double[] rowAfterRow(Map<String, @Nullable Object> named) {
        List<String> names = List.copyOf(named.keySet());
        List<double[]> columns = names.stream()
                .map(name -> Given.numbers("The column '" + name + "'", named.get(name)))
                .toList();
        int rows = columns.isEmpty() ? 0 : columns.get(0).length;
        double[] values = new double[Checks.cells(rows, names.size())];
        for (int column = 0; column < names.size(); column++) {
            double[] numbers = columns.get(column);
            if (numbers.length != rows) {
                throw new FaircapException(
                        "The column '" + names.get(column) + "' has " + Phrases.count(numbers.length, "number")
                                + ", but '" + names.get(0) + "' has " + Phrases.grouped(rows) + ".");
            }
            for (int row = 0; row < rows; row++) {
                values[row * names.size() + column] = numbers[row];
            }
        }
        return values;
    }
}
