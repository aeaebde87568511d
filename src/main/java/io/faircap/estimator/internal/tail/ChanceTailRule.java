package io.faircap.estimator.internal.tail;

import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.data.Rounding;
import io.faircap.measure.internal.Tail;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The exact allocation of rows that have probabilities: the tail takes the worst rows until they add up to the level, and
 * rows that tie share what is left in proportion. It gives no standard errors: nothing says whether such rows are a sample
 * or the whole law.
 */
public final class ChanceTailRule extends WeightRule {
    /** A density is integrated in cells this fine, since the rows' probabilities may end anywhere. */
    private static final int CELLS = 4_096;

    private final RowChances chances;
    private final double quantileLevel;
    private final double[] levels;
    // For each number of levels: the mass of the lowest so many, and the sum of mass over level for the others.
    private final double[] massBelow;
    private final double[] slopeAbove;

    public ChanceTailRule(Setup setup, RowChances chances) {
        super(setup.rows());
        this.chances = chances;
        this.quantileLevel = setup.quantileLevel().orElse(Double.NaN);
        SortedMap<Double, Double> nodes = new TreeMap<>();
        setup.measure().forEachLevel(CELLS, (level, weight) -> nodes.merge(level, weight, Double::sum));
        this.levels = nodes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] masses =
                nodes.values().stream().mapToDouble(Double::doubleValue).toArray();
        this.massBelow = new double[levels.length + 1];
        this.slopeAbove = new double[levels.length + 1];
        for (int low = 0, high = levels.length - 1; high >= 0; low++, high--) {
            massBelow[low + 1] = massBelow[low] + masses[low];
            slopeAbove[high] = slopeAbove[high + 1] + masses[high] / levels[high];
        }
    }

    @Override
    public double weigh(double[] totals, double[] gross, int first, double[] weights) {
        int[] order = Tail.rows(totals, first, rows, rows);
        double valueAtRisk = Double.NaN;
        double below = 0;
        for (int start = 0, end; start < rows; start = end) {
            double total = totals[first + order[start]];
            double tied = 0;
            for (end = start; end < rows && totals[first + order[end]] == total; end++) {
                tied += chances.of(order[end]);
            }
            double through = weightThrough(below + tied);
            double shared = Rounding.zeroIfNoise(through - weightThrough(below), through);
            for (int rank = start; rank < end; rank++) {
                weights[order[rank]] = shared == 0 ? 0 : shared * chances.of(order[rank]) / tied;
            }
            // As for equal rows, it is the first loss beyond the level; 0.04 + 0.01 is not beyond 0.05.
            if (tied > 0 && below <= quantileLevel * (1 + 1e-9)) {
                valueAtRisk = 0 - total;
            }
            below += tied;
        }
        return valueAtRisk;
    }

    /** The weight of the worst outcomes that have this probability together: ∫ min(1, p/α) ν(dα). */
    private double weightThrough(double probability) {
        int covered = Tail.countThrough(levels, levels.length, probability);
        return massBelow[covered] + probability * slopeAbove[covered];
    }
}
