package io.faircap.portfolio.internal.book;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.CrossSums;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.internal.data.WeightedRows;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One close's book under past moves: for each name held, its amount times a column of a run of rows. Nothing is copied.
 * Where constituents share instruments, the amounts are the net ones of each instrument, which give the totals. */
public final class Exposure {
    /** The date of the book, for messages. */
    public final String book;

    /** The portfolio's columns that are held. */
    public final int[] held;

    public final int rows;
    final GappedTable moves;
    final int[] sources;
    private final double[] amounts;
    final int first;

    /** Null where each name held is one source. */
    private final @Nullable Supplier<Sharing.Amounts> shared;

    /** Under the first so many rows of the moves. For each name held, the sources give its column among them. */
    Exposure(String book, int[] held, double[] amounts, GappedTable moves, int[] sources, int rows) {
        this(book, held, amounts, moves, sources, 0, rows, null);
    }

    Exposure(
            String book,
            int[] held,
            double[] amounts,
            GappedTable moves,
            int[] sources,
            int first,
            int rows,
            @Nullable Supplier<Sharing.Amounts> shared) {
        this.shared = shared;
        this.book = book;
        this.held = held;
        this.amounts = amounts;
        this.moves = moves;
        this.sources = sources;
        this.first = first;
        this.rows = rows;
    }

    public Exposure last(int window) {
        if (window != rows) {
            Sliced.refuse(moves.slices, "window:");
        }
        if (Checks.atLeast(1, window, "window") > rows) {
            throw new FaircapException("A window of " + Phrases.count(window, "row") + " is longer than the "
                    + Phrases.grouped(rows) + " that there are for the book of " + book + ". Shorten the window.");
        }
        return new Exposure(book, held, amounts, moves, sources, first + rows - window, window, shared);
    }

    /** From the row on which the last of its names has its first value. */
    Exposure sinceAllListed() {
        int start = Arrays.stream(sources).map(moves::firstValue).max().orElse(first);
        return last(Math.max(1, Math.min(rows, first + rows - start)));
    }

    /** At most so many of the last rows, in which none of its names lacks a value. There may be none. */
    Exposure sinceLastGap(int most) {
        int count = 0;
        for (; count < Math.min(most, rows); count++) {
            for (int source : sources) {
                if (Double.isNaN(moves.get(first + rows - 1 - count, source))) {
                    return sinceLastGap(count);
                }
            }
        }
        return new Exposure(book, held, amounts, moves, sources, first + rows - count, count, shared);
    }

    /** The same book under the rows of another close's. */
    Exposure underRowsOf(Exposure other) {
        return new Exposure(book, held, amounts, moves, sources, other.first, other.rows, shared);
    }

    public boolean isShared() {
        return shared != null;
    }

    double amount(int place) {
        return amounts[place];
    }

    /** Says what the rows of a table of this book are. */
    Portfolio labelled(Portfolio table) {
        return moves.slices.isEmpty()
                ? table.withTimeline(timeline())
                : table.withTimeline(Storage.withNotes(table.timeline(), Storage.notes(moves.timeline)))
                        .withSlices(moves.slices);
    }

    public Timeline timeline() {
        return Instants.range(moves.timeline, first, first + rows);
    }

    /** With a column for each name held. */
    public Matrix matrix() {
        double[] values = new double[Checks.cells(rows, held.length)];
        fillHeld(0, rows, values);
        Matrix matrix = Matrix.adopt(values, rows, held.length);
        refuseGaps(matrix.gross);
        return matrix;
    }

    /** The totals and gross sums of {@link #matrix}, without making it. */
    public void addUp(double[] totals, double[] gross) {
        double[] values = new double[sources.length];
        for (int row = 0; row < rows; row++) {
            fill(moves.values, offset(row), values, 0);
            Matrix.addUp(values, 0, values.length, totals, gross, row);
        }
        refuseGaps(gross);
    }

    public void addUp(int row, double[] totals, double[] gross) {
        double[] values = new double[held.length];
        fillHeld(row, 1, values);
        Matrix.addUp(values, 0, values.length, totals, gross, row);
    }

    /** Writes minus each name's weighted profit and loss at its place in a row of the whole portfolio's capital. */
    public void charge(double[] weights, double[] capital, int at) {
        int columns = moves.names.size();
        // The columns that are not held are summed too, and never read.
        double[] perUnit = new double[columns];
        for (int row = 0; row < rows; row++) {
            if (weights[row] != 0) {
                WeightedRows.subtractOne(
                        moves.values, moves.offset + (first + row) * columns, weights[row], perUnit, 0, columns);
            }
        }

        double[] parts = new double[held.length];
        if (shared == null) {
            fill(perUnit, 0, parts, 0);
        } else {
            shared.get().fill(perUnit, 0, parts, 0);
        }
        for (int place = 0; place < held.length; place++) {
            capital[at + held[place]] = parts[place];
        }
    }

    /** Over the rows under the first so many weights, at each name's place among the whole portfolio's columns. */
    public CrossSums crossSums(double[] weights, int columns) {
        if (shared != null) {
            // A holder's squares are not the sum of its holdings', so its rows must be made.
            GappedTable own = new GappedTable(moves.origin, Names.numbered(held.length), timeline(), matrix().values);
            double[] ones = new double[held.length];
            Arrays.fill(ones, 1);
            return new Exposure(
                            book,
                            held,
                            ones,
                            own,
                            IntStream.range(0, held.length).toArray(),
                            rows)
                    .crossSums(weights, columns);
        }
        int width = moves.names.size();
        int from = moves.offset + first * width;
        double[] totals = new double[rows + 3];
        CrossSums perUnit = new CrossSums(width);
        // Rows are read for the second time while they are still in the cache.
        for (int row = 0; row < rows; row += 4) {
            addUpFour(from + row * width, width, row, totals);
            perUnit.add(Math.min(4, rows - row), moves.values, from + row * width, width, totals, row, weights, row);
        }
        CrossSums sums = new CrossSums(columns);
        for (int place = 0; place < held.length; place++) {
            sums.products[held[place]] = amounts[place] * perUnit.products[sources[place]];
            sums.squares[held[place]] = amounts[place] * amounts[place] * perUnit.squares[sources[place]];
        }
        sums.totalSquares = perUnit.totalSquares;
        sums.weight = perUnit.weight;
        return sums;
    }

    /** Plain sums, which are several times as quick as {@link #addUp}, and serve where no tie is at stake. */
    private void addUpFour(int at, int width, int row, double[] totals) {
        double[] values = moves.values;
        double[] sizes = amounts;
        int[] columns = sources;
        // Beyond the last row, that is summed again.
        int second = Math.min(1, rows - 1 - row) * width;
        int third = Math.min(2, rows - 1 - row) * width;
        int fourth = Math.min(3, rows - 1 - row) * width;
        double total0 = 0;
        double total1 = 0;
        double total2 = 0;
        double total3 = 0;
        for (int place = 0; place < columns.length; place++) {
            int cell = at + columns[place];
            double size = sizes[place];
            total0 += size * values[cell];
            total1 += size * values[cell + second];
            total2 += size * values[cell + third];
            total3 += size * values[cell + fourth];
        }
        totals[row] = total0;
        totals[row + 1] = total1;
        totals[row + 2] = total2;
        totals[row + 3] = total3;
    }

    /** Writes so many rows, with a column for each name held. */
    void fillHeld(int from, int count, double[] into) {
        Sharing.Amounts holders = shared == null ? null : shared.get();
        for (int row = 0; row < count; row++) {
            if (holders == null) {
                fill(moves.values, offset(from + row), into, row * held.length);
            } else {
                holders.fill(moves.values, offset(from + row), into, row * held.length);
            }
        }
    }

    private int offset(int row) {
        return moves.offset + (first + row) * moves.names.size();
    }

    /** With a column for each source. */
    private void fill(double[] values, int from, double[] into, int at) {
        for (int place = 0; place < sources.length; place++) {
            into[at + place] = amounts[place] * values[from + sources[place]] + 0.0;
        }
    }

    private void refuseGaps(double[] gross) {
        for (int row = rows - 1; row >= 0; row--) {
            if (!(gross[row] <= Matrix.LARGEST)) {
                throw gap(first + row);
            }
        }
    }

    private FaircapException gap(int row) {
        for (int source : sources) {
            if (Double.isNaN(moves.get(row, source))) {
                int listed = moves.firstValue(source);
                String advice = row >= listed
                        ? "Mend the gap, or add missing: 'drop' to leave its rows out."
                        : listed >= first + rows
                                ? "It has no history before this book. Give it another's with proxy:, or start the positions later with from:."
                                : "Its history is " + Phrases.count(first + rows - listed, "row")
                                        + " long then. Shorten the window, give it another's history with proxy:, or test only later rows.";
                return new FaircapException(
                        moves.lacks(row, source) + ", which is in the window for the book of " + book + ". " + advice);
            }
        }
        return new FaircapException("The book of " + book + " makes more than 1e100 on " + moves.timeline.label(row)
                + ", which is more than faircap can hold.");
    }
}
