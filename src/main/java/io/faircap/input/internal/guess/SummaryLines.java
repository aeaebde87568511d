package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The lines that are left out for a label such as Total or Mean. */
final class SummaryLines {
    private final Frame frame;
    private final List<String> found = new ArrayList<>();

    private final Set<String> labels = new HashSet<>();

    /** The last whose label could be a person's; the last that could be a company's or a ticker, and the lines of data before that. */
    private String person = "";

    private String company = "";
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
        String line = Origin.quote(label) + " on " + row.origin.line(row.line());
        found.add(line);
        labels.add(label);
        person = label.matches("(?i)max|min") ? line : person;
        if (label.matches("(?i:total|max|min)|[A-Z]{3,4}")) {
            company = line;
            before = linesBefore;
        }
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    void tell(long linesOfData, Remarks remarks) {
        if (!found.isEmpty()) {
            remarks.leftOut((found.size() == 1 ? "the summary row " : "the summary rows ") + Phrases.list(found));
        }
        // Summaries stand at one end, or after each of several blocks; and a maximum beside other statistics, of
        // several lines.
        boolean amid = labels.size() == found.size() && before > 0 && before < linesOfData;
        boolean alone =
                labels.stream().filter(label -> !ColumnWords.TOTAL.fits(label)).count() == 1 || linesOfData < 2;
        String suspect = amid ? company : alone ? person : "";
        if (frame.lines() != null && !suspect.isEmpty()) {
            remarks.warn(
                    WarningKind.TOTALS,
                    frame.origin().name() + ": " + suspect
                            + " was taken for a summary of the others, and left out. If it is a constituent, list it with them in columns:.");
        }
    }
}
