package io.faircap.estimator.internal.filter;

import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.Overlap;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.WindowContext;
import io.faircap.estimator.internal.moment.EwmaRule;
import io.faircap.estimator.internal.tail.TailRule;
import io.faircap.internal.data.Matrix;
import io.faircap.measure.internal.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Filtered historical simulation: another rule, applied to rows that are rescaled to the forecast volatility. */
public final class FilteredRule extends WeightRule {
    private final VolatilityFilter filter;
    private final WeightRule base;
    private final double[] scaledTotals;
    private final double[] scaledGross;

    public FilteredRule(double decay, WeightRule base) {
        super(base.rows);
        this.filter = new VolatilityFilter(rows, decay);
        this.base = base;
        this.scaledTotals = new double[rows];
        this.scaledGross = new double[rows];
    }

    /** For a base that needs the rows themselves. */
    public static Rule onCopy(int rows, double decay, Rule base) {
        return new OnCopy(new VolatilityFilter(rows, decay), base);
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        filter.fit(totals, first);
        double[] scale = filter.scale;
        for (int row = 0; row < scale.length; row++) {
            scaledTotals[row] = scale[row] * totals[first + row];
            scaledGross[row] = scale[row] * gross[first + row];
        }
        double valueAtRisk = base.weigh(scaledTotals, scaledGross, 0, weights);
        for (int row = 0; row < scale.length; row++) {
            weights[row] *= scale[row];
        }
        return valueAtRisk;
    }

    @Override
    public double[] rowFactors(Matrix window) {
        filter.fit(window.totals, window.first);
        return filter.scale;
    }

    /** Not where the tail is most of the window, as under a density: it would never be losses alone. */
    @Override
    public Optional<FastPath> fastPath() {
        return base instanceof TailRule tail && 4 * tail.depth() <= rows
                ? Optional.of(new FilteredTailPath(this, filter.decay, rows, tail.weightsByRank(), tail.quantileRank()))
                : Optional.empty();
    }

    /** The base's error on the rescaled rows, and that of the volatility forecast, which moves all capital in proportion. */
    @Override
    public double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        double[] capital = new double[columns.columns];
        charge(columns, weights(window), capital, 0);
        double[] errors =
                base.standardErrors(Matrix.adopt(scaledTotals.clone(), rows, 1), filter.scaled(columns), horizon);
        double second = Arrays.stream(scaledTotals).map(total -> total * total).sum() / rows;
        double fourth = Arrays.stream(scaledTotals)
                        .map(total -> Math.pow(total * total / second, 2))
                        .sum()
                / rows;
        double days = Spectrum.effectiveRows(EwmaRule.ageWeights(rows, filter.decay));
        double relative = second == 0
                ? 0
                : Math.sqrt(Math.max(0, fourth - 1) * Math.max(0, 1 / days - 1.0 / rows))
                        * Overlap.ofRecentSquares(horizon, filter.decay)
                        / 2;
        Arrays.setAll(errors, column -> Math.hypot(errors[column], relative * capital[column]));
        return errors;
    }

    @Override
    public List<String> warningsOn(Matrix window) {
        filter.fit(window.totals, window.first);
        return base.warningsOn(filter.scaled(Matrix.adopt(window.copyTotals(), rows, 1)));
    }

    @Override
    public List<String> warnings() {
        return base.warnings();
    }

    private record OnCopy(VolatilityFilter filter, Rule base) implements Rule {
        @Override
        public double allocate(Matrix window, double[] capital, int at) {
            filter.fit(window.totals, window.first);
            return base.allocate(filter.scaled(window), capital, at);
        }

        @Override
        public double allocate(Matrix window, WindowContext context, double[] capital, int at) {
            filter.fit(window.totals, window.first);
            return base.allocate(filter.scaled(window), context, capital, at);
        }

        @Override
        public boolean threadSafe() {
            return base.threadSafe();
        }
    }
}
