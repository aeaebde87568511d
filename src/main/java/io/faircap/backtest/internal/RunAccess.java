package io.faircap.backtest.internal;

import io.faircap.Execution;
import io.faircap.backtest.internal.byday.Challenger;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.internal.Access;
import java.util.Optional;
import java.util.OptionalInt;

/** What the views read of a backtest beyond its public figures. The backtest's type stands above this package. */
public interface RunAccess<B> extends Access<B> {
    /** The days that were tested. */
    TestedRun run(B backtest);

    /** The day that is more than half of G, where G is above zero. */
    OptionalInt dominantDay(B backtest);

    /** The days whose losses swamp the rest of the tail, worst first. */
    int[] outliers(B backtest);

    /** The backtest of the other days, where there are such outliers. */
    Optional<B> withoutOutliers(B backtest);

    Challenger challenger(B backtest);

    Execution execution(B backtest);
}
