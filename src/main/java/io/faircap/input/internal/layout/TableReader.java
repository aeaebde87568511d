package io.faircap.input.internal.layout;

import io.faircap.input.internal.across.AcrossColumns;
import io.faircap.input.internal.across.UnfoldedVectors;
import io.faircap.input.internal.advice.ReadingAdvice;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.file.FileOpener;
import io.faircap.input.internal.row.ListedColumns;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.shape.Quotes;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.sql.QuerySource;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.Flaws;
import io.faircap.input.internal.table.IdRange;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.input.internal.table.Selection;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.input.internal.table.StoredNumbers;
import io.faircap.input.internal.total.TotalColumns;
import io.faircap.input.internal.total.WholeBesideParts;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.GappedTable;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one source into a table. */
public final class TableReader {
    private TableReader() {}

    /**
     * Reads the columns that the study may use. Where it uses none, the table has no columns and perhaps no rows.
     *
     * @param wanted the names in the study's positions; none stands for all
     */
    public static SourceTable read(Source source, List<String> wanted, Limits limits) {
        ReadOptions options = source.options();
        Selection selection = new Selection(options.columns(), options.name(), wanted);
        return source instanceof Source.FromMemory memory
                ? selection.named(inMemory(memory, selection))
                : open(
                        source,
                        limits,
                        (input, remarks) -> read(input, new ReadTask(source, selection, limits, remarks)));
    }

    /** Works on the rows of cells of a source that has some. */
    public static <T> T open(Source source, Limits limits, FileOpener.Reading<T> reader) {
        if (source instanceof QuerySource asked) {
            Remarks remarks = new Remarks();
            return reader.read(asked.query().rows(limits, remarks), remarks);
        }
        return source instanceof Source.FromColumns given
                ? reader.read(new ListedColumns(new Origin("The table", "row"), given.columns(), limits), new Remarks())
                : FileOpener.read((Source.FromFile) source, limits, reader);
    }

    /** Any format that can give rows of cells is read from here on in the same way. */
    static SourceTable read(RowSource input, ReadTask task) {
        TableShape shape = new TableShape(input, task.source(), task.selection().knownNames());
        shape.remarkOnTop(task.remarks());
        UnfoldedVectors vectors = UnfoldedVectors.find(shape, task.source(), task.limits());
        if (vectors != null) {
            return finished(AcrossReader.read(vectors, task), shape, task);
        }
        AcrossColumns across = AcrossColumns.find(shape, task.source(), task.remarks());
        if (across != null) {
            return finished(AcrossReader.read(shape, across, task), shape, task);
        }
        shape.requireDates(task.options().dateFormat());
        if (!task.roles().index().isEmpty()) {
            task.remarks()
                    .readAs("the rows are told apart by "
                            + Phrases.list(shape.stated.index().stream()
                                    .map(column -> Origin.quote(column.name()))
                                    .toList()));
        }
        List<Column> assets = task.source() instanceof Source.FromFile file && shape.stated.value() == null
                ? Quotes.assets(shape, file)
                : List.of();
        LongColumns layout = longColumns(shape, assets, task);
        if (layout == null) {
            return finished(new WideReader(shape, task).read(assets), shape, task);
        }
        ReadTask ofNames = task.with(task.selection()
                .without(List.of(layout.name().name(), layout.value().name())));
        return finished(LongReader.read(shape, layout, ofNames), shape, ofNames);
    }

    /** Null for a wide table. */
    private static @Nullable LongColumns longColumns(TableShape shape, List<Column> assets, ReadTask task) {
        ReadOptions.Layout stated = task.options().layout();
        if (!shape.stated.by().isEmpty()) {
            return LongColumns.stated(shape, assets, task.source());
        }
        boolean isLong = stated == ReadOptions.Layout.LONG;
        LongColumns found =
                stated == ReadOptions.Layout.WIDE ? null : LongColumns.find(shape, assets, task.selection(), isLong);
        if (isLong && found == null) {
            throw LongColumns.refusal(shape, task.source());
        }
        return found != null
                        && (isLong || task.source().quantity().isHeld() || found.isEvident(shape, task.selection()))
                ? found
                : null;
    }

    private static SourceTable finished(SourceTable read, TableShape shape, ReadTask task) {
        Quantity quantity = task.source().quantity();
        SourceTable table = TotalColumns.leaveOut(read, task.selection().isExplicit(), quantity);
        if (quantity.isOutcome() && !table.columns().isEmpty()) {
            if (quantity != Quantity.RETURNS) {
                WholeBesideParts.warn(table);
            }
            warnOfWeights(table, shape, task);
            warnOfAbsentYears(table, shape);
        }
        return task.selection().named(table);
    }

    /** Weights that differ change the result, whether they are added up as amounts or left out. */
    private static void warnOfWeights(SourceTable table, TableShape shape, ReadTask task) {
        if (task.roles().probability() != null) {
            return;
        }
        Stream<String> added =
                table.names().stream().filter(name -> !task.selection().isExplicit());
        Stream<String> unused = shape.numeric.stream()
                .filter(column -> shape.dates == null && ColumnWords.isWeight(column.name()))
                .filter(column -> !table.names().contains(column.name())
                        && Set.copyOf(shape.outline.cells(column.index())).size() > 1)
                .map(Column::name);
        Stream.concat(added, unused)
                .filter(ColumnWords::isWeight)
                .findFirst()
                .ifPresent(name -> task.remarks()
                        .warn(shape.origin.name() + ": " + Origin.quote(name)
                                + (table.names().contains(name) ? " counts as a constituent" : " was left out")
                                + ", but may hold the weights of the rows, which now all count alike. If it does, add probability: "
                                + ReadingAdvice.text(name) + "."));
    }

    /** Years are read as dates, but a table of losses leaves out those that had none. */
    private static void warnOfAbsentYears(SourceTable table, TableShape shape) {
        RowIndex rows = table.rows();
        if (shape.dates != null
                && shape.dates.numeric() == NumericDate.YEAR
                && rows.isDated()
                && rows.probabilities() == null) {
            IdRange.of(
                            rows.size(),
                            row -> LocalDate.ofEpochDay(Math.floorDiv(rows.time(row), Times.DAY))
                                    .getYear())
                    .filter(IdRange::hasGaps)
                    .ifPresent(years -> table.remarks().warn(shape.origin.name() + ": " + years.gapAdvice()));
        }
    }

    private static SourceTable inMemory(Source.FromMemory source, Selection selection) {
        GappedTable given = source.table();
        Timeline timeline = given.timeline;
        RowIndex rows = new RowIndex(timeline.isDated());
        for (int row = 0; row < given.rows(); row++) {
            rows.add(timeline.isDated() ? timeline.time(row).toEpochSecond(ZoneOffset.UTC) : 0, 0);
        }
        rows.dropTimesIfDaily();
        Optional.ofNullable(source.whole()).flatMap(Portfolio::probabilities).ifPresent(rows::setProbabilities);
        Origin origin = new Origin("The table of " + Phrases.list(given.names), "row");
        List<Column> all = Column.inOrder(given.names);

        double divisor = Boolean.TRUE.equals(source.options().percent()) ? 100 : 1;
        StoredNumbers values = (row, column) ->
                Double.isNaN(given.get(row, column)) ? Flaws.missing(row + 1) : given.get(row, column) / divisor;
        return new SourceTable(
                origin, selection.choose(origin, all, all), given.names, rows, values, new Flaws(), new Remarks());
    }
}
