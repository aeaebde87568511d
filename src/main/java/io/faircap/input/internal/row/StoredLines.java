package io.faircap.input.internal.row;

import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Checks;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some lines of a table, kept to be read as a table of their own, with one column blanked out. */
public final class StoredLines implements RowSource {
    private final RowSource whole;
    private final Limits limits;
    private final int blanked;
    private final StringBuilder text = new StringBuilder();

    /** For each line its number and its size, and then for each cell its length and its storage. */
    private int[] layout = new int[256];

    private int used;

    public StoredLines(RowSource whole, List<String> header, int blanked, Limits limits) {
        this.whole = whole;
        this.limits = limits;
        this.blanked = blanked;
        Row row = new Row(whole.origin(), limits);
        header.forEach(name -> row.add(name, Row.Storage.TEXT));
        add(row);
    }

    public void add(Row row) {
        int needed = Checks.cells(2, used / 2 + 1L + row.size());
        if (needed > layout.length) {
            layout = Arrays.copyOf(layout, Checks.cells(2, needed));
        }
        layout[used++] = row.line();
        layout[used++] = row.size();
        for (int column = 0; column < row.size(); column++) {
            int length = column == blanked ? 0 : row.end(column) - row.start(column);
            text.append(row.chars(), row.start(column), length);
            layout[used++] = length;
            layout[used++] = row.storage(column).code;
        }
    }

    @Override
    public Origin origin() {
        return whole.origin();
    }

    @Override
    public char separator() {
        return whole.separator();
    }

    @Override
    public boolean isTyped() {
        return whole.isTyped();
    }

    @Override
    public boolean isPart() {
        return true;
    }

    @Override
    public RowCursor open() {
        Row row = new Row(origin(), limits);
        char[] chars = text.toString().toCharArray();

        return new RowCursor() {
            private int at;
            private int offset;

            @Override
            public @Nullable Row next() {
                if (at == used) {
                    return null;
                }
                row.begin(layout[at++]);
                for (int left = layout[at++]; left > 0; left--, at += 2) {
                    row.add(chars, offset, layout[at], Row.Storage.of(layout[at + 1]));
                    offset += layout[at];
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
}
