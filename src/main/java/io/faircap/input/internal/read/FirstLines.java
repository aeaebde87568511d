package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Exchange;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Each name's first line in a table of units, with the numbers that were left out. They may say what a unit is worth. */
public final class FirstLines {
    private static final int MOST_COLUMNS = 20;

    /**
     * One name's line.
     *
     * @param time {@link Exchange#LATEST} without dates
     * @param units times the line's own multiplier
     * @param others one for each of the columns, or NaN
     */
    @SuppressWarnings("ArrayRecordComponent") // There may be one for each of a hundred thousand holdings.
    public record Line(long time, double units, double[] others) {}

    public final ColumnList columns;
    private final Map<Integer, Line> lines = new HashMap<>();

    FirstLines(ColumnList unused) {
        columns = unused.where(column -> column.has(CellKind.NUMBER)).first(MOST_COLUMNS);
    }

    void post(Row line, int constituent, long time, double units, NumberReader numbers) {
        if (!columns.isEmpty() && Math.abs(units) > 0) {
            lines.computeIfAbsent(
                    constituent, first -> new Line(time, units, numbers.amounts(line::cell, columns.indexes())));
        }
    }

    public Optional<Line> of(Constituent holding) {
        return Optional.ofNullable(lines.get(holding.index()));
    }
}
