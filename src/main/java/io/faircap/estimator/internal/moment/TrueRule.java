package io.faircap.estimator.internal.moment;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.internal.data.Strip;
import io.faircap.portfolio.Law;
import java.util.Arrays;
import java.util.Optional;

/** The covariance rule on the known law of a simulated portfolio: a in the paper. It ignores the rows. */
public final class TrueRule implements Rule, FastPath {
    private final double[] exact;
    private final double exactValueAtRisk;

    public TrueRule(Setup setup) {
        Law law = setup.law();
        if (law == null) {
            throw new FaircapException(
                    "The estimator 'true' needs a simulated portfolio, whose law is known. For data, use another, such as 'nonparametric'.");
        }
        Shape shape = Shape.of(setup, law.degreesOfFreedom());
        double[] withTotal = new double[law.dimension()];
        double mean = 0;
        double variance = 0;
        double gross = 0;
        for (int i = 0; i < withTotal.length; i++) {
            for (int j = 0; j < withTotal.length; j++) {
                withTotal[i] += law.covariance(i, j);
                gross += Math.abs(law.covariance(i, j));
            }
            mean += law.mean(i);
            variance += withTotal[i];
        }
        double deviation = Math.sqrt(Math.max(0, Rounding.zeroIfNoise(variance, gross)));
        this.exact = new double[withTotal.length];
        Arrays.setAll(exact, i -> (deviation == 0 ? 0 : shape.constant() * withTotal[i] / deviation) - law.mean(i));
        this.exactValueAtRisk = shape.valueAtRisk(mean, deviation);
    }

    @Override
    public double allocate(Matrix window, double[] capital, int at) {
        System.arraycopy(exact, 0, capital, at, exact.length);
        return exactValueAtRisk;
    }

    @Override
    public Optional<FastPath> fastPath() {
        return Optional.of(this);
    }

    @Override
    public void roll(Strip strip, int fromDay, int toDay, double[] capital, double[] valueAtRisk) {
        for (int day = fromDay; day < toDay; day++) {
            valueAtRisk[day] = allocate(strip.table(), capital, day * strip.columns());
        }
    }

    @Override
    public double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        return new double[columns.columns];
    }
}
