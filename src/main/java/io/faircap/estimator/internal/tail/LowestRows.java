package io.faircap.estimator.internal.tail;

import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Strip;
import io.faircap.measure.internal.Tail;

/**
 * The lowest rows of a sliding window, in order of their totals, with running sums over the first so many. It holds every
 * row up to a ceiling, with enough to spare that it seldom has to read the whole window again.
 */
final class LowestRows {
    private final Matrix data;
    private final int window;
    private final int depth;
    private final int wanted;
    private final RowSum[] sums;
    private final int[] summed;
    private final int[] rows;
    private final double[] totals;
    private int count;
    private int oldest;
    private double ceiling;

    /** Always holds the tail of size {@code depth} of the window that starts at the row {@code oldest}. */
    LowestRows(Strip strip, int window, int depth, int sumCount, int oldest) {
        this.data = strip.table();
        this.window = window;
        this.depth = depth;
        this.wanted = (int) Math.min(window, depth + 4 * Math.sqrt(depth) + 4);
        this.oldest = oldest;
        this.rows = new int[window + 1];
        this.totals = new double[window + 1];
        this.summed = new int[sumCount];
        this.sums = new RowSum[sumCount];
        for (int sum = 0; sum < sumCount; sum++) {
            sums[sum] = new RowSum(strip);
        }
        refill();
    }

    /** Moves the window on by a day, and says whether the tail has changed. */
    boolean advance() {
        double edge = totals[depth - 1];
        double leaving = data.total(oldest);
        double entering = data.total(oldest + window);
        if (entering <= ceiling) {
            insert(oldest + window, entering);
        }
        if (leaving <= ceiling) {
            remove(oldest, leaving);
        }
        oldest++;
        if (count < depth) {
            refill();
        } else if (count > 2 * wanted - depth && totals[wanted - 1] < ceiling) {
            ceiling = totals[wanted - 1];
            count = countThrough(wanted - 1);
            for (int sum = 0; sum < sums.length; sum++) {
                sum(sum, Math.min(summed[sum], count));
            }
        }
        return entering <= edge || leaving <= edge;
    }

    double total(int rank) {
        return totals[rank];
    }

    /** The number of rows strictly below the one of this rank. */
    int countBelow(int rank) {
        return rank == 0 || totals[rank - 1] < totals[rank] ? rank : firstAbove(Math.nextDown(totals[rank]));
    }

    /** The number of rows at or below the one of this rank. */
    int countThrough(int rank) {
        return rank + 1 == count || totals[rank] < totals[rank + 1] ? rank + 1 : firstAbove(totals[rank]);
    }

    /** One of the running sums, brought to cover the lowest {@code size} rows. */
    RowSum sum(int which, int size) {
        RowSum sum = sums[which];
        while (summed[which] < size) {
            sum.add(rows[summed[which]++], 1);
        }
        while (summed[which] > size) {
            sum.add(rows[--summed[which]], -1);
        }
        sum.repair(rows, size);
        return sum;
    }

    private void refill() {
        int[] lowest = Tail.rows(data.totals, data.first + oldest, window, wanted);
        count = lowest.length;
        for (int rank = 0; rank < count; rank++) {
            rows[rank] = oldest + lowest[rank];
            totals[rank] = data.total(rows[rank]);
        }
        ceiling = count == window ? Double.POSITIVE_INFINITY : totals[count - 1];
        for (int sum = 0; sum < sums.length; sum++) {
            sums[sum].clear();
            summed[sum] = 0;
        }
    }

    private void insert(int row, double total) {
        int rank = firstAbove(total);
        System.arraycopy(rows, rank, rows, rank + 1, count - rank);
        System.arraycopy(totals, rank, totals, rank + 1, count - rank);
        rows[rank] = row;
        totals[rank] = total;
        count++;
        updateSums(rank, row, 1);
    }

    // Ties stand oldest first, so the row that leaves is the first of its total.
    private void remove(int row, double total) {
        int rank = firstAbove(Math.nextDown(total));
        count--;
        System.arraycopy(rows, rank + 1, rows, rank, count - rank);
        System.arraycopy(totals, rank + 1, totals, rank, count - rank);
        updateSums(rank, row, -1);
    }

    private void updateSums(int rank, int row, int sign) {
        for (int sum = 0; sum < sums.length; sum++) {
            if (rank < summed[sum]) {
                sums[sum].add(row, sign);
                summed[sum] += sign;
            }
        }
    }

    private int firstAbove(double total) {
        return Tail.countThrough(totals, count, total);
    }
}
