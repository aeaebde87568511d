package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** An amount of P&amp;L that is far beyond all the others of its column: a slip of units, or a position in place of its P&amp;L. */
final class WildAmounts {
    /** Times the size that one row in twenty reaches. For normal P&amp;L that is 40 deviations. */
    private static final double WILD = 20;

    /** More amounts than these near the wild ones make them a habit, as defaults are in a book of loans. */
    private static final int MOST_ALIKE = 3;

    private WildAmounts() {}

    /** The latest first. */
    static List<FeedFault> find(DatedColumns data) {
        SortedMap<Long, FeedFault> faults = new TreeMap<>(Comparator.reverseOrder());
        double book =
                Math.sqrt(Arrays.stream(data.sizes).map(size -> size * size).sum());
        for (int column = 0; column < data.columns; column++) {
            // Few columns pass this, which spares sorting the others.
            if (data.largest[column] > WILD / 2 * data.sizes[column] && data.largest[column] > book) {
                examine(data, column, faults);
            }
        }
        return List.copyOf(faults.values());
    }

    private static void examine(DatedColumns data, int column, Map<Long, FeedFault> faults) {
        int[] rows = IntStream.range(0, data.rows)
                .filter(row -> Math.abs(data.table.get(row, column)) > 0)
                .toArray();
        double[] sizes = Arrays.stream(rows)
                .mapToDouble(row -> Math.abs(data.table.get(row, column)))
                .sorted()
                .toArray();
        long gains = Arrays.stream(rows)
                .filter(row -> data.table.get(row, column) > 0)
                .count();
        // Claims and fees have one sign, and their tails have no bound.
        if (Math.min(gains, rows.length - gains) < Math.max(5, rows.length / 10)) {
            return;
        }
        double usual = sizes[(int) (0.95 * (sizes.length - 1))];
        int[] large = Arrays.stream(rows)
                .filter(row -> Math.abs(data.table.get(row, column)) > WILD / 4 * usual)
                .toArray();
        // A feed that has gone wrong and stayed so has all of them at its end.
        if (large.length > MOST_ALIKE
                && large[large.length - 1 - MOST_ALIKE] < data.rows - rows.length / 20 - 1
                && Arrays.stream(large)
                        .noneMatch(row ->
                                Math.abs(data.table.get(row, column)) > WILD * sizes[sizes.length - 1 - MOST_ALIKE])) {
            return;
        }
        for (int row : large) {
            double amount = data.table.get(row, column);
            if (Math.abs(amount) > WILD * usual) {
                faults.put(
                        (long) row * data.columns + column,
                        new FeedFault(
                                WarningKind.OUTLIERS,
                                data.table.names.get(column),
                                "wild on " + data.date(row),
                                data.quoted(column) + (amount < 0 ? " loses " : " gains ")
                                        + Phrases.rounded(Math.abs(amount), 9) + " on " + data.date(row)
                                        + ", where 19 rows in 20 stay within " + Phrases.rounded(usual, 2)
                                        + ". Check that cell, and its unit."));
            }
        }
    }
}
