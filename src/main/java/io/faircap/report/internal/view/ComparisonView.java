package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.SplitVerdict;
import io.faircap.backtest.Verdict;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The result of {@code compare}. */
public final class ComparisonView implements View {
    private static final String RULE = "the sum of the constituents' absolute deviations, smallest first";

    private final Comparison comparison;
    private final List<Backtest> ranked;
    private final DailyCapital first;

    public ComparisonView(Comparison comparison) {
        this.comparison = comparison;
        this.ranked = comparison.ranked();
        this.first = ranked.get(0).daily();
    }

    private static String name(Backtest backtest) {
        return new BacktestView(backtest).name();
    }

    @Override
    public Fields result() {
        return Common.withDates(
                        new Fields.Builder().put("kind", "comparison"),
                        first.pnl().timeline())
                .put("alpha", first.measure().alpha().orElse(Double.NaN))
                .put("measure", first.measure().toString())
                .put("window", first.window().orElse(0))
                .put("days", first.days())
                .put("rankedBy", "absoluteDeviation")
                .put(
                        "backtests",
                        ranked.stream()
                                .map(backtest -> new BacktestView(backtest).result())
                                .toList())
                .put("warnings", warnings())
                .build(comparison);
    }

    @Override
    public Section section(int mostRows) {
        Digits digits = new BacktestView(ranked.get(0)).digits();
        Digits levels = Common.levels(first.measure(), first.days());
        Table table = new Table("")
                .text("Estimator")
                .numbers("Sum |G|", "G", "p", "Upsilon")
                .text("Level")
                .text("Split")
                .numbers("Mean capital", "Turnover");
        for (Backtest backtest : ranked) {
            table.row(
                    Table.Role.ITEM,
                    name(backtest),
                    digits.of(backtest.absoluteDeviation()),
                    digits.of(backtest.deviation().value()),
                    Digits.pValue(backtest.deviation().pValue()),
                    levels.of(backtest.upsilon()),
                    Table.Cell.of(Common.spaced(backtest.verdict()), VerdictText.tone(backtest.verdict())),
                    Table.Cell.of(Common.spaced(backtest.split()), VerdictText.tone(backtest.split())),
                    digits.of(backtest.meanCapital()),
                    Digits.percent(backtest.daily().turnover()));
        }
        table.note("Ranked by " + RULE + ".");
        table.note("Turnover is the capital that moves in a day, as a share of the mean capital.");
        List<String> passed = ranked.stream()
                .filter(backtest -> backtest.verdict() == Verdict.ADEQUATE && backtest.split() == SplitVerdict.FAIR)
                .map(ComparisonView::name)
                .toList();
        String outcome = ranked.get(0).verdict() == Verdict.TOO_FEW_DAYS
                ? "There are too few days for a verdict."
                : "Passing on both the level and the split: " + Phrases.list(passed) + ".";
        return new Section(
                "Comparison of " + Phrases.count(ranked.size(), "estimator"),
                Common.sentence(first.measure()) + ", window "
                        + Phrases.grouped(first.window().orElse(0)) + ", tested on "
                        + Common.period(first.pnl().timeline()),
                List.of(table),
                List.of(new Section.Finding(
                        "Nearest to fair: " + name(ranked.get(0)) + ". " + outcome,
                        passed.isEmpty() && rejected() ? Section.Tone.BAD : Section.Tone.PLAIN)),
                List.of());
    }

    @Override
    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        charts.add(bars("Distance from fairness", "Σ |Gⁱ|", Backtest::absoluteDeviation)
                .caption("Shorter is fairer."));
        charts.add(bars(
                        "Deviation of the total",
                        "Deviation G",
                        backtest -> backtest.deviation().value())
                .intervals(
                        each(backtest -> backtest.deviation().low()),
                        each(backtest -> backtest.deviation().high()))
                .caption("To the right of zero, too little capital was held."));
        first.measure()
                .alpha()
                .ifPresent(alpha -> charts.add(bars("Level achieved", "Υ", Backtest::upsilon)
                        .mark("α", alpha)
                        .caption("Nearer to α is better.")));
        charts.add(bars(
                        "Daily turnover",
                        "% of the mean capital",
                        backtest -> 100 * backtest.daily().turnover())
                .caption("Capital that jumps about has a cost."));
        int[] days = Thinning.days(
                first.days(),
                ranked.stream()
                        .<IntToDoubleFunction>map(backtest -> backtest.daily()::total)
                        .toList());
        Chart capital = Chart.overDays(
                        "Total capital over time", "Capital", first.pnl().timeline(), days)
                .wide()
                .caption(Thinning.caption(days, first.days()));
        ranked.forEach(backtest -> capital.series(
                name(backtest),
                Chart.Style.OWN,
                Arrays.stream(days).mapToDouble(backtest.daily()::total).toArray()));
        charts.add(capital);
        return charts;
    }

    private double[] each(ToDoubleFunction<Backtest> value) {
        return ranked.stream().mapToDouble(value).toArray();
    }

    private Chart bars(String title, String label, ToDoubleFunction<Backtest> value) {
        return Chart.bars(
                        title,
                        "Estimator",
                        label,
                        ranked.stream().map(ComparisonView::name).toList())
                .series(label, Chart.Style.OWN, each(value))
                .oneColour();
    }

    @Override
    public List<String> warnings() {
        return ranked.stream()
                .flatMap(backtest -> backtest.warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public boolean rejected() {
        return ranked.stream().anyMatch(Backtest::rejected);
    }
}
