package io.faircap.estimator.internal;

import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A run of a table's rows, with what has been worked out about it. Many windows on some of its columns share it. */
final class RowBlock {
    /** A larger block's columns are not kept, since that would double its memory. */
    private static final int MOST_CELLS_KEPT = 1 << 16;

    final Matrix table;

    private final Map<Integer, double[]> columns = new ConcurrentHashMap<>();
    private final Map<List<Integer>, RowBlock> parts = new ConcurrentHashMap<>();
    private volatile @Nullable BitSet nonZero;

    RowBlock(Matrix table) {
        this.table = table;
    }

    RowBlock part(int first, int count) {
        return count == table.rows
                ? this
                : parts.computeIfAbsent(List.of(first, count), key -> new RowBlock(table.slice(first, first + count)));
    }

    /** Nobody may write to it. */
    private double[] column(int column) {
        return (long) table.rows * table.columns > MOST_CELLS_KEPT
                ? table.copyColumn(column)
                : columns.computeIfAbsent(column, table::copyColumn);
    }

    /** The columns that have any value but zero. */
    BitSet nonZero() {
        BitSet found = nonZero;
        if (found == null) {
            found = new BitSet();
            for (int row = 0; row < table.rows; row++) {
                for (int column = found.nextClearBit(0);
                        column < table.columns;
                        column = found.nextClearBit(column + 1)) {
                    found.set(column, table.get(row, column) != 0);
                }
            }
            nonZero = found;
        }
        return found;
    }

    /** The totals of some distinct columns, just as {@link Matrix#addUp} would give them. */
    Matrix totalsOf(int[] chosen) {
        double[] gross = new double[table.rows];
        if (chosen.length == 1) {
            double[] own = table.copyColumn(chosen[0]);
            for (int row = 0; row < own.length; row++) {
                gross[row] = Math.abs(own[row]);
            }
            return Matrix.ofTotals(own, gross);
        }
        double[] sums = new double[table.rows];
        if (8 * (table.columns - chosen.length) < table.columns) {
            takeOffOthers(chosen, sums, gross);
            return Matrix.ofTotals(sums, gross);
        }
        double[] lost = new double[table.rows];
        for (int column : chosen) {
            add(column(column), sums, lost, gross);
        }
        for (int row = 0; row < sums.length; row++) {
            sums[row] = Rounding.tidy(sums[row] + lost[row], gross[row]);
        }
        return Matrix.ofTotals(sums, gross);
    }

    private static void add(double[] values, double[] sums, double[] lost, double[] gross) {
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            double sum = sums[row];
            double next = sum + value;
            double taken = next - sum;
            lost[row] += (sum - (next - taken)) + (value - taken);
            sums[row] = next;
            gross[row] += Math.abs(value);
        }
    }

    /** For nearly all the columns. A row is summed afresh where its rest is so small that the total's rounding would show. */
    private void takeOffOthers(int[] chosen, double[] sums, double[] gross) {
        BitSet left = new BitSet();
        left.set(0, table.columns);
        Arrays.stream(chosen).forEach(left::clear);
        int[] others = left.stream().toArray();
        for (int row = 0; row < table.rows; row++) {
            double whole = table.gross[table.first + row];
            double sum = table.total(row);
            gross[row] = whole;
            for (int column : others) {
                sum -= table.get(row, column);
                gross[row] -= Math.abs(table.get(row, column));
            }
            sums[row] = Rounding.tidy(sum, 2 * whole);
            if (2 * gross[row] < whole) {
                double[] cells = table.copyRow(row);
                Matrix.addUp(
                        Arrays.stream(chosen)
                                .mapToDouble(column -> cells[column])
                                .toArray(),
                        0,
                        chosen.length,
                        sums,
                        gross,
                        row);
            }
        }
    }
}
