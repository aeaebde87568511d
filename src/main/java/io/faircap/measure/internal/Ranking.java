package io.faircap.measure.internal;

import java.util.Arrays;

/** A stable sort of row numbers by their values, without boxing. The JDK has none. */
public final class Ranking {
    private static final int FEW = 64;
    private static final int RADIX_FROM = 1_000;
    private static final int INDEX_BITS = 31;
    private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private Ranking() {}

    /** The places of the values, lowest value first. */
    public static int[] order(double[] values) {
        // A long holds the high 33 bits of a value above its place; the low bits only settle what those leave equal.
        long[] keys = new long[values.length];
        for (int at = 0; at < keys.length; at++) {
            keys[at] = (sortable(values[at]) & ~INDEX_MASK) | at;
        }
        if (keys.length < RADIX_FROM) {
            Arrays.sort(keys);
        } else {
            keys = radixSorted(keys);
        }
        int[] order = new int[keys.length];
        for (int from = 0, to; from < keys.length; from = to) {
            to = from + 1;
            while (to < keys.length && (keys[to] ^ keys[from]) >>> INDEX_BITS == 0) {
                to++;
            }
            if (to - from > 1) {
                settle(keys, from, to, values);
            }
            for (int at = from; at < to; at++) {
                order[at] = (int) (keys[at] & INDEX_MASK);
            }
        }
        return order;
    }

    /** The rows in the order of {@code values[from + row]}. It may reuse the array. */
    static int[] sorted(int[] rows, double[] values, int from) {
        if (rows.length > FEW) {
            double[] chosen = new double[rows.length];
            Arrays.setAll(chosen, at -> values[from + rows[at]]);
            int[] order = order(chosen);
            Arrays.setAll(order, at -> rows[order[at]]);
            return order;
        }
        for (int next = 1; next < rows.length; next++) {
            int row = rows[next];
            int at = next;
            for (; at > 0 && values[from + rows[at - 1]] > values[from + row]; at--) {
                rows[at] = rows[at - 1];
            }
            rows[at] = row;
        }
        return rows;
    }

    /** Bits that order as signed longs the way the doubles do, with one zero. */
    private static long sortable(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    private static void settle(long[] keys, int from, int to, double[] values) {
        for (int at = from; at < to; at++) {
            int place = (int) (keys[at] & INDEX_MASK);
            keys[at] = (sortable(values[place]) & INDEX_MASK) << INDEX_BITS | place;
        }
        Arrays.sort(keys, from, to);
    }

    private static long[] radixSorted(long[] keys) {
        long[] spare = new long[keys.length];
        distribute(keys, spare, INDEX_BITS);
        distribute(spare, keys, INDEX_BITS + DIGIT_BITS);
        distribute(keys, spare, INDEX_BITS + 2 * DIGIT_BITS);
        return spare;
    }

    private static void distribute(long[] source, long[] target, int shift) {
        int[] next = new int[DIGITS];
        for (long key : source) {
            next[digit(key, shift)]++;
        }
        for (int digit = 0, start = 0; digit < DIGITS; digit++) {
            start += next[digit];
            next[digit] = start - next[digit];
        }
        for (long key : source) {
            target[next[digit(key, shift)]++] = key;
        }
    }

    private static int digit(long key, int shift) {
        return (int) ((key ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
    }
}
