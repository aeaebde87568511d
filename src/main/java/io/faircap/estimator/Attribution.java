package io.faircap.estimator;

import io.faircap.estimator.internal.AttributionAccess;
import io.faircap.estimator.internal.ChargesInForce;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.Access;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.RoundedSum;
import io.faircap.measure.internal.Tail;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An allocation with what a reader needs beside it: standard errors, sub-totals, stand-alone capital and the days that
 * drive it. NaN stands for a figure that is not defined.
 */
public final class Attribution {
    private static final int DRIVERS = 5;

    /**
     * The capital of a constituent, a group or the whole.
     *
     * @param share of the total; NaN where the total is zero, or only the rounding of its parts
     * @param standardError NaN for an estimator that is not built in
     */
    public record Charge(String name, double capital, double share, double standardError) {}

    /**
     * A row of the window that accounts for much of the total capital.
     *
     * @param capital its part of the total: minus its weight times its P&amp;L
     */
    public record Driver(String day, double pnl, double weight, double capital) {}

    static {
        Access.grant(Attribution.class, (AttributionAccess<Attribution>) attribution -> attribution.memory.wasRead);
    }

    private final Memory memory;
    private final ToDoubleFunction<int[]> totalsOfParts;
    private final Portfolio window;
    private final Model model;
    private final Allocation allocation;
    private final boolean matched;
    private final List<Charge> constituents;
    private final List<Charge> sums;
    private final List<Driver> drivers;
    private final List<String> warnings;

    private Attribution(Portfolio window, Model model, Memory memory) {
        this.window = window;
        this.model = model;
        this.memory = memory;
        this.totalsOfParts = model.totalsOfParts(window);
        EstimatorWarnings given = new EstimatorWarnings();
        this.allocation = model.withWarningsTo(given).allocate(window, memory);
        if (memory instanceof ChargesInForce inForce) {
            inForce.warning(allocation.toArray()).ifPresent(given);
        }
        Matrix rows = Storage.of(window);
        Rule rule = model.rule(window, window.days()).settledFor(rows);
        double[] capital = allocation.toArray();
        this.matched = RoundedSum.cancel(
                rows.rows, row -> Arrays.copyOfRange(rows.values, rows.offset(row), rows.offset(row) + rows.columns));
        this.constituents = charges(window.names(), capital, rule.standardErrors(rows, rows, window.horizon()));

        List<int[]> sets = GroupColumns.of(window);
        List<String> names = new ArrayList<>(GroupColumns.names(window));
        names.add("Total");
        double[] sumCapital = Arrays.copyOf(Matrix.sums(capital, 0, 1, capital.length, sets), names.size());
        double[] sumErrors = Arrays.copyOf(rule.standardErrors(rows, rows.sums(sets), window.horizon()), names.size());
        sumCapital[sets.size()] = allocation.total();
        sumErrors[sets.size()] =
                rule.standardErrors(rows, Matrix.adopt(rows.copyTotals(), rows.rows, 1), window.horizon())[0];
        this.sums = charges(names, sumCapital, sumErrors);

        this.drivers = rule instanceof WeightRule weighing
                ? drivers(window, weighing.ofTotal().weights(rows))
                : List.of();
        this.warnings = given.after(Stream.concat(rule.warnings().stream(), rule.warningsOn(rows).stream())
                .toList());
    }

    /** Allocates from all the rows of the window. */
    public static Attribution of(Portfolio window, Model model) {
        return new Attribution(window, model, new Memory());
    }

    /** The same, where {@link Window#previous} gives the charges that are now in force. */
    public static Attribution of(Portfolio window, Model model, Allocation previous) {
        return new Attribution(
                window,
                model,
                new ChargesInForce(new Memory.Charges(
                        previous.names(),
                        previous.toArray(),
                        previous.valueAtRisk().orElse(Double.NaN),
                        previous.date().orElse(null))));
    }

    private List<Charge> charges(List<String> names, double[] capital, double[] errors) {
        double total = allocation.total();
        return IntStream.range(0, capital.length)
                .mapToObj(at -> new Charge(
                        names.get(at),
                        capital[at],
                        total == 0 || matched ? Double.NaN : capital[at] / total + 0.0,
                        errors[at]))
                .toList();
    }

    private static List<Driver> drivers(Portfolio window, double[] weights) {
        double[] totals = window.totals();
        double[] weighted = new double[totals.length];
        Arrays.setAll(weighted, row -> weights[row] * totals[row]);
        return Arrays.stream(Tail.rows(weighted, 0, weighted.length, DRIVERS))
                .filter(row -> weighted[row] < 0)
                .limit(DRIVERS)
                .mapToObj(row -> new Driver(
                        Instants.scenario(window.timeline(), row), totals[row], weights[row], -weighted[row]))
                .toList();
    }

    public Portfolio window() {
        return window;
    }

    public Model model() {
        return model;
    }

    public Allocation allocation() {
        return allocation;
    }

    public List<Charge> constituents() {
        return constituents;
    }

    public List<Charge> groups() {
        return sums.subList(0, sums.size() - 1);
    }

    public Charge total() {
        return sums.get(sums.size() - 1);
    }

    /** The capital that a constituent or a group would need alone. Each call runs the estimator again. */
    public double standAlone(String name) {
        return totalsOfParts.applyAsDouble(window.groups().stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .map(Group::constituents)
                .orElse(List.of(name))
                .stream()
                .mapToInt(window::indexOf)
                .toArray());
    }

    /** The few rows that add most to the total capital, largest first; none where the estimator has no row weights. */
    public List<Driver> drivers() {
        return drivers;
    }

    /** Reasons to doubt the numbers. */
    public List<String> warnings() {
        return warnings;
    }
}
