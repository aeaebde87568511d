package io.faircap.input.internal.guess;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** What whole numbers are, where they are no amounts. */
public enum Counting {
    YEARS,
    /** Hours or periods, which go up in equal steps and may start again. */
    STEPS,
    IDS,
    NONE;

    private static final int LEAST_YEARS = 5;
    private static final int MOST_YEARS = 60;
    private static final int LEAST_STEPS = 6;
    private static final int LEAST_IDS = 20;

    public static Counting of(double[] values) {
        if (values.length < LEAST_YEARS
                || Arrays.stream(values).anyMatch(value -> value < 0 || value != Math.rint(value))) {
            return NONE;
        }
        double[] changes = IntStream.range(1, values.length)
                .mapToDouble(at -> values[at] - values[at - 1])
                .filter(change -> change != 0)
                .toArray();
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        // A fixed 2,000 is as likely to be a premium.
        if (all.getMin() >= 1900
                && all.getMax() <= 2100
                && all.getMax() - all.getMin() < MOST_YEARS
                && (changes.length > 0 || values[0] % 50 != 0)) {
            return YEARS;
        }
        double step = Arrays.stream(changes).filter(change -> change > 0).min().orElse(0);
        long steps = Arrays.stream(changes).filter(change -> change == step).count();
        // Losses of one size come and go, so only half of their changes are upwards.
        if (steps >= LEAST_STEPS && 8 * steps > 5L * changes.length) {
            return STEPS;
        }
        return changes.length >= LEAST_IDS - 1 && Arrays.stream(changes).allMatch(change -> change > 0) ? IDS : NONE;
    }
}
