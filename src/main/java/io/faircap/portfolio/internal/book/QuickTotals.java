package io.faircap.portfolio.internal.book;

import io.faircap.internal.data.DotProducts;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.WeightedRows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The totals of a run of books under overlapping windows of the same moves, as a matrix product. The sums are plain ones,
 * so they serve only where rounding decides nothing. A name that a book does not hold adds an exact zero, so not even
 * that rounding depends on the other days' books.
 */
public final class QuickTotals {
    /** Far above any rounding, as a share of the largest gross sum that a row could have. */
    private static final double TOLERANCE = 1e-11;

    private final List<Exposure> books;
    private final int first;
    /** For each of the moves' columns that any of the books holds, its place in these rows. */
    private final int[] placeOfSource;
    /** With 0 for no value. */
    private final double[][] rows;
    /** For each row its largest move. */
    private final double[] largest;
    /** For each place that has gaps, the rows without a value. */
    private final Map<Integer, BitSet> gaps = new HashMap<>();

    private final WeightedRows charger;
    private final int[] weighted;
    private final double[] usedWeights;

    // Of the few books from this one on.
    private int firstBook = -DotProducts.AT_ONCE;
    private final double[][] amounts;
    private final double[][] totals;

    /** The books must share their moves, and be in the order of their windows. */
    public QuickTotals(List<Exposure> books) {
        Exposure last = books.get(books.size() - 1);
        GappedTable moves = last.moves;
        this.books = books;
        this.first = books.get(0).first;
        boolean[] used = new boolean[moves.names.size()];
        for (Exposure book : books) {
            for (int source : book.sources) {
                used[source] = true;
            }
        }
        int[] sources =
                IntStream.range(0, used.length).filter(source -> used[source]).toArray();
        this.placeOfSource = new int[used.length];
        for (int place = 0; place < sources.length; place++) {
            placeOfSource[sources[place]] = place;
        }
        double[][] taken = new double[last.first + last.rows - first][sources.length];
        this.rows = taken;
        this.largest = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            takeRow(moves.values, moves.offset + (first + row) * used.length, sources, row);
        }
        this.charger = new WeightedRows(row -> taken[row], rows.length, sources.length);
        this.weighted = new int[last.rows];
        this.usedWeights = new double[last.rows];
        this.amounts = new double[DotProducts.AT_ONCE][sources.length];
        this.totals = new double[DotProducts.AT_ONCE][rows.length];
    }

    /** Whether there is enough to share between these books' windows. */
    public static boolean suits(List<Exposure> books) {
        Exposure last = books.get(books.size() - 1);
        return last.moves.equals(books.get(0).moves)
                && last.first - books.get(0).first < (long) books.size() * last.rows / 4;
    }

    private void takeRow(double[] values, int from, int[] sources, int row) {
        double[] into = rows[row];
        double most = 0;
        for (int place = 0; place < sources.length; place++) {
            double move = values[from + sources[place]];
            into[place] = move;
            if (!(Math.abs(move) <= most)) {
                if (Double.isNaN(move)) {
                    into[place] = 0;
                    gaps.computeIfAbsent(place, none -> new BitSet()).set(row);
                } else {
                    most = Math.abs(move);
                }
            }
        }
        largest[row] = most;
    }

    private void multiplyFrom(int book) {
        firstBook = book;
        List<Exposure> few = books.subList(book, Math.min(books.size(), book + DotProducts.AT_ONCE));
        for (int at = 0; at < few.size(); at++) {
            Exposure held = few.get(at);
            double[] spread = amounts[at];
            Arrays.fill(spread, 0);
            for (int place = 0; place < held.sources.length; place++) {
                spread[placeOfSource[held.sources[place]]] = held.amount(place);
            }
        }
        Exposure last = few.get(few.size() - 1);
        DotProducts.fill(amounts, rows, few.get(0).first - first, last.first + last.rows - first, totals);
    }

    /** Writes a book's totals, and returns how near two of them may be by rounding alone; NaN if its window has a gap. The books must come in order. */
    public double copy(int book, double[] into) {
        if (book >= firstBook + DotProducts.AT_ONCE) {
            multiplyFrom(book);
        }
        Exposure held = books.get(book);
        int start = held.first - first;
        System.arraycopy(totals[book - firstBook], start, into, 0, held.rows);
        double[] own = amounts[book - firstBook];
        double size = 0;
        for (double amount : own) {
            size += Math.abs(amount);
        }
        double move = 0;
        for (int row = start; row < start + held.rows; row++) {
            move = largest[row] > move ? largest[row] : move;
        }
        return size * move <= Matrix.LARGEST && (gaps.isEmpty() || !hasGap(held))
                ? TOLERANCE * size * move
                : Double.NaN;
    }

    private boolean hasGap(Exposure held) {
        int start = held.first - first;
        for (int source : held.sources) {
            BitSet absent = gaps.get(placeOfSource[source]);
            int gap = absent == null ? -1 : absent.nextSetBit(start);
            if (gap >= 0 && gap < start + held.rows) {
                return true;
            }
        }
        return false;
    }

    /** As {@link Exposure#charge}. */
    public void charge(int book, double[] weights, double[] capital, int at) {
        Exposure held = books.get(book);
        int count = 0;
        for (int row = 0; row < weights.length; row++) {
            if (weights[row] != 0) {
                weighted[count] = held.first - first + row;
                usedWeights[count++] = weights[row];
            }
        }
        double[] perUnit = charger.charge(weighted, usedWeights, count);
        for (int place = 0; place < held.sources.length; place++) {
            capital[at + held.held[place]] = held.amount(place) * perUnit[placeOfSource[held.sources[place]]] + 0.0;
        }
    }
}
