package io.faircap.dsl.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.Quantity;
import io.faircap.input.internal.ReadOptions;
import io.faircap.input.internal.Source;
import io.faircap.internal.Checks;
import io.faircap.internal.Words;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Matrix;
import io.faircap.portfolio.internal.Names;
import io.faircap.report.internal.Fields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the SOURCE of a word, a path or numbers in the study, into something to load. */
final class Tables {
    private Tables() {}

    static Optional<Portfolio> portfolio(@Nullable Object value) {
        if (value instanceof Fields fields && fields.isFromVerb() && "portfolio".equals(fields.get("kind"))) {
            return Optional.of(fields.unwrap(Portfolio.class));
        }
        return value instanceof Portfolio portfolio ? Optional.of(portfolio) : Optional.empty();
    }

    static Source source(Quantity quantity, @Nullable Object value, Arguments arguments, Workspace workspace) {
        ReadOptions options = options(arguments);
        if (Values.isPath(value)) {
            arguments.refuse(
                    List.of(Params.NAMES, Params.DATES),
                    "is for rows given in the study; a file has its own, and columns: picks among them");
            return file(quantity, options, String.valueOf(value), workspace);
        }
        arguments.refuse(Params.OF_FILES, "is for files, not for numbers given in the study");
        // Another portfolio lends its numbers and dates, but not its groups or its law.
        Portfolio table = portfolio(value)
                .map(other -> Portfolio.of(other.names(), Matrix.of(other)).withTimeline(other.timeline()))
                .orElseGet(() -> table(value, arguments));
        return new Source.FromMemory(
                quantity,
                options,
                arguments.get(Params.DATES).map(table::withTimeline).orElse(table));
    }

    static Source file(Quantity quantity, ReadOptions options, String written, Workspace workspace) {
        return new Source.FromFile(quantity, options, workspace.input(written), written);
    }

    private static ReadOptions options(Arguments arguments) {
        return new ReadOptions(
                arguments.get(Params.COLUMNS).orElse(List.of()),
                arguments.get(Params.FROM).orElse(null),
                arguments.get(Params.TO).orElse(null),
                arguments.get(Params.LAST).orElse(null),
                arguments.get(Params.SHEET).orElse(null),
                arguments.get(Params.LAYOUT).orElse(null),
                arguments.get(Params.MISSING).orElse(ReadOptions.Missing.FAIL),
                arguments.get(Params.DATE_FORMAT).orElse(null),
                arguments.get(Params.DECIMAL).map(mark -> mark.charAt(0)).orElse(null),
                arguments.get(Params.SEPARATOR).orElse(null),
                arguments.get(Params.ENCODING).orElse(null),
                arguments.get(Params.PERCENT).orElse(null),
                arguments.get(Params.NAME).orElse(null));
    }

    private static Portfolio table(@Nullable Object value, Arguments arguments) {
        if (value instanceof Map<?, ?> map) {
            arguments.refuse(List.of(Params.NAMES), "is for rows; a map has its own names");
            return byColumn(Values.named(map));
        }
        if (!Values.isList(value)) {
            throw new FaircapException(Values.wrong(
                                    "The source",
                                    "a path in quotes, a map from names to numbers, or a list of rows",
                                    value)
                            .getMessage()
                    + (value == null ? " If it comes from params, pass it with -P." : ""));
        }
        boolean oneColumn = Values.filled("The source", value).get(0) instanceof Number;
        if (oneColumn) {
            double[] column = Values.numbers("The source", value).clone();
            return Portfolio.of(
                    arguments.get(Params.NAMES).orElse(Names.numbered(1)), Matrix.adopt(column, column.length, 1));
        }
        double[][] rows = Values.rows("the table", value);
        return Portfolio.of(arguments.get(Params.NAMES).orElseGet(() -> Names.numbered(rows[0].length)), rows);
    }

    static Portfolio byColumn(Map<String, @Nullable Object> named) {
        List<String> names = List.copyOf(named.keySet());
        List<double[]> columns = names.stream()
                .map(name -> Values.numbers("The column '" + name + "'", named.get(name)))
                .toList();
        int rows = columns.isEmpty() ? 0 : columns.get(0).length;
        double[] values = new double[Checks.cells(rows, names.size())];
        for (int column = 0; column < names.size(); column++) {
            double[] numbers = columns.get(column);
            if (numbers.length != rows) {
                throw new FaircapException(
                        "The column '" + names.get(column) + "' has " + Words.count(numbers.length, "number")
                                + ", but '" + names.get(0) + "' has " + Words.grouped(rows) + ".");
            }
            for (int row = 0; row < rows; row++) {
                values[row * names.size() + column] = numbers[row];
            }
        }
        return Portfolio.of(names, Matrix.adopt(values, rows, names.size()));
    }
}
