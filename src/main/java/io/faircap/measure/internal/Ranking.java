package io.faircap.measure.internal;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import java.util.Arrays;

/** A stable sort of row numbers by their values, without boxing. The JDK has none. */
public final class Ranking {
    private static final int FEW = 64;
    private static final int CHUNK = 1 << 16;
    private static final int RADIX_FROM = 1_000;
    private static final int INDEX_BITS = 31;
    private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private static final Execution ONE_THREAD = Execution.standard().withThreads(1);

    private Ranking() {}

    /** The places of the values, lowest value first. */
    public static int[] order(double[] values, Execution execution) {
        // A long holds the high 33 bits of a value above its place; the low bits only settle what those leave equal.
        long[] unsorted = new long[values.length];
        Chunks.runQuietly(execution, values.length, CHUNK, (from, to) -> {
            for (int at = from; at < to; at++) {
                unsorted[at] = (sortable(values[at]) & ~INDEX_MASK) | at;
            }
        });
        long[] keys = sorted(unsorted, execution);
        int[] order = new int[keys.length];
        Chunks.runQuietly(execution, keys.length, CHUNK, (from, to) -> readOff(keys, from, to, values, order));
        return order;
    }

    /** Deals with each run of equal high bits that starts in the range. */
    private static void readOff(long[] keys, int from, int to, double[] values, int[] order) {
        int start = from;
        while (start > 0 && start < to && alike(keys[start - 1], keys[start])) {
            start++;
        }
        for (int end; start < to; start = end) {
            end = start + 1;
            while (end < keys.length && alike(keys[start], keys[end])) {
                end++;
            }
            if (end - start > FEW) {
                settle(Arrays.copyOfRange(keys, start, end), values, order, start);
                continue;
            }
            for (int at = start; at < end; at++) {
                insert((int) (keys[at] & INDEX_MASK), order, start, at, values, 0);
            }
        }
    }

    /** Puts a row among the sorted ones from {@code start} up to {@code end}, after any that it ties with. */
    private static void insert(int row, int[] rows, int start, int end, double[] values, int from) {
        int at = end;
        for (; at > start && values[from + rows[at - 1]] > values[from + row]; at--) {
            rows[at] = rows[at - 1];
        }
        rows[at] = row;
    }

    private static boolean alike(long first, long second) {
        return (first ^ second) >>> INDEX_BITS == 0;
    }

    /** The rows in the order of {@code values[from + row]}. It may reuse the array. */
    static int[] sorted(int[] rows, double[] values, int from) {
        if (rows.length > FEW) {
            double[] chosen = new double[rows.length];
            Arrays.setAll(chosen, at -> values[from + rows[at]]);
            int[] order = order(chosen, ONE_THREAD);
            Arrays.setAll(order, at -> rows[order[at]]);
            return order;
        }
        for (int next = 1; next < rows.length; next++) {
            insert(rows[next], rows, 0, next, values, from);
        }
        return rows;
    }

    /** Bits that order as signed longs the way the doubles do, with one zero. */
    private static long sortable(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    private static void settle(long[] run, double[] values, int[] order, int start) {
        for (int at = 0; at < run.length; at++) {
            int place = (int) (run[at] & INDEX_MASK);
            run[at] = (sortable(values[place]) & INDEX_MASK) << INDEX_BITS | place;
        }
        Arrays.sort(run);
        for (int at = 0; at < run.length; at++) {
            order[start + at] = (int) (run[at] & INDEX_MASK);
        }
    }

    private static long[] sorted(long[] keys, Execution execution) {
        if (keys.length < RADIX_FROM) {
            Arrays.sort(keys);
            return keys;
        }
        long[] spare = new long[keys.length];
        distribute(keys, spare, INDEX_BITS, execution);
        distribute(spare, keys, INDEX_BITS + DIGIT_BITS, execution);
        distribute(keys, spare, INDEX_BITS + 2 * DIGIT_BITS, execution);
        return spare;
    }

    /** One pass of a radix sort. Each chunk counts its digits, and then fills places of its own. */
    private static void distribute(long[] source, long[] target, int shift, Execution execution) {
        int[][] next = new int[(source.length - 1) / CHUNK + 1][DIGITS];
        Chunks.runQuietly(execution, source.length, CHUNK, (from, to) -> {
            int[] counts = next[from / CHUNK];
            for (int at = from; at < to; at++) {
                counts[digit(source[at], shift)]++;
            }
        });
        for (int digit = 0, start = 0; digit < DIGITS; digit++) {
            for (int[] counts : next) {
                start += counts[digit];
                counts[digit] = start - counts[digit];
            }
        }
        Chunks.runQuietly(execution, source.length, CHUNK, (from, to) -> {
            int[] places = next[from / CHUNK];
            for (int at = from; at < to; at++) {
                target[places[digit(source[at], shift)]++] = source[at];
            }
        });
    }

    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
    }
}
