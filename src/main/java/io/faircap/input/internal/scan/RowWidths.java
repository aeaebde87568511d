package io.faircap.input.internal.scan;

import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import java.util.List;

/** Finds rows whose cells cannot be trusted to stand under their names. */
public final class RowWidths {
    private static final int LEAST_ROWS_AS_PROOF = 3;

    private final TableShape shape;
    private final int expected;
    private final int needed;
    private final int named;
    private final boolean sheet;

    public RowWidths(TableShape shape) {
        this.shape = shape;
        expected = shape.header.names().size();
        // Some programs stop each row before trailing columns that are empty throughout.
        int lastNumber = Math.min(last(shape.numeric), shape.outline.width() - 1);
        int lastStated = shape.stated.places().stream().max(Integer::compare).orElse(-1);
        needed = Math.max(Math.max(shape.key(), lastStated), lastNumber) + 1;
        named = Math.max(shape.key(), last(shape.columns)) + 1;
        sheet = shape.input.separator() == RowSource.SHEET;
    }

    private static int last(List<Column> columns) {
        return columns.isEmpty() ? -1 : columns.get(columns.size() - 1).index();
    }

    public boolean isRagged(Row row) {
        return !sheet && (row.size() < needed || (row.size() > expected && !row.isEmptyFrom(named)));
    }

    /** What is wrong with a ragged row, to follow "the line". */
    public String explain(Row row) {
        String counts = "has " + Phrases.count(row.size(), "cell") + " where the "
                + (shape.header.rows().isEmpty() ? "other lines have " : "header has ") + expected + ". ";
        if (row.size() < expected) {
            return counts + "The line or the file is cut short. Complete it, or leave it out with missing: 'drop'.";
        }
        return counts + "Look for a stray separator, or a number with an unquoted comma in it.";
    }

    /** A file cut inside its last number is whole to all appearances, unless every other number there is longer. */
    public void warnIfCut(int line, String lastCell, Remarks remarks) {
        List<String> above = shape.outline.data().stream()
                .filter(row -> row.line() < line)
                .map(row -> row.cell(needed - 1))
                .toList();
        int[] decimals = above.stream().mapToInt(RowWidths::decimals).distinct().toArray();
        if (above.size() >= LEAST_ROWS_AS_PROOF && decimals.length == 1 && decimals(lastCell) < decimals[0]) {
            remarks.warn(shape.origin.at(line) + ": the file ends in " + Origin.quote(lastCell) + " without a line end,"
                    + " and the numbers above have more decimals. It may be cut short.");
        }
    }

    public int lastNumberColumn() {
        return needed - 1;
    }

    private static int decimals(String cell) {
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return mark < 0 ? 0 : cell.length() - mark - 1;
    }
}
