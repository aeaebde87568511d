package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.Origin;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.Arrays;

/** A dated table of P&amp;L or of moves, with the size of each column. NaN stands for no value. */
final class DatedColumns {
    /** A name is worth a warning of its own from this share of the columns' sizes. */
    static final double MATERIAL = 0.1;

    final GappedTable table;
    final int rows;
    final int columns;
    /** Whether it is P&amp;L as someone booked it, and not the moves of a market. */
    final boolean booked;
    /** The mean of each column's amounts without their signs. */
    final double[] sizes;
    /** The largest of them. */
    final double[] largest;

    private final double allSizes;

    DatedColumns(GappedTable table, boolean booked) {
        this.table = table;
        this.rows = table.rows();
        this.columns = table.names.size();
        this.booked = booked;
        this.sizes = new double[columns];
        this.largest = new double[columns];
        for (int row = 0; row < rows; row++) {
            add(row);
        }
        Arrays.setAll(sizes, column -> sizes[column] / rows);
        this.allSizes = Arrays.stream(sizes).sum();
    }

    private void add(int row) {
        for (int column = 0; column < columns; column++) {
            double size = Math.abs(table.get(row, column));
            if (size > 0) {
                sizes[column] += size;
                largest[column] = size > largest[column] ? size : largest[column];
            }
        }
    }

    double share(int column) {
        return sizes[column] / allSizes;
    }

    String quoted(int column) {
        return Origin.quote(table.names.get(column));
    }

    String date(int row) {
        return table.timeline.label(row);
    }
}
