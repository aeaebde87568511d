package io.faircap.backtest;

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
}
