package io.faircap.estimator.internal.run;

import io.faircap.Execution;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorFailure;
import io.faircap.estimator.internal.FastPath;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.WindowContext;
import io.faircap.internal.Chunks;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Strip;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.function.ObjIntConsumer;

/**
 * Runs an estimator over a sliding window: by its fast path where it has one, and else one window at a time. The days are
 * the rows of the portfolio that have a whole window before them.
 */
public final class Rolling {
    private static final int PLAIN_CELLS_PER_CHUNK = 1 << 19;

    private final Model model;
    private final Portfolio portfolio;
    private final Matrix data;
    private final int window;
    private final int days;

    public Rolling(Model model, Portfolio portfolio, int window) {
        this.model = model;
        this.portfolio = portfolio;
        this.data = Storage.of(portfolio);
        this.window = window;
        this.days = data.rows - window;
    }

    private Rule rule() {
        return ModelRule.of(model, portfolio, window);
    }

    /** Whether the total, or any columns, can be rolled quickly and without the others. */
    public boolean isSeparable() {
        Rule rule = rule();
        return rule instanceof WeightRule
                && rule.fastPath()
                        .filter(path -> path.repeatsCheaply(data.columns))
                        .isPresent();
    }

    /** The days that a fast path takes at a time: whole windows, since it starts by reading one. */
    public int run() {
        return window * Math.max(1, Chunks.rowsOfWidth(data.columns) / window);
    }

    /** Fills the outputs, which start as zeros. */
    public void roll(double[] capital, double[] valueAtRisk, Execution execution) {
        if (rule().fastPath().isPresent()) {
            rollFast(data, capital, valueAtRisk, execution);
            return;
        }
        int chunk = (int) Math.max(1, Math.min(days / 50, PLAIN_CELLS_PER_CHUNK / ((long) window * data.columns)));
        DayOrder.run(rule().permitted(execution), (permitted, memories) -> {
            Memory memory = memories.get();
            Chunks.run(permitted, days, chunk, (from, to) -> rollPlainly(from, to, memory, capital, valueAtRisk));
        });
    }

    private void rollPlainly(int from, int to, Memory memory, double[] capital, double[] valueAtRisk) {
        Rule rule = rule();
        for (int day = from; day < to; day++) {
            int first = day;
            WindowContext context = new WindowContext(
                    () -> portfolio.slice(first, first + window).timeline(), memory);
            try {
                valueAtRisk[day] = rule.allocate(data.slice(day, day + window), context, capital, day * data.columns);
            } catch (EstimatorFailure failure) {
                throw failure.at("on " + portfolio.timeline().label(day + window));
            }
        }
    }

    /** The same for the total alone, of a separable rule. */
    public void rollTotal(double[] capital, double[] valueAtRisk, Execution execution) {
        rollFast(data.ofTotals(), capital, valueAtRisk, execution);
    }

    private void rollFast(Matrix table, double[] capital, double[] valueAtRisk, Execution execution) {
        int run = run();
        Chunks.run(execution, days, run * Math.max(1, days / run / 64), (from, to) -> {
            FastPath path = rule().fastPath().orElseThrow();
            for (int day = from; day < to; day += run) {
                path.roll(Strip.whole(table), day, Math.min(to, day + run), capital, valueAtRisk);
            }
        });
    }

    /** Rolls some columns under a separable rule, run by run. Each overwrites the capital, and is given with its first day. */
    public void rollRuns(
            int firstColumn, int columns, int fromDay, int toDay, double[] capital, ObjIntConsumer<double[]> reader) {
        FastPath path = rule().fastPath().orElseThrow();
        int run = Math.min(days, run());
        double[] valueAtRisk = new double[run];
        for (int day = fromDay; day < toDay; day += run) {
            Strip strip = new Strip(data.slice(day, data.rows), firstColumn, columns);
            path.roll(strip, 0, Math.min(run, toDay - day), capital, valueAtRisk);
            reader.accept(capital, day);
        }
    }
}
