package io.faircap.input.internal.row;

import java.util.Arrays;

/** A copy of one cell that outlasts its row, made without garbage. */
public final class KeptCell {
    private char[] text = new char[32];
    private int length;

    public void keep(Row row, int column) {
        length = row.end(column) - row.start(column);
        text = length > text.length ? new char[2 * length] : text;
        System.arraycopy(row.chars(), row.start(column), text, 0, length);
    }

    public boolean isIn(Row row, int column) {
        return Arrays.equals(text, 0, length, row.chars(), row.start(column), row.end(column));
    }

    @Override
    public String toString() {
        return new String(text, 0, length);
    }
}
