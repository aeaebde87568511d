package io.faircap.estimator.internal.run;

import io.faircap.Execution;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.EstimatorFailure;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.WindowContext;
import io.faircap.internal.Chunks;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Exposure;
import io.faircap.portfolio.internal.book.QuickTotals;
import io.faircap.portfolio.internal.book.TestedDays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs an estimator on each tested day's book under past moves. It sees only the names that are held. For one thread. */
public final class BookRoller {
    private static final int CELLS_PER_CHUNK = 1 << 21;
    private static final int BOOKS_PER_PRODUCT = 255;

    private final Model model;
    private final Portfolio portfolio;
    private final Memory memory;
    private final double[] totals;
    private final double[] gross;
    private final double[] weights;
    private final double[] near;
    private @Nullable QuickTotals quick;
    private Rule rule;
    private int[] ruleColumns = {};

    private BookRoller(Model model, Portfolio portfolio, int window, Memory memory) {
        this.memory = memory;
        this.model = model;
        this.portfolio = portfolio;
        this.totals = new double[window];
        this.gross = new double[window];
        this.weights = new double[window];
        this.near = new double[window];
        this.rule = ModelRule.of(model, portfolio, window);
    }

    /** A model, and where its results go. They start as zeros, and stay so on a day with no book. */
    @SuppressWarnings("ArrayRecordComponent") // They are there to be written to.
    public record Output(Model model, double[] capital, double[] valueAtRisk, EstimatorWarnings warnings) {}

    /** Takes each day's book once for all the models. */
    public static void roll(List<Output> outputs, Portfolio portfolio, TestedDays days, Execution execution) {
        int columns = portfolio.names().size();
        int window = days.window();
        Execution permitted = days.fitted(execution);
        boolean allWeigh = true;
        for (Output output : outputs) {
            Rule rule = ModelRule.of(output.model(), portfolio, window);
            permitted = rule.permitted(permitted);
            allWeigh &= rule instanceof WeightRule;
        }
        int chunk = days.areFetched()
                ? 1
                : allWeigh
                        ? BOOKS_PER_PRODUCT
                        : (int) Math.max(1, Math.min(days.count() / 50, CELLS_PER_CHUNK / ((long) window * columns)));
        DayOrder.run(permitted, (allowed, fresh) -> {
            List<Memory> memories = Stream.generate(fresh).limit(outputs.size()).toList();
            Chunks.run(allowed, days.count(), chunk, (from, to) -> {
                List<Exposure> books =
                        IntStream.range(from, to).mapToObj(days::exposure).toList();
                for (int at = 0; at < outputs.size(); at++) {
                    Output output = outputs.get(at);
                    new BookRoller(
                                    output.model().withWarningsTo(output.warnings()),
                                    portfolio,
                                    window,
                                    memories.get(at))
                            .roll(books, from, days, output);
                }
            });
        });
    }

    private void roll(List<Exposure> books, int from, TestedDays days, Output output) {
        quick = rule instanceof WeightRule && !days.areFetched() && QuickTotals.suits(books)
                ? new QuickTotals(books)
                : null;
        for (int day = from; day < from + books.size(); day++) {
            try {
                output.valueAtRisk()[day] = allocate(
                        books,
                        day - from,
                        output.capital(),
                        day * portfolio.names().size());
            } catch (EstimatorFailure failure) {
                throw failure.at("on " + portfolio.timeline().label(days.row(day)));
            }
        }
    }

    private double allocate(List<Exposure> books, int index, double[] capital, int at) {
        Exposure book = books.get(index);
        if (book.held.length == 0) {
            return 0;
        }
        if (rule instanceof WeightRule weighing) {
            double valueAtRisk = weigh(weighing, book, quick == null ? Double.NaN : quick.copy(index, totals));
            if (quick == null || book.isShared()) {
                book.charge(weights, capital, at);
            } else {
                quick.charge(index, weights, capital, at);
            }
            return valueAtRisk;
        }
        if (!Arrays.equals(ruleColumns, book.held)) {
            ruleColumns = book.held;
            rule = ModelRule.of(model, portfolio, book.rows, book.held);
        }
        double[] parts = new double[book.held.length];
        double valueAtRisk = rule.allocate(book.matrix(), new WindowContext(book::timeline, memory), parts, 0);
        for (int place = 0; place < parts.length; place++) {
            capital[at + book.held[place]] = parts[place];
        }
        return valueAtRisk;
    }

    /** Keeps the quick totals, which are in place unless the tolerance is NaN, where their rounding cannot have decided anything. */
    private double weigh(WeightRule weighing, Exposure book, double tolerance) {
        if (isClearOfZero(tolerance)) {
            Arrays.fill(gross, 0);
            double valueAtRisk = weighing.weigh(totals, gross, 0, weights);
            if (!mayTie(tolerance)) {
                return exactly(valueAtRisk, book);
            }
        }
        book.addUp(totals, gross);
        double valueAtRisk = weighing.weigh(totals, gross, 0, weights);
        return book.isShared() ? exactly(valueAtRisk, book) : valueAtRisk;
    }

    private boolean isClearOfZero(double tolerance) {
        for (double total : totals) {
            if (!(Math.abs(total) > tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** Whether two of the rows up to the highest that has a weight are too near to be told apart. */
    private boolean mayTie(double tolerance) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < totals.length; row++) {
            if (weights[row] != 0 && totals[row] > highest) {
                highest = totals[row];
            }
        }

        int count = 0;
        for (double total : totals) {
            if (total <= highest + tolerance) {
                near[count++] = total;
            }
        }
        Arrays.sort(near, 0, count);
        for (int rank = 1; rank < count; rank++) {
            if (near[rank] - near[rank - 1] <= tolerance) {
                return true;
            }
        }
        return false;
    }

    /** A value-at-risk that is one row's loss must equal that loss to the last digit, should the same day come again. */
    private double exactly(double valueAtRisk, Exposure book) {
        for (int row = 0; row < totals.length; row++) {
            if (totals[row] == -valueAtRisk) {
                book.addUp(row, totals, gross);
                return 0 - totals[row];
            }
        }
        return valueAtRisk;
    }
}
