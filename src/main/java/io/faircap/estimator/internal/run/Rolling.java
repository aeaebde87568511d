package io.faircap.estimator.internal.run;

import io.faircap.Execution;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorFailure;
import io.faircap.estimator.internal.Rule;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.function.Supplier;

/** Runs an estimator over a sliding window: by its fast path where it has one, and else one window at a time. */
public final class Rolling {
    private static final int PLAIN_CELLS_PER_CHUNK = 1 << 19;

    private Rolling() {}

    /** Fills the outputs for each row of the portfolio that has a whole window before it. */
    public static void roll(
            Model model, Portfolio portfolio, int window, double[] capital, double[] valueAtRisk, Execution execution) {
        Matrix data = Storage.of(portfolio);
        Supplier<Rule> rules = () -> ModelRule.of(model, portfolio, window);
        int days = data.rows - window;
        if (rules.get().fastPath().isPresent()) {
            // Whole windows, since a fast path starts each chunk by reading one.
            int chunk = window * Math.max(1, Chunks.rowsOfWidth(data.columns) / window);
            Chunks.run(
                    execution,
                    days,
                    chunk,
                    (from, to) -> rules.get().fastPath().orElseThrow().roll(data, from, to, capital, valueAtRisk));
        } else {
            int chunk = (int) Math.max(1, Math.min(days / 50, PLAIN_CELLS_PER_CHUNK / ((long) window * data.columns)));
            Chunks.run(rules.get().permitted(execution), days, chunk, (from, to) -> {
                Rule rule = rules.get();
                for (int day = from; day < to; day++) {
                    int first = day;
                    try {
                        valueAtRisk[day] = rule.allocate(
                                data.slice(day, day + window),
                                () -> portfolio.slice(first, first + window).timeline(),
                                capital,
                                day * data.columns);
                    } catch (EstimatorFailure failure) {
                        throw failure.at("on " + portfolio.timeline().label(day + window));
                    }
                }
            });
        }
    }
}
