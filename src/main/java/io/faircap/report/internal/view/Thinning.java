package io.faircap.report.internal.view;

import io.faircap.internal.Phrases;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks the days that a chart draws, so that a long series keeps its extremes. */
public final class Thinning {
    private static final int MOST_DAYS = 3_000;
    private static final int STRETCHES = 400;

    private Thinning() {}

    /** Every day, or else the ends and the lowest and highest day of each series in each stretch of days. */
    public static int[] days(int days, List<IntToDoubleFunction> series) {
        if (days <= MOST_DAYS) {
            return IntStream.range(0, days).toArray();
        }
        BitSet kept = new BitSet(days);
        kept.set(0);
        kept.set(days - 1);
        int stretches = Math.min(STRETCHES, MOST_DAYS / (2 * series.size()));
        for (IntToDoubleFunction values : series) {
            for (long stretch = 0; stretch < stretches; stretch++) {
                keepExtremes(
                        values, (int) (stretch * days / stretches), (int) ((stretch + 1) * days / stretches), kept);
            }
        }
        return kept.stream().toArray();
    }

    /** Every day, or else the first of each stretch. */
    static int[] stretches(int days) {
        int count = days <= MOST_DAYS ? days : STRETCHES;
        return IntStream.range(0, count)
                .map(stretch -> (int) ((long) stretch * days / count))
                .toArray();
    }

    private static void keepExtremes(IntToDoubleFunction values, int from, int to, BitSet kept) {
        int lowest = from;
        int highest = from;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int day = from; day < to; day++) {
            double value = values.applyAsDouble(day);
            if (value < low) {
                low = value;
                lowest = day;
            }
            if (value > high) {
                high = value;
                highest = day;
            }
        }
        kept.set(lowest);
        kept.set(highest);
    }

    public static String caption(int[] kept, int days) {
        return kept.length == days
                ? ""
                : " " + Phrases.grouped(kept.length) + " of the " + Phrases.grouped(days)
                        + " days are drawn: the extremes of each stretch.";
    }
}
