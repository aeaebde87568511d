package io.faircap.host.spark.internal;

import io.faircap.FaircapException;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.estimator.internal.tail.BlendRule;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that the driver knows of a book: its scenarios and their totals. It derives the weights from them. */
public final class BookTotals {
    private static final Logger LOG = LoggerFactory.getLogger("io.faircap");
    private static final String TOTAL = "Total";
    /** Enough for any estimator to say what kind it is. */
    private static final int ROWS_OF_A_TRIAL = 1000;

    /** The values of the index, in order; none for vectors. */
    final List<Object> scenarios;

    final Matrix matrix;
    private final boolean ordered;

    BookTotals(Matrix matrix, List<Object> scenarios, boolean ordered) {
        this.matrix = matrix;
        this.scenarios = scenarios;
        this.ordered = ordered;
    }

    /** Refuses an estimator that needs more than the totals, before any data is read. */
    public static void requireWeights(Model model) {
        if (model.name().equals("true")) {
            throw notFromTotals(model);
        }
        rule(model, Matrix.adopt(new double[ROWS_OF_A_TRIAL], ROWS_OF_A_TRIAL, 1), ROWS_OF_A_TRIAL);
    }

    static WeightRule rule(Model model, Matrix totals, int window) {
        if (ModelRule.of(model, portfolio(totals), window) instanceof WeightRule rule) {
            return rule;
        }
        throw notFromTotals(model);
    }

    private static FaircapException notFromTotals(Model model) {
        if (BlendRule.AUTO.equals(model.options().get("blend"))) {
            return new FaircapException(
                    "blend: 'auto' cannot run on Spark, since it depends on how the book is cut into constituents. Give blend a number: on one machine, blendUsed says what 'auto' takes for the desks' sums.");
        }
        return new FaircapException(
                "The estimator '" + model
                        + "' cannot run on Spark: it does not weigh the scenarios by their totals alone, so it would need"
                        + " every trade's numbers in one place. Use a built-in estimator of the rows, or add the trades up to a table that fits one machine.");
    }

    static Portfolio portfolio(Matrix totals) {
        return Storage.portfolio(List.of(TOTAL), totals);
    }

    static void warn(String warning) {
        LOG.warn(warning);
    }

    static void warn(Collection<String> warnings) {
        warnings.forEach(LOG::warn);
    }

    public double[] weights(Model model) {
        WeightRule rule = rule(model, matrix, matrix.rows);
        double[] weights = rule.weights(matrix);
        if (!ordered && dependsOnOrder(rule, weights)) {
            throw unordered("The estimator '" + model.name() + "'");
        }
        warn(rule.warnings());
        warn(rule.warningsOn(matrix));
        return weights;
    }

    private boolean dependsOnOrder(WeightRule rule, double[] weights) {
        int last = matrix.rows - 1;
        double[] turned = new double[matrix.rows];
        rule.weigh(
                IntStream.rangeClosed(0, last)
                        .mapToDouble(row -> matrix.totals[last - row])
                        .toArray(),
                IntStream.rangeClosed(0, last)
                        .mapToDouble(row -> matrix.gross[last - row])
                        .toArray(),
                0,
                turned);
        return IntStream.rangeClosed(0, last).anyMatch(row -> Math.abs(weights[row] - turned[last - row]) > 1e-9);
    }

    private FaircapException unordered(String user) {
        return new FaircapException(user + " needs the scenarios in their order, which text such as '"
                + scenarios.get(0) + "' does not give. Make the index a column of dates or whole numbers.");
    }

    /** For each day after the first window, the weights of the window before it. */
    double[][] dailyWeights(Model model, int window) {
        if (!ordered) {
            throw unordered("A backtest");
        }
        WeightRule rule = rule(model, matrix, window);
        return IntStream.range(0, matrix.rows - window)
                .mapToObj(day -> rule.weights(matrix.slice(day, day + window)))
                .toArray(double[][]::new);
    }
}
