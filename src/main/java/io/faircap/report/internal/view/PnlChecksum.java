package io.faircap.report.internal.view;

import io.faircap.internal.Lazily;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One number for each day that changes if P&amp;L moves between constituents, which the day's total does not. */
final class PnlChecksum {
    private PnlChecksum() {}

    /** The sum of the constituents' P&amp;L, each times a weight from 1 to 2 that follows from its name. Stored baselines depend on it. */
    static List<Double> of(Portfolio pnl) {
        // The first draw of this generator is fixed by Java's specification, as a string's hash is.
        double[] weights = pnl.names().stream()
                .mapToDouble(name -> 1 + new Random(name.hashCode() * 0x9E3779B97F4A7C15L).nextDouble())
                .toArray();
        return Lazily.list(
                pnl.days(),
                day -> IntStream.range(0, weights.length)
                        .mapToDouble(column -> weights[column] * pnl.value(day, column))
                        .sum());
    }
}
