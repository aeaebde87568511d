package io.faircap.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's adjustment, which holds the chance of any false alarm among many tests to the level of one. */
public final class Holm {
    private Holm() {}

    /** NaN, for a test that was not made, stays NaN. */
    public static double[] adjust(double[] pValues) {
        List<Integer> order = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(test -> pValues[test]))
                .toList();
        double[] adjusted = new double[pValues.length];
        double highest = 0;
        for (int rank = 0; rank < adjusted.length; rank++) {
            int test = order.get(rank);
            highest = Math.max(highest, Math.min(1, (adjusted.length - rank) * pValues[test]));
            adjusted[test] = highest;
        }
        return adjusted;
    }
}
