package io.faircap.input.internal.layout;

import io.faircap.input.internal.advice.ReadingAdvice;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.keyed.Constituents;
import io.faircap.input.internal.keyed.Ledger;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.SourceTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads lines of date or scenario, name and value, in any order, into one column per name. */
final class LongReader {
    private final TableShape shape;
    private final LongColumns layout;
    private final ReadTask task;
    private final NamedLines lines;
    private final boolean byDay;
    /** For each constituent and row, the time of day of its first line, where that is not midnight. */
    private final Map<Integer, int[]> clocks = new HashMap<>();

    private boolean twoTimesInADay;

    private LongReader(TableShape shape, LongColumns layout, ReadTask task, boolean byDay) {
        this.shape = shape;
        this.layout = layout;
        this.task = task;
        this.byDay = byDay;
        lines = new NamedLines(shape, layout.by(), task, () -> ReadingAdvice.of(shape, task.source()));
    }

    static SourceTable read(TableShape shape, LongColumns layout, ReadTask task) {
        task.remarks()
                .readAs("the layout is long, with " + NamedLines.describe(layout.by()) + " and values in "
                        + Origin.quote(layout.value().name()));
        // Markets close at different hours, so times count only where a name has two in a day.
        LongReader reader = new LongReader(shape, layout, task, shape.dates != null);
        reader.lines.read(List.of(layout.value()), reader::post);
        if (reader.twoTimesInADay) {
            reader = new LongReader(shape, layout, task, false);
            reader.lines.read(List.of(layout.value()), reader::post);
        }
        return reader.lines.table(shape.dates == null ? Ledger.Keys.IDS : Ledger.Keys.TIMES, any -> true);
    }

    private void post(Row line, long key, Constituents.Entry constituent) {
        Column probability = shape.stated.probability();
        // Where an absent pair is 0, a row is there even if only the names that are not used have a line in it.
        if (!constituent.isUsed()
                && !task.roles().absentIsZero()
                && !task.source().quantity().isHeld()
                && probability == null) {
            return;
        }
        long rowKey = byDay ? Times.startOfDay(key) : key;
        int row = lines.ledger.row(rowKey);
        if (probability != null) {
            lines.ledger.postProbability(row, lines.probabilities.read(line, probability.index()), line.line());
        }
        if (constituent.isUsed()) {
            if (rowKey != key || !clocks.isEmpty()) {
                noteClock(row, constituent.column(), (int) (key - rowKey));
            }
            lines.ledger.post(
                    row,
                    constituent.column(),
                    lines.numbers.read(line, layout.value().index()),
                    line.line());
        }
    }

    private void noteClock(int row, int column, int second) {
        int[] seconds = clocks.compute(
                column,
                (same, known) ->
                        known == null ? new int[row + 1] : row < known.length ? known : Arrays.copyOf(known, 2 * row));
        twoTimesInADay |= lines.ledger.has(row, column) && seconds[row] != second;
        seconds[row] = second;
    }
}
