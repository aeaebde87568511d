package io.faircap.input.internal.table;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Phrases;
import java.util.List;

/**
 * One source as it was read: rows oldest first, with percentages already fractions, and {@link Flaws} where cells hold
 * no number.
 *
 * @param columns those that the study may use, each with its place in {@code values}
 * @param offered the names of all that it could have used
 */
public record SourceTable(
        Origin origin,
        List<Column> columns,
        List<String> offered,
        RowIndex rows,
        StoredNumbers values,
        Flaws flaws,
        Remarks remarks) {

    public double get(int row, int storedColumn) {
        return values.get(rows.stored(row), storedColumn);
    }

    public List<String> names() {
        return Column.names(columns);
    }

    public SourceTable with(List<Column> kept, List<String> keptOffer) {
        return new SourceTable(origin, kept, keptOffer, rows, values, flaws, remarks);
    }

    /** "desk.csv: 250 rows of A and B, 2024-01-02 to 2024-12-31", and how they were read. */
    public String description() {
        String span = rows.isDated()
                ? ", " + Times.label(rows.time(0)) + " to " + Times.label(rows.time(rows.size() - 1))
                : ", without dates";
        return origin.name() + ": " + Phrases.count(rows.size(), "row") + " of "
                + Phrases.count(columns.size(), "column") + " (" + Phrases.list(names()) + ")" + span
                + remarks.ending();
    }
}
