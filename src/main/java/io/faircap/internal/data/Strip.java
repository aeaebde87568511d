package io.faircap.internal.data;

import java.util.Arrays;

/** Neighbouring columns of a table, whose totals stay those of the whole. */
public record Strip(Matrix table, int first, int columns) {
    public static Strip whole(Matrix table) {
        return new Strip(table, 0, table.columns);
    }

    /** Where a row of the strip starts in the table's values. */
    public int offset(int row) {
        return table.offset(row) + first;
    }

    public double[] copyRow(int row) {
        return Arrays.copyOfRange(table.values, offset(row), offset(row) + columns);
    }

    public Strip slice(int fromRow, int toRow) {
        return new Strip(table.slice(fromRow, toRow), first, columns);
    }
}
