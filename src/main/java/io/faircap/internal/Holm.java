package io.faircap.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's adjustment, which holds the chance of any false alarm among many tests to the level of one. */
public final class Holm {
    private long testsLeft;
    private double highest;

    public Holm(long tests) {
        this.testsLeft = tests;
    }

    /** Adjusts the smallest p-value that it has not yet been given. Those that are NaN come last. */
    public double next(double pValue) {
        highest = Math.max(highest, Math.min(1, testsLeft-- * pValue));
        return highest;
    }

    /** NaN, for a test that was not made, stays NaN. */
    public static double[] adjust(double[] pValues) {
        List<Integer> order = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(test -> pValues[test]))
                .toList();
        double[] adjusted = new double[pValues.length];
        Holm holm = new Holm(pValues.length);
        order.forEach(test -> adjusted[test] = holm.next(pValues[test]));
        return adjusted;
    }
}
