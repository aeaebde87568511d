package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.Pipe;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.sql.QuerySource;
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
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The options of a source, and what they make of a word's SOURCE: a path, or numbers in the study. */
public final class SourceKeywords {
    public static final Keyword<List<String>> COLUMNS =
            Keyword.of("columns", "the columns to use", Given::names).offering(Keyword.Offer.COLUMNS);
    public static final Keyword<LocalDate> FROM =
            Keyword.of("from", "the first date of P&L, such as '2017-01-05'", Given::date);
    public static final Keyword<LocalDate> TO = Keyword.of("to", "the last date of P&L", Given::date);
    public static final Keyword<Integer> LAST = Keyword.of("last", "keep only the last so many rows", Given::count);
    public static final Keyword<String> SHEET = Keyword.of("sheet", "the name of a workbook's sheet", Given::text);
    public static final Keyword<ReadOptions.Layout> LAYOUT = Keyword.choice(
            "layout",
            "'long' for lines of date, name and value; 'across' for a line per constituent",
            ReadOptions.Layout.values());
    public static final Keyword<ReadOptions.Missing> MISSING =
            Keyword.choice("missing", "for missing cells: 'fail', 'drop' or 'zero'", ReadOptions.Missing.values());
    public static final Keyword<String> DATE_FORMAT = Keyword.of("dateFormat", "such as 'dd/MM/yyyy'", Given::text);
    public static final Keyword<String> DECIMAL =
            Keyword.choice("decimal", "the decimal mark, '.' or ','", List.of(".", ","));
    public static final Keyword<Character> SEPARATOR =
            Keyword.of("separator", "the character between cells", Given::character);
    public static final Keyword<String> ENCODING = Keyword.of("encoding", "such as 'windows-1252'", Given::text);
    public static final Keyword<Boolean> PERCENT = Keyword.of("percent", "true where 2.96 means 2.96%", Given::flag);
    public static final Keyword<Boolean> LOG =
            Keyword.of("log", "true for log returns, which become simple ones", Given::flag);
    public static final Keyword<ReadOptions.Change> CHANGE = Keyword.choice(
            "change", "'absolute' for differences in place of returns, as for yields", ReadOptions.Change.values());
    public static final Keyword<String> NAME = Keyword.of("name", "what to call a source's one asset", Given::text);
    public static final Keyword<List<String>> NAMES =
            Keyword.of("names", "of the columns of rows given in the study; X1, X2, ... without it", Given::names);
    public static final Keyword<Timeline> DATES = Keyword.of(
            "dates", "of rows given in the study", (name, value) -> Timeline.ofEpochSeconds(Given.times(name, value)));

    /** The options that only a file can have. */
    public static final List<Keyword<?>> OF_FILES = List.of(SHEET, LAYOUT, DATE_FORMAT, DECIMAL, SEPARATOR, ENCODING);

    /** Those of any table. */
    public static final List<Keyword<?>> OF_SOURCES = Keyword.join(
            List.of(COLUMNS, FROM, TO, LAST, MISSING, NAME, NAMES, DATES), Keyword.join(OF_FILES, RoleKeywords.ALL));

    /** Those of a word whose SOURCE may be left out for {@code sql:}. */
    public static final List<Keyword<?>> WITH_QUERIES = Keyword.join(OF_SOURCES, QueryKeywords.ALL);

    /** Those of a file of groups. */
    public static final List<Keyword<?>> OF_HIERARCHIES = List.of(RoleKeywords.BY, SHEET, SEPARATOR, ENCODING);

    private SourceKeywords() {}

    public static Source source(Quantity quantity, @Nullable Object value, Arguments arguments, Workspace workspace) {
        return source(quantity, value, arguments, workspace, false);
    }

    /** Where the word itself gives a column a meaning, a table in the study is read as a file's would be. */
    public static Source source(
            Quantity quantity, @Nullable Object value, Arguments arguments, Workspace workspace, boolean namesAColumn) {
        ReadOptions options = options(quantity, arguments);
        if (Given.isPath(value)) {
            arguments.refuse(
                    List.of(NAMES, DATES),
                    "is for rows given in the study; a file has its own, and columns: picks among them");
            return file(quantity, options, String.valueOf(value), workspace);
        }
        if (value instanceof Map) {
            arguments.refuse(List.of(NAMES), "is for rows; a map has its own names");
        }
        boolean isTable = value instanceof Portfolio
                || value instanceof GappedTable
                || value instanceof Map
                || Given.isList(value);
        if (isTable && (namesAColumn || !options.roles().isEmpty() || arguments.has(LAYOUT))) {
            arguments.refuse(List.of(SHEET, SEPARATOR, ENCODING), "is for files, not for columns given in the study");
            return new Source.FromColumns(
                    quantity, options, GivenColumns.of(value, arguments.get(NAMES), arguments.get(DATES)));
        }
        arguments.refuse(OF_FILES, "is for files, not for numbers given in the study");
        if (value instanceof GappedTable gapped) {
            return new Source.FromMemory(quantity, options, gapped, null);
        }
        // NaN in a plain table of P&L is more likely a failed calculation than a gap.
        if (value instanceof Map<?, ?> map && (quantity != Quantity.PNL || arguments.has(MISSING)) && hasGaps(map)) {
            return new Source.FromMemory(quantity, options, withGaps(Given.named(map), arguments.get(DATES)), null);
        }
        // Another portfolio lends its numbers, dates and probabilities, but not its groups or its law.
        Portfolio table = value instanceof Portfolio other ? lent(other) : table(value, arguments);
        return new Source.FromMemory(
                quantity, options, arguments.get(DATES).map(table::withTimeline).orElse(table));
    }

    /** For a value of which {@link QueryKeywords#isQuery} holds. */
    public static Source query(
            Quantity quantity, Object value, Arguments arguments, Workspace workspace, Supplier<ClassLoader> drivers) {
        arguments.refuse(List.of(NAMES, DATES, SHEET, SEPARATOR, ENCODING), "cannot go with sql:");
        return new QuerySource(quantity, options(quantity, arguments), QueryKeywords.read(value, workspace, drivers));
    }

    private static Portfolio lent(Portfolio other) {
        Portfolio table = Storage.portfolio(other.names(), Storage.of(other)).withTimeline(other.timeline());
        return other.probabilities().map(table::withProbabilities).orElse(table);
    }

    public static Source file(Quantity quantity, ReadOptions options, String written, Workspace workspace) {
        if (written.equals("-")) {
            return new Source.FromFile(
                    quantity, options, Path.of("input"), Pipe.STANDARD_INPUT, workspace.standardInput());
        }
        Path path = workspace.input(written);
        return new Source.FromFile(
                quantity, options, path, written, Pipe.isAt(path) ? workspace.pipe(written, path) : null);
    }

    private static ReadOptions options(Quantity quantity, Arguments arguments) {
        return new ReadOptions(
                arguments.get(COLUMNS).orElse(List.of()),
                arguments.get(FROM).orElse(null),
                arguments.get(TO).orElse(null),
                arguments.get(LAST).orElse(null),
                arguments.get(SHEET).orElse(null),
                arguments.get(LAYOUT).orElse(null),
                arguments.get(MISSING).orElse(ReadOptions.Missing.FAIL),
                arguments.get(DATE_FORMAT).orElse(null),
                arguments.get(DECIMAL).map(mark -> mark.charAt(0)).orElse(null),
                arguments.get(SEPARATOR).orElse(null),
                arguments.get(ENCODING).orElse(null),
                arguments.get(PERCENT).orElse(null),
                arguments.get(LOG).orElse(false),
                arguments.get(CHANGE).orElse(ReadOptions.Change.RELATIVE),
                arguments.get(NAME).orElse(null),
                RoleKeywords.read(arguments, quantity, arguments.get(LAYOUT).orElse(null)));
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
                    arguments.get(NAMES).orElse(Names.numbered(1)), Matrix.adopt(column, column.length, 1));
        }
        double[][] rows = Given.rows("the table", value);
        return Portfolio.of(arguments.get(NAMES).orElseGet(() -> Names.numbered(rows[0].length)), rows);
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
        Timeline timeline = dates.orElseGet(
                () -> Timeline.ofRowNumbers(IntStream.rangeClosed(1, rows).toArray()));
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
