package io.faircap.input.internal.table;

/** Numbers by the row and column in which they were stored. */
public interface StoredNumbers {
    double get(int row, int column);
}
