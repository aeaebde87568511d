package io.faircap.report.internal.view;

import static java.util.Objects.requireNonNull;

import io.faircap.estimator.Attribution;
import io.faircap.estimator.Attribution.Charge;
import io.faircap.estimator.Model;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Who earns their capital: each one's mean profit in the window, against a required return on capital for one row. */
public final class HurdleView implements Addendum {
    private final Attribution attribution;
    private final double hurdle;
    private final double[] means;
    private final Map<String, int[]> columns;

    public HurdleView(Attribution attribution, double hurdle) {
        this.attribution = attribution;
        this.hurdle = hurdle;
        Portfolio window = attribution.window();
        this.means = Model.of("mean", 1).allocate(window).toArray();
        Arrays.setAll(means, column -> 0 - means[column]);
        this.columns = GroupColumns.byName(window);
    }

    private record Earnings(String name, double capital, double expected, double hurdle) {
        double returnOnCapital() {
            return capital > 0 ? expected / capital : Double.NaN;
        }

        double valueAdded() {
            return expected - hurdle * capital;
        }

        void addTo(Fields.Builder fields) {
            fields.put("expected", expected)
                    .put("returnOnCapital", returnOnCapital())
                    .put("valueAdded", valueAdded());
        }
    }

    private Earnings of(Charge charge) {
        return new Earnings(
                charge.name(),
                charge.capital(),
                Arrays.stream(requireNonNull(columns.get(charge.name())))
                        .mapToDouble(column -> means[column])
                        .sum(),
                hurdle);
    }

    private Earnings total() {
        return new Earnings(
                "Total", attribution.total().capital(), Arrays.stream(means).sum(), hurdle);
    }

    @Override
    public void addTo(Fields.Builder result) {
        total().addTo(result.put("hurdle", hurdle));
    }

    @Override
    public void addTo(Fields.Builder row, Charge charge) {
        of(charge).addTo(row);
    }

    @Override
    public Table table(int mostRows, Digits money) {
        Breakdown<Charge> rows = Breakdown.of(attribution, mostRows);
        Digits profit = Digits.suiting(
                4,
                rows.leading().stream()
                        .map(this::of)
                        .mapToDouble(row -> Math.max(Math.abs(row.expected()), Math.abs(row.valueAdded()))));
        Digits rate = Digits.ofShares(DoubleStream.of(hurdle == 0 ? total().returnOnCapital() : 10 * hurdle));
        Function<Earnings, Object[]> cells = row -> new Object[] {
            row.name(),
            money.of(row.capital()),
            profit.of(row.expected()),
            rate.of(row.returnOnCapital()),
            profit.of(row.valueAdded()),
            row.capital() <= 0
                    ? "a hedge: it needs no capital"
                    : Table.Cell.of(row.valueAdded() < 0 ? "below the hurdle" : "", Section.Tone.BAD)
        };
        Table table = new Table("Who earns their capital")
                .text("Constituent")
                .numbers("Capital", "Mean P&L", "Return on capital", "Value added")
                .text("");
        rows.fill(table, new Breakdown.Lines<>((charge, role) -> cells.apply(of(charge)), others -> new Object[] {
            others.othersLabel(),
            money.of(others.othersSum(Charge::capital)),
            profit.of(others.othersSum(charge -> of(charge).expected())),
            "",
            profit.of(others.othersSum(charge -> of(charge).valueAdded()))
        }));
        table.row(Table.Role.TOTAL, cells.apply(total()));
        table.note(
                "All for one row. Value added is the mean P&L less the hurdle times the capital. A mean over one window is mostly noise.");
        return table;
    }

    @Override
    public Section.Finding finding(Digits money) {
        List<String> below = attribution.constituents().stream()
                .map(this::of)
                .filter(row -> row.valueAdded() < 0)
                .map(Earnings::name)
                .toList();
        return new Section.Finding(
                "Against a hurdle of " + Phrases.rounded(100 * hurdle, 6) + "% a row, the portfolio "
                        + (total().valueAdded() < 0 ? "does not earn" : "earns") + " its capital. "
                        + (below.isEmpty()
                                ? "Every constituent adds value."
                                : "Adding no value: " + Phrases.list(below) + "."),
                Section.Tone.PLAIN);
    }

    @Override
    public List<Chart> charts() {
        Shown<Charge> shown = new Shown<>(
                attribution.constituents(),
                Shown.IN_CHARTS,
                charge -> of(charge).valueAdded());
        return List.of(
                Chart.bars("Value added", "Constituent", "Mean P&L less the cost of capital", shown.names(Charge::name))
                        .series(
                                "Value added",
                                Chart.Style.OWN,
                                shown.summed(charge -> of(charge).valueAdded()))
                        .caption("To the right of zero, it earns more than the hurdle on its capital."));
    }
}
