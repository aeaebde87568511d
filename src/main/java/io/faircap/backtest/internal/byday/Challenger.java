package io.faircap.backtest.internal.byday;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorFailure;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WindowContext;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.estimator.internal.tail.Linearity;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Rounding;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The split that a model's is set against. It is h times the shares by recent covariances, and 1 − h times those of
 * {@code historical}, where h is the window's {@link Linearity}. An estimator that the user chose stands alone.
 *
 * @param chosen null for the usual challenger
 */
public record Challenger(Past past, @Nullable Model chosen) {
    /** The days for which an h stands. */
    private static final int REFRESH = 20;

    /** A large run refreshes h less often, so that it reads about so many cells for it, but at least once in each window. */
    private static final long CELLS_FOR_LINEARITY = 1 << 22;

    private static final Memory NO_DAY_BEFORE = Memory.absent(() -> {
        throw new FaircapException(
                "It reads w.previous, but a challenger runs only on the days with large losses. Set the two side by side with compare.");
    });

    /** One day's shares, but for those by covariances, which are summed later: each is {@code linear} × bᵢ + {@code rest}ᵢ. */
    @SuppressWarnings("ArrayRecordComponent") // Nobody writes to it.
    record Shares(double linear, double @Nullable [] rest) {
        static final Shares LINEAR = new Shares(1, null);
    }

    public Challenger only(IntUnaryOperator place) {
        return new Challenger(past.only(place), chosen);
    }

    public Challenger without(int[] days) {
        return new Challenger(past.without(days), chosen);
    }

    /** For each of these rising days of the run; null where a chosen estimator has no shares. */
    @Nullable
    Shares[] shares(TestedRun run, int[] days, Execution execution) {
        @Nullable Shares[] shares = new Shares[days.length];
        long cells = (long) run.days() * past.window() * run.pnl().names().size();
        int step = chosen != null ? 1 : (int) Math.max(REFRESH, Math.min(past.window(), cells / CELLS_FOR_LINEARITY));
        int[] starts = IntStream.rangeClosed(0, days.length)
                .filter(at -> at == 0 || at == days.length || days[at] / step > days[at - 1] / step)
                .toArray();
        // A user's estimator need not be safe for several threads.
        Execution permitted = past.fitted(execution)
                .withThreads(chosen == null ? past.fitted(execution).threads() : 1);
        Chunks.runQuietly(permitted, starts.length - 1, Math.max(1, starts.length / 16), (from, to) -> {
            Map<Integer, Rule> historical = new HashMap<>();
            for (int block = from; block < to; block++) {
                double linear = Double.NaN;
                for (int at = starts[block]; at < starts[block + 1]; at++) {
                    Past.Rows rows =
                            linear == 1 ? null : past.rowsBefore(days[at]).orElse(null);
                    if (chosen != null) {
                        shares[at] = rows == null
                                ? null
                                : mixed(
                                        0,
                                        ModelRule.of(chosen, run.pnl(), rows.matrix().rows, rows.held()),
                                        rows,
                                        run,
                                        days[at]);
                        continue;
                    }
                    linear = rows != null && Double.isNaN(linear) ? Linearity.of(rows.matrix()) : linear;
                    Shares mixed = rows == null || linear == 1
                            ? null
                            : mixed(
                                    linear,
                                    historical.computeIfAbsent(rows.matrix().rows, count -> historical(run, count)),
                                    rows,
                                    run,
                                    days[at]);
                    shares[at] = mixed == null ? Shares.LINEAR : mixed;
                }
            }
        });
        return shares;
    }

    private static Rule historical(TestedRun run, int rows) {
        return ModelRule.of(Estimators.builtIn().model("historical", run.measure()), run.pnl(), rows);
    }

    /** Null where the rule's total is not positive. */
    private static @Nullable Shares mixed(double linear, Rule rule, Past.Rows rows, TestedRun run, int day) {
        double[] capital = new double[rows.held().length];
        try {
            rule.allocate(rows.matrix(), new WindowContext(rows.labels(), NO_DAY_BEFORE), capital, 0);
        } catch (EstimatorFailure failure) {
            throw failure.at("as the challenger on " + run.pnl().timeline().label(day));
        }
        double total = 0;
        double gross = 0;
        for (double part : capital) {
            total += part;
            gross += Math.abs(part);
        }
        if (Rounding.zeroIfNoise(total, gross) <= 0) {
            return null;
        }
        double[] rest = new double[run.pnl().names().size()];
        for (int place = 0; place < capital.length; place++) {
            rest[rows.held()[place]] = (1 - linear) * capital[place] / total;
        }
        return new Shares(linear, rest);
    }
}
