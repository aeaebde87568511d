package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.DateForm;
import io.faircap.input.internal.cell.DateReader;
import io.faircap.input.internal.cell.ListedColumns;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowIds;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Selection;
import io.faircap.input.internal.source.SourceKeywords;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** The dates or scenarios across the top, read just as they would be down the side. */
record HeadingKeys(Plan.Rows kind, List<Long> keys) {
    static HeadingKeys of(TableShape table, ColumnList values) {
        if (table.outline.header.rows().isEmpty()) {
            return new HeadingKeys(
                    Plan.Rows.PLACES,
                    LongStream.rangeClosed(1, values.size()).boxed().toList());
        }
        List<String> headings = values.names();
        // A workbook's date cells are ISO text by now, whatever format the study gives.
        boolean iso = headings.stream()
                .allMatch(heading -> Times.ofIso(heading.toCharArray(), 0, heading.length()) != Times.NONE);
        ReadOptions options = ReadOptions.NONE
                .with(SourceKeywords.INDEX, List.of("Period"))
                .with(SourceKeywords.ROWS, table.options.rows)
                .with(SourceKeywords.DATE_FORMAT, iso ? null : table.options.dateFormat);
        // A header is only found above numbers.
        Map<String, List<?>> columns = new LinkedHashMap<>(Map.of("Period", headings));
        columns.put("Amount", Collections.nCopies(headings.size(), 0.5));
        RowSource turned =
                new ListedColumns(new Origin(table.origin.name(), "heading"), columns, table.outline.input.limits);
        DateForm form = TableShape.of(turned, table.source.with(options), Selection.ALL, false, table.remarks)
                .frame()
                .dates();
        DateReader dates = form == null ? null : new DateReader(form);

        Set<Long> keys = new LinkedHashSet<>();
        Set<Long> days = new LinkedHashSet<>();
        try (RowCursor rows = turned.open()) {
            rows.next();
            for (Row row = rows.next(); row != null; row = rows.next()) {
                long key = dates == null ? RowIds.of(row, new int[] {0}) : dates.time(row);
                String heading = Origin.quote(row.cell(0));
                if (dates != null && key == Times.NONE) {
                    throw table.refusal("the heading " + heading
                            + " is not a date. Correct it, or say how dates are written with dateFormat:.");
                }
                if (!keys.add(dates == null ? key : dates.instant(key))) {
                    throw table.refusal(
                            heading + " stands twice in the header. Keep one column for each date or scenario.");
                }
                days.add(Times.startOfDay(key));
            }
        }
        return new HeadingKeys(
                dates == null ? Plan.Rows.IDS : Plan.Rows.TIMES,
                List.copyOf(dates != null && days.size() == keys.size() ? days : keys));
    }
}
