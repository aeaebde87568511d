package io.faircap.input.internal.shape;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.DatePattern;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each column of a file's table is for. */
public final class TableShape {
    /** More lines with numbers than this above the header may be a table themselves. */
    private static final int MOST_DETAILS = 2;

    public final RowSource input;
    public final Origin origin;
    public final Outline outline;
    public final Header header;
    public final @Nullable DateColumns dates;
    public final @Nullable DatePattern datePattern;

    /** Every named column but the dates. */
    public final List<Column> columns = new ArrayList<>();

    private final Map<Column, IdColumns.Role> roles = new HashMap<>();

    /** The columns that are used unless the study names others. */
    public final List<Column> constituents = new ArrayList<>();

    /** The constituents that are not text or dates in the first rows. */
    public final List<Column> numeric = new ArrayList<>();

    /** The places of the columns that number or label the rows, with a name or without. */
    public final List<Integer> ids = new ArrayList<>();

    /** The column that numbers or labels the rows of a table without dates, or -1. */
    public final int label;

    public TableShape(RowSource input, Source source, List<String> knownNames) {
        this.input = input;
        origin = input.origin();
        outline = Outline.of(input, knownNames);
        header = Header.of(outline, knownNames);
        String format = source.options().dateFormat();
        datePattern = format == null ? null : new DatePattern(format);
        dates = DateColumns.find(outline, header, datePattern);
        int numbered = 0;
        for (int index = 0; index < header.names().size(); index++) {
            if (dates != null && dates.parts().contains(index)) {
                continue;
            }
            IdColumns.Role role = IdColumns.role(index, outline, header, dates != null, source.quantity());
            boolean id = role.isId();
            if (id) {
                ids.add(index);
            }
            String name = header.name(index);
            if (header.rows().isEmpty() && outline.filled(index) > 0) {
                name = id || outline.isText(index) ? "column " + (index + 1) : "X" + ++numbered;
            }
            if (!name.isEmpty()) {
                add(new Column(name, index), role);
            }
        }
        int first = outline.firstColumn();
        // One row may lack its label, as a total does.
        int text = outline.isText(first) && outline.count(first, CellKind.EMPTY) <= 1 ? first : -1;
        label = dates != null ? -1 : ids.isEmpty() ? text : ids.get(0);
        if (dates == null) {
            refuseWithoutDates(format);
        }
    }

    private void add(Column column, IdColumns.Role role) {
        columns.add(column);
        if (role != IdColumns.Role.CONSTITUENT) {
            roles.put(column, role);
        }
        if (!role.isId()) {
            constituents.add(column);
            if (!outline.isText(column.index()) && outline.count(column.index(), CellKind.DATE) == 0) {
                numeric.add(column);
            }
        }
    }

    private void refuseWithoutDates(@Nullable String format) {
        SampleRow first = outline.data().get(0);
        if (format != null) {
            throw origin.refusal(
                    first.line(),
                    "no column has dates in dateFormat: '" + format + "'. The " + origin.lineWord() + " starts with "
                            + Origin.quote(first.label()) + ".");
        }
        for (SampleRow row : header.rows()) {
            if (row.count(CellKind.DATE) > 1 && 2 * row.count(CellKind.DATE) >= columns.size()) {
                throw origin.refusal(
                        row.line(),
                        "the dates run across the top. Transpose the table, so that it has a"
                                + " row for each date and a column for each constituent.");
            }
        }
    }

    public int firstLine() {
        return outline.data().get(0).line();
    }

    public IdColumns.Role role(Column column) {
        return roles.getOrDefault(column, IdColumns.Role.CONSTITUENT);
    }

    /** The column that tells the rows apart, or -1. */
    public int key() {
        return dates == null ? label : dates.column();
    }

    /** Says what stood above the table, and what a header-less table's columns are called. */
    public void remarkOnTop(Remarks remarks) {
        List<SampleRow> above = outline.above();
        int titles = above.size() - header.rows().size();
        if (titles > 0) {
            remarks.leftOut(Phrases.count(titles, origin.lineWord()) + " of text above the data");
        }
        List<SampleRow> numeric =
                above.stream().filter(SampleRow::looksLikeData).toList();
        if (numeric.size() > MOST_DETAILS) {
            remarks.warn(origin.at(numeric.get(0).line()) + ": " + Phrases.count(numeric.size(), origin.lineWord())
                    + " with numbers were taken for details of the export, and the table was read from "
                    + origin.line(firstLine()) + ". If they are the data, remove what follows them.");
        }
        if (header.rows().size() > 1) {
            remarks.readAs("the header has " + Phrases.count(header.rows().size(), "row"));
        }
        if (!header.rows().isEmpty()) {
            return;
        }
        remarks.readAs("there is no header, so the columns are numbered");
        List<SampleRow> data = outline.data();
        if (dates == null
                && data.size() > 2
                && Run.hasOnlyWholeNumbers(data.get(0))
                && data.stream()
                        .skip(1)
                        .noneMatch(row -> String.join("", row.cells()).matches("[-\\d]*"))) {
            remarks.warn(origin.at(firstLine()) + " alone has only whole numbers, and was read as data. If they are"
                    + " names, list them in columns:, as in columns: ['"
                    + data.get(0).label() + "'].");
        }
    }
}
