package io.faircap.input.internal.layout;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.keyed.SummedColumns;
import io.faircap.input.internal.row.Demand;
import io.faircap.input.internal.row.KeptCell;
import io.faircap.input.internal.row.NumberLines;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.scan.Body;
import io.faircap.input.internal.scan.NumberReader;
import io.faircap.input.internal.scan.ProbabilityCells;
import io.faircap.input.internal.scan.RowWidths;
import io.faircap.input.internal.shape.IdColumns;
import io.faircap.input.internal.shape.SampleRow;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.Flaws;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.input.internal.table.RowStore;
import io.faircap.input.internal.table.Selection;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.input.internal.total.TotalRow;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table with one column per constituent. */
final class WideReader {

    private final TableShape shape;
    private final ReadTask task;
    private final Source source;
    private final Selection selection;
    private final Remarks remarks;
    private final Flaws flaws = new Flaws();
    private final NumberReader numbers;
    private final RowWidths widths;
    private final RowIndex rows;
    private final KeptCell lastCell = new KeptCell();
    private int totalWordLine;

    WideReader(TableShape shape, ReadTask task) {
        this.shape = shape;
        this.task = task;
        source = task.source();
        selection = task.selection();
        remarks = task.remarks();
        numbers = new NumberReader(shape, source.options(), flaws, remarks);
        widths = new RowWidths(shape);
        rows = new RowIndex(shape.key() >= 0);
    }

    SourceTable read(List<Column> assets) {
        Column value = shape.stated.value();
        List<Column> usual = value != null ? List.of(value) : assets.isEmpty() ? shape.constituents : assets;
        List<Column> available = new ArrayList<>(value != null ? usual : assets);
        shape.columns.stream()
                .filter(column -> value == null
                        && !column.equals(shape.stated.probability())
                        && !shape.stated.index().contains(column))
                .filter(column ->
                        assets.stream().noneMatch(asset -> asset.name().equalsIgnoreCase(column.name())))
                .forEach(available::add);
        List<Column> chosen = selection.choose(shape.origin, usual, available);
        RowStore store = new RowStore(Math.max(1, width(chosen.size())));
        List<Column> kept = new ArrayList<>();
        if (!chosen.isEmpty() || usual.isEmpty()) {
            fill(store, chosen);
            numbers.finish(chosen, source.quantity());
            List<String> text = new ArrayList<>();
            for (int at = 0; at < chosen.size(); at++) {
                Column column = chosen.get(at);
                if (!selection.isExplicit() && value == null && numbers.isText(column.index())) {
                    text.add(Origin.quote(column.name()));
                    if (shape.outline.count(column.index(), CellKind.GARBLED) > 0 && column.index() != shape.label) {
                        remarks.warn(
                                shape.origin.name() + ": the column " + Origin.quote(column.name())
                                        + " was left out as text, but some of it looks like amounts. If it is a constituent, remove the words from its cells.");
                    }
                } else {
                    kept.add(new Column(column.name(), at));
                }
            }
            if (kept.isEmpty()) {
                throw shape.origin.refusal(
                        shape.firstLine(),
                        "no column holds amounts, beside the dates, row numbers"
                                + " and text. If one does, name it with columns:.");
            }
            remarkOnColumns(chosen, assets, text);
        }
        SourceTable table = new SourceTable(shape.origin, kept, Column.names(usual), rows, store, flaws, remarks);
        return WideRows.arrange(table, shape.stated.probability() == null ? -1 : chosen.size(), shape, task);
    }

    /** A row's probability is stored after its amounts. */
    private int width(int amounts) {
        return amounts + (shape.stated.probability() == null ? 0 : 1);
    }

    private void fill(RowStore store, List<Column> chosen) {
        int[] columns = Column.indexes(chosen);
        int[] unnamed = unnamedColumns();
        double[] cells = new double[Math.max(1, width(columns.length))];
        int last = widths.lastNumberColumn();
        Column probability = shape.stated.probability();
        ProbabilityCells probabilities = new ProbabilityCells(shape, source.options(), remarks);
        SummedColumns summed = new SummedColumns(shape, List.of(), task.roles().sum());
        Demand demand = Demand.of(
                        Arrays.stream(unnamed).boxed().toList(),
                        chosen.stream().map(Column::index).toList())
                .withKeys(probability == null ? List.of() : List.of(probability.index()));
        boolean sums = task.roles().sum() && shape.key() >= 0;
        boolean onlyAmounts =
                unnamed.length == 0 && probability == null && !task.roles().sum();
        try (Body body = new Body(shape, task.roles(), sums ? summed.allowSums(demand) : demand, remarks)) {
            for (Row row = body.next(); row != null; row = body.next()) {
                readCells(row, columns, unnamed, cells);
                if (probability != null) {
                    cells[columns.length] = probabilities.read(row, probability.index());
                }
                summed.watch(row);
                lastCell.keep(row, last);
                store.add(cells);
                rows.add(body.key(), row.line());
                if (onlyAmounts) {
                    readPlain(body, columns, cells, store);
                }
            }
            summed.finish(remarks);

            body.finish(row ->
                    TotalRow.chance(store, rows.size(), amounts(row, columns)).isPresent());
            int line = rows.line(rows.size() - 1);
            if (body.endedMidRow() && Arrays.stream(columns).anyMatch(column -> column == last)) {
                widths.warnIfCut(line, lastCell.toString(), remarks);
            }
            if (shape.dates == null && !(sums && shape.input.isTyped())) {
                TotalRow.leaveOut(store, rows, cells, totalWordLine == line, shape.origin, remarks);
            }
        }
    }

    /** The quick way through the lines that follow, while there is nothing to decide. */
    private void readPlain(Body body, int[] columns, double[] cells, RowStore store) {
        int key = shape.key();
        for (List<NumberLines> runs = numbers.readPlain(body, columns);
                !runs.isEmpty();
                runs = numbers.readPlain(body, columns)) {
            for (NumberLines run : runs) {
                for (int line = 0; line < run.count; line++) {
                    run.copy(line, columns, cells);
                    store.add(cells);
                    rows.add(key < 0 ? 0 : (long) run.get(line, key), run.firstLine + line);
                }
            }
        }
    }

    private void readCells(Row row, int[] columns, int[] unnamed, double[] cells) {
        if (widths.isRagged(row)) {
            Arrays.fill(cells, ragged(row));
            return;
        }
        for (int at = 0; at < columns.length; at++) {
            cells[at] = numbers.read(row, columns[at]);
        }
        for (int column : unnamed) {
            if (!row.isEmpty(column)) {
                readUnnamed(row, column);
            }
        }
    }

    private double[] amounts(SampleRow row, int[] columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> numbers.amount(row.cell(column)))
                .toArray();
    }

    private double ragged(Row row) {
        boolean dropped = source.options().missing() == ReadOptions.Missing.DROP
                && row.size() < shape.header.names().size();
        return dropped
                ? Flaws.missing(row.line())
                : flaws.bad(row.line(), "cannot be read, as the line " + widths.explain(row));
    }

    private int[] unnamedColumns() {
        Set<Integer> known = new HashSet<>(shape.dates == null ? List.of() : shape.dates.parts());
        known.addAll(shape.ids);
        shape.columns.forEach(column -> known.add(column.index()));
        return IntStream.range(
                        0, Math.max(shape.outline.width(), shape.header.names().size()))
                .filter(column -> !known.contains(column))
                .toArray();
    }

    private void readUnnamed(Row row, int column) {
        String cell = row.cell(column);
        totalWordLine = ColumnWords.isTotal(cell) ? row.line() : totalWordLine;
        if (!selection.isExplicit() && shape.stated.value() == null && CellKind.of(cell) == CellKind.NUMBER) {
            throw shape.origin.refusal(
                    row.line(),
                    "column " + (column + 1) + " holds " + Origin.quote(cell)
                            + ", but has no name in the header. Name it, or list the columns to use with columns:.");
        }
    }

    private void remarkOnColumns(List<Column> chosen, List<Column> assets, List<String> text) {
        if (!text.isEmpty()) {
            remarks.leftOut("the text in " + Phrases.list(text));
        }
        if (!assets.isEmpty() && assets.containsAll(chosen)) {
            String close = shape.header.rows().size() == 1 && chosen.size() == 1
                    ? "its column "
                            + Origin.quote(shape.header.name(chosen.get(0).index()))
                    : "the adjusted close, else the close";
            remarks.readAs("it is a file of quotes, taken at " + close);
            remarkOnUnused(chosen, "");
        } else if (selection.isExplicit() || shape.stated.value() != null) {
            remarkOnUnused(chosen, ", which the study does not name");
        } else {
            shape.columns.forEach(this::remarkOnRole);
        }
    }

    private void remarkOnUnused(List<Column> chosen, String why) {
        Set<Integer> used = chosen.stream().map(Column::index).collect(Collectors.toSet());
        List<Column> others = shape.constituents.stream()
                .filter(column -> !used.contains(column.index()))
                .toList();
        if (!others.isEmpty()) {
            remarks.leftOut(Phrases.list(Column.names(others)) + why);
        }
    }

    private void remarkOnRole(Column column) {
        String subject = shape.origin.name() + ": the column " + Origin.quote(column.name());
        IdColumns.Role role = shape.role(column);
        if (role.isId()) {
            remarks.leftOut(Origin.quote(column.name()) + ", which numbers or labels the rows");
        }
        if (role == IdColumns.Role.LIKELY_ID) {
            remarks.warn(subject + " counts up by one, so it was taken for row numbers and left out. To be sure of the"
                    + " constituents, name them with columns:.");
        } else if (role == IdColumns.Role.SUSPECT) {
            remarks.warn(
                    subject
                            + " counts as a constituent, but may hold row numbers. To be sure of the constituents, name them with columns:.");
        }
    }
}
