package io.faircap.estimator.internal;

/** The probabilities of a window's rows, which add up to 1. */
public final class RowChances {
    private final double[] probabilities;

    public RowChances(double[] probabilities) {
        this.probabilities = probabilities;
    }

    public double of(int row) {
        return probabilities[row];
    }
}
