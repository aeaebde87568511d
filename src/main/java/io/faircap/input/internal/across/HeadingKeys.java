package io.faircap.input.internal.across;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.keyed.Ledger;
import io.faircap.input.internal.row.ListedColumns;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.row.RowCursor;
import io.faircap.input.internal.scan.DateReader;
import io.faircap.input.internal.scan.RowIds;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Column;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The dates or scenarios across the top, read just as they would be down the side. */
public record HeadingKeys(Ledger.Keys kind, List<Long> keys) {
    public static HeadingKeys places(int count) {
        return new HeadingKeys(
                Ledger.Keys.PLACES, LongStream.rangeClosed(1, count).boxed().toList());
    }

    public static HeadingKeys of(TableShape table, List<Column> values, Source source, Limits limits, Remarks remarks) {
        if (table.header.rows().isEmpty()) {
            return places(values.size());
        }
        List<String> headings = Column.names(values);
        Map<String, List<?>> turned = new LinkedHashMap<>();
        turned.put("Period", headings);
        turned.put("Amount", Collections.nCopies(headings.size(), 0.5));
        // A workbook's date cells are ISO text by now, whatever format the study gives.
        boolean iso = headings.stream()
                .allMatch(heading -> Times.ofIso(heading.toCharArray(), 0, heading.length()) != Times.NONE);
        ColumnRoles roles = new ColumnRoles(
                List.of("Period"),
                List.of(),
                null,
                Map.of(),
                false,
                source.options().roles().rows(),
                null);
        Source.FromColumns header = new Source.FromColumns(
                source.quantity(), ReadOptions.of(iso ? null : source.options().dateFormat(), roles), turned);
        Origin origin = new Origin(table.origin.name(), "heading");
        TableShape shape = new TableShape(new ListedColumns(origin, turned, limits), header, List.of());
        Map<Long, String> keys = new LinkedHashMap<>();
        DateReader dates = shape.dates == null ? null : new DateReader(shape, shape.dates, remarks);
        try (RowCursor rows = shape.input.open()) {
            rows.next();
            for (Row row = rows.next(); row != null; row = rows.next()) {
                long key = dates == null ? RowIds.of(row, shape.labels()) : dates.time(row);
                if (dates != null && key == Times.NONE) {
                    throw table.origin.refusal(
                            0,
                            "the heading " + Origin.quote(row.cell(0))
                                    + " is not a date. Correct it, or say how dates are written with dateFormat:.");
                }
                if (keys.put(key, row.cell(0)) != null) {
                    throw table.origin.refusal(
                            0,
                            Origin.quote(row.cell(0))
                                    + " stands twice in the header. Keep one column for each date or scenario.");
                }
            }
        }
        return new HeadingKeys(dates == null ? Ledger.Keys.IDS : Ledger.Keys.TIMES, List.copyOf(keys.keySet()));
    }
}
