package io.faircap.input.internal.keyed;

import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.Flaws;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.input.internal.table.StoredNumbers;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Amounts by row and constituent, as lines post them. Its memory is that of the result, however many lines there are. */
public final class Ledger implements StoredNumbers {
    /** What the keys of the rows are. */
    public enum Keys {
        TIMES,
        /** Whole numbers as they are, and labels below zero. */
        IDS,
        /** Places that mean nothing outside the table. */
        PLACES
    }

    private static final double ABSENT = Flaws.missing(0);
    private static final double[] EMPTY = new double[0];

    private final Origin origin;
    private final ReadOptions options;
    private final Flaws flaws;
    private final Supplier<String> adviceOnRepeats;
    private final RowIndex rows = new RowIndex(true);
    private final Map<Long, Integer> rowOf = new HashMap<>();
    private final List<double[]> columns = new ArrayList<>();
    private final RowProbabilities probabilities;
    private @Nullable String repeatExplanation;
    private long lastKey;
    private int lastRow = -1;
    private long blanks;

    /** The advice is asked for when a row and a constituent first get a second amount that may not be added. */
    public Ledger(Origin origin, ReadOptions options, Flaws flaws, Supplier<String> adviceOnRepeats) {
        this.origin = origin;
        this.options = options;
        this.flaws = flaws;
        this.adviceOnRepeats = adviceOnRepeats;
        probabilities = new RowProbabilities(origin);
    }

    /** The row that has this key, from now on if not before. */
    public int row(long key) {
        if (lastRow < 0 || key != lastKey) {
            lastKey = key;
            lastRow = rowOf.getOrDefault(key, rows.size());
            if (lastRow == rows.size()) {
                rowOf.put(key, lastRow);
                rows.add(key, 0);
            }
        }
        return lastRow;
    }

    /** Posts an amount, or one of the {@link Flaws}. */
    public void post(int row, int column, double amount, int line) {
        double[] values = room(row, column);
        double before = values[row];
        boolean sums = options.roles().sum();
        if (sums && Flaws.isMissing(amount) && options.missing() == ReadOptions.Missing.ZERO) {
            // It is this line that counts as 0, and not the whole sum.
            blanks++;
            values[row] = isAbsent(before) ? 0 : before;
        } else if (isAbsent(before)) {
            values[row] = amount;
        } else if (Double.isNaN(before) && !Flaws.isMissing(before)) {
            values[row] = before;
        } else if (!sums) {
            values[row] = flaws.bad(line, repeatExplanation());
        } else {
            values[row] = Double.isNaN(amount) ? amount : Double.isNaN(before) ? before : before + amount;
        }
    }

    public void postProbability(int row, double probability, int line) {
        probabilities.post(row, probability, line);
    }

    private String repeatExplanation() {
        if (repeatExplanation == null) {
            repeatExplanation = "has a second value here for one date or scenario. " + adviceOnRepeats.get();
        }
        return repeatExplanation;
    }

    private double[] room(int row, int column) {
        while (column >= columns.size()) {
            columns.add(EMPTY);
        }
        double[] values = columns.get(column);
        if (row >= values.length) {
            int length = values.length;
            values = Arrays.copyOf(values, Math.max(rows.size(), length + length / 2));
            Arrays.fill(values, length, values.length, ABSENT);
            columns.set(column, values);
        }
        return values;
    }

    private static boolean isAbsent(double cell) {
        return Double.doubleToRawLongBits(cell) == Double.doubleToRawLongBits(ABSENT);
    }

    private double posted(int row, int column) {
        double[] values = column < columns.size() ? columns.get(column) : EMPTY;
        return row < values.length ? values[row] : ABSENT;
    }

    public boolean has(int row, int column) {
        return !isAbsent(posted(row, column));
    }

    @Override
    public double get(int row, int column) {
        double cell = posted(row, column);
        return isAbsent(cell) && options.roles().absentIsZero() ? 0 : cell;
    }

    boolean shareRow(int one, int other) {
        return IntStream.range(0, rows.size()).anyMatch(row -> has(row, one) && has(row, other));
    }

    /** Moves a constituent's amounts to another, with which it shares no row. */
    void move(int from, int to) {
        IntStream.range(0, rows.size())
                .filter(row -> has(row, from))
                .forEach(row -> room(row, to)[row] = posted(row, from));
    }

    /** Puts the rows in order, with those that {@code rows:} adds, and their probabilities. */
    public SourceTable close(Keys keys, List<Column> chosen, List<String> offered, Quantity quantity, Remarks remarks) {
        if (!chosen.isEmpty()) {
            int posted = rows.size();
            RowCompletion.complete(rows, keys, options.roles(), quantity, chosen.size(), origin, remarks);
            if (options.roles().probability() != null) {
                rows.setProbabilities(probabilities.inOrder(rows, posted));
            }
        }
        if (blanks > 0) {
            remarks.readAs("missing: 'zero' put 0 in " + Phrases.count(blanks, "cell") + " before summing");
        }
        return new SourceTable(origin, chosen, offered, rows, this, flaws, remarks);
    }
}
