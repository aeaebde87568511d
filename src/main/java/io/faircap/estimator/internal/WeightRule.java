package io.faircap.estimator.internal;

import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Strip;
import io.faircap.internal.data.WeightedRows;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A rule that turns the totals alone into one weight per row, and charges aᵢ = −Σₖ wₖ xₖᵢ. Balance and additivity over
 * groups then hold by construction, and no covariance matrix is needed.
 */
public abstract class WeightRule implements Rule {
    public final int rows;
    private double @Nullable [] scratch;

    protected WeightRule(int rows) {
        this.rows = rows;
    }

    /** Writes the weights of the rows that start at {@code first}, and returns the total's value-at-risk, or NaN. */
    public abstract double weigh(double[] totals, double[] gross, int first, double[] weights);

    /** Empty where the rule's errors do not come row by row. */
    public Optional<Influence> influence(Matrix window) {
        return Optional.empty();
    }

    @Override
    public double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        return influence(window)
                .map(influence -> influence.standardErrors(columns, horizon))
                .orElseGet(() -> Rule.super.standardErrors(window, columns, horizon));
    }

    /** What the rule multiplies each row by before it looks at it. The array may be its scratch space. */
    public double[] rowFactors(Matrix window) {
        double[] ones = new double[rows];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The rule whose weights say where the total comes from. */
    public WeightRule ofTotal() {
        return this;
    }

    @Override
    public final double allocate(Matrix window, double[] capital, int at) {
        return allocate(Strip.whole(window), capital, at);
    }

    @Override
    public final double allocatePart(WindowRows window, WindowContext context, double[] capital) {
        Matrix totals = window.totals();
        double[] weights = scratch();
        double valueAtRisk = weigh(totals.totals, totals.gross, totals.first, weights);
        System.arraycopy(window.charge(weights), 0, capital, 0, capital.length);
        return valueAtRisk;
    }

    private double[] scratch() {
        if (scratch == null) {
            scratch = new double[rows];
        }
        return scratch;
    }

    public final double allocate(Strip strip, double[] capital, int at) {
        Matrix window = strip.table();
        double[] weights = scratch();
        double valueAtRisk = weigh(window.totals, window.gross, window.first, weights);
        charge(strip, weights, capital, at);
        return valueAtRisk;
    }

    public final double[] weights(Matrix window) {
        double[] weights = new double[rows];
        weigh(window.totals, window.gross, window.first, weights);
        return weights;
    }

    public static void charge(Matrix window, double[] weights, double[] capital, int at) {
        charge(Strip.whole(window), weights, capital, at);
    }

    private static void charge(Strip strip, double[] weights, double[] capital, int at) {
        Arrays.fill(capital, at, at + strip.columns(), 0);
        for (int row = 0; row < strip.table().rows; row++) {
            if (weights[row] != 0) {
                WeightedRows.subtractOne(
                        strip.table().values, strip.offset(row), weights[row], capital, at, strip.columns());
            }
        }
    }
}
