package io.faircap.input.internal.table;

/** Numbers by the row and column in which they were stored. */
public interface StoredNumbers {
    double get(int row, int column);

    default void copy(int row, int[] columns, double[] into, int at) {
        for (int place = 0; place < columns.length; place++) {
            into[at + place] = get(row, columns[place]);
        }
    }
}
