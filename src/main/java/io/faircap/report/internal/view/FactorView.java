package io.faircap.report.internal.view;

import io.faircap.estimator.internal.followup.FactorSplit;
import io.faircap.estimator.internal.followup.FactorSplit.Part;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The total's capital by market factor. */
public final class FactorView implements Addendum {
    private final FactorSplit split;
    private final double total;

    public FactorView(FactorSplit split, double total) {
        this.split = split;
        this.total = total;
    }

    private double share(double capital) {
        return total == 0 ? Double.NaN : capital / total;
    }

    private List<Part> factors() {
        return split.parts().subList(0, split.parts().size() - 1);
    }

    private Part residual() {
        return split.parts().get(factors().size());
    }

    @Override
    public void addTo(Fields.Builder result) {
        result.put(
                "factors",
                Fields.rows(
                        split.parts(),
                        part -> new Fields.Builder()
                                .put("name", part.name())
                                .put("exposure", part.exposure())
                                .put("capital", part.capital())
                                .build()));
    }

    @Override
    public Table table(int mostRows, Digits money) {
        Shown<Part> shown = new Shown<>(factors(), mostRows, Part::capital);
        Digits exposures = Digits.suiting(4, shown.rows().stream().mapToDouble(Part::exposure));
        Table table = new Table("Capital by market factor").text("Factor").numbers("Exposure", "Capital", "Share");
        shown.rows()
                .forEach(part -> table.row(
                        Table.Role.ITEM,
                        part.name(),
                        exposures.of(part.exposure()),
                        money.of(part.capital()),
                        Digits.percent(share(part.capital()))));
        if (shown.folded()) {
            table.row(
                    Table.Role.ITEM,
                    shown.othersLabel(),
                    "",
                    money.of(shown.othersSum(Part::capital)),
                    Digits.percent(share(shown.othersSum(Part::capital))));
        }
        table.row(
                Table.Role.ITEM,
                residual().name(),
                "",
                money.of(residual().capital()),
                Digits.percent(share(residual().capital())));
        table.row(Table.Role.TOTAL, "Total", "", money.of(total), Digits.percent(share(total)));
        table.note("Exposure is the P&L for a factor return of 1, with the other factors unchanged.");
        return table;
    }

    @Override
    public Section.Finding finding(Digits money) {
        Part largest = Collections.max(factors(), Comparator.comparingDouble(Part::capital));
        return new Section.Finding(
                "The factors account for " + money.of(total - residual().capital()) + " of the capital"
                        + (Double.isNaN(split.explained())
                                ? "."
                                : ", and for " + Digits.percent(split.explained()) + " of the variance.")
                        + (factors().size() > 1 && largest.capital() > 0
                                ? " " + largest.name() + " carries the most, " + money.of(largest.capital()) + "."
                                : ""),
                Section.Tone.PLAIN);
    }

    @Override
    public List<Chart> charts() {
        Shown<Part> shown = new Shown<>(split.parts(), Shown.IN_CHARTS, Part::capital);
        return List.of(Chart.bars("Capital by factor", "Factor", "Capital", shown.names(Part::name))
                .series("Capital", Chart.Style.OWN, shown.summed(Part::capital))
                .oneColour());
    }
}
