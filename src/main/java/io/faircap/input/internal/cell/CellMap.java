package io.faircap.input.internal.cell;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers something for each content of some columns, and finds it again without making garbage. */
public final class CellMap<T> {
    private final int[] columns;
    private final int mostEntries;
    private final Function<Row, T> firstSight;
    private final Map<KeptCells, T> known = new HashMap<>();
    private KeptCells previous = new KeptCells();
    private @Nullable T value;

    /** Past the most entries, {@code firstSight} is asked each time. */
    public CellMap(ColumnList columns, int mostEntries, Function<Row, T> firstSight) {
        this.columns = columns.indexes();
        this.mostEntries = mostEntries;
        this.firstSight = firstSight;
    }

    public T get(Row row) {
        T found = value;
        // Lines come in runs.
        if (found != null && previous.areIn(row, columns)) {
            return found;
        }
        previous.keep(row, columns);
        found = known.get(previous);
        value = found;
        if (found == null) {
            found = firstSight.apply(row);
            if (known.size() < mostEntries) {
                known.put(previous, found);
                previous = new KeptCells();
            }
        }
        return found;
    }
}
