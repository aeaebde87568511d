package io.faircap.input.internal.scan;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.NumberText;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.row.Demand;
import io.faircap.input.internal.row.NumberLines;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.shape.SampleRow;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Column;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks through a table's rows of data, past blank lines and summaries, up to its footer or a second table. */
public final class Body implements AutoCloseable {
    private static final Pattern DATE_FRAGMENT = Pattern.compile("\\d[-\\d/.: T]*|\\d+[- ]\\p{L}{1,3}[- \\d]*");

    private final TableShape shape;
    private final Remarks remarks;
    private final RowCursor rows;
    private final @Nullable DateReader dates;
    private final @Nullable LineFilter filter;
    private final RowWidths widths;
    private final int[] labels;
    private final String labelHeading;
    /** Whether the study says which column labels the rows. */
    private final boolean told;

    private final int firstLine;
    private final int[] values;
    private final boolean numberedRows;
    private final boolean takesNumberLines;
    private final List<String> summaries = new ArrayList<>();
    private final List<String> passages = new ArrayList<>();
    private @Nullable Interruption interruption;
    private @Nullable Row row;
    private long count;
    private long filtered;
    private int pendingBlanks;
    private int blanks;
    private int firstBlank;
    private long time;
    private long firstTime;
    private boolean reachedEnd;

    /** The demand is the caller's own, beside the dates, the ids and {@code where:}. */
    public Body(TableShape shape, ColumnRoles roles, Demand demand, Remarks remarks) {
        filter = roles.where().isEmpty() ? null : new LineFilter(shape, roles);
        widths = new RowWidths(shape);
        labels = shape.labels();
        labelHeading = shape.label < 0 ? "" : shape.header.name(shape.label);
        boolean named = shape.label >= 0 && !shape.ids.contains(shape.label);
        told = !shape.stated.index().isEmpty() || (named && !shape.stated.by().isEmpty());
        this.shape = shape;
        this.remarks = remarks;
        dates = shape.dates == null ? null : new DateReader(shape, shape.dates, remarks);
        firstLine = shape.firstLine();
        values = Column.indexes(shape.numeric);
        numberedRows = shape.label >= 0
                && !named
                && shape.outline.cells(shape.label).stream().allMatch(cell -> CellKind.of(cell) == CellKind.NUMBER);
        takesNumberLines = filter == null
                && values.length > 0
                && Arrays.equals(labels, new int[] {shape.label})
                && (shape.dates == null || (shape.dates.parts().size() == 1 && shape.datePattern == null));
        Demand keyed = demand.withKeys(
                shape.dates != null
                        ? shape.dates.parts()
                        : Arrays.stream(labels)
                                .filter(label -> label >= 0)
                                .boxed()
                                .toList());
        rows = shape.input.open(
                filter == null
                        ? keyed
                        : keyed.filtering(
                                shape.stated.where().stream().map(Column::index).toList(), filter::keeps));
    }

    /** The next row of data, or null after the last. */
    @Nullable
    public Row next() {
        while ((row = rows.next()) != null) {
            if (row.line() < firstLine) {
                continue;
            }
            if (shape.input.isTyped()) {
                if (keepsRecord(row)) {
                    return row;
                }
                continue;
            }
            if (row.isEmptyFrom(0)) {
                pendingBlanks++;
                continue;
            }
            long found = dates == null ? 0 : dates.time(row);
            if (dates == null ? isScenario(row) : found != Times.NONE) {
                if (!resumes(found)) {
                    return null;
                }
                accept(row, found);
                if (!isFilteredOut(row)) {
                    return row;
                }
            } else if (!(interruption == null
                            && filter != null
                            && holdsValues(row)
                            && !isHeader(row)
                            && isFilteredOut(row))
                    && !setAside(row)) {
                return null;
            }
        }
        reachedEnd = true;
        return null;
    }

    /** Right after a row of data: those that follow it, for as long as they are plain numbers. Each would be data too. */
    public List<NumberLines> numberLines(char decimalMark) {
        if (!takesNumberLines) {
            return List.of();
        }
        List<NumberLines> runs = rows.numberLines(
                new NumberLines.Form(shape.header.names().size(), decimalMark, shape.key(), dates != null));
        for (NumberLines run : runs) {
            count += run.count;
            time = dates == null ? 0 : (long) run.get(run.count - 1, shape.key());
        }
        return runs;
    }

    /** A table with a schema has no blank lines or footers, so a row without its date or id is an error. */
    private boolean keepsRecord(Row record) {
        long found = dates == null ? 0 : dates.time(record);
        boolean unkeyed = dates != null ? found == Times.NONE : shape.label >= 0 && record.isEmpty(shape.label);
        if ((unkeyed || dates == null)
                && shape.key() >= 0
                && !record.isEmpty(shape.key())
                && !NumberText.isDigit(record.chars()[record.end(shape.key()) - 1])
                && ColumnWords.isSummary(record.cell(shape.key()))) {
            summaries.add(Origin.quote(record.cell(shape.key())) + " on " + shape.origin.line(record.line()));
            return false;
        }
        accept(record, found);
        if (isFilteredOut(record)) {
            return false;
        }
        if (unkeyed) {
            throw dates != null ? dates.refusal(record) : unlabelled(record);
        }
        return true;
    }

    /** Of the row that {@link #next} gave last: its time, else its id, else its place among the rows. */
    public long key() {
        return dates != null
                ? time
                : shape.label >= 0 ? RowIds.of(Objects.requireNonNull(row), labels) : count - filtered;
    }

    // The cells of a ragged line may have slipped, so it goes on to be refused.
    private boolean isFilteredOut(Row data) {
        boolean out = filter != null && !widths.isRagged(data) && !filter.keeps(data);
        filtered += out ? 1 : 0;
        return out;
    }

    private void accept(Row data, long found) {
        if (pendingBlanks > 0 && blanks == 0) {
            firstBlank = data.line() - 1;
        }
        blanks += pendingBlanks;
        pendingBlanks = 0;
        firstTime = count++ == 0 ? found : firstTime;
        time = found;
    }

    private boolean resumes(long found) {
        if (interruption == null) {
            return true;
        }
        boolean follows = dates != null && found != time && (time == firstTime || (found > time) == (time > firstTime));
        if (interruption.endsTable(follows, remarks)) {
            interruption = null;
            return false;
        }
        passages.add(Integer.toString(interruption.line()));
        interruption = null;
        return true;
    }

    private boolean isScenario(Row candidate) {
        int label = shape.label;
        if (label >= 0 && !candidate.isEmpty(label)) {
            char first = candidate.chars()[candidate.start(label)];
            if (NumberText.isDigit(first)
                    || (told && first == '-' && CellKind.of(candidate.cell(label)) == CellKind.NUMBER)) {
                if (numberedRows) {
                    return true;
                }
            } else if (numberedRows || isSummaryOrHeader(candidate)) {
                return false;
            }
        } else if (label >= 0) {
            return false;
        }
        for (int column : values) {
            int start = candidate.start(column);
            if (!candidate.isEmpty(column)
                    && NumberText.isDigit(candidate.chars()[candidate.end(column) - 1])
                    && (candidate.chars()[start] == '-'
                            || NumberText.isDigit(candidate.chars()[start]))) {
                return true;
            }
        }
        return !isHeader(candidate)
                && (holdsValues(candidate)
                        || isEmptyScenario(candidate)
                        || (told && SampleRow.of(candidate).filled() > 1));
    }

    private boolean isSummaryOrHeader(Row candidate) {
        if (NumberText.isDigit(candidate.chars()[candidate.end(shape.label) - 1])) {
            return false;
        }
        String label = candidate.cell(shape.label);
        return ColumnWords.isSummary(label) || (label.equals(labelHeading) && isHeader(candidate));
    }

    /** A label like the others, with its cells left empty. */
    private boolean isEmptyScenario(Row candidate) {
        if (shape.label < 0 || candidate.size() < shape.header.names().size() || pendingBlanks > 0) {
            return false;
        }
        String model = shape.outline.data().get(0).cell(shape.label).replaceAll("\\d+", "0");
        return candidate.cell(shape.label).replaceAll("\\d+", "0").equals(model);
    }

    private boolean holdsValues(Row candidate) {
        return Arrays.stream(values)
                .mapToObj(column -> CellKind.of(candidate.cell(column)))
                .anyMatch(kind -> kind == CellKind.NUMBER
                        || (dates == null && kind != CellKind.EMPTY && kind != CellKind.TEXT && kind != CellKind.DATE));
    }

    private boolean isHeader(Row candidate) {
        return shape.header.rows().stream().anyMatch(header -> header.cells().equals(candidate.cells()));
    }

    /** Keeps a row that is not data until what follows shows what it is. False where a second table has begun. */
    private boolean setAside(Row aside) {
        SampleRow seen = SampleRow.of(aside);
        boolean header = isHeader(aside);
        boolean numbers = !header && holdsValues(aside);
        if (numbers && (ColumnWords.isSummary(seen.label()) || ColumnWords.isTotal(seen.label()))) {
            summaries.add(Origin.quote(seen.label()) + " on " + shape.origin.line(aside.line()));
            return true;
        }
        if (interruption == null) {
            interruption = new Interruption(shape, seen, pendingBlanks > 0);
        }
        pendingBlanks = 0;
        String key = shape.key() < 0 ? "" : aside.cell(shape.key());
        boolean heading = header || (ColumnWords.isKey(key) && seen.filled() > 1);
        if (heading || !(numbers || (dates != null && DATE_FRAGMENT.matcher(key).matches()))) {
            interruption.addText(seen, header);
            return true;
        }
        if (interruption.isNewTable()) {
            interruption.leaveOutTable(remarks, false);
            interruption = null;
            return false;
        }
        interruption.addStray(seen, dates != null ? dates.refusal(aside) : unlabelled(aside));
        return true;
    }

    private FaircapException unlabelled(Row aside) {
        String label = aside.isEmpty(shape.label) ? "nothing" : Origin.quote(aside.cell(shape.label));
        return shape.origin.refusal(
                aside.line(),
                "there are numbers, but column " + (shape.label + 1) + " has " + label
                        + " where the other rows have their " + (numberedRows ? "number" : "label") + ". Correct the "
                        + shape.origin.lineWord() + ", or remove it.");
    }

    /** Whether the last row of data was the last thing in the file, without even a line end. */
    public boolean endedMidRow() {
        return reachedEnd && interruption == null && pendingBlanks == 0 && summaries.isEmpty() && rows.endedMidLine();
    }

    /**
     * Says what was passed over.
     *
     * @param isTotal whether a last row without a date or label adds up the rows above it
     */
    public void finish(Predicate<SampleRow> isTotal) {
        if (interruption != null) {
            interruption.endFile(isTotal, count == 0, remarks);
        }
        if (count == 0 && rows.passedOver() == 0) {
            throw shape.origin.refusal(firstLine, "there are no rows of data from here on.");
        }
        if (filter != null && !shape.input.isPart()) {
            filter.finish(remarks);
        }
        if (filtered + rows.passedOver() > 0) {
            remarks.leftOut(Phrases.count(filtered + rows.passedOver(), shape.origin.lineWord()) + ", by where:");
        }
        if (!summaries.isEmpty()) {
            remarks.leftOut(
                    (summaries.size() == 1 ? "the summary row " : "the summary rows ") + Phrases.list(summaries));
        }
        if (!passages.isEmpty()) {
            remarks.leftOut("text amid the data, at " + shape.origin.lineWord() + " " + Phrases.list(passages));
        }
        // With a date on every row, or a blank after every row, a blank cannot be a row that lost its values.
        boolean doubleSpaced = count > 3 && blanks == count - 1;
        if (blanks > 0 && shape.key() < 0 && !doubleSpaced) {
            remarks.warn(shape.origin.name() + " has " + Phrases.count(blanks, "blank " + shape.origin.lineWord())
                    + " amid the data, first at " + shape.origin.line(firstBlank) + ". The rows on both sides were read"
                    + " as one table, without a gap. If values are missing there, write NA.");
        }
    }

    @Override
    public void close() {
        rows.close();
    }
}
