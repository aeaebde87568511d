package io.faircap.estimator.internal.moment;

import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The covariance rule on rows that have probabilities. It gives no standard errors: nothing says whether such rows are a
 * sample or the whole law.
 */
final class ChanceMomentRule extends WeightRule {
    private final RowChances chances;
    private final ShapeFit shapeFit;

    ChanceMomentRule(int rows, RowChances chances, ShapeFit shapeFit) {
        super(rows);
        this.chances = chances;
        this.shapeFit = shapeFit;
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        // The second pass recovers the digits that a large mean costs the first.
        double centre = expected(row -> totals[first + row]);
        double offset = expected(row -> totals[first + row] - centre);
        double[] z = new double[rows];
        Arrays.setAll(z, row -> chances.of(row) == 0 ? 0 : totals[first + row] - centre - offset);
        double deviation =
                Rounding.zeroIfNoise(Math.sqrt(expected(row -> z[row] * z[row])), expected(row -> gross[first + row]));
        Arrays.setAll(z, row -> deviation == 0 ? 0 : z[row] / deviation);
        Shape shape = shapeFit.fit(z, expected(row -> Math.pow(z[row], 3)), expected(row -> Math.pow(z[row], 4)));
        Arrays.setAll(weights, row -> chances.of(row) * (1 - shape.constant() * z[row]));
        return shape.valueAtRisk(centre + offset, deviation);
    }

    private double expected(IntToDoubleFunction ofRow) {
        return IntStream.range(0, rows)
                .mapToDouble(row -> chances.of(row) * ofRow.applyAsDouble(row))
                .sum();
    }
}
