package io.faircap.estimator.internal.tail;

import io.faircap.measure.internal.StandardLaws;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** The law of the totals under which a tail mass is calibrated. Its scale does not matter, so a t law keeps its usual one. */
final class TotalLaw {
    /** Normal scores from −9 to 9 cover all but 10⁻¹⁸ of any law. */
    static final int NODES = 900;

    static final double STEP = 0.01;

    final ContinuousDistribution distribution;
    private final double degrees;
    /** The t law's quantiles at the normal scores 0, −STEP, −2 STEP and so on, since each takes a search. */
    private final double[] quantiles;

    /** Infinitely many degrees of freedom give the normal law. */
    TotalLaw(double degrees) {
        this.degrees = degrees;
        this.distribution = isNormal() ? StandardLaws.NORMAL : TDistribution.of(degrees);
        this.quantiles = new double[isNormal() ? 0 : NODES + 1];
        Arrays.setAll(
                quantiles,
                node -> distribution.inverseCumulativeProbability(
                        StandardLaws.NORMAL.cumulativeProbability(-node * STEP)));
    }

    boolean isNormal() {
        return Double.isInfinite(degrees);
    }

    /** The value that is as far out in this law as z is in the normal one. */
    double atNormalScore(double z) {
        if (isNormal()) {
            return z;
        }
        double place = Math.min(NODES, Math.abs(z) / STEP);
        int node = Math.min(NODES - 1, (int) place);
        return Math.copySign(quantiles[node] + (place - node) * (quantiles[node + 1] - quantiles[node]), z);
    }

    /** −E[Z; Z ≤ z], over the density at z. */
    double tailMoment(double z) {
        return isNormal() ? 1 : (degrees + z * z) / (degrees - 1);
    }
}
