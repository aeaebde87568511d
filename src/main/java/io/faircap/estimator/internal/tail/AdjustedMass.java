package io.faircap.estimator.internal.tail;

import io.faircap.FaircapException;
import io.faircap.internal.Memo;
import io.faircap.internal.Phrases;
import io.faircap.internal.RandomStreams;
import io.faircap.internal.Roots;
import io.faircap.measure.internal.StandardLaws;
import io.faircap.measure.internal.Tail;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The tail mass t at which the mean A of the worst t of n normal totals is fair: ES(Z − A) = 0 for a new total Z. Only
 * the lowest order statistics are simulated, by exponential spacings under a fixed seed. Each is moved onto its exact
 * mean, and Z is integrated exactly, so the simulation only has to give the spread of A.
 */
public final class AdjustedMass {
    private static final int TRIALS = 40_000;

    /** nα − t has settled, to well within 0.01, by the time that nα is this large. */
    private static final int SETTLED = 30;

    /** nα − t stays below this. */
    private static final int LARGEST_GAP = 3;

    private static final Memo<List<Object>, Double> KNOWN = new Memo<>();

    private final double level;
    private final int lightest;

    /** For each whole mass from the lightest on, and each trial: the sum of that many lowest draws. */
    private final double[][] sums;

    private AdjustedMass(int n, double level, int lightest, int heaviest) {
        this.level = level;
        this.lightest = lightest;
        this.sums = new double[heaviest - lightest + 1][];
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(RandomStreams.TAIL_MASS.stream(0, 0));
        double[] hazard = new double[TRIALS];
        double[] sum = new double[TRIALS];
        for (int rank = 1; rank <= heaviest; rank++) {
            double drawn = 0;
            for (int trial = 0; trial < TRIALS; trial++) {
                hazard[trial] += exponential.sample() / (n - rank + 1);
                double draw = StandardLaws.NORMAL.inverseCumulativeProbability(-Math.expm1(-hazard[trial]));
                sum[trial] += draw;
                drawn += draw;
            }
            double correction = expectedOrderStatistic(rank, n) - drawn / TRIALS;
            Arrays.setAll(sum, trial -> sum[trial] + correction);
            if (rank >= lightest) {
                sums[rank - lightest] = sum.clone();
            }
        }
    }

    public static double of(int n, double level) {
        if (level >= 1) {
            return n;
        }
        int simulated = (int) Math.min(n, Math.ceil(SETTLED / level));
        double mass = KNOWN.get(List.of(simulated, level), () -> solve(simulated, level));
        return Math.min(n, mass + (n - simulated) * level);
    }

    private static double solve(int n, double level) {
        if (!worstRowIsEnough(n, level)) {
            throw new FaircapException("nonparametric-adjusted needs a window of at least "
                    + Phrases.count(shortestWindow(n, level), "row") + " at the level " + Phrases.plain(level)
                    + ", but has "
                    + Phrases.grouped(n) + ": even the worst row alone gives too little capital.");
        }
        int heaviest = Tail.size(n, level);
        int lightest = Math.max(1, heaviest - 1 - LARGEST_GAP);
        if (lightest == heaviest) {
            return lightest;
        }
        return Roots.between(new AdjustedMass(n, level, lightest, heaviest)::securedRisk, lightest, heaviest, 1e-4);
    }

    private static boolean worstRowIsEnough(int n, double level) {
        return n * level > 2 * LARGEST_GAP || new AdjustedMass(n, level, 1, 1).securedRisk(1) <= 0;
    }

    private static int shortestWindow(int tooShort, double level) {
        int low = tooShort;
        int high = (int) Math.min(Integer.MAX_VALUE, Math.ceil(2 * LARGEST_GAP / level) + 1);
        while (high - low > 1) {
            int middle = low + (high - low) / 2;
            if (worstRowIsEnough(middle, level)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double securedRisk(double mass) {
        int whole = (int) mass;
        double[] below = sums[whole - lightest];
        double[] above = sums[Math.min(sums.length - 1, whole - lightest + 1)];
        double[] capital = new double[TRIALS];
        Arrays.setAll(capital, trial -> -(below[trial] + (mass - whole) * (above[trial] - below[trial])) / mass);

        // Newton's method for the least value of E[(y − Z − A)⁺]/α − y, which is the shortfall.
        double quantile = StandardLaws.NORMAL.inverseCumulativeProbability(level)
                + Arrays.stream(capital).sum() / TRIALS;
        while (true) {
            double probability = 0;
            double density = 0;
            double excess = 0;
            for (double amount : capital) {
                double z = quantile - amount;
                double cumulative = StandardLaws.NORMAL.cumulativeProbability(z);
                double height = StandardLaws.NORMAL.density(z);
                probability += cumulative;
                density += height;
                excess += z * cumulative + height;
            }
            double step = (probability - level * TRIALS) / density;
            if (!(Math.abs(step) > 1e-4)) {
                return excess / TRIALS / level - quantile;
            }
            quantile -= Math.max(-0.5, Math.min(0.5, step));
        }
    }

    private static double expectedOrderStatistic(int rank, int n) {
        double step = 0.01;
        double logBeta = LogBeta.value(rank, n - rank + 1);
        double sum = 0;
        for (int node = -900; node <= 900; node++) {
            double z = node * step;
            double lower = StandardLaws.NORMAL.cumulativeProbability(z);
            double upper = z < 0 ? Math.log1p(-lower) : Math.log(StandardLaws.NORMAL.survivalProbability(z));
            sum += z
                    * StandardLaws.NORMAL.density(z)
                    * Math.exp((rank - 1) * Math.log(lower) + (n - rank) * upper - logBeta);
        }
        return sum * step;
    }
}
