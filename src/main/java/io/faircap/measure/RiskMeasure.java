package io.faircap.measure;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Expected shortfall ES(α), or weighted value-at-risk: the mixture ∫ ES(α) ν(dα). A level α is a tail probability in
 * (0, 1], so 0.05 and not 0.95; ES(1) is minus the mean. A concave distortion is such a mixture too. Some estimators
 * can also allocate plain value-at-risk.
 */
public final class RiskMeasure {
    private static final double MASS_TOLERANCE = 1e-9;

    /** Receives the levels of a measure, with weights that sum to 1. */
    public interface LevelConsumer {
        void accept(double level, double weight);
    }

    private final SortedMap<Double, Double> levels;
    private final @Nullable Density density;
    private final @Nullable Distortion distortion;
    private final Ties ties;
    private final boolean quantile;
    private final boolean lessMean;

    private RiskMeasure(
            SortedMap<Double, Double> levels,
            @Nullable Density density,
            @Nullable Distortion distortion,
            Ties ties,
            boolean quantile,
            boolean lessMean) {
        this.ties = ties;
        this.quantile = quantile;
        this.lessMean = lessMean;
        this.levels = Collections.unmodifiableSortedMap(levels);
        this.density = density;
        this.distortion = distortion;
    }

    public static RiskMeasure expectedShortfall(double alpha) {
        return weightedValueAtRisk(Map.of(alpha, 1.0));
    }

    /** The loss that is exceeded with the probability alpha. It cannot be backtested or audited. */
    public static RiskMeasure valueAtRisk(double alpha) {
        if (alpha == 1) {
            throw new FaircapException("The alpha of a value-at-risk must be below 1.");
        }
        return new RiskMeasure(expectedShortfall(alpha).levels, null, null, Ties.SHARE, true, false);
    }

    public boolean isValueAtRisk() {
        return quantile;
    }

    /** A mixture given as levels with weights that sum to 1. */
    public static RiskMeasure weightedValueAtRisk(Map<Double, Double> weights) {
        SortedMap<Double, Double> levels = new TreeMap<>(weights);
        double mass = 0;
        for (Map.Entry<Double, Double> entry : levels.entrySet()) {
            double level = entry.getKey();
            if (!(level > 0 && level <= 1)) {
                throw new FaircapException(
                        "An alpha is a tail probability above 0 and at most 1, such as 0.05, but this one is "
                                + Phrases.plain(level) + ".");
            }
            if (!(entry.getValue() >= 0)) {
                throw new FaircapException("The weight of the alpha " + Phrases.plain(level) + " is "
                        + Phrases.plain(entry.getValue()) + ", but a weight must be zero or more.");
            }
            mass += entry.getValue();
        }
        if (!(Math.abs(mass - 1) <= MASS_TOLERANCE)) {
            throw new FaircapException(
                    "The weights of the alphas must sum to 1, but they sum to " + Phrases.rounded(mass, 10) + ".");
        }
        double total = mass;
        levels.values().removeIf(weight -> weight == 0);
        levels.replaceAll((level, weight) -> Math.abs(total - 1) < 1e-15 ? weight : weight / total);
        return new RiskMeasure(levels, null, null, Ties.SHARE, false, false);
    }

    /** A mixture given as a density on (0, 1] that integrates to 1. The function is only called here. */
    public static RiskMeasure weightedValueAtRisk(DoubleUnaryOperator density) {
        return new RiskMeasure(new TreeMap<>(), Density.of(density), null, Ties.SHARE, false, false);
    }

    /**
     * From the worst total on, each outcome weighs the rise of g over its probability. The function must be concave, from
     * g(0) = 0 to g(1) = 1, and is only called here. The name is what results call the measure.
     */
    public static RiskMeasure distorted(String name, DoubleUnaryOperator g) {
        return new RiskMeasure(new TreeMap<>(), null, new Distortion(name, g), Ties.SHARE, false, false);
    }

    /** The function g, where the measure was given as one. */
    public Optional<DoubleUnaryOperator> distortion() {
        return Optional.ofNullable(distortion);
    }

    /** Whether each part's mean loss is taken off its capital. Such a measure cannot be backtested or audited. */
    public RiskMeasure withLessMean(boolean lessMean) {
        return new RiskMeasure(levels, density, distortion, ties, quantile, lessMean);
    }

    public boolean isLessMean() {
        return lessMean;
    }

    /** The rule for ties in the two {@code nonparametric} estimators, the backtests and the audit. */
    public RiskMeasure withTies(Ties ties) {
        return new RiskMeasure(levels, density, distortion, ties, quantile, lessMean);
    }

    /** {@link Ties#SHARE} unless it was changed. */
    public Ties ties() {
        return ties;
    }

    /** α, unless this is a mixture. */
    public OptionalDouble alpha() {
        return levels.size() == 1 ? OptionalDouble.of(levels.firstKey()) : OptionalDouble.empty();
    }

    /** The levels with their weights, lowest first; empty for a density or a distortion. */
    public SortedMap<Double, Double> levels() {
        return levels;
    }

    /**
     * Visits the levels, lowest first. A density gives quadrature nodes that never straddle a multiple of 1/rows, so
     * they also integrate the step functions that a sample of that many rows leads to. A distortion gives nodes for
     * smooth functions only, and some may have negative weights.
     */
    public void forEachLevel(int rows, LevelConsumer consumer) {
        if (distortion != null) {
            distortion.forEachNode(consumer);
        } else if (density == null) {
            levels.forEach(consumer::accept);
        } else {
            density.forEachNode(Checks.atLeast(1, rows, "rows"), consumer);
        }
    }

    /** The mixture of a smooth function of the level. */
    public double mix(DoubleUnaryOperator ofLevel) {
        double[] sum = {0};
        double[] gross = {0};
        forEachLevel(1, (level, weight) -> {
            double term = weight * ofLevel.applyAsDouble(level);
            sum[0] += term;
            gross[0] += Math.abs(term);
        });
        if (distortion != null) {
            distortion.requireFinite(ofLevel, gross[0]);
        }
        return sum[0];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RiskMeasure that
                && levels.equals(that.levels)
                && Objects.equals(density, that.density)
                && Objects.equals(distortion, that.distortion)
                && lessMean == that.lessMean
                && ties == that.ties
                && quantile == that.quantile;
    }

    @Override
    public int hashCode() {
        return Objects.hash(levels, density, distortion, ties, quantile, lessMean);
    }

    @Override
    public String toString() {
        return name() + (lessMean ? ", less the mean loss" : "");
    }

    private String name() {
        if (distortion != null) {
            return distortion.name;
        }
        if (density != null) {
            return "weighted value-at-risk (by a density)";
        }
        if (levels.size() == 1) {
            return (quantile ? "value-at-risk at " : "expected shortfall at ") + Phrases.plain(levels.firstKey());
        }
        return levels.entrySet().stream()
                .map(entry -> Phrases.plain(entry.getKey()) + ": " + Phrases.rounded(entry.getValue(), 10))
                .collect(Collectors.joining(", ", "weighted value-at-risk (", ")"));
    }
}
