package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.source.Doubt;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The lines that are left out for a label such as Total or Mean. */
final class SummaryLines {
    private final Frame frame;
    private final List<String> found = new ArrayList<>();

    /** Of the last: whether its label could be a company's or a person's, and the lines of data before it. */
    private boolean mayBeName;

    private boolean isTotal;
    private long before;

    SummaryLines(Frame frame) {
        this.frame = frame;
    }

    /** The study may name it as a constituent. */
    boolean isLabel(String cell) {
        return ColumnWords.SUMMARY.fits(cell)
                && (frame.lines() == null || !frame.lines().names(cell));
    }

    void add(String label, Row row, long linesBefore) {
        found.add(Origin.quote(label) + " on " + row.origin.line(row.line()));
        isTotal = label.equalsIgnoreCase("total");
        mayBeName = isTotal || label.matches("Max|Min");
        before = linesBefore;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    void tell(long linesOfData, Remarks remarks) {
        if (!found.isEmpty()) {
            remarks.leftOut((found.size() == 1 ? "the summary row " : "the summary rows ") + Phrases.list(found));
        }
        // A total by itself stands at one end, and a maximum beside other summaries.
        if (frame.lines() != null
                && found.size() == 1
                && mayBeName
                && (!isTotal || (before > 0 && before < linesOfData))) {
            remarks.warn(
                    Doubt.TOTALS,
                    frame.origin().name() + ": " + found.get(0)
                            + " was taken for a summary of the others, and left out. If it is a constituent, list it with them in columns:.");
        }
    }
}
