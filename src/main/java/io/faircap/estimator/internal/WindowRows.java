package io.faircap.estimator.internal;

import io.faircap.internal.Checks;
import io.faircap.internal.data.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some rows and columns of a table. They are only copied for a rule that needs a table of its own. */
public final class WindowRows {
    public final int rows;
    public final int columns;

    /** One after another. */
    private final List<RowBlock> blocks;

    /** Their columns that count, in order; null for all. */
    private final int @Nullable [] chosen;

    private volatile @Nullable RowBlock joined;
    private volatile @Nullable Matrix totals;

    private WindowRows(List<RowBlock> blocks, int @Nullable [] chosen) {
        this.blocks = blocks;
        this.chosen = chosen;
        int count = 0;
        for (RowBlock block : blocks) {
            count += block.table.rows;
        }
        this.rows = count;
        this.columns = chosen == null ? blocks.get(0).table.columns : chosen.length;
    }

    public static WindowRows of(Matrix table) {
        return new WindowRows(List.of(new RowBlock(table)), null);
    }

    public WindowRows only(int[] places) {
        int[] kept = new int[places.length];
        Arrays.setAll(kept, at -> source(places[at]));
        return new WindowRows(blocks, kept);
    }

    /** Runs of rows, each as its first and its count. None may cross from one block to the next. */
    WindowRows runs(List<int[]> runs) {
        List<RowBlock> parts = new ArrayList<>();
        for (int[] run : runs) {
            int block = 0;
            int first = run[0];
            for (; first >= blocks.get(block).table.rows; block++) {
                first -= blocks.get(block).table.rows;
            }
            parts.add(blocks.get(block).part(first, run[1]));
        }
        return new WindowRows(parts, chosen);
    }

    private int source(int column) {
        return chosen == null ? column : chosen[column];
    }

    /** With the columns that do not count too. */
    private Matrix table() {
        return whole().table;
    }

    private RowBlock whole() {
        RowBlock table = blocks.size() == 1 ? blocks.get(0) : joined;
        if (table == null) {
            int width = blocks.get(0).table.columns;
            double[] values = new double[Checks.cells(rows, width)];
            int at = 0;
            for (RowBlock each : blocks) {
                Matrix block = each.table;
                System.arraycopy(block.values, block.offset(0), values, at, block.rows * width);
                at += block.rows * width;
            }
            table = new RowBlock(Matrix.adopt(values, rows, width));
            joined = table;
        }
        return table;
    }

    public Matrix matrix() {
        return chosen == null ? table() : table().select(chosen);
    }

    public double get(int row, int column) {
        return table().get(row, source(column));
    }

    public double[] column(int column) {
        return table().copyColumn(source(column));
    }

    public double[] row(int row) {
        return picked(table().copyRow(row));
    }

    private double[] picked(double[] ofAllColumns) {
        if (chosen == null) {
            return ofAllColumns;
        }
        double[] picked = new double[columns];
        for (int column = 0; column < columns; column++) {
            picked[column] = ofAllColumns[chosen[column]];
        }
        return picked;
    }

    /** As a table of one column, which keeps the scale of their rounding. */
    public Matrix totals() {
        Matrix known = totals;
        if (known == null) {
            known = chosen == null ? table().ofTotals() : whole().totalsOf(chosen);
            totals = known;
        }
        return known;
    }

    /** Minus each column's weighted sum. */
    public double[] charge(double[] weights) {
        Matrix table = table();
        int[] kept = chosen;
        double[] capital = new double[columns];
        if (kept == null) {
            WeightRule.charge(table, weights, capital, 0);
            return capital;
        }
        double[] values = table.values;
        for (int row = 0, at = table.offset(0); row < rows; row++, at += table.columns) {
            double weight = weights[row];
            for (int column = 0; weight != 0 && column < kept.length; column++) {
                capital[column] -= weight * values[at + kept[column]];
            }
        }
        return capital;
    }

    /** The columns that have any value but zero. */
    public IntStream nonZero() {
        BitSet found = whole().nonZero();
        return IntStream.range(0, columns).filter(column -> found.get(source(column)));
    }
}
