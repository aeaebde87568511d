package io.faircap.input.internal.shape;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DatePattern;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** Those that the study's options name. */
    public final StatedColumns stated;

    public TableShape(RowSource input, Source source, List<String> knownNames) {
        ColumnRoles told = source.options().roles();
        this.input = input;
        origin = input.origin();
        List<String> known =
                Stream.concat(knownNames.stream(), told.headings().stream()).toList();
        outline = Outline.of(input, known, told.headings());
        header = input.isTyped() ? Header.ofSchema(outline.above().get(0)) : Header.of(outline, known);
        stated = StatedColumns.of(told, source.options().layout() == ReadOptions.Layout.ACROSS, header, origin);
        String format = source.options().dateFormat();
        datePattern = format == null ? null : new DatePattern(format);
        List<Integer> index = stated.index().stream().map(Column::index).toList();
        Set<Integer> taken = new HashSet<>(stated.places());
        // A column of which several values are kept may still be the dates or the names.
        stated.where().stream()
                .filter(column ->
                        !stated.by().contains(column) && !column.equals(stated.value()) && mayHaveRole(column, told))
                .forEach(column -> taken.remove(column.index()));
        DateColumns found = index.isEmpty()
                ? DateColumns.find(outline, header, datePattern, taken)
                : DateColumns.among(index, outline, header, datePattern);
        dates = found != null && found.numeric() == NumericDate.YEAR && told.rows() != null ? null : found;
        sortColumns(index, taken, source.quantity());
        label = dates != null ? -1 : index.isEmpty() ? guessLabel(taken) : index.get(0);
    }

    /** The same table as lines that are told apart by a name, whatever dates they have. */
    public TableShape(TableShape table, Column name, List<Column> values) {
        input = table.input;
        origin = table.origin;
        outline = table.outline;
        header = table.header;
        stated = table.stated;
        datePattern = table.datePattern;
        dates = null;
        label = name.index();
        IntStream.range(0, header.names().size())
                .filter(index -> !header.name(index).isEmpty() || outline.filled(index) > 0)
                .forEach(index -> columns.add(StatedColumns.at(index, header.names())));
        constituents.addAll(values);
        numeric.addAll(values);
    }

    private boolean mayHaveRole(Column filtered, ColumnRoles told) {
        List<Object> kept =
                List.copyOf(told.where().values()).get(stated.where().indexOf(filtered));
        String name = filtered.name();
        return ColumnWords.isName(name)
                || (kept.size() > 1
                        && (ColumnWords.isKey(name) || outline.count(filtered.index(), CellKind.NUMBER) == 0));
    }

    private void sortColumns(List<Integer> index, Set<Integer> taken, Quantity quantity) {
        int numbered = 0;
        for (int place = 0; place < header.names().size(); place++) {
            if (dates != null && dates.parts().contains(place)) {
                continue;
            }
            Column value = stated.value();
            if (value != null && value.index() == place) {
                columns.add(value);
                constituents.add(value);
                numeric.add(value);
                continue;
            }
            if (taken.contains(place) || index.contains(place)) {
                columns.add(StatedColumns.at(place, header.names()));
                if (index.contains(place)) {
                    ids.add(place);
                }
                continue;
            }
            IdColumns.Role role = IdColumns.role(place, outline, header, dates != null, quantity);
            // With an index, only a heading can say that another column is no constituent.
            role = index.isEmpty() || role == IdColumns.Role.ID ? role : IdColumns.Role.CONSTITUENT;
            if (role.isId()) {
                ids.add(place);
            }
            String name = header.name(place);
            if (header.rows().isEmpty() && outline.filled(place) > 0) {
                name = role.isId() || outline.isText(place) ? "column " + (place + 1) : "X" + ++numbered;
            }
            if (!name.isEmpty()) {
                add(new Column(name, place), role);
            }
        }
    }

    private int guessLabel(Set<Integer> taken) {
        int first = outline.firstColumn();
        // One row may lack its label, as a total does.
        int text = outline.isText(first) && outline.count(first, CellKind.EMPTY) <= 1 && !taken.contains(first)
                ? first
                : -1;
        return ids.stream()
                .filter(id -> ids.size() == 1 || !ColumnWords.isHolding(header.name(id)))
                .findFirst()
                .orElse(ids.isEmpty() ? text : ids.get(0));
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

    /** Refuses a {@code dateFormat:} that fits no column. */
    public void requireDates(@Nullable String format) {
        SampleRow first = outline.data().get(0);
        if (format != null && dates == null && stated.where().isEmpty()) {
            throw origin.refusal(
                    first.line(),
                    "no column has dates in dateFormat: '" + format + "'. The " + origin.lineWord() + " starts with "
                            + Origin.quote(first.label()) + ".");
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

    /** The columns that together identify a row of a table without dates. */
    public int[] labels() {
        return stated.index().isEmpty() ? new int[] {label} : Column.indexes(stated.index());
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
                && DataRun.hasOnlyWholeNumbers(data.get(0))
                && data.stream()
                        .skip(1)
                        .noneMatch(row -> String.join("", row.cells()).matches("[-\\d]*"))) {
            remarks.warn(origin.at(firstLine()) + " alone has only whole numbers, and was read as data. If they are"
                    + " names, list them in columns:, as in columns: ['"
                    + data.get(0).label() + "'].");
        }
    }
}
