package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.LineFilter;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table's first lines, far more of them than its shape was judged by, with each column's distinct values. */
final class ColumnSample {
    private static final int MOST_CELLS = 500_000;
    private static final int MOST_COLUMNS = 30;
    private static final int VALUES_SHOWN = 4;

    final ColumnList columns;
    final List<List<String>> lines = new ArrayList<>();
    private final List<Map<String, String>> values = new ArrayList<>();
    private final int leftOff;

    ColumnSample(TableShape shape) {
        Outline outline = shape.outline;
        int width = Math.min(outline.columns.size(), MOST_COLUMNS);
        columns = outline.columns.first(width).where(Column::isFilled);
        leftOff = outline.columns.size() - width;
        IntStream.range(0, width).forEach(column -> values.add(new LinkedHashMap<>()));
        // The advice for a stack of tables is for one of them.
        ColumnList asOf = shape.stated.of(SourceKeywords.AS_OF);
        String night = null;
        LineFilter filter = new LineFilter(shape.filters().stream()
                .filter(wish -> !asOf.contains(wish.column()))
                .toList());
        try (RowCursor rows = outline.input.open()) {
            Row row = rows.next();
            for (int seen = 0; row != null && seen < MOST_CELLS / width; row = rows.next(), seen++) {
                boolean data = row.line() >= outline.firstLine
                        && !row.isEmptyFrom(Math.min(1, width - 1))
                        && !ColumnWords.SUMMARY.fits(row.cell(Math.max(0, shape.key.end() - 1)));
                if (data && !row.cells().equals(outline.header.names()) && filter.keeps(row)) {
                    String own = asOf.isEmpty() ? "" : row.cell(asOf.get(0).index());
                    night = night == null ? own : night;
                    if (own.equals(night)) {
                        add(row);
                    }
                }
            }
        }
    }

    private void add(Row row) {
        lines.add(IntStream.range(0, values.size())
                .mapToObj(column -> values.get(column).computeIfAbsent(row.cell(column), first -> first))
                .toList());
    }

    List<String> values(Column column) {
        return column.index() < values.size()
                ? values.get(column.index()).keySet().stream()
                        .filter(value -> !value.isEmpty())
                        .toList()
                : List.of();
    }

    /** Whether it has all the columns. */
    boolean isWhole() {
        return leftOff == 0;
    }

    boolean varies(Column column) {
        return values(column).size() > 1;
    }

    /** How many combinations of these columns' values the lines have. */
    static long combinations(List<List<String>> lines, ColumnList columns) {
        List<Integer> places = columns.places();
        return lines.stream()
                .map(line -> places.stream()
                        .filter(place -> place < line.size())
                        .map(line::get)
                        .toList())
                .distinct()
                .count();
    }

    /** A line for each column. */
    String describe() {
        int width = columns.stream()
                .mapToInt(column -> shown(column.name()).length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (Column column : columns) {
            List<String> all = values(column);
            String joint = all.stream().anyMatch(value -> value.contains(",")) ? " | " : ", ";
            String some =
                    all.stream().limit(VALUES_SHOWN).map(ColumnSample::shown).collect(Collectors.joining(joint));
            text.append(("\n    %-" + (width + 2) + "s%s%s")
                    .formatted(shown(column.name()), some, all.size() > VALUES_SHOWN ? ", …" : ""));
        }
        return text + (leftOff > 0 ? "\n    and " + Phrases.grouped(leftOff) + " more" : "");
    }

    private static String shown(String cell) {
        String quoted = Origin.quote(cell);
        return quoted.substring(1, quoted.length() - 1);
    }
}
