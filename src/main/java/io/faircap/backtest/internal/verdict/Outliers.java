package io.faircap.backtest.internal.verdict;

import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.capital.WorstDay;
import io.faircap.backtest.internal.rank.SecuredDays;
import java.util.Arrays;

/** Finds the days whose losses swamp all the others in a tail. */
public final class Outliers {
    /** A smaller loss, as a multiple of its day's capital, is never one. */
    private static final double LEAST_MULTIPLE = 3;

    private Outliers() {}

    public static boolean isLarge(WorstDay day) {
        return day.multiple() > LEAST_MULTIPLE;
    }

    /** Worst first. Each lies further beyond the tail's edge, in squares, than all the lesser tail days together. */
    public static int[] of(TestedRun run, SecuredDays secured, int tailDays) {
        double edge = secured.sorted[tailDays - 1];
        double lesser = 0;
        int[] worst = secured.worst(tailDays);
        for (int rank = tailDays - 1; rank >= 0; rank--) {
            double square = (edge - secured.sorted[rank]) * (edge - secured.sorted[rank]);
            // Next to the edge that is so by chance, and most of a tail cannot be outliers.
            if (rank < tailDays / 2 && square > lesser && isLarge(WorstDay.on(run, worst[rank]))) {
                return Arrays.copyOf(worst, rank + 1);
            }
            lesser += square;
        }
        return new int[0];
    }
}
