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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** The result of {@code compare}. */
public final class ComparisonView implements View {

    private final Comparison comparison;
    private final List<Backtest> ranked;
    private final DailyCapital first;
    private final ScoreView scores;
    /** Empty where all the allocations were made elsewhere. */
    private final Optional<Integer> window;

    public ComparisonView(Comparison comparison) {
        this.comparison = comparison;
        this.ranked = comparison.ranked();
        this.first = ranked.get(0).daily();
        this.scores = new ScoreView(comparison);
        this.window = ranked.stream()
                .flatMap(backtest -> backtest.daily().window().stream().boxed())
                .findFirst();
    }

    /** The key of the results that a criterion sorts by. */
    public static String key(Comparison.Criterion criterion) {
        return switch (criterion) {
            case ABSOLUTE_DEVIATION -> "absoluteDeviation";
            case SCORE -> "score";
            case SPLIT_SCORE -> "splitScore";
        };
    }

    private static String name(Backtest backtest) {
        return BacktestView.name(backtest);
    }

    @Override
    public Fields result() {
        return Common.withDates(
                        new Fields.Builder().put("kind", "comparison"),
                        first.pnl().timeline())
                .put("alpha", first.measure().alpha().orElse(Double.NaN))
                .put("measure", first.measure().toString())
                .put("ties", Phrases.word(first.measure().ties()))
                .put("window", window.orElse(null))
                .put("days", first.days())
                .put("horizon", first.pnl().horizon())
                .put("scale", Phrases.word(ranked.get(0).scale()))
                .put("rankedBy", key(comparison.criterion()))
                .put(
                        "backtests",
                        ranked.stream()
                                .map(backtest -> scores.withScores(new BacktestView(backtest).fields(), backtest)
                                        .build(backtest))
                                .toList())
                .put("warnings", warnings())
                .build(comparison);
    }

    @Override
    public Section section(int mostRows) {
        Digits money = BacktestView.money(ranked.get(0));
        Digits digits = BacktestView.deviations(ranked.get(0));
        Digits levels = Common.levels(first.measure(), first.days());
        Table table = new Table("").text("Estimator").numbers("Sum |G|", "G", "p", "Upsilon");
        String rule = switch (comparison.criterion()) {
            case ABSOLUTE_DEVIATION -> "the sum of the constituents' absolute deviations";
            case SCORE -> "score";
            case SPLIT_SCORE -> "split score";
        };
        table.note("Ranked by " + rule + ", smallest first.");
        TestView.withColumns(table, ranked.get(0)).numbers("Mean capital", "Turnover");
 for (Backtest backtest : ranked) {
   List<String> figures = List.of(name(backtest), digits.of(backtest.absoluteDeviation()), digits.of(backtest.deviation().value()), Digits.pValue(backtest.deviation().pValue()), levels.of(backtest.upsilon()));
   table.row(Table.Role.ITEM, TestView.row(figures, backtest, List.of(money.of(backtest.meanCapital()), Digits.percent(backtest.daily().turnover()))));
 }
        table.note("Turnover is the capital that moves in a day, as a share of the mean total capital.");
        return new Section(
                "Comparison of " + Phrases.count(ranked.size(), "estimator"),
                Common.sentence(first.measure())
                        + window.map(rows -> ", window " + Phrases.grouped(rows))
                                .orElse("") + ", tested on "
                        + Common.tested(ranked.get(0)),
                List.of(table, scores.table()),
                List.of(passing(), scores.finding()),
                List.of());
    }

    private Section.Finding passing() {
        if (ranked.get(0).verdict() == Verdict.TOO_FEW_DAYS) {
            return new Section.Finding("There are too few days for a verdict.", Section.Tone.PLAIN);
        }
        boolean alone = first.pnl().names().size() == 1;
        List<String> passed = ranked.stream()
                .filter(backtest ->
                        backtest.verdict() == Verdict.ADEQUATE && !VerdictText.isTooWeak(backtest.detectable()) && (alone || backtest.split() == SplitVerdict.FAIR))
                .map(ComparisonView::name)
                .toList();
        List<String> stale = ranked.stream()
                .filter(backtest -> backtest.dailySplit().verdict() == SplitVerdict.UNFAIR)
                .map(ComparisonView::name)
                .toList();
        Backtest nearest = Collections.min(ranked, Comparator.comparingDouble(Backtest::absoluteDeviation));
        return new Section.Finding(
                (nearest.rejected() ? "" : "Nearest to fair: " + name(nearest) + ". ") + "Passing on "
                        + (alone ? "the level: " : "both the level and the split: ") + Phrases.list(passed) + "."
                        + (stale.isEmpty() ? "" : " Unfair by day: " + Phrases.list(stale) + "."),
                passed.isEmpty() && rejected() ? Section.Tone.BAD : Section.Tone.PLAIN);
    }

    @Override
    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        charts.add(bars("Distance from fairness", "Σ |Gⁱ|", Backtest::absoluteDeviation)
                .caption("Shorter is fairer."));
        charts.addAll(scores.charts());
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
