package io.faircap.report.internal.view;

import io.faircap.estimator.Attribution;
import io.faircap.estimator.Attribution.Charge;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Rounding;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Capital against the limits that were set on it. */
public final class LimitView implements Addendum {
    private final Map<Charge, Double> limits;
    private final Charge total;

    /** For some of the attribution's constituents and groups, and its total. */
    public LimitView(Attribution attribution, Map<Charge, Double> limits) {
        this.limits = limits;
        this.total = attribution.total();
    }

    private double limit(Charge charge) {
        return limits.getOrDefault(charge, Double.NaN);
    }

    private double used(Charge charge) {
        return limit(charge) > 0 ? charge.capital() / limit(charge) : Double.NaN;
    }

    private boolean breaches(Charge charge) {
        return Rounding.zeroIfNoise(charge.capital() - limit(charge), limit(charge)) > 0;
    }

    /** Breaches first, and then the fullest. */
    private List<Charge> fullestFirst() {
        return limits.keySet().stream()
                .sorted(Comparator.comparing(this::breaches)
                        .thenComparingDouble(charge -> limit(charge) > 0 ? used(charge) : 0)
                        .reversed())
                .toList();
    }

    @Override
    public void addTo(Fields.Builder result) {
        addTo(result, total);
    }

    @Override
    public void addTo(Fields.Builder row, Charge charge) {
        row.put("limit", limit(charge)).put("used", used(charge));
    }

    @Override
    public Table table(int mostRows, Digits money) {
        Table table = new Table("Limits, the fullest first")
                .text("Name")
                .numbers("Capital", "Limit", "Used")
                .text("");
        fullestFirst().stream()
                .limit(mostRows)
                .forEach(charge -> table.row(
                        Table.Role.ITEM,
                        charge.name(),
                        money.of(charge.capital()),
                        money.of(limit(charge)),
                        Digits.percent(used(charge)),
                        Table.Cell.of(breaches(charge) ? "breached" : "", Section.Tone.BAD)));
        if (limits.size() > mostRows) {
            table.note("These are " + mostRows + " of " + Phrases.count(limits.size(), "limit")
                    + ". For the rest, add show: 'all' (in a terminal), or export the results.");
        }
        return table;
    }

    @Override
    public Section.Finding finding(Digits money) {
        List<String> names =
                fullestFirst().stream().filter(this::breaches).map(Charge::name).toList();
        return names.isEmpty()
                ? new Section.Finding("No limit is breached.", Section.Tone.GOOD)
                : new Section.Finding("Over the limit: " + Phrases.list(names) + ".", Section.Tone.BAD);
    }

    @Override
    public List<Alert> alerts() {
        return fullestFirst().stream()
                .filter(this::breaches)
                .map(charge -> {
                    Digits money = Digits.suiting(4, DoubleStream.of(charge.capital()))
                            .showing(DoubleStream.of(charge.capital() - limit(charge)));
                    return Alert.of(
                            "limit",
                            charge.name(),
                            "",
                            charge.name() + " is over its limit of " + money.of(limit(charge)) + " by "
                                    + money.of(charge.capital() - limit(charge)) + ".");
                })
                .toList();
    }
}
