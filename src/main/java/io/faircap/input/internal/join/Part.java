package io.faircap.input.internal.join;

import io.faircap.FaircapException;
import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.WarningKind;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One source among those that are joined, addressed by the rows of the join. */
public final class Part {
    public final SourceTable table;
    public final Quantity quantity;
    public final ReadOptions options;
    public final Origin origin;
    public final int[] columns;

    /** Whether it stands for money that is held in the currencies of its names, and not for a source of the study. */
    public final boolean isCash;

    /** For each joined row the table's own, or -1; null where the two are the same. */
    private final int @Nullable [] ownRows;

    private final Join join;
    private List<Series> series = List.of();

    Part(Join join, SourceTable table, int @Nullable [] ownRows, boolean isCash) {
        this.join = join;
        this.isCash = isCash;
        this.table = table;
        this.ownRows = ownRows;
        quantity = table.source().quantity();
        options = table.source().options();
        origin = table.origin();
        columns = Constituent.indexes(table.columns());
    }

    public boolean isPrices() {
        return quantity == Quantity.PRICES;
    }

    public boolean hasReturnsOfPrices() {
        return isPrices() && series().stream().anyMatch(each -> each.hasReturnsOfPrices);
    }

    /** One for each column. Most tables of P&amp;L are never asked. */
    public List<Series> series() {
        if (series.isEmpty()) {
            series = IntStream.range(0, columns.length)
                    .mapToObj(column -> new Series(join, this, column))
                    .toList();
        }
        return series;
    }

    public void warn(WarningKind kind, String message) {
        table.remarks().warn(kind, message);
    }

    public double get(int row, int column) {
        int own = ownRow(row);
        return own < 0 ? Flaws.missing(0) : table.get(own, columns[column]);
    }

    /** Of a row that the source has. */
    public void copy(int row, double[] into, int at) {
        table.values().copy(stored(row), columns, into, at);
    }

    /** The line of a cell, or 0 where it has none. */
    public int line(int row, int column) {
        double cell = get(row, column);
        return Double.isNaN(cell) ? Flaws.line(cell) : table.rows().line(ownRow(row));
    }

    public boolean isWritten(int row, int column) {
        return has(row) && table.values().has(stored(row), columns[column]) && !Double.isNaN(get(row, column));
    }

    public String name(int column) {
        return table.columns().get(column).name();
    }

    public FaircapException refusal(int row, int column, String predicate) {
        return origin.refusal(line(row, column), "the column " + Origin.quote(name(column)) + " " + predicate);
    }

    int stored(int row) {
        return table.rows().stored(ownRow(row));
    }

    /** For so many joined rows; null if the source has none. */
    double @Nullable [] probabilities(int rows) {
        double[] own = table.rows().probabilities();
        return own == null
                ? null
                : IntStream.range(0, rows)
                        .map(this::ownRow)
                        .mapToDouble(row -> row < 0 ? 0 : own[row])
                        .toArray();
    }

    /** Whether the source has the row at all. */
    public boolean has(int row) {
        return ownRow(row) >= 0;
    }

    /** "scenario 17" where the source numbers them, else what the join calls the row. */
    String label(int row) {
        RowIndex own = table.rows();
        return own.hasIds() && own.id(ownRow(row)) >= 0 && own.line(ownRow(row)) == 0
                ? "scenario " + own.id(ownRow(row))
                : join.label(row);
    }

    private int ownRow(int row) {
        return ownRows == null ? row : ownRows[row];
    }
}
