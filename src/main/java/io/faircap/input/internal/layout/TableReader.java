package io.faircap.input.internal.layout;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.file.FileOpener;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.shape.Quotes;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.Flaws;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.input.internal.table.Selection;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.input.internal.table.StoredNumbers;
import io.faircap.input.internal.total.TotalColumns;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import java.time.ZoneOffset;
import java.util.List;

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
        if (source instanceof Source.FromFile file) {
            return FileOpener.read(file, limits, (input, remarks) -> read(file, input, selection, limits, remarks));
        }
        return selection.named(inMemory((Source.FromMemory) source, selection));
    }

    private static SourceTable read(
            Source.FromFile file, RowSource input, Selection selection, Limits limits, Remarks remarks) {
        TableShape shape = new TableShape(input, file, selection.knownNames());
        shape.remarkOnTop(remarks);
        List<Column> assets = Quotes.assets(shape, file);
        ReadOptions.Layout stated = file.options().layout();
        boolean isLong = stated == ReadOptions.Layout.LONG;
        LongColumns layout =
                stated == ReadOptions.Layout.WIDE ? null : LongColumns.find(shape, assets, selection, isLong);
        if (isLong && layout == null) {
            throw LongColumns.refusal(shape);
        }
        Selection used = selection;
        SourceTable table;
        if (layout != null && (isLong || layout.isEvident(shape, selection))) {
            used = selection.without(
                    List.of(layout.name().name(), layout.value().name()));
            table = new LongReader(shape, layout, file, used, limits, remarks).read();
        } else {
            table = new WideReader(shape, file, selection, remarks).read(assets);
            putInOrder(table, shape);
        }
        return used.named(TotalColumns.leaveOut(table, used.isExplicit(), file.quantity()));
    }

    private static void putInOrder(SourceTable table, TableShape shape) {
        RowIndex rows = table.rows();
        if (!rows.isDated() || rows.size() == 0) {
            return;
        }
        Origin origin = table.origin();
        int turn = rows.firstOutOfOrder();
        String disorder = turn == rows.size()
                ? ""
                : origin.at(rows.line(turn)) + ": " + Times.label(rows.time(turn)) + " follows "
                        + Times.label(rows.time(turn - 1)) + ".";
        RowIndex.Order order = rows.sort();
        int repeat = rows.firstRepeat();
        if (repeat >= 0) {
            boolean mayBeLong = shape.numeric.size() < shape.constituents.size()
                    || (shape.constituents.size() == 2
                            && shape.outline.cells(shape.constituents.get(0).index()).stream()
                                    .allMatch(cell -> cell.matches("\\d+")));
            throw origin.refusal(
                    rows.line(repeat),
                    "the date " + Times.label(rows.time(repeat)) + " is also on "
                            + origin.line(rows.line(repeat - 1)) + ". Keep one row for each date."
                            + (mayBeLong ? " If the rows are date, name and value, add layout: 'long'." : ""));
        }
        if (order == RowIndex.Order.FALLING) {
            table.remarks().readAs("the rows were newest first, and are put in order");
        } else if (order == RowIndex.Order.MIXED) {
            table.remarks()
                    .warn(disorder + " The rows were sorted by date. Check that no date is mistyped, or has day"
                            + " and month swapped.");
        }
        rows.dropTimesIfDaily();
    }

    private static SourceTable inMemory(Source.FromMemory source, Selection selection) {
        Portfolio given = source.table();
        Timeline timeline = given.timeline();
        RowIndex rows = new RowIndex(timeline.isDated());
        for (int row = 0; row < given.days(); row++) {
            rows.add(timeline.isDated() ? timeline.time(row).toEpochSecond(ZoneOffset.UTC) : 0, 0);
        }
        rows.dropTimesIfDaily();
        Origin origin = Origin.ofText("The table of " + Phrases.list(given.names()));
        List<Column> all = Column.inOrder(given.names());
        Matrix matrix = Storage.of(given);
        double divisor = Boolean.TRUE.equals(source.options().percent()) ? 100 : 1;
        StoredNumbers values = (row, column) -> matrix.get(row, column) / divisor;
        return new SourceTable(
                origin, selection.choose(origin, all, all), given.names(), rows, values, new Flaws(), new Remarks());
    }
}
