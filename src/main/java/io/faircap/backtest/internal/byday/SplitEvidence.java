package io.faircap.backtest.internal.byday;

import io.faircap.backtest.internal.verdict.CappedMean;
import io.faircap.internal.data.CrossSums;
import io.faircap.internal.data.Rounding;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The test of the split by day. With the model's shares sᵢ = aᵢ/e, the challenger's cᵢ, the gaps dᵢ = cᵢ − sᵢ and the misses
 * Lᵢ − sᵢL, each judged day gives u = e Σᵢ dᵢ(Lᵢ − sᵢL)/σᵢ². Under a right split its mean is zero, since all but the losses is
 * known the day before.
 */
public final class SplitEvidence {
    /** Shares that differ by less than this part of their size are the same, but for rounding. */
    private static final double SAME = 1e-6;

    /** One day's sums over some of the columns. */
    static final class Day {
        private final CrossSums past;
        private final double capital;
        private final double loss;
        private double evidence;
        private double variance;
        private double products;
        private double squares;
        private double distance;

        /** Takes the day's total capital and loss. The sums of the past are only read while columns are added. */
        Day(CrossSums past, double capital, double loss) {
            this.past = past;
            this.capital = capital;
            this.loss = loss;
        }

        /** Takes a column by its place in the sums of the past, and returns its gap. */
        double add(int column, double share, double rival, double ownLoss) {
            double gap = rival - share;
            if (!(Math.abs(gap) > SAME * Math.abs(share) + Rounding.NOISE)) {
                return 0;
            }
            double miss = ownLoss - share * loss;
            // A name that has hardly moved lately would decide alone, so it counts as varying by at least the gap.
            double residual = past.squares[column] - rival * (2 * past.products[column] - rival * past.totalSquares);
            double least = gap * gap * past.totalSquares;
            double weight = gap / (residual > least ? residual : least);
            evidence += weight * miss;
            variance += weight * gap;
            products += gap * miss;
            squares += gap * gap;
            distance += Math.abs(gap);
            return gap;
        }
    }

    private final boolean[] judged;
    // For each day: u, its variance e²Σd²/σ² by the challenger, Σd(Lᵢ − sᵢL)/e, Σd² and ½Σ|d|.
    private final double[] evidence;
    private final double[] variance;
    private final double[] products;
    private final double[] squares;
    private final double[] distance;

    SplitEvidence(int days) {
        this.judged = new boolean[days];
        this.evidence = new double[days];
        this.variance = new double[days];
        this.products = new double[days];
        this.squares = new double[days];
        this.distance = new double[days];
    }

    /** From any thread. */
    void set(int at, Day day) {
        judged[at] = true;
        evidence[at] = day.evidence * day.past.weight * day.capital;
        variance[at] = day.variance * day.past.weight * day.capital * day.capital;
        products[at] = day.products / day.capital;
        squares[at] = day.squares;
        distance[at] = day.distance / 2;
    }

    /** Takes in what other columns say of the same days. */
    SplitEvidence plus(SplitEvidence other) {
        for (int day = 0; day < judged.length; day++) {
            evidence[day] += other.evidence[day];
            variance[day] += other.variance[day];
            products[day] += other.products[day];
            squares[day] += other.squares[day];
            distance[day] += other.distance[day];
        }
        return this;
    }

    public int days() {
        int count = 0;
        for (boolean day : judged) {
            count += day ? 1 : 0;
        }
        return count;
    }

    /**
     * Options make u skewed, and a short run that has missed its few large values looks more certain than it is. So the
     * variance is never taken for less than the challenger expects.
     */
    public double pValue() {
        int days = days();
        CappedMean total = new CappedMean(0, evidence, days, days / (days - 1.0), Math.sqrt(sum(variance)));
        return total.error() == 0
                ? 1
                : TDistribution.of(days - 1)
                        .survivalProbability(sum(evidence) > 0 ? total.statistic() : sum(evidence) / total.error());
    }

    /**
     * A gap is the model's error and the challenger's own noise. The slope of the misses on the gaps is the error's part of
     * their squares, so its root is the error's part of their size.
     */
    public double misplaced() {
        double slope = sum(products) / sum(squares);
        return slope > 0 ? Math.sqrt(Math.min(1, slope)) * sum(distance) / days() : 0;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
