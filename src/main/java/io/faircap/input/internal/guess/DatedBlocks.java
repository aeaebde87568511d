package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with a date column for each ticker, as Bloomberg's history function writes it. It is given as lines of date, name and
 * value, which are joined by date as any long table's are.
 */
final class DatedBlocks extends RowSource {
    static final String NAME = "name";
    static final String VALUE = "value";
    static final String DATE = "date";

    private final RowSource input;
    private final Outline outline;
    private final ColumnList values;

    /** For each of the values, the place of its date. */
    private final int[] dates;

    DatedBlocks(Outline outline, ColumnList dateColumns, ColumnList values) {
        super(outline.input.origin, outline.input.limits, false);
        this.outline = outline;
        this.values = values;
        input = outline.input;
        dates = values.stream()
                .mapToInt(value ->
                        dateColumns.where(date -> date.index() < value.index()).end() - 1)
                .toArray();
    }

    /** The columns of dates, if there are several, each with numbers after it. */
    static ColumnList dateColumns(TableShape shape) {
        if (shape.dates == null || shape.dates.parts().size() > 1 || !shape.stated.index.isEmpty()) {
            return ColumnList.NONE;
        }
        Column key = shape.dates.column();
        ColumnList dates = shape.outline.columns.where(column -> column.isFilled()
                && (2 * column.count(CellKind.DATE) > column.filled()
                        || column.index() == key.index()
                        || (column.is(ColumnWords.DATE)
                                && column.heading().startsWith(key.heading())
                                && shape.calendar.among(ColumnList.of(column)) != null)));
        ColumnList numbers = shape.numeric.without(dates);
        boolean inBlocks = dates.size() > 1
                && !numbers.isEmpty()
                && numbers.get(0).index() > dates.get(0).index()
                && numbers.end() > dates.end()
                && IntStream.range(1, dates.size())
                        .allMatch(at -> numbers.has(
                                number -> number.index() > dates.get(at - 1).index()
                                        && number.index() < dates.get(at).index()));
        return inBlocks ? dates : ColumnList.NONE;
    }

    /** Whether the headings are one, but for a counter or the next column's name: unlike 'Trade date' and 'Maturity'. */
    static boolean areHeadedAlike(ColumnList dates, Outline outline) {
        return dates.stream()
                        .map(date -> {
                            List<String> ofNext = List.of(ColumnWords.plain(outline.header.name(date.index() + 1))
                                    .split(" ", -1));
                            return Arrays.stream(
                                            ColumnWords.plain(date.heading()).split(" ", -1))
                                    .filter(word -> !ofNext.contains(word))
                                    .collect(Collectors.joining())
                                    .replaceAll("\\d|unnamed", "");
                        })
                        .filter(stem -> !stem.isEmpty())
                        .distinct()
                        .count()
                <= 1;
    }

    @Override
    public char separator() {
        return input.separator();
    }

    @Override
    public RowCursor open() {
        RowCursor lines = input.open();
        Row row = newRow();
        return new RowCursor() {
            private @Nullable Row line;
            private int next = values.size();

            @Override
            public @Nullable Row next() {
                if (row.size() == 0) {
                    Stream.of(DATE, NAME, VALUE).forEach(heading -> row.add(heading, Row.Storage.TEXT));
                    return row;
                }
                while (true) {
                    if (next == values.size()) {
                        line = lines.next();
                        next = 0;
                    }
                    Row whole = line;
                    if (whole == null) {
                        return null;
                    }
                    Column value = values.get(next);
                    int date = dates[next++];
                    // A shorter series ends in cells that are empty, or say so.
                    if (whole.line() >= outline.firstLine && !(isBlank(whole, date) && isBlank(whole, value.index()))) {
                        return fill(whole, date, value);
                    }
                }
            }

            private Row fill(Row whole, int date, Column value) {
                if (input.separator() != SHEET
                        && whole.size() > outline.columns.size()
                        && !whole.isEmptyFrom(outline.columns.size())) {
                    throw whole.refusal(
                            "the line has more cells than the header, so they may not stand under their names.");
                }
                row.begin(whole.line());
                row.add(whole.cell(date), whole.storage(date));
                row.add(value.name(), Row.Storage.TEXT);
                row.add(whole.cell(value.index()), whole.storage(value.index()));
                return row;
            }

            @Override
            public void close() {
                lines.close();
            }
        };
    }

    private static boolean isBlank(Row line, int column) {
        return line.isEmpty(column) || (!line.endsInDigit(column) && CellKind.meansNoValue(line.cell(column)));
    }
}
