package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.List;

/** Says what stood above a table, and warns if the end of its header is uncertain. */
final class TableTop {
    /** More lines with numbers than this above the header may be a table themselves. */
    private static final int MOST_DETAILS = 2;

    private TableTop() {}

    static void remark(TableShape shape) {
        Outline outline = shape.outline;
        Origin origin = shape.origin;
        Remarks remarks = shape.remarks;
        List<SampleRow> header = outline.header.rows();
        SampleRow first = outline.data.get(0);
        if (outline.above.size() > header.size()) {
            remarks.leftOut(origin.lines(outline.above.size() - header.size()) + " of text above the data");
        }
        List<SampleRow> details =
                outline.above.stream().filter(SampleRow::looksLikeData).toList();
        if (details.size() > MOST_DETAILS) {
            remarks.warn(
                    WarningKind.LAYOUT,
                    origin.at(details.get(0).line()) + ": " + origin.lines(details.size())
                            + " with numbers were taken for details of the export, and the table was read from "
                            + origin.line(outline.firstLine) + ". If they are the data, remove what follows them.");
        }
        if (header.size() > 1) {
            remarks.readAs("the header has " + Phrases.count(header.size(), "row"));
            SampleRow last = header.get(header.size() - 1);
            String amount = shape.dates == null && shape.numeric.size() == 1
                    ? last.cell(shape.numeric.get(0).index())
                    : "";
            if (last.filled() == first.filled() && amount.matches(".*\\p{Nd}{3}.*") && !ColumnWords.isUnit(amount)) {
                remarks.warn(
                        WarningKind.LAYOUT,
                        origin.at(last.line()) + ": " + Origin.quote(last.label())
                                + " was taken for part of the header. If it is data, correct its amount.");
            }
        } else if (header.isEmpty()) {
            remarks.readAs("there is no header, so the columns are numbered");
            boolean fractionsBelow = outline.data.stream()
                    .skip(1)
                    .noneMatch(row -> String.join("", row.cells()).matches("[-\\d]*"));
            if (shape.dates == null
                    && outline.data.size() > 2
                    && DataRun.hasOnlyWholeNumbers(first)
                    && fractionsBelow) {
                remarks.warn(
                        WarningKind.LAYOUT,
                        origin.at(outline.firstLine)
                                + " alone has only whole numbers, and was read as data. If they are"
                                + " names, list them in columns:, as in columns: ['" + first.label() + "'].");
            }
        }
    }
}
