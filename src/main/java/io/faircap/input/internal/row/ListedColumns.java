package io.faircap.input.internal.row;

import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Chunks;
import io.faircap.internal.keyword.Given;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists of values in memory, as a header on line 0 and a line for each place in them. */
public record ListedColumns(Origin origin, Map<String, List<?>> columns, Limits limits) implements RowSource {
    @Override
    public RowCursor open() {
        Row row = new Row(origin, limits);
        List<? extends Iterator<?>> values =
                columns.values().stream().map(List::iterator).toList();
        return new RowCursor() {
            private int line;

            @Override
            public @Nullable Row next() {
                Chunks.stopIfInterrupted();
                row.begin(line);
                if (line++ == 0) {
                    columns.keySet().forEach(name -> add(row, name));
                } else if (values.get(0).hasNext()) {
                    values.forEach(column -> add(row, column.next()));
                } else {
                    return null;
                }
                return row;
            }

            @Override
            public boolean endedMidLine() {
                return false;
            }

            @Override
            public void close() {}
        };
    }

    private static void add(Row row, @Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            boolean exact = number instanceof BigDecimal || number instanceof Long;
            row.add(
                    exact ? new BigDecimal(number.toString()) : BigDecimal.valueOf(number.doubleValue()),
                    Row.Storage.VALUE);
        } else if (Given.isList(value)) {
            row.add(
                    Given.list(value).stream().map(String::valueOf).collect(Collectors.joining(";", "[", "]")),
                    Row.Storage.TEXT);
        } else {
            row.add(
                    value == null ? "" : value.toString(),
                    value instanceof CharSequence ? Row.Storage.TEXT : Row.Storage.VALUE);
        }
    }
}
