package io.faircap.portfolio.internal.book;

import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.WeightedRows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The totals of a run of books under overlapping windows of the same moves, as one matrix product. The sums are plain ones,
 * so they serve only where rounding decides nothing.
 */
public final class QuickTotals {
    /** The books whose totals stay in the cache together, while the columns pass by. */
    private static final int BOOKS_AT_ONCE = 8;

    private static final int COLUMNS_AT_ONCE = 4;

    /** Far above any rounding, as a share of the largest gross sum that a row could have. */
    private static final double DOUBT = 1e-11;

    private final List<Exposure> books;
    private final int first;
    private final int rows;

    /** The moves' columns that any of the books holds, each as an array over the run's rows, with 0 for no value. */
    private final double[][] columns;

    private final int[] placeOfSource;

    /** For each row its largest move. */
    private final double[] largest;

    /** For each place, the rows that have no value. */
    private final BitSet[] gaps;

    private final double[][] totals;
    private final WeightedRows charger;

    /** The books must share their moves, and be in the order of their windows. */
    public QuickTotals(List<Exposure> books) {
        this.books = books;
        Exposure last = books.get(books.size() - 1);
        GappedTable moves = last.moves;
        this.first = books.get(0).first;
        this.rows = last.first + last.rows - first;
        BitSet used = new BitSet();
        for (Exposure book : books) {
            for (int source : book.sources) {
                used.set(source / COLUMNS_AT_ONCE);
            }
        }
        // Whole blocks of columns, so that not even the rounding of a day's totals depends on the other days' books.
        int[] sources = used.stream()
                .flatMap(block -> IntStream.range(
                        block * COLUMNS_AT_ONCE, Math.min(moves.names.size(), (block + 1) * COLUMNS_AT_ONCE)))
                .toArray();
        this.placeOfSource = new int[moves.names.size()];
        for (int place = 0; place < sources.length; place++) {
            placeOfSource[sources[place]] = place;
        }
        this.columns = new double[(sources.length + COLUMNS_AT_ONCE - 1) / COLUMNS_AT_ONCE * COLUMNS_AT_ONCE][rows];
        this.largest = new double[rows];
        this.gaps = new BitSet[sources.length];
        Arrays.setAll(gaps, place -> new BitSet(0));
        for (int row = 0; row < rows; row++) {
            takeRow(moves.values, moves.offset + (first + row) * moves.names.size(), sources, row);
        }
        this.charger = new WeightedRows(row -> moves.copyRow(first + row), rows, moves.names.size());
        this.totals = new double[books.size()][rows];
        for (int book = 0; book < books.size(); book += BOOKS_AT_ONCE) {
            multiply(book, Math.min(books.size(), book + BOOKS_AT_ONCE));
        }
    }

    /** Whether there is enough to share between these books' windows. */
    public static boolean suits(List<Exposure> books) {
        Exposure last = books.get(books.size() - 1);
        return last.moves.equals(books.get(0).moves)
                && last.first - books.get(0).first < (long) books.size() * last.rows / 4;
    }

    private void takeRow(double[] values, int from, int[] sources, int row) {
        double most = 0;
        for (int place = 0; place < sources.length; place++) {
            double move = values[from + sources[place]];
            if (Double.isNaN(move)) {
                gaps[place].set(row);
            } else {
                columns[place][row] = move;
                most = Math.abs(move) > most ? Math.abs(move) : most;
            }
        }
        largest[row] = most;
    }

    private void multiply(int fromBook, int toBook) {
        double[][] amounts = new double[toBook - fromBook][columns.length];
        for (int book = fromBook; book < toBook; book++) {
            Exposure held = books.get(book);
            for (int place = 0; place < held.sources.length; place++) {
                amounts[book - fromBook][placeOfSource[held.sources[place]]] = held.amount(place);
            }
        }
        for (int place = 0; place < columns.length; place += COLUMNS_AT_ONCE) {
            for (int book = fromBook; book < toBook; book++) {
                int start = books.get(book).first - first;
                addFour(amounts[book - fromBook], place, totals[book], start, start + books.get(book).rows);
            }
        }
    }

    // Every array has the same index, or Java would not use vector instructions.
    private void addFour(double[] amounts, int place, double[] sums, int from, int to) {
        double[] column0 = columns[place];
        double[] column1 = columns[place + 1];
        double[] column2 = columns[place + 2];
        double[] column3 = columns[place + 3];
        double amount0 = amounts[place];
        double amount1 = amounts[place + 1];
        double amount2 = amounts[place + 2];
        double amount3 = amounts[place + 3];
        for (int row = from; row < to; row++) {
            sums[row] += (amount0 * column0[row] + amount1 * column1[row])
                    + (amount2 * column2[row] + amount3 * column3[row]);
        }
    }

    /** Writes a book's totals, and returns how near two of them may be by rounding alone; NaN if its window has a gap. */
    public double copy(int book, double[] into) {
        Exposure held = books.get(book);
        int start = held.first - first;
        System.arraycopy(totals[book], start, into, 0, held.rows);
        double size = 0;
        for (int place = 0; place < held.sources.length; place++) {
            int gap = gaps[placeOfSource[held.sources[place]]].nextSetBit(start);
            size += gap >= 0 && gap < start + held.rows ? Double.NaN : Math.abs(held.amount(place));
        }
        double move = 0;
        for (int row = start; row < start + held.rows; row++) {
            move = largest[row] > move ? largest[row] : move;
        }
        return size * move <= Matrix.LARGEST ? DOUBT * size * move : Double.NaN;
    }

    /** As {@link Exposure#charge}. */
    public void charge(int book, double[] weights, double[] capital, int at) {
        Exposure held = books.get(book);
        int[] weighted = new int[held.rows];
        double[] used = new double[held.rows];
        int count = 0;
        for (int row = 0; row < held.rows; row++) {
            if (weights[row] != 0) {
                weighted[count] = held.first - first + row;
                used[count++] = weights[row];
            }
        }
        held.chargeAmounts(charger.charge(weighted, used, count), capital, at);
    }
}
