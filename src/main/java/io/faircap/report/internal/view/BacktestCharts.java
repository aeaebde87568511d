package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.FairnessCurve;
import io.faircap.backtest.Levels;
import io.faircap.backtest.Scale;
import io.faircap.backtest.Shift;
import io.faircap.internal.Phrases;
import io.faircap.measure.internal.Tail;
import io.faircap.portfolio.internal.Storage;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The pictures of a backtest. */
final class BacktestCharts {
    private static final int CURVE_POINTS = 300;

    private final Backtest backtest;
    private final DailyCapital daily;
    private final Shown<Fairness> shown;

    BacktestCharts(Backtest backtest) {
        this.backtest = backtest;
        this.daily = backtest.daily();
        this.shown = new Shown<>(backtest.constituents(), Shown.IN_CHARTS, Fairness::meanCapital);
    }

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>(List.of(
                capitalAgainstPnl(),
                allocations(),
                Common.deviationChart("Deviation from fairness" + unit(), shown, Fairness::name, Fairness::deviation)));
        if (daily.measure().alpha().isPresent()) {
            charts.add(Chart.bars(
                            "Shift of alpha",
                            "Constituent",
                            "Shift Wⁱ",
                            shown.rows().stream()
                                    .map(row -> row.name() + (row.shift().noCrossing() ? " *" : ""))
                                    .toList())
                    .series(
                            "Shift",
                            Chart.Style.OWN,
                            shown.rows().stream()
                                    .mapToDouble(row -> row.shift().noCrossing()
                                            ? Double.NaN
                                            : row.shift().value())
                                    .toArray())
                    .caption("How far α must move before the constituent's deviation changes sign."
                            + (shown.rows().stream().anyMatch(row -> row.shift().noCrossing())
                                    ? " Those marked * have no bar, since theirs never does on that side."
                                    : "")));
        }
        charts.addAll(curves());
        return charts;
    }

    private String unit() {
        return backtest.scale() == Scale.CAPITAL ? ", as a share of the total capital" : "";
    }

    private static double[] at(int[] places, IntToDoubleFunction series) {
        return Arrays.stream(places).mapToDouble(series).toArray();
    }

    private Chart capitalAgainstPnl() {
        IntToDoubleFunction pnl = Storage.of(daily.pnl())::total;
        IntToDoubleFunction secured = day -> pnl.applyAsDouble(day) + daily.total(day);
        int[] days = Thinning.days(daily.days(), List.of(pnl, secured, daily::total));
        long shortfalls = IntStream.range(0, daily.days())
                .filter(day -> secured.applyAsDouble(day) < 0)
                .count();
        return Chart.overDays(
                        "Total capital against realised P&L", "P&L", daily.pnl().timeline(), days)
                .series("Realised P&L", Chart.Style.FAINT, at(days, pnl))
                .series("Capital, drawn as a loss", Chart.Style.STRONG, at(days, day -> -daily.total(day)))
                .series(
                        "Shortfall day",
                        Chart.Style.ALERT,
                        at(days, day -> secured.applyAsDouble(day) < 0 ? pnl.applyAsDouble(day) : Double.NaN))
                .wide()
                .caption("The loss was larger than the capital on " + Phrases.count(shortfalls, "day")
                        + ". Some such days are expected, since the capital covers the mean of the worst days."
                        + Thinning.caption(days, daily.days()));
    }

    /** One series for each constituent shown, and then one for what they leave of the total. */
    private List<IntToDoubleFunction> withOthers(IntFunction<IntToDoubleFunction> ofColumn, IntToDoubleFunction total) {
        List<IntToDoubleFunction> own =
                Arrays.stream(shown.indexes()).mapToObj(ofColumn).toList();
        List<IntToDoubleFunction> all = new ArrayList<>(own);
        if (shown.folded()) {
            all.add(place -> total.applyAsDouble(place)
                    - own.stream()
                            .mapToDouble(series -> series.applyAsDouble(place))
                            .sum());
        }
        return all;
    }

    private Chart allocations() {
        List<IntToDoubleFunction> layers = withOthers(column -> day -> daily.capital(day, column), daily::total);
        // The extremes of a dozen layers would hide each other, so a long run shows their means, and the total's
        // extremes.
        int[] starts = Thinning.stretches(daily.days());
        Chart chart =
                Chart.overDays("Allocations over time", "Capital", daily.pnl().timeline(), starts);
        List<String> names = shown.names(Fairness::name);
        for (int layer = 0; layer < layers.size(); layer++) {
            chart.series(
                    names.get(layer),
                    Chart.Style.LAYER,
                    byStretch(starts, layers.get(layer), DoubleSummaryStatistics::getAverage));
        }
        chart.series("Total", Chart.Style.STRONG, byStretch(starts, daily::total, DoubleSummaryStatistics::getAverage));
        String caption =
                "Each layer is one constituent's capital. Hedges earn negative capital, and lie below the axis.";
        if (starts.length < daily.days()) {
            chart.series(
                            "Highest total",
                            Chart.Style.FAINT,
                            byStretch(starts, daily::total, DoubleSummaryStatistics::getMax))
                    .series(
                            "Lowest total",
                            Chart.Style.FAINT,
                            byStretch(starts, daily::total, DoubleSummaryStatistics::getMin));
            caption += " Each point stands for about " + Phrases.count(daily.days() / starts.length, "day")
                    + ", at their mean.";
        }
        return chart.wide().caption(caption);
    }

    private double[] byStretch(
            int[] starts, IntToDoubleFunction series, ToDoubleFunction<DoubleSummaryStatistics> summary) {
        return IntStream.range(0, starts.length)
                .mapToObj(at -> IntStream.range(starts[at], at + 1 < starts.length ? starts[at + 1] : daily.days())
                        .mapToDouble(series)
                        .summaryStatistics())
                .mapToDouble(summary)
                .toArray();
    }

    private List<Chart> curves() {
        FairnessCurve curve = backtest.curve();
        double alpha = daily.measure().alpha().orElse(Double.NaN);
        int[] sizes = tailSizes(alpha);
        double[] levels = at(sizes, size -> (size - (backtest.levels() == Levels.LITERAL ? 1.0 : 0.0)) / daily.days());
        List<IntToDoubleFunction> lines = withOthers(column -> size -> curve.deviation(size, column), curve::total);
        List<String> names = shown.names(Fairness::name);
        Chart together = Chart.lines("Deviation against alpha" + unit(), "Tail probability", "G and Gⁱ", levels);
        List<Chart> charts = new ArrayList<>(List.of(together));
        for (int line = 0; line < lines.size(); line++) {
            together.series(names.get(line), Chart.Style.OWN, at(sizes, lines.get(line)));
        }
        together.series("Total", Chart.Style.STRONG, at(sizes, curve::total))
                .mark("α", alpha)
                .mark("Υ", backtest.upsilon())
                .wide()
                .caption(
                        Double.isNaN(alpha)
                                ? "The deviation under the mixture is a weighted mean along these curves."
                                : "For a fair model every curve crosses zero near α. The total crosses at Υ. Below, each constituent alone.");
        for (int line = 0; line < shown.indexes().length; line++) {
            Shift shift = shown.rows().get(line).shift();
            charts.add(Chart.lines(Printable.line(names.get(line)), "Tail probability", "Gⁱ", levels)
                    .series(names.get(line), Chart.Style.OWN, at(sizes, lines.get(line)))
                    .mark("α", alpha)
                    .mark("α + Wⁱ", shift.noCrossing() ? Double.NaN : alpha + shift.value())
                    .small());
        }
        return charts;
    }

    /** Up to a little past the last crossing: beyond it every curve only falls. */
    private int[] tailSizes(double alpha) {
        int days = daily.days();
        double furthest = shown.rows().stream()
                .filter(row -> !row.shift().noCrossing())
                .mapToDouble(row -> alpha + row.shift().value())
                .max()
                .orElse(0);
        double top = Double.isNaN(alpha) ? 1 : Math.max(4 * alpha, 1.2 * Math.max(backtest.upsilon(), furthest));
        int largest = (int) Math.min(days, Math.max(10, Math.ceil(top * days)));
        return IntStream.concat(
                        IntStream.rangeClosed(1, CURVE_POINTS)
                                .map(point -> (int) Math.ceil((double) largest * point / CURVE_POINTS)),
                        IntStream.of(Double.isNaN(alpha) ? 1 : Tail.size(days, alpha)))
                .distinct()
                .sorted()
                .toArray();
    }
}
