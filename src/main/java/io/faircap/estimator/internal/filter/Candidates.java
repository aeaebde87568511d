package io.faircap.estimator.internal.filter;

/** The few rows of a block whose loss is large beside the shared variance. One list serves for many days. */
final class Candidates {
    /** A list reaches this far below the floor that is asked for, since that moves from day to day. */
    private static final double SLACK = 0.8;
    /** Below this share of the floor, a list is needlessly long. */
    private static final double STALE = 0.4;

    /** In rising order, and then one beyond every window. */
    final int[] rows;

    private final double[] squaredLosses;
    private final double[] variances;
    private int end;
    private int first;
    private double listFloor;

    Candidates(double[] squaredLosses, double[] variances) {
        this.squaredLosses = squaredLosses;
        this.variances = variances;
        this.rows = new int[squaredLosses.length + 1];
    }

    /** For a new block of so many rows. */
    void reset(int blockRows) {
        end = blockRows;
        listFloor = Double.POSITIVE_INFINITY;
    }

    /** The place from which the list has every row, from this one on, whose ratio is above the floor. The rows asked for must rise. */
    int from(int firstRow, double floor) {
        if (listFloor > 0.999 * floor || listFloor < STALE * floor) {
            list(firstRow, SLACK * floor);
        }
        while (rows[first] < firstRow) {
            first++;
        }
        return first;
    }

    private void list(int firstRow, double floor) {
        int count = 0;
        for (int row = firstRow; row < end; row++) {
            if (squaredLosses[row] > floor * variances[row]) {
                rows[count++] = row;
            }
        }
        rows[count] = Integer.MAX_VALUE;
        first = 0;
        listFloor = floor;
    }
}
