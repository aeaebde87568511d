package io.faircap.estimator.internal.tail;

import io.faircap.estimator.internal.FastPath;
import io.faircap.internal.data.Strip;
import io.faircap.measure.internal.Spectrum;
import java.util.Arrays;
import java.util.Optional;

/**
 * Rolls the nonparametric family. The lowest rows of the window are kept in order, and sums over the first so many of them
 * are kept up to date. On most days the tail does not change, and the day before is copied.
 */
final class TailPath implements FastPath {
    /** Each step costs a running sum; a density has one for every rank, and is better off on the plain path. */
    private static final int MOST_STEPS = 16;

    private final Spectrum spectrum;
    private final int[] sizes;
    private final int quantileRank;

    private TailPath(Spectrum spectrum, int[] sizes, int quantileRank) {
        this.spectrum = spectrum;
        this.sizes = sizes;
        this.quantileRank = quantileRank;
    }

    static Optional<FastPath> of(Spectrum spectrum, int quantileRank) {
        int[] sizes = new int[MOST_STEPS];
        int count = 0;
        for (int size = 1; size <= spectrum.depth(); size++) {
            if (spectrum.step(size) != 0) {
                if (count == MOST_STEPS) {
                    return Optional.empty();
                }
                sizes[count++] = size;
            }
        }
        return Optional.of(new TailPath(spectrum, Arrays.copyOf(sizes, count), quantileRank));
    }

    @Override
    public void roll(Strip strip, int fromDay, int toDay, double[] capital, double[] valueAtRisk) {
        int depth = Math.max(spectrum.depth(), quantileRank);
        boolean sharing = spectrum.sharesTies();
        LowestRows lowest = new LowestRows(strip, spectrum.rows(), depth, (sharing ? 2 : 1) * sizes.length, fromDay);
        for (int day = fromDay; day < toDay; day++) {
            int at = day * strip.columns();
            if (day == fromDay || lowest.advance()) {
                Arrays.fill(capital, at, at + strip.columns(), 0);
                charge(lowest, capital, at);
                valueAtRisk[day] = quantileRank == 0 ? Double.NaN : 0 - lowest.total(quantileRank - 1);
            } else {
                System.arraycopy(capital, at - strip.columns(), capital, at, strip.columns());
                valueAtRisk[day] = valueAtRisk[day - 1];
            }
        }
    }

    private void charge(LowestRows lowest, double[] capital, int at) {
        for (int step = 0; step < sizes.length; step++) {
            int size = sizes[step];
            int start = lowest.countBelow(size - 1);
            int end = lowest.countThrough(size - 1);
            double forTied = spectrum.step(size) * spectrum.tiedShare(size, start, end);
            double forLower = spectrum.step(size) * spectrum.lowerShare(size, end);
            lowest.sum(step, end).subtractFrom(forTied, capital, at);
            if (forLower != forTied) {
                lowest.sum(sizes.length + step, start).subtractFrom(forLower - forTied, capital, at);
            }
        }
    }
}
