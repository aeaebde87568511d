package io.faircap.simulation;

import io.faircap.Execution;
import io.faircap.internal.Checks;
import io.faircap.internal.Chunks;
import io.faircap.internal.RandomStreams;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.List;

/** Draws portfolios from a law. A seed gives the same days whatever the thread count, and however many days follow. */
public final class Simulation {
    private static final int DAYS_PER_STREAM = 2_048;

    private Simulation() {}

    /** Independent days, in a portfolio that remembers its law. */
    public static Portfolio draw(Law law, List<String> names, int days, long seed, Execution execution) {
        int columns = law.dimension();
        double[] values = new double[Checks.cells(Checks.atLeast(1, days, "days"), columns)];
        LawSampler sampler = new LawSampler(law);
        Chunks.run(
                execution,
                days,
                DAYS_PER_STREAM,
                (from, to) -> sampler.on(RandomStreams.SIMULATION.stream(seed, from / DAYS_PER_STREAM))
                        .fill(values, from * columns, to - from));
        return Storage.portfolio(names, Matrix.adopt(values, days, columns)).withLaw(law);
    }
}
