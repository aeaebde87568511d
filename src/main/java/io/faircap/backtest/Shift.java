package io.faircap.backtest;

import io.faircap.backtest.internal.rank.ShiftSearch;
import io.faircap.internal.data.Rounding;

/**
 * How far the level must move from α for a deviation to change sign. All NaN under a mixture.
 *
 * @param value W: −W₋ if W₋ is the smaller, else W₊
 * @param down W₋, which is α where there is no crossing below α
 * @param up W₊, which is 1 − α where there is no crossing above it
 * @param noCrossing whether the value only stands for "no crossing on that side"
 */
public record Shift(double value, double down, double up, boolean noCrossing) {
    static final Shift UNDEFINED = new Shift(Double.NaN, Double.NaN, Double.NaN, false);

    static Shift of(ShiftSearch.Crossings crossings, double alpha, int days, Levels levels) {
        if (crossings.zeroAtAlpha()) {
            return new Shift(0, 0, 0, false);
        }
        int below = crossings.below();
        boolean never = crossings.above() == 0;
        int upper = never ? days : levels == Levels.LITERAL ? crossings.above() - 1 : crossings.above();
        double down = Rounding.tidy(alpha - (double) below / days, 1);
        double up = Rounding.tidy((double) upper / days - alpha, 1);
        boolean competes = below > 0 || never || levels == Levels.LITERAL;
        // W₋ < W₊, in a form in which rounding cannot break a draw.
        boolean lower = competes && ((double) below + upper) / (2.0 * days) > alpha;
        return new Shift(lower ? 0 - down : up, down, up, lower ? below == 0 : never);
    }
}
