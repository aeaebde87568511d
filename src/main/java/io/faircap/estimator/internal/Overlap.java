package io.faircap.estimator.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What rows that overlap do to a standard error. */
public final class Overlap {
    private Overlap() {}

    /**
     * The factor on an error that took the rows for independent, from each row's influence. Rows a horizon apart share
     * nothing, so Hansen and Hodrick's sum over the nearer lags serves. It is never below 1.
     */
    public static double factor(double[] influence, int horizon) {
        int rows = influence.length;
        if (horizon == 1) {
            return 1;
        }
        if (rows < 2 * horizon) {
            return Double.NaN;
        }
        double mean = Arrays.stream(influence).sum() / rows;
        double squares = 0;
        double products = 0;
        double recent = 0;
        for (int row = 0; row < rows; row++) {
            double centred = influence[row] - mean;
            squares += centred * centred;
            products += centred * recent;
            recent += centred - (row + 1 >= horizon ? influence[row + 1 - horizon] - mean : 0);
        }
        // Centring takes this share of the variance away.
        double lost = 1 - (double) (rows - horizon) * (rows - horizon + 1) / rows / rows;
        return squares == 0 ? 1 : Math.sqrt(Math.max(1, (1 + 2 * products / squares) / (1 - lost)));
    }

    /**
     * The same for a variance that weighs recent rows most, which are too few to measure it on. The squares of normal sums
     * that share a part r of their days have the correlation r².
     */
    public static double ofRecentSquares(int horizon, double decay) {
        return Math.sqrt(1
                + 2
                        * IntStream.range(1, horizon)
                                .mapToDouble(lag -> Math.pow(1 - (double) lag / horizon, 2) * Math.pow(decay, lag))
                                .sum());
    }
}
