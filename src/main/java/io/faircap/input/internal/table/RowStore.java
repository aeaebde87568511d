package io.faircap.input.internal.table;

import io.faircap.internal.Checks;
import java.util.Arrays;

/** Rows of numbers in blocks, so that growing never copies them. */
public final class RowStore implements StoredNumbers {
    private static final int CELLS_PER_BLOCK = 1 << 12;

    private final int width;
    private final int shift;
    private double[][] blocks = new double[16][];
    private int rows;

    public RowStore(int width) {
        this.width = width;
        shift = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, CELLS_PER_BLOCK / width)));
    }

    public void add(double[] row) {
        int block = rows >> shift;
        if (block == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * block);
        }
        if (blocks[block] == null) {
            Checks.cells(rows + (1L << shift), width);
            blocks[block] = new double[width << shift];
        }
        System.arraycopy(row, 0, blocks[block], offset(rows++), width);
    }

    @Override
    public double get(int row, int column) {
        return blocks[row >> shift][offset(row) + column];
    }

    private int offset(int row) {
        return (row & ((1 << shift) - 1)) * width;
    }
}
