package io.faircap.estimator.internal.filter;

import io.faircap.internal.data.Matrix;
import java.util.Arrays;

/** The factors σₙ₊₁/σₖ that bring each row of a window to the volatility forecast for the next day. */
final class VolatilityFilter {
    final double[] scale;
    final double decay;

    VolatilityFilter(int rows, double decay) {
        this.scale = new double[rows];
        this.decay = decay;
    }

    /** σ₁² is the window's mean square, and σₖ₊₁² = decay · σₖ² + (1 − decay) · Sₖ². */
    void fit(double[] totals, int first) {
        double[] scale = this.scale;
        double decay = this.decay;
        double squares = 0;
        for (int row = 0; row < scale.length; row++) {
            scale[row] = totals[first + row] * totals[first + row];
            squares += scale[row];
        }
        if (squares == 0) {
            Arrays.fill(scale, 1);
            return;
        }
        double variance = squares / scale.length;
        // A long run of zeros must not take the variance down to nothing, and the next factor to infinity.
        double floor = variance * 1e-200 + Double.MIN_NORMAL;
        for (int row = 0; row < scale.length; row++) {
            double square = scale[row];
            scale[row] = variance + floor;
            variance = decay * variance + (1 - decay) * square;
        }
        double forecast = variance + floor;
        for (int row = 0; row < scale.length; row++) {
            scale[row] = Math.sqrt(forecast / scale[row]);
        }
    }

    Matrix scaled(Matrix table) {
        double[] values = new double[table.rows * table.columns];
        Arrays.setAll(values, at -> scale[at / table.columns] * table.values[table.offset(0) + at]);
        return Matrix.adopt(values, table.rows, table.columns);
    }
}
