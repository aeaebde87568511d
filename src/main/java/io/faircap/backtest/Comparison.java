package io.faircap.backtest;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Several models backtested on the same days, ranked by Σᵢ |Gⁱ|, smallest first. */
public final class Comparison {
    private final List<Backtest> ranked;

    private Comparison(List<Backtest> ranked) {
        this.ranked = ranked;
    }

    /** The backtests must be of the same days and constituents, under one measure. */
    public static Comparison of(List<Backtest> backtests) {
        Checks.atLeast(1, backtests.size(), "The number of estimators");
        DailyCapital first = backtests.get(0).daily();
        for (Backtest backtest : backtests) {
            DailyCapital daily = backtest.daily();
            if (!daily.measure().equals(first.measure())
                    || !daily.pnl().names().equals(first.pnl().names())
                    || !Arrays.equals(daily.pnl().totals(), first.pnl().totals())) {
                throw new FaircapException(
                        "Only backtests of the same days and constituents, under one measure, can be compared.");
            }
        }
        return new Comparison(backtests.stream()
                .sorted(Comparator.comparingDouble(Backtest::absoluteDeviation))
                .toList());
    }

    public List<Backtest> ranked() {
        return ranked;
    }
}
