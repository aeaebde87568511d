package io.faircap.estimator.internal.run;

import io.faircap.Execution;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorFailure;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.Chunks;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Exposure;
import io.faircap.portfolio.internal.book.TestedDays;
import java.util.Arrays;

/** Runs an estimator on each tested day's book under past moves. It sees only the names that are held. For one thread. */
public final class BookRoller {
    private static final int CELLS_PER_CHUNK = 1 << 21;

    private final Model model;
    private final Portfolio portfolio;
    private final double[] totals;
    private final double[] gross;
    private final double[] weights;
    private Rule rule;
    private int[] ruleColumns = {};

    private BookRoller(Model model, Portfolio portfolio, int window) {
        this.model = model;
        this.portfolio = portfolio;
        this.totals = new double[window];
        this.gross = new double[window];
        this.weights = new double[window];
        this.rule = ModelRule.of(model, portfolio, window);
    }

    /** Fills the outputs, which start as zeros and stay so on a day with no book. */
    public static void roll(
            Model model,
            Portfolio portfolio,
            TestedDays days,
            double[] capital,
            double[] valueAtRisk,
            Execution execution) {
        int columns = portfolio.names().size();
        int window = days.window();
        int chunk = (int) Math.max(1, Math.min(days.count() / 50, CELLS_PER_CHUNK / ((long) window * columns)));
        Chunks.run(ModelRule.of(model, portfolio, window).permitted(execution), days.count(), chunk, (from, to) -> {
            BookRoller roller = new BookRoller(model, portfolio, window);
            for (int day = from; day < to; day++) {
                try {
                    valueAtRisk[day] = roller.allocate(days.exposure(day), capital, day * columns);
                } catch (EstimatorFailure failure) {
                    throw failure.at("on " + portfolio.timeline().label(days.row(day)));
                }
            }
        });
    }

    private double allocate(Exposure book, double[] capital, int at) {
        if (book.held.length == 0) {
            return 0;
        }
        if (rule instanceof WeightRule weighing) {
            book.addUp(totals, gross);
            double valueAtRisk = weighing.weigh(totals, gross, 0, weights);
            book.charge(weights, capital, at);
            return valueAtRisk;
        }
        if (!Arrays.equals(ruleColumns, book.held)) {
            ruleColumns = book.held;
            rule = ModelRule.of(model, portfolio, book.rows, book.held);
        }
        double[] parts = new double[book.held.length];
        double valueAtRisk = rule.allocate(book.matrix(), book::timeline, parts, 0);
        for (int place = 0; place < parts.length; place++) {
            capital[at + book.held[place]] = parts[place];
        }
        return valueAtRisk;
    }
}
