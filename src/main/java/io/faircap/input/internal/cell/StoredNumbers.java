package io.faircap.input.internal.cell;

/** Numbers by the row and column in which they were stored. */
public interface StoredNumbers {
    double get(int row, int column);

    /** False where a number stands in for a line that is absent. */
    default boolean has(int row, int column) {
        return true;
    }

    default void copy(int row, int[] columns, double[] into, int at) {
        for (int place = 0; place < columns.length; place++) {
            into[at + place] = get(row, columns[place]);
        }
    }
}
