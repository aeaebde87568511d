package io.faircap.input.internal.guess;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DateReader;
import io.faircap.input.internal.cell.NumberText;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Judges, line by line, which are a table's data, and which are blanks, summaries, a footer or a second table. */
public final class DataLines {
    private static final Pattern DATE_FRAGMENT = Pattern.compile("\\d[-\\d/.: T]*|\\d+[- ]\\p{L}{1,3}[- \\d]*");

    /** Below scenarios with labels, it would pass for one more. */
    private static final Pattern RISK_FIGURE = Pattern.compile("(?i)([cts]?var|es)[ _(]*\\d[\\d.,]* ?%\\)?");

    private static final int LONGEST_REMARK = 100;

    /** What a line is. */
    public enum Kind {
        DATA,
        OTHER,
        SECOND_TABLE
    }

    public final @Nullable DateReader dates;

    /** That which the last line of data has written on it. */
    public long time;

    private final Frame frame;
    private final Origin origin;
    private final Remarks remarks;
    private final Predicate<Row> isUnwanted;
    private final int label;
    private final int[] values;
    private final boolean numberedRows;
    private final SummaryLines summaries;
    private final List<String> passages = new ArrayList<>();
    private @Nullable Interruption interruption;
    private long count;
    private int pendingBlanks;
    private int blanks;
    private int firstBlank;
    private long firstTime;

    /** A line that is unwanted need not have a date or an id. */
    public DataLines(Frame frame, Predicate<Row> isUnwanted, Remarks remarks) {
        this.frame = frame;
        this.isUnwanted = isUnwanted;
        this.remarks = remarks;
        origin = frame.origin();
        dates = frame.dates() == null ? null : new DateReader(frame.dates());
        summaries = new SummaryLines(frame);
        label = dates == null ? frame.key() : -1;
        values = frame.numbers().stream().mapToInt(Integer::intValue).toArray();
        numberedRows = frame.kind() == Frame.Labels.NUMBERS;
    }

    public Kind judge(Row row) {
        if (row.line() < frame.outline().firstLine) {
            return Kind.OTHER;
        }
        if (frame.input().typed) {
            return isRecord(row) ? Kind.DATA : Kind.OTHER;
        }
        if (row.isEmptyFrom(0)) {
            pendingBlanks++;
            return Kind.OTHER;
        }
        long found = dates == null ? 0 : dates.time(row);
        if (dates == null ? !isScenario(row) : found == Times.NONE) {
            return setAside(row);
        }
        if (interruption != null && endsTable(interruption, found)) {
            return Kind.SECOND_TABLE;
        }
        accept(row, found);
        return Kind.DATA;
    }

    /** Whether the last line was data. */
    public boolean isAmidData() {
        return count > 0 && interruption == null && pendingBlanks == 0;
    }

    /** Counts lines that were read in a quick way, as they could only be data. */
    public void pass(int lines, long lastTime) {
        count += lines;
        time = lastTime;
    }

    /** A table with a schema has no blank lines or footers, so a row without its date or id is an error. */
    private boolean isRecord(Row record) {
        int key = frame.key();
        long found = dates == null ? 0 : dates.time(record);
        boolean unkeyed = dates != null ? found == Times.NONE : label >= 0 && record.isEmpty(label);
        if ((unkeyed || dates == null)
                && key >= 0
                && !record.isEmpty(key)
                && !record.endsInDigit(key)
                && summaries.isLabel(record.cell(key))) {
            summaries.add(record.cell(key), record, count);
            return false;
        }
        accept(record, found);
        if (unkeyed && !isUnwanted.test(record)) {
            throw unkeyed(record);
        }
        return !unkeyed;
    }

    private void accept(Row data, long found) {
        firstBlank = pendingBlanks > 0 && blanks == 0 ? data.line() - 1 : firstBlank;
        blanks += pendingBlanks;
        pendingBlanks = 0;
        firstTime = count++ == 0 ? found : firstTime;
        time = found;
    }

    private boolean endsTable(Interruption lines, long found) {
        interruption = null;
        boolean ends = lines.endsTable(
                dates != null && found != time && (time == firstTime || (found > time) == (time > firstTime)));
        if (!ends) {
            passages.add(Integer.toString(lines.line()));
        }
        return ends;
    }

    private boolean isScenario(Row row) {
        if (label >= 0) {
            if (row.isEmpty(label)) {
                return false;
            }
            char first = row.chars()[row.start(label)];
            boolean number = NumberText.isDigit(first)
                    || (frame.told() && first == '-' && CellKind.of(row.cell(label)) == CellKind.NUMBER);
            if (numberedRows || (!number && isNoLabel(row))) {
                return number;
            }
        }
        for (int column : values) {
            if (isPlainlyNumbers(row, column)) {
                return true;
            }
        }
        return !isHeader(row)
                && (holdsValues(row)
                        || isEmptyScenario(row)
                        || (frame.told() && seen(row).filled() > 1));
    }

    /** By its ends alone, which spares nearly all lines a closer look. Those of a long vector are within its brackets. */
    private static boolean isPlainlyNumbers(Row row, int column) {
        char[] text = row.chars();
        int brackets = row.end(column) - row.start(column) > LONGEST_REMARK && text[row.start(column)] == '[' ? 1 : 0;
        int first = row.start(column) + brackets;
        return !row.isEmpty(column)
                && (text[first] == '-' || NumberText.isDigit(text[first]))
                && NumberText.isDigit(text[row.end(column) - 1 - brackets]);
    }

    private boolean isNoLabel(Row row) {
        if (row.endsInDigit(label)) {
            return false;
        }
        String cell = row.cell(label);
        // Among S1, S2 and so on, NA is a label that was lost.
        return summaries.isLabel(cell)
                || (frame.kind() == Frame.Labels.IDS && CellKind.meansNoValue(cell) && areLabelsNumbered())
                || (frame.kind() == Frame.Labels.IDS
                        && RISK_FIGURE.matcher(cell).matches())
                || (cell.equals(frame.keys().get(0).heading()) && isHeader(row));
    }

    private boolean areLabelsNumbered() {
        return frame.keys().get(0).cells().stream()
                .allMatch(cell -> cell.matches(".*\\d") || CellKind.meansNoValue(cell));
    }

    /** A label like the others, with its cells left empty. */
    private boolean isEmptyScenario(Row row) {
        if (label < 0 || row.size() < frame.width() || pendingBlanks > 0) {
            return false;
        }
        List<SampleRow> models = frame.outline().data;
        String form = models.get(0).cell(label).replaceAll("\\d+", "0");
        // Among a night's first lines may be this one.
        Optional<SampleRow> last =
                models.stream().filter(SampleRow::looksLikeData).reduce((earlier, later) -> later);
        return last.filter(seen(row)::lacksAmountsOf).isPresent()
                || row.cell(label).replaceAll("\\d+", "0").equals(form);
    }

    private boolean holdsValues(Row row) {
        Set<CellKind> noValues = EnumSet.of(CellKind.EMPTY, CellKind.TEXT, CellKind.DATE);
        return Arrays.stream(values)
                .mapToObj(column -> CellKind.of(row.cell(column)))
                .anyMatch(kind -> dates == null ? !noValues.contains(kind) : kind == CellKind.NUMBER);
    }

    private boolean isHeader(Row row) {
        return frame.outline().header.rows().stream()
                .anyMatch(header -> header.cells().equals(row.cells()));
    }

    private SampleRow seen(Row row) {
        return SampleRow.of(row).without(frame.passedOver());
    }

    /** Keeps a row that is not data until what follows shows what it is. */
    private Kind setAside(Row row) {
        boolean header = isHeader(row);
        boolean numbers = !header && holdsValues(row);
        if (numbers && interruption == null && isUnwanted.test(row)) {
            return Kind.OTHER;
        }
        SampleRow seen = seen(row);
        String night = frame.passedOver() < 0 ? "" : row.cell(frame.passedOver());
        String word = isSummary(night) ? night : seen.label();
        if (numbers && isSummary(word)) {
            summaries.add(word, row, count);
            return Kind.OTHER;
        }
        interruption = interruption != null
                ? interruption
                : new Interruption(frame, seen.filled() > 0 ? seen : SampleRow.of(row), pendingBlanks > 0, remarks);
        pendingBlanks = 0;
        String key = frame.key() < 0 ? "" : row.cell(frame.key());
        boolean heading = header || (ColumnWords.KEY.fits(key) && seen.filled() > 1);
        if (heading || !(numbers || (dates != null && DATE_FRAGMENT.matcher(key).matches()))) {
            interruption.addText(seen, header);
        } else if (interruption.isNewTable()) {
            interruption.leaveOutTable(false);
            interruption = null;
            return Kind.SECOND_TABLE;
        } else {
            interruption.addStray(seen, unkeyed(row));
        }
        return Kind.OTHER;
    }

    private static boolean isSummary(String word) {
        return ColumnWords.SUMMARY.fits(word) || ColumnWords.TOTAL.fits(word);
    }

    private FaircapException unkeyed(Row row) {
        if (dates != null) {
            return dates.refusal(row);
        }
        String found = row.isEmpty(label) ? "nothing" : Origin.quote(row.cell(label));
        return row.refusal("there are numbers, but column " + (label + 1) + " has " + found
                + " where the other rows have their " + (numberedRows ? "number" : "label") + ". Correct the "
                + origin.lineWord() + ", or remove it.");
    }

    /** Whether nothing has followed the last row of data. */
    public boolean endedInData() {
        return isAmidData() && summaries.isEmpty();
    }

    /**
     * Judges the lines after the last of the data.
     *
     * @param isTotal whether a last row without a date or label adds up the rows above it
     * @param skipped whether the source has left out any lines itself
     */
    public void judgeEnd(Predicate<SampleRow> isTotal, boolean skipped) {
        if (interruption != null) {
            interruption.endFile(isTotal, count == 0);
        }
        if (count == 0 && !skipped) {
            throw origin.refusal(frame.outline().firstLine, "there are no rows of data from here on.");
        }
    }

    /** Says what was passed over amid the data. */
    public void tell() {
        summaries.tell(count, remarks);
        if (!passages.isEmpty()) {
            remarks.leftOut("text amid the data, at " + origin.lineWord() + " " + Phrases.list(passages));
        }
        // With a date on every row, or a blank after every row, a blank cannot be a row that lost its values.
        boolean doubleSpaced = count > 3 && blanks == count - 1;
        if (blanks > 0 && frame.key() < 0 && !doubleSpaced) {
            remarks.warn(
                    WarningKind.GAPS,
                    origin.name() + " has " + Phrases.count(blanks, "blank " + origin.lineWord())
                            + " amid the data, first at " + origin.line(firstBlank)
                            + ". The rows on both sides were read"
                            + " as one table, without a gap. If values are missing there, write NA.");
        }
    }
}
