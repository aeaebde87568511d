package io.faircap.input.internal.layout;

import io.faircap.input.internal.advice.ReadingAdvice;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.keyed.Ledger;
import io.faircap.input.internal.keyed.RowCompletion;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.IdRange;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.input.internal.table.SourceTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts the rows of a wide table in order, once they are read: one for each date or scenario. */
final class WideRows {
    private WideRows() {}

    /**
     * Takes rows that are still in the file's order, with their keys for times.
     *
     * @param probabilities the stored column that has them, or -1
     */
    static SourceTable arrange(SourceTable table, int probabilities, TableShape shape, ReadTask task) {
        RowIndex rows = table.rows();
        ColumnRoles roles = task.roles();
        if (rows.size() == 0) {
            return table;
        }
        if (roles.sum() && shape.key() < 0) {
            throw shape.origin.refusal(
                    0,
                    "sum: true needs index: to say which column identifies a row. "
                            + ReadingAdvice.of(shape, task.source()));
        }
        Ledger.Keys keys = shape.dates != null
                ? Ledger.Keys.TIMES
                : roles.sum() || hasDistinctIds(rows, shape, task) ? Ledger.Keys.IDS : Ledger.Keys.PLACES;
        if (keys == Ledger.Keys.TIMES && !roles.sum()) {
            sortByDate(table, shape, task);
        }
        if (roles.absentIsZero() || probabilities >= 0) {
            return posted(table, keys, probabilities, task);
        }
        if (keys == Ledger.Keys.PLACES) {
            rows.forgetTimes();
        } else if (keys == Ledger.Keys.IDS) {
            rows.takeTimesAsIds();
            RowCompletion.warnOfGaps(
                    IdRange.of(rows.size(), rows::id), task.source().quantity(), shape.origin, task.remarks());
        }
        return table;
    }

    private static SourceTable posted(SourceTable table, Ledger.Keys keys, int probabilities, ReadTask task) {
        Ledger ledger = new Ledger(table.origin(), task.options(), table.flaws(), () -> "");
        RowIndex lines = table.rows();
        for (int line = 0; line < lines.size(); line++) {
            int row = ledger.row(keys == Ledger.Keys.PLACES ? line + 1 : lines.time(line));
            for (Column column : table.columns()) {
                ledger.post(row, column.index(), table.get(line, column.index()), lines.line(line));
            }
            if (probabilities >= 0) {
                ledger.postProbability(row, table.get(line, probabilities), lines.line(line));
            }
        }
        return ledger.close(
                keys, table.columns(), table.offered(), task.source().quantity(), task.remarks());
    }

    /** Refuses ids that repeat, unless the study says that each line is a scenario all the same. */
    private static boolean hasDistinctIds(RowIndex rows, TableShape shape, ReadTask task) {
        if (!shape.ids.contains(shape.label)) {
            return false;
        }
        long[] sorted = Arrays.copyOf(rows.times(), rows.size());
        Arrays.sort(sorted);
        if (IntStream.range(1, sorted.length).allMatch(at -> sorted[at] != sorted[at - 1])) {
            return true;
        }
        if (task.options().layout() == ReadOptions.Layout.WIDE
                && task.roles().index().isEmpty()) {
            return false;
        }
        Map<Long, Integer> firsts = new HashMap<>();
        int row = 0;
        while (firsts.putIfAbsent(rows.time(row), rows.line(row)) == null) {
            row++;
        }
        throw shape.origin.refusal(
                rows.line(row),
                "the id " + (rows.time(row) < 0 ? "of this " + shape.origin.lineWord() : "'" + rows.time(row) + "'")
                        + " is also on "
                        + shape.origin.line(firsts.getOrDefault(rows.time(row), 0)) + ", so a "
                        + shape.origin.lineWord() + " is not a whole scenario. "
                        + ReadingAdvice.of(shape, task.source())
                        + (task.roles().index().isEmpty()
                                ? "\nOnly if the ids mean nothing, and each " + shape.origin.lineWord()
                                        + " is a scenario of its own, add layout: 'wide'."
                                : ""));
    }

    private static void sortByDate(SourceTable table, TableShape shape, ReadTask task) {
        RowIndex rows = table.rows();
        Origin origin = table.origin();
        int turn = rows.firstOutOfOrder();
        String disorder = turn == rows.size()
                ? ""
                : origin.at(rows.line(turn)) + ": " + Times.label(rows.time(turn)) + " follows "
                        + Times.label(rows.time(turn - 1)) + ".";
        RowIndex.Order order = rows.sort();
        int repeat = rows.firstRepeat();
        if (repeat >= 0) {
            throw origin.refusal(
                    rows.line(repeat),
                    "the date " + Times.label(rows.time(repeat)) + " is also on " + origin.line(rows.line(repeat - 1))
                            + ". " + ReadingAdvice.of(shape, task.source()));
        }
        if (order == RowIndex.Order.FALLING) {
            table.remarks().readAs("the rows were newest first, and are put in order");
        } else if (order == RowIndex.Order.MIXED) {
            table.remarks()
                    .warn(
                            disorder
                                    + " The rows were sorted by date. Check that no date is mistyped, or has day and month swapped.");
        }
        rows.dropTimesIfDaily();
    }
}
