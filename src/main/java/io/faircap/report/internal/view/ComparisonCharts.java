package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.report.internal.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The pictures of some of the models in a comparison. */
record ComparisonCharts(List<Backtest> shown, Function<Backtest, String> label, ScoreView scores) {
    List<Chart> all() {
        DailyCapital first = shown.get(0).daily();
        List<Chart> charts = new ArrayList<>();
        charts.add(bars("Distance from fairness", "Σ |Gⁱ|", Backtest::absoluteDeviation)
                .caption("Shorter is fairer."));
        charts.addAll(scores.charts(shown));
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
                .ifPresent(alpha -> charts.add(bars("Alpha achieved", "Υ", Backtest::upsilon)
                        .mark("α", alpha)
                        .caption("Nearer to α is better.")));
        charts.add(bars(
                        "Daily turnover",
                        "% of the mean total capital",
                        backtest -> 100 * backtest.daily().turnover())
                .caption("Capital that jumps about has a cost."));
        int[] days = Thinning.days(
                first.days(),
                shown.stream()
                        .<IntToDoubleFunction>map(backtest -> backtest.daily()::total)
                        .toList());
        Chart capital = Chart.overDays(
                        "Total capital over time", "Capital", first.pnl().timeline(), days)
                .wide()
                .caption(Thinning.caption(days, first.days()));
        shown.forEach(backtest -> capital.series(
                label.apply(backtest),
                Chart.Style.OWN,
                Arrays.stream(days).mapToDouble(backtest.daily()::total).toArray()));
        charts.add(capital);
        return charts;
    }

    private double[] each(ToDoubleFunction<Backtest> value) {
        return shown.stream().mapToDouble(value).toArray();
    }

    private Chart bars(String title, String axis, ToDoubleFunction<Backtest> value) {
        return Chart.bars(title, "Estimator", axis, shown.stream().map(label).toList())
                .series(axis, Chart.Style.OWN, each(value))
                .oneColour();
    }
}
