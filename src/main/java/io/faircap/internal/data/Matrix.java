package io.faircap.internal.data;

import io.faircap.internal.Checks;
import io.faircap.internal.Chunks;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Rows of numbers in one array, row after row, with each row's total. Slices share the arrays, which nobody may write
 * to: a slice's row k is at {@code offset(k)} in {@link #values}, and at {@code first + k} in {@link #totals}.
 */
public final class Matrix {
    /** The largest size of a value: beyond it, sums of squares could overflow. */
    public static final double LARGEST = 1e100;

    public final double[] values;
    public final double[] totals;

    /** Each row's sum of absolute values: the scale of the rounding in its total. */
    public final double[] gross;

    public final int first;
    public final int rows;
    public final int columns;

    private Matrix(double[] values, double[] totals, double[] gross, int first, int rows, int columns) {
        this.values = values;
        this.totals = totals;
        this.gross = gross;
        this.first = first;
        this.rows = rows;
        this.columns = columns;
    }

    /** Takes over the array, which may be longer than the table, without a copy. */
    public static Matrix adopt(double[] values, int rows, int columns) {
        Matrix matrix = new Matrix(values, new double[rows], new double[rows], 0, rows, columns);
        int chunk = Chunks.rowsOfWidth(columns);
        if (rows <= chunk) {
            matrix.addUp(0, rows);
        } else {
            Chunks.run(Chunks.allowed(), rows, chunk, matrix::addUp);
        }
        return matrix;
    }

    private void addUp(int from, int to) {
        for (int row = from; row < to; row++) {
            addUp(values, row * columns, columns, totals, gross, row);
        }
    }

    /** Writes one row's total and gross sum. The sum is compensated so that it does not depend on the order of the columns. */
    public static void addUp(double[] values, int from, int columns, double[] totals, double[] gross, int row) {
        double sum = 0;
        double lost = 0;
        double size = 0;
        for (int at = from, end = at + columns; at < end; at++) {
            double value = values[at];
            double next = sum + value;
            double taken = next - sum;
            lost += (sum - (next - taken)) + (value - taken);
            sum = next;
            size += Math.abs(value);
        }
        totals[row] = Rounding.tidy(sum + lost, size);
        gross[row] = size;
    }

    public int offset(int row) {
        return (first + row) * columns;
    }

    public double get(int row, int column) {
        return values[offset(row) + column];
    }

    public double total(int row) {
        return totals[first + row];
    }

    public Matrix slice(int from, int to) {
        Objects.checkFromToIndex(from, to, rows);
        return new Matrix(values, totals, gross, first + from, to - from, columns);
    }

    /** The totals as a table of one column, which keeps the scale of their rounding. */
    public Matrix ofTotals() {
        return new Matrix(totals, totals, gross, first, rows, 1);
    }

    /** A column of totals, with each one's gross sum. */
    public static Matrix ofTotals(double[] totals, double[] gross) {
        return new Matrix(totals, totals, gross, 0, totals.length, 1);
    }

    /** The same rows in arrays that hold nothing else. */
    public Matrix alone() {
        if (first == 0 && values.length == rows * columns) {
            return this;
        }
        return new Matrix(
                Arrays.copyOfRange(values, offset(0), offset(rows)),
                copyTotals(),
                Arrays.copyOfRange(gross, first, first + rows),
                0,
                rows,
                columns);
    }

    public double[] copyTotals() {
        return Arrays.copyOfRange(totals, first, first + rows);
    }

    public double[] copyRow(int row) {
        return Arrays.copyOfRange(values, offset(row), offset(row + 1));
    }

    public double[] copyColumn(int column) {
        double[] copy = new double[rows];
        for (int row = 0, at = offset(0) + column; row < copy.length; row++, at += columns) {
            copy[row] = values[at];
        }
        return copy;
    }

    /** The given columns in the given order. */
    public Matrix select(int[] chosen) {
        double[] ones = new double[chosen.length];
        Arrays.fill(ones, 1);
        return select(chosen, ones);
    }

    /** The given columns in the given order, each times its factor. */
    public Matrix select(int[] chosen, double[] factors) {
        double[] selected = new double[Checks.cells(rows, chosen.length)];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < chosen.length; column++) {
                selected[row * chosen.length + column] = factors[column] * get(row, chosen[column]) + 0.0;
            }
        }
        return adopt(selected, rows, chosen.length);
    }

    /** One column for each set of columns, holding their sum. */
    public Matrix sums(List<int[]> sets) {
        return adopt(sums(values, offset(0), rows, columns, sets), rows, sets.size());
    }

    /** The same for rows that are not held as a matrix. */
    public static double[] sums(double[] values, int offset, int rows, int columns, List<int[]> sets) {
        double[] sums = new double[Checks.cells(rows, sets.size())];
        for (int set = 0; set < sets.size(); set++) {
            int[] members = sets.get(set);
            for (int row = 0; row < rows; row++) {
                double sum = 0;
                double size = 0;
                for (int member : members) {
                    double value = values[offset + row * columns + member];
                    sum += value;
                    size += Math.abs(value);
                }
                sums[row * sets.size() + set] = Rounding.tidy(sum, size);
            }
        }
        return sums;
    }
}
