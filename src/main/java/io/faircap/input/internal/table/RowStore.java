package io.faircap.input.internal.table;

import io.faircap.internal.Checks;
import java.util.Arrays;

/** Rows of numbers in blocks, so that growing seldom copies them. Only the first block starts small. */
public final class RowStore implements StoredNumbers {
    /** Large enough for the launcher's collector to leave a block where it is. */
    private static final int CELLS_PER_BLOCK = 1 << 19;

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
            blocks[block] = new double[block == 0 ? width : width << shift];
        } else if (offset(rows) == blocks[block].length) {
            blocks[block] = Arrays.copyOf(blocks[block], 2 * blocks[block].length);
        }
        System.arraycopy(row, 0, blocks[block], offset(rows++), width);
    }

    @Override
    public double get(int row, int column) {
        return blocks[row >> shift][offset(row) + column];
    }

    @Override
    public void copy(int row, int[] columns, double[] into, int at) {
        double[] block = blocks[row >> shift];
        for (int place = 0, from = offset(row); place < columns.length; place++) {
            into[at + place] = block[from + columns[place]];
        }
    }

    private int offset(int row) {
        return (row & ((1 << shift) - 1)) * width;
    }
}
