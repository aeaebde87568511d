package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.SplitVerdict;
import io.faircap.backtest.Verdict;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of {@code compare}. */
public final class ComparisonView implements View {
    /** A sentence counts more models than these, and names none. */
    private static final int MOST_NAMED = 7;

    private final Comparison comparison;
    private final List<Backtest> ranked;
    private final Backtest winner;
    /** It stands for today's model. */
    private final Backtest firstListed;

    private final List<Backtest> onHoldout;
    private final boolean isLargeGrid;
    private final ModelLabels labels;
    private final ScoreView scores;
    private final Optional<HoldoutView> holdout;

    /**
     * @param listed the same backtests, in the order of the study
     * @param onHoldout none, or those of the winner and then of the first listed
     */
    public ComparisonView(Comparison comparison, List<Backtest> listed, List<Backtest> onHoldout, boolean hasGrid) {
        this.comparison = comparison;
        this.ranked = comparison.ranked();
        this.winner = ranked.get(0);
        this.firstListed = listed.get(0);
        this.onHoldout = onHoldout;
        this.isLargeGrid = hasGrid && listed.size() > Shown.IN_CHARTS;
        this.labels = new ModelLabels(listed);
        this.scores = new ScoreView(comparison, labels::of);
        this.holdout = onHoldout.isEmpty()
                ? Optional.empty()
                : Optional.of(new HoldoutView(
                        onHoldout,
                        comparison.criterion(),
                        backtest -> labels.of(backtest.equals(onHoldout.get(0)) ? winner : firstListed)));
    }

    /** The key of the results that a criterion sorts by. */
    public static String key(Comparison.Criterion criterion) {
        return switch (criterion) {
            case ABSOLUTE_DEVIATION -> "absoluteDeviation";
            case SCORE -> "score";
            case SPLIT_SCORE -> "splitScore";
        };
    }

    /** Empty where the models differ in it, or all allocations were made elsewhere. */
    private Optional<Integer> window() {
        List<Integer> windows = ranked.stream()
                .flatMap(backtest -> backtest.daily().window().stream().boxed())
                .distinct()
                .toList();
        return windows.size() == 1 ? Optional.of(windows.get(0)) : Optional.empty();
    }

    private ModelChange change() {
        List<Backtest> latest = onHoldout.isEmpty() ? List.of(winner, firstListed) : onHoldout;
        return new ModelChange(
                latest.get(latest.size() - 1).daily(), latest.get(0).daily());
    }

    static Fields.Builder entry(Backtest backtest, boolean chosen, Function<Backtest, String> label, ScoreView scores) {
        return scores.withScores(new BacktestView(backtest).fields(), backtest)
                .put("label", label.apply(backtest))
                .put("chosen", chosen);
    }

    @Override
    public Fields result() {
        DailyCapital daily = winner.daily();
        return Common.withDates(
                        new Fields.Builder().put("kind", "comparison"),
                        daily.pnl().timeline())
                .put("alpha", daily.measure().alpha().orElse(Double.NaN))
                .put("measure", daily.measure().toString())
                .put("ties", Phrases.word(daily.measure().ties()))
                .put("window", window().orElse(null))
                .put("days", daily.days())
                .put("horizon", daily.pnl().horizon())
                .put("scale", Phrases.word(winner.scale()))
                .put("rankedBy", key(comparison.criterion()))
                .lazy("backtests", () -> ranked.stream().map(this::entry).toList())
                .lazy("holdout", () -> holdout.map(HoldoutView::fields).orElse(null))
                .lazy("changes", () -> change().rows())
                .put("warnings", warnings())
                .build(comparison);
    }

    private Fields entry(Backtest backtest) {
        Fields.Builder fields = entry(backtest, backtest.equals(winner), labels::of, scores);
        return (isLargeGrid && !backtest.equals(winner) && !backtest.equals(firstListed)
                        ? fields.withoutBulky()
                        : fields)
                .build(backtest);
    }

    /** The best so many, and the first listed. */
    private List<Backtest> best(int most) {
        return Stream.concat(ranked.stream().limit(most), Stream.of(firstListed))
                .distinct()
                .toList();
    }

    static Table verdicts(String caption, List<Backtest> backtests, Function<Backtest, String> label) {
        Backtest any = backtests.get(0);
        Digits money = BacktestView.money(any);
        Digits digits = BacktestView.deviations(any);
        Digits levels = Common.levels(any.daily().measure(), any.daily().days());
        Table table = TestView.withColumns(
                        new Table(caption).text("Estimator").numbers("Sum |G|", "G", "p", "Upsilon"), any)
                .numbers("Mean capital");
        for (Backtest backtest : backtests) {
            List<String> figures = List.of(
                    label.apply(backtest),
                    digits.of(backtest.absoluteDeviation()),
                    digits.of(backtest.deviation().value()),
                    Digits.pValue(backtest.deviation().pValue()),
                    levels.of(backtest.upsilon()));
            table.row(Table.Role.ITEM, TestView.row(figures, backtest, List.of(money.of(backtest.meanCapital()))));
        }

        return table;
    }

    @Override
    public Section section(int mostRows) {
        List<Backtest> shown = isLargeGrid ? best(mostRows) : ranked;
        Table table = verdicts("", shown, labels::of);
        table.note("Ranked by " + rule() + ", smallest first."
                + (shown.size() == ranked.size()
                        ? ""
                        : " These are the best, and the first listed, of " + Phrases.grouped(ranked.size())
                                + ". For the rest, add show: 'all' (in a terminal), or export table: 'ranking'."));
        labels.notes().forEach(table::note);
        List<Table> tables = new ArrayList<>(List.of(table, scores.table(shown)));
        holdout.ifPresent(view -> tables.addAll(view.tables()));
        if (!winner.equals(firstListed)) {
            tables.add(change().table(labels.inFull(firstListed), mostRows, BacktestView.money(winner)));
        }
        return new Section(
                "Comparison of " + Phrases.count(ranked.size(), "estimator"),
                Common.sentence(winner.daily().measure())
                        + window().map(rows -> ", window " + Phrases.grouped(rows))
                                .orElse("")
                        + (holdout.isPresent() ? ", ranked on " : ", tested on ")
                        + Common.tested(winner),
                Stream.concat(Stream.of(headline()), holdout.map(HoldoutView::headline).stream())
                        .toList(),
                tables,
                List.of(passing(), scores.finding()),
                List.of());
    }

    /** Where no model has the score that was asked for, the ranking falls back on the deviations. */
    private String rule() {
        String deviations = "the sum of absolute deviations";
        if (comparison.criterion() == Comparison.Criterion.ABSOLUTE_DEVIATION) {
            return deviations;
        }
        return scores.deciding(winner).isPresent()
                ? scores.noun()
                : deviations + " (no model has a " + scores.noun() + ")";
    }

    /** The best of several bad models is still a bad one, so its rejections stand beside it. */
    private Section.Finding headline() {
        return new Section.Finding(
                "Winner, by " + rule() + ": " + labels.inFull(winner) + "." + faults(winner) + unscored(),
                winner.rejected() ? Section.Tone.BAD : Section.Tone.PLAIN);
    }

    private String unscored() {
        List<Backtest> without = ranked.stream()
                .filter(backtest -> scores.deciding(backtest).isEmpty())
                .toList();
        return comparison.criterion() == Comparison.Criterion.ABSOLUTE_DEVIATION
                        || without.isEmpty()
                        || without.size() == ranked.size()
                ? ""
                : " Not ranked, for want of a " + scores.noun() + ": " + few(without, labels::of, "model") + ".";
    }

    static String faults(Backtest backtest) {
        List<String> faults = new ArrayList<>();
        if (backtest.verdict().rejects()) {
            faults.add("its level is " + Common.spaced(backtest.verdict()));
        }
        if (backtest.split() == SplitVerdict.UNFAIR) {
            faults.add("its split is unfair");
        }
        return faults.isEmpty() ? "" : " But " + Phrases.list(faults) + ".";
    }

    static String few(List<Backtest> backtests, Function<Backtest, String> label, String noun) {
        if (backtests.size() > MOST_NAMED) {
            return Phrases.count(backtests.size(), noun);
        }
        List<String> labels = backtests.stream().map(label).toList();
        // Labels with options have commas of their own, and "fund and fund (…)" reads like one model.
        return labels.size() > 2 && labels.stream().anyMatch(each -> each.endsWith(")"))
                ? String.join("; ", labels)
                : Phrases.list(labels);
    }

    private Section.Finding passing() {
        if (winner.verdict() == Verdict.TOO_FEW_DAYS) {
            return new Section.Finding("There are too few days for a verdict.", Section.Tone.PLAIN);
        }
        boolean alone = winner.constituents().size() == 1;
        List<Backtest> passed = ranked.stream()
                .filter(backtest -> backtest.verdict() == Verdict.ADEQUATE
                        && !VerdictText.isTooWeak(backtest.detectable())
                        && (alone || backtest.split() == SplitVerdict.FAIR))
                .toList();
        List<Backtest> stale = ranked.stream()
                .filter(backtest -> backtest.dailySplit().verdict() == SplitVerdict.UNFAIR)
                .toList();
        return new Section.Finding(
                "Passing on " + (alone ? "the level: " : "both the level and the split: ")
                        + few(passed, labels::of, "model") + "."
                        + (stale.isEmpty() ? "" : " Unfair by day: " + few(stale, labels::of, "model") + "."),
                passed.isEmpty() && rejected() ? Section.Tone.BAD : Section.Tone.PLAIN);
    }

    @Override
    public List<Chart> charts() {
        return new ComparisonCharts(
                        ranked.size() > Shown.IN_CHARTS ? best(Shown.IN_CHARTS - 1) : ranked, labels::of, scores)
                .all();
    }

    private Stream<Backtest> all() {
        return Stream.concat(ranked.stream(), onHoldout.stream());
    }

    @Override
    public List<String> warnings() {
        return all().flatMap(backtest -> backtest.warnings().stream())
                .distinct()
                .toList();
    }

    /** Of every model on all its days, unless a grid or a holdout chooses among them: then only of the winner and the first listed. */
    @Override
    public List<Alert> alerts() {
        List<Backtest> models = isLargeGrid || holdout.isPresent()
                ? Stream.of(winner, firstListed).distinct().toList()
                : ranked;
        return IntStream.range(0, models.size())
                .boxed()
                .flatMap(at -> {
                    String label = labels.inFull(models.get(at));
                    return new BacktestView(onHoldout.isEmpty() ? models.get(at) : onHoldout.get(at))
                            .alerts().stream().map(alert -> alert.within(label).withText(label + ": " + alert.text()));
                })
                .toList();
    }

    @Override
    public boolean rejected() {
        return all().anyMatch(Backtest::rejected);
    }
}
