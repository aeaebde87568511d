package io.faircap.input.internal.guess;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.data.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a file's first table starts, and what its columns are called, judged by its first rows. */
public final class Outline implements Column.Sample {
    public static final int DATA_ROWS = 100;
    private static final int MOST_ROWS = 1000;
    private static final int MOST_CELLS = 200_000;
    private static final int LEAST_DATA_ROWS = 5;

    public final RowSource input;
    public final Header header;
    public final int firstLine;

    /** The first rows of data, at least one. */
    public final List<SampleRow> data;

    /** The rows before those: titles, export details and header rows. */
    final List<SampleRow> above;

    /** One for each place in the header. */
    final ColumnList columns;

    /** For any thread, since nights share a plan. */
    private final Map<CellKind, int[]> counts = new ConcurrentHashMap<>();

    /** The headings are those that the header is known to have. */
    Outline(RowSource input, List<String> knownNames, List<String> headings) {
        List<SampleRow> rows = firstRows(input);
        if (input.typed && rows.size() < 2) {
            throw input.origin.refusal("has no rows.");
        }
        DataRun run = input.typed
                ? new DataRun(rows, 1, rows.size())
                : below(headings, rows)
                        .orElseGet(() -> firstTable(input, knownNames, rows))
                        .withLinesAbove();
        this.input = input;
        above = rows.subList(0, run.start());
        data = run.rows();
        firstLine = data.get(0).line();
        header = input.typed ? Header.ofSchema(above.get(0)) : Header.of(this, knownNames);
        columns = columns(header.names().size());
    }

    /** The same table, judged by other lines of it. */
    Outline(Outline whole, List<SampleRow> lines) {
        input = whole.input;
        header = whole.header;
        firstLine = whole.firstLine;
        above = whole.above;
        data = lines;
        columns = columns(header.names().size());
    }

    private static DataRun firstTable(RowSource input, List<String> knownNames, List<SampleRow> rows) {
        List<DataRun> runs = new ArrayList<>();
        for (int end = 0; end < rows.size(); end++) {
            int start = end;
            while (end < rows.size() && rows.get(end).looksLikeData()) {
                end++;
            }
            if (end > start) {
                runs.add(new DataRun(rows, start, end));
            }
        }
        if (runs.isEmpty()) {
            throw nothingToRead(input, rows);
        }
        int chosen = 0;
        while (runs.get(chosen).isPreambleTo(runs.subList(chosen + 1, runs.size()))) {
            chosen++;
        }
        DataRun run = runs.get(chosen);
        return run.startsWithHeader(knownNames) ? new DataRun(rows, run.start() + 1, run.end()) : run;
    }

    private static Optional<DataRun> below(List<String> headings, List<SampleRow> rows) {
        if (headings.isEmpty()) {
            return Optional.empty();
        }
        List<String> keys = headings.stream().map(Names::key).toList();
        int header = 0;
        while (header < rows.size()
                && !rows.get(header).cells().stream()
                        .map(Names::key)
                        .collect(Collectors.toSet())
                        .containsAll(keys)) {
            header++;
        }
        SampleRow model = rows.stream()
                .skip(header + 1L)
                .filter(SampleRow::looksLikeData)
                .findFirst()
                .orElse(null);
        if (model == null) {
            return Optional.empty();
        }
        int start = header + 1;
        while (!rows.get(start).resembles(model) && !rows.get(start).looksLikeData()) {
            start++;
        }
        int end = start;
        while (end < rows.size()
                && (rows.get(end).resembles(model) || rows.get(end).looksLikeData())) {
            end++;
        }
        return Optional.of(new DataRun(rows, start, end));
    }

    private static List<SampleRow> firstRows(RowSource input) {
        List<SampleRow> sample = new ArrayList<>();
        int data = 0;
        long cells = 0;
        try (RowCursor rows = input.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (input.typed || !row.isEmptyFrom(0)) {
                    SampleRow kept = SampleRow.of(row);
                    sample.add(kept);
                    data += (input.typed ? sample.size() > 1 : kept.looksLikeData()) ? 1 : 0;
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
            return input.origin.refusal("is empty.");
        }
        SampleRow shown = rows.get(Math.min(1, rows.size() - 1));
        String cells = Origin.quote(String.join(", ", shown.cells()));
        if (rows.size() == 1) {
            return input.origin.refusal(shown.line(), "there are no rows of numbers below " + cells + ".");
        }
        String advice = input.separator() == RowSource.SHEET
                ? " If the table is elsewhere, name its sheet with sheet:."
                : " If the cells are divided by something other than a comma, semicolon, tab or bar, say so, as in"
                        + " separator: ' '.";
        return input.origin.refusal(
                shown.line(), "there are no rows of numbers, only text such as " + cells + "." + advice);
    }

    int width() {
        return data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    }

    @Override
    public int count(int column, CellKind kind) {
        int[] ofKind = counts.computeIfAbsent(kind, this::count);
        return column < ofKind.length ? ofKind[column] : kind == CellKind.EMPTY ? data.size() : 0;
    }

    private int[] count(CellKind kind) {
        int[] ofKind = new int[width()];
        for (SampleRow row : data) {
            for (int column = 0; column < ofKind.length; column++) {
                ofKind[column] += row.kind(column) == kind ? 1 : 0;
            }
        }
        return ofKind;
    }

    @Override
    public int filled(int column) {
        return data.size() - count(column, CellKind.EMPTY);
    }

    @Override
    public List<String> cells(int column) {
        return data.stream()
                .filter(row -> !row.startsWithText() || !ColumnWords.SUMMARY.fits(row.label()))
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    Column column(int place) {
        return new Column(StatedColumns.name(header.name(place), place), header.name(place), place, this);
    }

    ColumnList columns(int count) {
        return ColumnList.of(IntStream.range(0, count).mapToObj(this::column));
    }

    /** Whether the sample ended before it was full, so that the table is likely to have no more rows. */
    boolean isWhole() {
        return data.size() < DATA_ROWS - 1;
    }

    /** The first column with anything in it: a table need not start at the left edge. */
    int firstColumn() {
        return data.stream().mapToInt(SampleRow::firstFilled).min().orElseThrow();
    }
}
