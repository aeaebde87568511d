package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.NumberLines;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowIds;
import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Amounts by row and constituent, as lines post them. Its memory is that of the result, however many lines there are. */
final class Ledger implements StoredNumbers {
    /** Vectors come by the thousand, so their first block grows in large steps. */
    private static final int GROWTH = 8;

    private static final int CELLS_OF_A_ROW = 12;

    final RowIndex rows = new RowIndex(true);
    final Flaws flaws = new Flaws();
    final PairCount rowPairs = new PairCount();
    final PairCount columnPairs = new PairCount();
    final PriceTerms terms;

    /** Of the line that is being posted, as {@link Row#pairedLines} has it. */
    long pairedLines;

    private final Plan plan;
    private final ReadOptions options;
    private Grid grid;

    /** The length of the vectors, once it is known. The grid then has a row for each constituent. */
    private int length;

    private final boolean absentIsZero;
    private final Map<Long, Integer> rowOf = new HashMap<>();
    private int lastRow = -1;
    private long blanks;

    Ledger(Plan plan, ReadOptions options) {
        this.plan = plan;
        this.options = options;
        grid = new Grid(plan.isWide() ? Math.max(1, plan.amounts().size()) : 1);
        absentIsZero = options.absentIsZero();
        terms = new PriceTerms(plan, options);
    }

    /** The row that has this key, from now on if not before. Most lines are for the row of the line before, or for the next. */
    int row(long key) {
        if (lastRow < 0 || key != rows.time(lastRow)) {
            boolean next = lastRow + 1 < rows.size() && key == rows.time(lastRow + 1);
            lastRow = next ? lastRow + 1 : rowOf.getOrDefault(key, rows.size());
            if (lastRow == rows.size()) {
                rowOf.put(key, append(key, 0));
            }
        }
        return lastRow;
    }

    /** A row for one line alone, whatever keys the others have. */
    int append(long key, int line) {
        rows.add(key, line);
        return rows.size() - 1;
    }

    /** Posts an amount, or one of the {@link Flaws}. */
    void post(int row, int column, double amount, int line) {
        double[] block = length > 0 ? vectorBlock(column) : grid.block(row, column, rows.size());
        int at = length > 0 ? grid.offset(column, row) : grid.offset(row, column);
        double before = block[at];
        if (options.sum && Math.abs(amount) > 0) {
            long checksum =
                    pairedLines > 0 ? 0 : RowIds.mix(Double.doubleToRawLongBits(amount), ((long) row << 32) + column);
            rowPairs.add(row, checksum, Math.max(1, pairedLines));
            columnPairs.add(column, checksum, Math.max(1, pairedLines));
        }
        if (options.sum && Flaws.isMissing(amount) && options.missing == ReadOptions.Missing.ZERO) {
            // It is this line that counts as 0, and not the whole sum.
            blanks++;
            block[at] = Grid.isAbsent(before) ? 0 : before;
        } else if (Grid.isAbsent(before)) {
            block[at] = amount;
        } else if (!Double.isNaN(before) || Flaws.isMissing(before)) {
            block[at] = !options.sum
                    ? flaws.bad(
                            line,
                            "has a second value here for one date or scenario. "
                                    + plan.advice().get())
                    : Double.isNaN(amount) ? amount : Double.isNaN(before) ? before : before + amount;
        }
    }

    /** Makes the rows the places of vectors, before anything is posted. */
    int[] takeVectors(int places) {
        length = places;
        grid = new Grid(Math.max(1, places));
        return IntStream.rangeClosed(1, places).map(this::row).toArray();
    }

    private double[] vectorBlock(int column) {
        return grid.block(column, 0, GROWTH * (column + 1));
    }

    /** Posts a vector of sound amounts. */
    void post(int column, double[] amounts, int line) {
        if (!has(0, column) && pairedLines == 0) {
            // Any checksum but 0 marks this vector as unpaired. Doubled vectors arrive as one summed line with
            // pairedLines set,
            // or else differ in an unused column, whose own check finds them.
            columnPairs.add(column, 1, length);
            System.arraycopy(amounts, 0, vectorBlock(column), grid.offset(column, 0), length);
            return;
        }
        for (int row = 0; row < length; row++) {
            post(row, column, amounts[row], line);
        }
    }

    private double cell(int row, int column) {
        return length == 0 ? grid.get(row, column) : row < length ? grid.get(column, row) : Grid.ABSENT;
    }

    /** Posts whole lines of plain numbers to the last rows of a wide table, which are theirs. */
    void post(NumberLines run, int[] columns) {
        for (int line = 0, first = rows.size() - run.count; line < run.count; ) {
            double[] block = grid.block(first + line, 0, rows.size());
            int at = grid.offset(first + line, 0);
            int lines = Math.min(run.count - line, (block.length - at) / columns.length);
            run.copy(line, lines, columns, block, at);
            line += lines;
        }
    }

    @Override
    public boolean has(int row, int column) {
        return !Grid.isAbsent(cell(row, column));
    }

    @Override
    public double get(int row, int column) {
        double cell = cell(row, column);
        return absentIsZero && Grid.isAbsent(cell) ? 0 : cell;
    }

    @Override
    public void copy(int row, int[] columns, double[] into, int at) {
        if (length == 0) {
            grid.copy(row, columns, into, at);
        } else if (row < length) {
            grid.copyColumn(row, columns, into, at);
        } else {
            Arrays.fill(into, at, at + columns.length, Grid.ABSENT);
        }
        for (int place = at; absentIsZero && place < at + columns.length; place++) {
            into[place] = Grid.isAbsent(into[place]) ? 0 : into[place];
        }
    }

    /** Takes the last row of a wide table back. */
    void removeLast() {
        int row = rows.size() - 1;
        Arrays.fill(
                grid.block(row, 0, rows.size()),
                grid.offset(row, 0),
                grid.offset(row, 0) + plan.amounts().size(),
                Grid.ABSENT);
        rows.removeLast();
    }

    /** About the memory that it takes, in numbers. */
    long cells() {
        return grid.room() + (long) CELLS_OF_A_ROW * rows.size();
    }

    boolean shareRow(int one, int other) {
        return IntStream.range(0, rows.size()).anyMatch(row -> has(row, one) && has(row, other));
    }

    /** Moves a constituent's amounts to another, with which it shares no row. */
    void move(int from, int to) {
        IntStream.range(0, rows.size()).filter(row -> has(row, from)).forEach(row -> {
            post(row, to, cell(row, from), 0);
            terms.move(row, from, to);
        });
    }

    void remark(Remarks remarks) {
        if (blanks > 0) {
            remarks.readAs("missing: 'zero' put 0 in " + Phrases.count(blanks, "cell") + " before summing");
        }
    }
}
