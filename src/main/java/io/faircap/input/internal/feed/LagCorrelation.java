package io.faircap.input.internal.feed;

import io.faircap.internal.data.Rounding;
import java.util.Arrays;

/**
 * The correlation of two series, with a test that allows for calm and wild spells.
 *
 * @param z about standard normal where they are unrelated
 */
record LagCorrelation(double value, double z) {
    /** Of the first series with the second's value so many rows before. Both must be centred. */
    static LagCorrelation of(double[] first, double[] second, int lag) {
        double products = 0;
        double squaredProducts = 0;
        double firstSquares = 0;
        double secondSquares = 0;
        for (int row = lag; row < first.length; row++) {
            double product = first[row] * second[row - lag];
            products += product;
            squaredProducts += product * product;
            firstSquares += first[row] * first[row];
            secondSquares += second[row - lag] * second[row - lag];
        }
        return squaredProducts > 0 && squaredProducts < Double.POSITIVE_INFINITY
                ? new LagCorrelation(
                        products / Math.sqrt(firstSquares) / Math.sqrt(secondSquares),
                        products / Math.sqrt(squaredProducts))
                : new LagCorrelation(0, 0);
    }

    /** In place. A missing value becomes the mean. */
    static double[] centred(double[] values) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        Arrays.setAll(
                values,
                row -> Double.isFinite(values[row]) ? Rounding.zeroIfNoise(values[row] - mean, Math.abs(mean)) : 0);
        return values;
    }
}
