package io.faircap.measure.internal;

import java.util.Arrays;

/** The lowest rows of a sample. A tail of size k is drawn from every row at or below the k-th smallest. */
public final class Tail {
    /** Fewer rows than this give a number, but no verdict. */
    public static final int THIN = 5;

    private Tail() {}

    /** min(n, ⌊nβ⌋ + 1). */
    public static int size(int rows, double level) {
        return Math.min(rows, floor(rows, level) + 1);
    }

    /** ⌊nβ⌋ for the decimal that was written: 100 × 0.29 is 28.999… in doubles, but 29 / 100 is the double 0.29. */
    public static int floor(int rows, double level) {
        int nearest = (int) Math.rint(rows * level);
        return (double) nearest / rows <= level ? nearest : nearest - 1;
    }

    /** Whether ties have made a tail so much larger that it no longer stands for its level. */
    public static boolean isSwollen(int size, int withTies) {
        return withTies >= 2L * size;
    }

    /** nβ, which is whole wherever it is whole in decimals. */
    public static double mass(int rows, double level) {
        int whole = floor(rows, level);
        return (double) whole / rows == level ? whole : rows * level;
    }

    /** The places, counted from {@code from}, of the tail of the given size: lowest first, and ties oldest first. */
    public static int[] rows(double[] values, int from, int count, int size) {
        return rowsThrough(
                values,
                from,
                count,
                size >= count ? Double.POSITIVE_INFINITY : smallest(values, from, count, size),
                size);
    }

    /** The same for the rows at or below a ceiling, of which about so many are expected. */
    public static int[] rowsThrough(double[] values, int from, int count, double ceiling, int expected) {
        int[] rows = new int[Math.min(expected, count)];
        int found = 0;
        for (int row = 0; row < count; row++) {
            if (values[from + row] <= ceiling) {
                if (found == rows.length) {
                    rows = Arrays.copyOf(rows, count);
                }
                rows[found++] = row;
            }
        }
        return Ranking.sorted(found == rows.length ? rows : Arrays.copyOf(rows, found), values, from);
    }

    /** How many of the first {@code count} sorted values are at most the limit. */
    public static int countThrough(double[] sorted, int count, double limit) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The k-th smallest value, by a heap of the k smallest so far; most values only meet its top. */
    private static double smallest(double[] values, int from, int count, int k) {
        double[] heap = Arrays.copyOfRange(values, from, from + k);
        for (int at = k / 2 - 1; at >= 0; at--) {
            sink(heap, at, heap[at]);
        }
        for (int row = k; row < count; row++) {
            if (values[from + row] < heap[0]) {
                sink(heap, 0, values[from + row]);
            }
        }
        return heap[0];
    }

    private static void sink(double[] heap, int start, double value) {
        int at = start;
        for (int child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
            if (child + 1 < heap.length) {
                child += heap[child + 1] > heap[child] ? 1 : 0;
            }
            if (heap[child] <= value) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = value;
    }
}
