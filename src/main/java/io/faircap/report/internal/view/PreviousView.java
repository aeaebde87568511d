package io.faircap.report.internal.view;

import io.faircap.estimator.Allocation;
import io.faircap.estimator.Attribution;
import io.faircap.estimator.Attribution.Charge;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The new charges beside those that are in force. */
public final class PreviousView implements Addendum {
    private final Attribution attribution;
    private final Allocation previous;
    private final Map<String, Double> byName = new HashMap<>();

    /** The charges in force are for the attribution's names, in their order. */
    public PreviousView(Attribution attribution, Allocation previous) {
        this.attribution = attribution;
        this.previous = previous;
        double[] parts = previous.toArray();
        double[] sums = Matrix.sums(parts, 0, 1, parts.length, GroupColumns.of(attribution.window()));
        IntStream.range(0, parts.length)
                .forEach(at -> byName.put(previous.names().get(at), parts[at]));
        IntStream.range(0, sums.length)
                .forEach(at -> byName.put(attribution.groups().get(at).name(), sums[at]));
    }

    private double before(Charge charge) {
        return charge.equals(attribution.total()) ? previous.total() : byName.getOrDefault(charge.name(), 0.0);
    }

    private double change(Charge charge) {
        return Rounding.zeroIfNoise(charge.capital() - before(charge), Math.abs(charge.capital()));
    }

    @Override
    public void addTo(Fields.Builder result) {
        addTo(result, attribution.total());
    }

    @Override
    public void addTo(Fields.Builder row, Charge charge) {
        row.put("previous", before(charge)).put("change", change(charge));
    }

    @Override
    public Table table(int mostRows, Digits money) {
        Table table = new Table("Against the charges in force"
                        + previous.date().map(date -> ", of " + date).orElse(""))
                .text("Constituent")
                .numbers("In force", "New", "Change");
        List<ToDoubleFunction<Charge>> amounts = List.of(this::before, Charge::capital, this::change);
        BiFunction<String, ToDoubleFunction<ToDoubleFunction<Charge>>, Object[]> cells = (name, value) -> Stream.concat(
                        Stream.of(name), amounts.stream().map(amount -> money.of(value.applyAsDouble(amount))))
                .toArray();
        Function<Charge, Object[]> row = charge -> cells.apply(charge.name(), amount -> amount.applyAsDouble(charge));
        Breakdown<Charge> rows = Breakdown.of(attribution, mostRows);
        rows.fill(
                table,
                new Breakdown.Lines<>(
                        (charge, role) -> row.apply(charge),
                        others -> cells.apply(others.othersLabel(), others::othersSum)));
        table.row(Table.Role.TOTAL, row.apply(attribution.total()));
        return table;
    }

    @Override
    public Section.Finding finding(Digits money) {
        Charge largest = Collections.max(
                attribution.constituents(), Comparator.comparingDouble(charge -> Math.abs(change(charge))));
        return new Section.Finding(
                change(largest) == 0
                        ? "The charges in force stand."
                        : "The charge of " + largest.name() + " moves most: " + (change(largest) > 0 ? "up" : "down")
                                + " by " + money.of(Math.abs(change(largest))) + ".",
                Section.Tone.PLAIN);
    }
}
