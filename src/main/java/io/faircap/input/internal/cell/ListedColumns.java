package io.faircap.input.internal.cell;

import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Chunks;
import io.faircap.internal.keyword.Given;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists of values in memory, as a header on line 0 and a line for each place in them. */
public final class ListedColumns extends RowSource {
    private final Map<String, List<?>> columns;

    public ListedColumns(Origin origin, Map<String, List<?>> columns, Limits limits) {
        super(origin, limits, false);
        this.columns = columns;
    }

    @Override
    public RowCursor open() {
        Row row = newRow();
        List<? extends Iterator<?>> values =
                columns.values().stream().map(List::iterator).toList();
        return () -> {
            Chunks.stopIfInterrupted();
            if (row.size() == 0) {
                columns.keySet().forEach(name -> add(row, name));
            } else if (values.get(0).hasNext()) {
                row.begin(row.line() + 1L);
                values.forEach(column -> add(row, column.next()));
            } else {
                return null;
            }
            return row;
        };
    }

    private static void add(Row row, @Nullable Object value) {
        boolean text = Given.isList(value)
                ? Given.list(value).stream().anyMatch(CharSequence.class::isInstance)
                : value instanceof CharSequence;
        row.add(StoredText.of(value), text ? Row.Storage.TEXT : Row.Storage.VALUE);
    }
}
