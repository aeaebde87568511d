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
 * The tail mass t at which the mean A of the worst t of n normal or Student t totals is fair: ES(Z − A) = 0 for a new total Z. Only
 * the lowest order statistics are simulated, by exponential spacings under a fixed seed. Each is moved onto its exact
 * mean, and Z is integrated exactly, so the simulation only has to give the spread of A.
 */
public final class AdjustedMass {
    private static final int TRIALS = 40_000;

    /** nα − t has settled, to well within 0.01, by the time that nα is this large. */
    private static final int SETTLED = 30;

    /** nα − t stays below this for the normal law. */
    private static final int NORMAL_GAP = 3;
    /** And below this for a t law. */
    private static final int STUDENT_GAP = 8;

    private static final Memo<List<Object>, Double> KNOWN = new Memo<>();

    private final TotalLaw law;
    private final double level;
    private final int lightest;

    /** For each whole mass from the lightest on, and each trial: the sum of that many lowest draws. */
    private final double[][] sums;

    private AdjustedMass(TotalLaw law, int n, double level, int lightest, int heaviest) {
        this.law = law;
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
                double draw = law.atNormalScore(
                        StandardLaws.NORMAL.inverseCumulativeProbability(-Math.expm1(-hazard[trial])));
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

    /** Infinitely many degrees of freedom give the normal law. */
    public static double of(int n, double level, double degrees) {
        if (level >= 1) {
            return n;
        }
        int simulated = (int) Math.min(n, Math.ceil(SETTLED / level));
        double mass =
                KNOWN.get(List.of(simulated, level, degrees), () -> solve(new TotalLaw(degrees), simulated, level));
        return Math.min(n, mass + (n - simulated) * level);
    }

    private static double solve(TotalLaw law, int n, double level) {
        if (!worstRowIsEnough(law, n, level)) {
            throw new FaircapException("nonparametric-adjusted needs a window of at least "
                    + Phrases.count(shortestWindow(law, n, level), "row") + " at an alpha of " + Phrases.plain(level)
                    + ", but has "
                    + Phrases.grouped(n) + ": even the worst row alone gives too little capital.");
        }
        int heaviest = Tail.size(n, level);
        int lightest = Math.max(1, heaviest - 1 - largestGap(law));
        if (lightest == heaviest) {
            return lightest;
        }
        return Roots.between(
                new AdjustedMass(law, n, level, lightest, heaviest)::securedRisk, lightest, heaviest, 1e-4);
    }

    private static int largestGap(TotalLaw law) {
        return law.isNormal() ? NORMAL_GAP : STUDENT_GAP;
    }

    private static boolean worstRowIsEnough(TotalLaw law, int n, double level) {
        return n * level > 2 * largestGap(law) || new AdjustedMass(law, n, level, 1, 1).securedRisk(1) <= 0;
    }

    private static int shortestWindow(TotalLaw law, int tooShort, double level) {
        int low = tooShort;
        int high = (int) Math.min(Integer.MAX_VALUE, Math.ceil(2 * largestGap(law) / level) + 1);
        while (high - low > 1) {
            int middle = low + (high - low) / 2;
            if (worstRowIsEnough(law, middle, level)) {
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
        double quantile = law.distribution.inverseCumulativeProbability(level)
                + Arrays.stream(capital).sum() / TRIALS;
        while (true) {
            double probability = 0;
            double density = 0;
            double excess = 0;
            for (double amount : capital) {
                double z = quantile - amount;
                double cumulative = law.distribution.cumulativeProbability(z);
                double height = law.distribution.density(z);
                probability += cumulative;
                density += height;
                excess += z * cumulative + height * law.tailMoment(z);
            }
            double step = (probability - level * TRIALS) / density;
            if (!(Math.abs(step) > 1e-4)) {
                return excess / TRIALS / level - quantile;
            }
            quantile -= Math.max(-0.5, Math.min(0.5, step));
        }
    }

    private double expectedOrderStatistic(int rank, int n) {
        double logBeta = LogBeta.value(rank, n - rank + 1);
        double sum = 0;
        for (int node = -TotalLaw.NODES; node <= TotalLaw.NODES; node++) {
            double z = node * TotalLaw.STEP;
            double lower = StandardLaws.NORMAL.cumulativeProbability(z);
            double upper = z < 0 ? Math.log1p(-lower) : Math.log(StandardLaws.NORMAL.survivalProbability(z));
            sum += law.atNormalScore(z)
                    * StandardLaws.NORMAL.density(z)
                    * Math.exp((rank - 1) * Math.log(lower) + (n - rank) * upper - logBeta);
        }
        return sum * TotalLaw.STEP;
    }
}
