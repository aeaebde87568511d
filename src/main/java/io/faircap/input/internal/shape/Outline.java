package io.faircap.input.internal.shape;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.row.RowSource;
import io.faircap.input.internal.source.Origin;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a file's first table starts, judged by its first rows.
 *
 * @param above the rows before the data: titles, export details and header rows
 * @param data the first rows of data, at least one
 */
public record Outline(List<SampleRow> above, List<SampleRow> data) {
    private static final int DATA_ROWS = 100;
    private static final int MOST_ROWS = 1000;
    private static final int MOST_CELLS = 200_000;
    private static final int LEAST_DATA_ROWS = 5;

    static Outline of(RowSource input, List<String> knownNames) {
        List<SampleRow> rows = firstRows(input);
        List<Run> runs = new ArrayList<>();
        for (int end = 0; end < rows.size(); end++) {
            int start = end;
            while (end < rows.size() && rows.get(end).looksLikeData()) {
                end++;
            }
            if (end > start) {
                runs.add(new Run(rows, start, end));
            }
        }
        if (runs.isEmpty()) {
            throw nothingToRead(input, rows);
        }
        int chosen = 0;
        while (runs.get(chosen).isPreambleTo(runs.subList(chosen + 1, runs.size()))) {
            chosen++;
        }
        Run run = runs.get(chosen);
        int start = run.start() + (run.startsWithHeader(knownNames) ? 1 : 0);
        return new Outline(rows.subList(0, start), rows.subList(start, run.end()));
    }

    private static List<SampleRow> firstRows(RowSource input) {
        List<SampleRow> sample = new ArrayList<>();
        int data = 0;
        long cells = 0;
        try (RowCursor rows = input.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (!row.isEmptyFrom(0)) {
                    SampleRow kept = SampleRow.of(row);
                    sample.add(kept);
                    data += kept.looksLikeData() ? 1 : 0;
                    cells += row.size();
                }
                if (data == DATA_ROWS
                        || sample.size() == MOST_ROWS
                        || (cells > MOST_CELLS && data >= LEAST_DATA_ROWS)) {
                    break;
                }
            }
        }
        return sample;
    }

    private static FaircapException nothingToRead(RowSource input, List<SampleRow> rows) {
        if (rows.isEmpty()) {
            return input.origin().refusal("is empty.");
        }
        SampleRow shown = rows.get(Math.min(1, rows.size() - 1));
        String cells = Origin.quote(String.join(", ", shown.cells()));
        if (rows.size() == 1) {
            return input.origin().refusal(shown.line(), "there are no rows of numbers below " + cells + ".");
        }
        String advice = input.separator() == RowSource.SHEET
                ? " If the table is elsewhere, name its sheet with sheet:."
                : " If the cells are divided by something other than a comma, semicolon, tab or bar, say so, as in"
                        + " separator: ' '.";
        return input.origin()
                .refusal(shown.line(), "there are no rows of numbers, only text such as " + cells + "." + advice);
    }

    public int width() {
        return data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    }

    /** The number of sampled cells of a kind in a column. */
    public int count(int column, CellKind kind) {
        int count = 0;
        for (SampleRow row : data) {
            count += row.kind(column) == kind ? 1 : 0;
        }
        return count;
    }

    public int filled(int column) {
        return data.size() - count(column, CellKind.EMPTY);
    }

    /** The column's cells, but for those that are empty or stand in a summary row. */
    public List<String> cells(int column) {
        return data.stream()
                .filter(row -> !row.startsWithText() || !ColumnWords.isSummary(row.label()))
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    boolean isText(int column) {
        return count(column, CellKind.NUMBER) == 0 && count(column, CellKind.TEXT) > 0;
    }

    /** The first column with anything in it: a table need not start at the left edge. */
    int firstColumn() {
        return data.stream().mapToInt(SampleRow::firstFilled).min().orElseThrow();
    }
}
