package io.faircap.estimator.internal.tail;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.Overlap;
import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.moment.EwmaRule;
import io.faircap.estimator.internal.moment.Shape;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Keeps another rule's total e, and splits a part of it by the challenger's shares bᵢ = Σₖ λ^age xₖᵢSₖ / Σₖ λ^age Sₖ². They
 * use every row, so they have less noise than a tail. Where the totals are all zero there are none, and the split stays.
 */
public final class BlendRule extends WeightRule {
    public static final double USUAL_DECAY = 0.985;

    public static final String AUTO = "auto";

    /** The automatic blend of a book that looks linear. */
    private static final double MOST_AUTOMATIC = 0.75;

    /** Under it, the covariance rule charges bᵢσ and gives σ as the value-at-risk. */
    private static final Shape DEVIATION = new Shape(1, -1, 0, 0);

    private final WeightRule own;
    private final double blend;
    private final double decay;
    /** They add up to 1. */
    private final double[] byRow;

    private BlendRule(WeightRule own, double blend, double decay, double[] byRow) {
        super(own.rows);
        this.own = own;
        this.blend = blend;
        this.decay = decay;
        this.byRow = byRow;
    }

    /** The rule itself, unless the options ask for a blend. */
    public static Rule of(Setup setup, WeightRule own) {
        Object given = setup.options().getOrDefault("blend", 0);
        double blend = given instanceof Number number ? number.doubleValue() : Double.NaN;
        if (!(blend >= 0 && blend <= 1) && !given.equals(AUTO)) {
            throw new FaircapException(
                    "blend must be 'auto' or a number from 0 to 1, but is " + Phrases.literal(given) + ".");
        }
        if (setup.options().containsKey("blendDecay") && !setup.options().containsKey("blend")) {
            throw new FaircapException("blendDecay does nothing without blend. Add one, such as blend: 'auto'.");
        }
        double decay = setup.decay("blendDecay", USUAL_DECAY);
        if (blend == 0) {
            return own;
        }
        double[] byRow = EwmaRule.ageWeights(setup.rows(), decay);
        RowChances chances = setup.chances();
        if (chances != null) {
            if (given.equals(AUTO)) {
                throw new FaircapException(
                        "blend: 'auto' tests whether the book is linear, which needs rows that all count alike. These have probabilities, so give blend a number.");
            }
            if (decay != 1) {
                throw new FaircapException(
                        "Rows with probabilities are no series of days, so none is more recent than another. Blend them with blendDecay: 1.");
            }
            Arrays.setAll(byRow, chances::of);
        }
        return given.equals(AUTO)
                ? new Automatic(new BlendRule(own, MOST_AUTOMATIC, decay, byRow))
                : new BlendRule(own, blend, decay, byRow);
    }

    /** The blend that a rule uses on this window; NaN where it is no blend. */
    public static double usedBy(Rule rule, Matrix window) {
        return rule.settledFor(window) instanceof BlendRule settled ? settled.blend : Double.NaN;
    }

    /** Blends as far as the window is {@linkplain Linearity linear}. That depends on the columns, so it has no weights of its own. */
    private record Automatic(BlendRule most) implements Rule {
        @Override
        public Rule settledFor(Matrix window) {
            return new BlendRule(
                    most.own, most.blend * Linearity.of(window, most.own.rowFactors(window)), most.decay, most.byRow);
        }

        @Override
        public double allocate(Matrix window, double[] capital, int at) {
            return settledFor(window).allocate(window, capital, at);
        }

        @Override
        public List<String> warnings() {
            return most.warnings();
        }
    }

    @Override
    public WeightRule ofTotal() {
        return own;
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        double valueAtRisk = own.weigh(totals, gross, first, weights);
        double capital = 0;
        for (int row = 0; row < rows; row++) {
            capital -= weights[row] * totals[first + row];
        }
        double variance = variance(totals, gross, first);
        for (int row = 0; variance > 0 && row < rows; row++) {
            weights[row] = (1 - blend) * weights[row] - blend * capital * byRow[row] * totals[first + row] / variance;
        }
        return valueAtRisk;
    }

    /** Zero where it is only rounding. */
    private double variance(double[] totals, double[] gross, int first) {
        double variance = 0;
        double size = 0;
        for (int row = 0; row < rows; row++) {
            variance += byRow[row] * totals[first + row] * totals[first + row];
            size += byRow[row] * gross[first + row];
        }
        return Rounding.zeroIfNoise(Math.sqrt(variance), size) == 0 ? 0 : variance;
    }

    @Override
    public Optional<FastPath> fastPath() {
        return own.fastPath()
                .map(path -> new BlendPath(
                        path, new EwmaRule(rows, decay, DEVIATION).fastPath().orElseThrow(), blend));
    }

    /**
     * With x = bS + r, the capital is the own rule's for x − blend · r. The error of b adds what the change of the weights
     * adds to Σ (wr)².
     */
    @Override
    public double[] standardErrors(Matrix window, Matrix columns, int horizon) {
        double variance = variance(window.totals, window.gross, window.first);
        if (variance == 0 || blend == 0) {
            return own.standardErrors(window, columns, horizon);
        }
        int width = columns.columns;
        double[] perShare = new double[rows];
        Arrays.setAll(perShare, row -> -byRow[row] * window.total(row) / variance);
        double[] shares = new double[width];
        charge(columns, perShare, shares, 0);
        double[] blended = weights(window);
        double[] unblended = own.weights(window);
        double[] shrunk = new double[rows * width];
        double[] added = new double[width];
        for (int row = 0; row < rows; row++) {
            double gain = Math.pow(blended[row], 2) - Math.pow((1 - blend) * unblended[row], 2);
            for (int column = 0; column < width; column++) {
                double value = columns.get(row, column);
                double residual = Rounding.zeroIfNoise(value - shares[column] * window.total(row), Math.abs(value));
                shrunk[row * width + column] = value - blend * residual;
                added[column] += gain * residual * residual;
            }
        }
        double[] errors = own.standardErrors(window, Matrix.adopt(shrunk, rows, width), horizon);
        double overlap = Overlap.ofRecentSquares(horizon, decay);
        Arrays.setAll(errors, column -> Math.hypot(errors[column], overlap * Math.sqrt(Math.max(0, added[column]))));
        return errors;
    }

    @Override
    public List<String> warningsOn(Matrix window) {
        return own.warningsOn(window);
    }

    @Override
    public List<String> warnings() {
        return own.warnings();
    }
}
