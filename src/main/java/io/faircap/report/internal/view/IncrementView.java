package io.faircap.report.internal.view;

import static java.util.Objects.requireNonNull;

import io.faircap.estimator.Attribution;
import io.faircap.estimator.Attribution.Charge;
import io.faircap.estimator.internal.EstimatorWarnings;
import io.faircap.estimator.internal.followup.Increment;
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
import java.util.stream.Stream;

/** What the total would fall by without each constituent or group. */
public final class IncrementView implements Addendum {
    private final Attribution attribution;
    private final Map<String, Double> increments = new HashMap<>();
    private final EstimatorWarnings undefined = new EstimatorWarnings();

    public IncrementView(Attribution attribution) {
        this.attribution = attribution;
        Increment increment = new Increment(attribution);
        Map<String, int[]> columns = GroupColumns.byName(attribution.window());
        // In the columns' order, in which neighbours share their lines of memory.
        Stream.concat(attribution.constituents().stream(), attribution.groups().stream())
                .map(Charge::name)
                .forEach(name -> increments.put(
                        name,
                        undefined.unlessUndefined(
                                "total without", name, () -> increment.without(requireNonNull(columns.get(name))))));
    }

    private double of(Charge charge) {
        return requireNonNull(increments.get(charge.name()));
    }

    @Override
    public void addTo(Fields.Builder result) {}

    @Override
    public void addTo(Fields.Builder row, Charge charge) {
        row.put("incremental", of(charge));
    }

    @Override
    public List<String> warnings() {
        return undefined.after(List.of());
    }

    @Override
    public Table table(int mostRows, Digits money) {
        double total = attribution.total().capital();
        Table table = new Table("What the total would fall by without each")
                .text("Constituent")
                .numbers("Capital", "Incremental", "Total without it");
        Breakdown.of(attribution, mostRows)
                .fill(
                        table,
                        new Breakdown.Lines<>(
                                (charge, role) -> new Object[] {
                                    charge.name(),
                                    money.of(charge.capital()),
                                    money.of(of(charge)),
                                    money.of(total - of(charge))
                                },
                                others ->
                                        new Object[] {others.othersLabel(), money.of(others.othersSum(Charge::capital))
                                        }));
        table.note("Each is left out alone, so these do not add up.");
        return table;
    }

    @Override
    public Section.Finding finding(Digits money) {
        List<Charge> defined = attribution.constituents().stream()
                .filter(charge -> !Double.isNaN(of(charge)))
                .toList();
        if (defined.isEmpty()) {
            return new Section.Finding("The total is not defined without any one constituent.", Section.Tone.PLAIN);
        }
        Charge most = Collections.max(defined, Comparator.comparingDouble(this::of));
        Charge least = Collections.min(defined, Comparator.comparingDouble(this::of));
        return new Section.Finding(
                (of(most) > 0
                                ? "Without " + most.name() + " the total would fall most, by " + money.of(of(most))
                                        + "."
                                : "The total would not fall without any one constituent.")
                        + (of(least) < 0
                                ? " Without " + least.name() + " it would rise by " + money.of(-of(least)) + "."
                                : ""),
                Section.Tone.PLAIN);
    }
}
