package io.faircap.input.internal.row;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers something for each content of some columns, and finds it again without making garbage. */
public final class CellMap<T> {
    private static final class Content {
        private char[] text = new char[32];
        private int length;
        private int hash;

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Content that && Arrays.equals(text, 0, length, that.text, 0, that.length);
        }
    }

    private final int[] columns;
    private final int mostEntries;
    private final Function<Row, T> firstSight;
    private final Map<Content, T> known = new HashMap<>();
    private Content sought = new Content();

    /** Past the most entries, {@code firstSight} is asked each time. */
    public CellMap(int[] columns, int mostEntries, Function<Row, T> firstSight) {
        this.columns = columns.clone();
        this.mostEntries = mostEntries;
        this.firstSight = firstSight;
    }

    public T get(Row row) {
        fill(sought, row);
        T value = known.get(sought);
        if (value == null) {
            value = firstSight.apply(row);
            if (known.size() < mostEntries) {
                known.put(sought, value);
                sought = new Content();
            }
        }
        return value;
    }

    private void fill(Content content, Row row) {
        int length = 0;
        for (int column : columns) {
            int size = row.end(column) - row.start(column);
            if (length + size >= content.text.length) {
                content.text = Arrays.copyOf(content.text, 2 * (length + size));
            }
            System.arraycopy(row.chars(), row.start(column), content.text, length, size);
            length += size;
            content.text[length++] = 0;
        }
        int hash = 0;
        for (int at = 0; at < length; at++) {
            hash = 92_821 * hash + content.text[at];
        }
        content.length = length;
        content.hash = hash;
    }
}
