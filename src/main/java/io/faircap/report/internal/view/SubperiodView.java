package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.Scale;
import io.faircap.backtest.SplitVerdict;
import io.faircap.backtest.Subperiod;
import io.faircap.backtest.Verdict;
import io.faircap.internal.Phrases;
import io.faircap.internal.Significance;
import io.faircap.measure.internal.Tail;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The periods within a backtest. */
final class SubperiodView {
    private SubperiodView() {}

    static Fields fields(Subperiod period) {
        Backtest backtest = period.backtest();
        Fields.Builder fields = Common.withDates(
                        new Fields.Builder().put("name", period.name()),
                        backtest.daily().pnl().timeline())
                .put("days", backtest.daily().days())
                .put("tailDays", backtest.tailDays());
        return BacktestView.withVerdicts(fields, backtest, TestView.of(backtest))
                .build();
    }

    static Table table(List<Subperiod> periods, Digits money, Digits digits, Digits levels) {
        Table table = TestView.withColumns(
                new Table("").text("Period").numbers("Days", "Mean capital", "Deviation G", "p", "Upsilon"),
                periods.get(0).backtest());
        for (Subperiod period : periods) {
            Backtest backtest = period.backtest();
            List<String> figures = List.of(
                    period.name(),
                    Phrases.grouped(backtest.daily().days()),
                    money.of(backtest.meanCapital()),
                    digits.of(backtest.deviation().value()),
                    Digits.pValue(backtest.deviation().pValue()),
                    levels.of(backtest.upsilon()));
            table.row(Table.Role.ITEM, TestView.row(figures, backtest, List.of()));
        }
        return table;
    }

    static Section.Finding finding(List<Subperiod> periods) {
        long judged = periods.stream()
                .filter(period -> period.backtest().verdict() != Verdict.TOO_FEW_DAYS
                        || !Double.isNaN(period.backtest().dailySplit().pValue()))
                .count();
        if (judged == 0) {
            return new Section.Finding(
                    "Periods: each has too few days to judge, since a verdict needs " + Tail.THIN
                            + " in the tail. Use longer ones.",
                    Section.Tone.PLAIN);
        }
        String faults = named(periods, backtest -> backtest.verdict() == Verdict.TOO_LOW, "Too low")
                + named(periods, backtest -> backtest.verdict() == Verdict.TOO_HIGH, "Too high")
                + named(periods, backtest -> backtest.split() == SplitVerdict.UNFAIR, "Split unfairly")
                + named(periods, backtest -> backtest.dailySplit().verdict() == SplitVerdict.UNFAIR, "Unfair by day");
        String opening = "Periods: " + Phrases.grouped(judged) + " judged, each on its own days";
        return faults.isEmpty()
                ? new Section.Finding(opening + ", and none rejected.", Section.Tone.PLAIN)
                : new Section.Finding(
                        opening + "." + faults + " Chance alone fails each test in one period of twenty.",
                        Section.Tone.BAD);
    }

    private static String named(List<Subperiod> periods, Predicate<Backtest> fault, String label) {
        List<String> names = periods.stream()
                .filter(period -> fault.test(period.backtest()))
                .map(Subperiod::name)
                .toList();
        return names.isEmpty() ? "" : " " + label + " in " + Phrases.list(names) + ".";
    }

    static Chart heatMap(Backtest whole, List<Subperiod> periods) {
        Shown<Fairness> shown = new Shown<>(whole.constituents(), Shown.IN_CHARTS, Fairness::meanCapital);
        List<String> names = shown.names(Fairness::name);
        int[] columns = shown.indexes();
        Chart chart = Chart.heatMap(
                "Deviation by period",
                "Period",
                "Constituent",
                periods.stream().map(Subperiod::name).toList());
        for (int row = 0; row < columns.length; row++) {
            int column = columns[row];
            addRow(
                    chart,
                    names.get(row),
                    Chart.Style.OWN,
                    periods,
                    backtest -> backtest.constituents().get(column).deviation());
        }
        if (shown.folded()) {
            addRow(
                    chart,
                    shown.othersLabel(),
                    Chart.Style.FAINT,
                    periods,
                    backtest -> new Estimate(
                            backtest.deviation().value()
                                    - Arrays.stream(columns)
                                            .mapToDouble(column -> backtest.constituents()
                                                    .get(column)
                                                    .deviation()
                                                    .value())
                                            .sum(),
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            Double.NaN));
        }
        addRow(chart, "Total", Chart.Style.STRONG, periods, Backtest::deviation);
        return chart.wide()
                .caption(
                        "Gⁱ, in percent of the period's mean total capital: red is too little, and blue too much. Sums have colour scales of their own. A frame marks a 95% interval that leaves out zero.");
    }

    private static void addRow(
            Chart chart,
            String name,
            Chart.Style style,
            List<Subperiod> periods,
            Function<Backtest, Estimate> deviation) {
        List<Backtest> parts = periods.stream().map(Subperiod::backtest).toList();
        chart.cells(
                name,
                style,
                parts.stream()
                        .mapToDouble(part -> part.scale() == Scale.CAPITAL
                                ? 100 * deviation.apply(part).value()
                                : part.meanCapital() > 0
                                        ? 100 * deviation.apply(part).value() / part.meanCapital()
                                        : Double.NaN)
                        .toArray(),
                parts.stream()
                        .map(part -> deviation.apply(part).pValue() < Significance.LEVEL)
                        .toList());
    }
}
