package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.guess.Frame;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.List;

/** Messages about lines that are too short or too long. */
final class RowWidths {
    private static final int LEAST_ROWS_AS_PROOF = 3;

    private RowWidths() {}

    /** What is wrong with a ragged row, to follow "the line". */
    static String explain(Frame frame, Row row) {
        return "has " + Phrases.count(row.size(), "cell") + " where the "
                + (frame.outline().header.rows().isEmpty() ? "other lines have " : "header has ") + frame.width()
                + (row.size() < frame.width()
                        ? ". The line or the file is cut short. Complete it, or leave it out with missing: 'drop'."
                        : ". Look for a stray separator, or a number with an unquoted comma in it.");
    }

    /** A file cut inside its last number is whole to all appearances, unless every other number there is longer. */
    static void warnIfCut(Frame frame, int line, String lastCell, Remarks remarks) {
        List<String> above = frame.outline().data.stream()
                .filter(row -> row.line() < line)
                .map(row -> row.cell(frame.needed() - 1))
                .toList();
        int[] decimals = above.stream().mapToInt(RowWidths::decimals).distinct().toArray();
        if (above.size() >= LEAST_ROWS_AS_PROOF && decimals.length == 1 && decimals(lastCell) < decimals[0]) {
            remarks.warn(
                    WarningKind.LAYOUT,
                    frame.origin().at(line) + ": the file ends in " + Origin.quote(lastCell)
                            + " without a line end, and the numbers above have more decimals. It may be cut short.");
        }
    }

    private static int decimals(String cell) {
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        return mark < 0 ? 0 : cell.length() - mark - 1;
    }
}
