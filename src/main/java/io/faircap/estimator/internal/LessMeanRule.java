package io.faircap.estimator.internal;

import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.internal.data.WeightedRows;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Another rule's capital, and its value-at-risk, less the mean loss. It is never rolled, so it has no fast path. */
public final class LessMeanRule extends WeightRule {
    private final WeightRule whole;
    private final WeightRule mean;

    private LessMeanRule(WeightRule whole, WeightRule mean) {
        super(whole.rows);
        this.whole = whole;
        this.mean = mean;
    }

    public static Rule of(Rule whole, Rule mean) {
        return whole instanceof WeightRule first && mean instanceof WeightRule second
                ? new LessMeanRule(first, second)
                : new OfParts(whole, mean);
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        double valueAtRisk = whole.weigh(totals, gross, first, weights);
        double[] ofMean = new double[rows];
        mean.weigh(totals, gross, first, ofMean);
        for (int row = 0; row < rows; row++) {
            weights[row] = Rounding.zeroIfNoise(weights[row] - ofMean[row], ofMean[row]);
            valueAtRisk += ofMean[row] * totals[first + row];
        }
        return valueAtRisk;
    }

    @Override
    public WeightRule ofTotal() {
        return new LessMeanRule(whole.ofTotal(), mean);
    }

    @Override
    public Optional<Influence> influence(Matrix window) {
        return whole.influence(window)
                .flatMap(first -> mean.influence(window).map(second -> column -> {
                    double[] byRow = first.of(column);
                    WeightedRows.subtractOne(second.of(column), 0, 1, byRow, 0, rows);
                    return byRow;
                }));
    }

    @Override
    public List<String> warningsOn(Matrix window) {
        return whole.warningsOn(window);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(whole.warnings().stream(), mean.warnings().stream())
                .toList();
    }

    /** For a rule without row weights. */
    private record OfParts(Rule whole, Rule mean) implements Rule {
        @Override
        public double allocate(Matrix window, double[] capital, int at) {
            return takeOff(whole.allocate(window, capital, at), window, capital, at);
        }

        @Override
        public double allocate(Matrix window, WindowContext context, double[] capital, int at) {
            return takeOff(whole.allocate(window, context, capital, at), window, capital, at);
        }

        private double takeOff(double valueAtRisk, Matrix window, double[] capital, int at) {
            double[] losses = new double[window.columns];
            mean.allocate(window, losses, 0);
            WeightedRows.subtractOne(losses, 0, 1, capital, at, losses.length);
            return valueAtRisk - Arrays.stream(losses).sum();
        }

        @Override
        public Rule settledFor(Matrix window) {
            return of(whole.settledFor(window), mean);
        }

        @Override
        public boolean threadSafe() {
            return whole.threadSafe();
        }
    }
}
