package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.Score;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The scores within a comparison. */
final class ScoreView {
    private final Comparison comparison;
    private final Function<Backtest, String> label;

    ScoreView(Comparison comparison, Function<Backtest, String> label) {
        this.comparison = comparison;
        this.label = label;
    }

    Fields.Builder withScores(Fields.Builder fields, Backtest backtest) {
        put(fields, comparison.score(backtest), "score", "inConfidenceSet");
        put(fields, comparison.splitScore(backtest), "splitScore", "inSplitConfidenceSet");
        return fields.put("whyUnscored", comparison.whyUnscored(backtest).orElse(null));
    }

    private static void put(Fields.Builder fields, Optional<Score> score, String key, String setKey) {
        fields.put(key, score.map(Score::value).orElse(Double.NaN))
                .put(key + "PValue", score.map(Score::pValue).orElse(Double.NaN))
                .put(setKey, score.map(Score::inConfidenceSet).orElse(null));
    }

    private DoubleStream values(Function<Backtest, Optional<Score>> scoring) {
        return comparison.ranked().stream()
                .flatMap(backtest -> scoring.apply(backtest).stream())
                .mapToDouble(Score::value);
    }

    Table table(List<Backtest> shown) {
        Table table = new Table("")
                .text("Estimator")
                .numbers("Turnover", "Mischarge", "Score", "p")
                .text("90% set")
                .numbers("Split score", "p")
                .text("90% set")
                .text("");
        Digits money = BacktestView.money(shown.get(0));
        Digits splitDigits = Digits.suiting(4, values(comparison::splitScore));
        for (Backtest backtest : shown) {
            List<Object> cells = new ArrayList<>(List.of(
                    label.apply(backtest),
                    Digits.percent(backtest.daily().turnover()),
                    money.of(BacktestView.mischarged(backtest))));
            cells.addAll(cells(backtest, comparison::score, new Digits(4)));
            cells.addAll(cells(backtest, comparison::splitScore, splitDigits));
            cells.add(comparison.whyUnscored(backtest).orElse(""));
            table.row(Table.Role.ITEM, cells.toArray());
        }
        table.note(
                "Turnover is the capital that moves in a day, as a share of the mean total capital. Mischarge is what some pay for others on an average day.");
        table.note(
                "Lower scores are better. Each p tests one model against the lowest. The 90% set holds those that cannot be told from it, allowing for the number of models. A split score depends on the rivals, so it compares only within one table.");
        return table;
    }

    private List<String> cells(Backtest backtest, Function<Backtest, Optional<Score>> scoring, Digits digits) {
        double lowest = values(scoring).min().orElse(Double.NaN);
        return scoring.apply(backtest)
                .map(score -> List.of(
                        digits.of(score.value()),
                        score.value() == lowest ? "lowest" : Digits.pValue(score.pValue()),
                        score.inConfidenceSet() ? "in" : "out"))
                .orElse(List.of("-", "-", "-"));
    }

    private boolean bySplit() {
        return comparison.criterion() == Comparison.Criterion.SPLIT_SCORE;
    }

    /** The score that ranks, or else that of the total. */
    Optional<Score> deciding(Backtest backtest) {
        return bySplit() ? comparison.splitScore(backtest) : comparison.score(backtest);
    }

    String noun() {
        return bySplit() ? "split score" : "score";
    }

    /** What that score says of the winner. */
    Section.Finding finding() {
        List<Backtest> scored = comparison.ranked().stream()
                .filter(backtest -> deciding(backtest).isPresent())
                .toList();
        return new Section.Finding(
                scored.size() > 1
                        ? peers(scored)
                        : scored.isEmpty()
                                ? "No model has a " + noun() + "."
                                : "Only " + label.apply(scored.get(0)) + " has a " + noun()
                                        + ", so there is none to set against it.",
                Section.Tone.PLAIN);
    }

    private String peers(List<Backtest> scored) {
        Backtest winner = comparison.ranked().get(0);
        Score own = deciding(winner).orElse(null);
        if (own == null) {
            return "The winner has no " + noun() + ".";
        }
        if (Double.isNaN(own.pValue())) {
            return "The days are too few to tell the models apart by " + noun() + ".";
        }
        if (!own.inConfidenceSet()) {
            return "By score, the winner is clearly behind others. To choose by that, add rankBy: 'score'.";
        }
        List<Backtest> peers = scored.stream()
                .filter(rival ->
                        !rival.equals(winner) && deciding(rival).orElseThrow().inConfidenceSet())
                .toList();
        return peers.isEmpty()
                ? "By " + noun() + ", no other is in the winner's 90% set."
                : "The " + noun() + " cannot tell the winner from " + ComparisonView.few(peers, label, "other") + ".";
    }

    List<Chart> charts(List<Backtest> shown) {
        List<Backtest> scored = shown.stream()
                .filter(backtest -> deciding(backtest).isPresent())
                .sorted(Comparator.comparingDouble(
                        backtest -> deciding(backtest).orElseThrow().value()))
                .toList();
        if (scored.size() < 2) {
            return List.of();
        }
        double lowest = values(this::deciding).min().orElseThrow();
        return List.of(
                Chart.bars(
                                Common.sentence(noun()) + " behind the lowest",
                                "Estimator",
                                "Difference in " + noun(),
                                scored.stream().map(label).toList())
                        .series(
                                "Difference in " + noun(),
                                Chart.Style.OWN,
                                scored.stream()
                                        .mapToDouble(backtest ->
                                                deciding(backtest).orElseThrow().value() - lowest)
                                        .toArray())
                        .oneColour()
                        .caption(
                                "Shorter is better. Unlike fairness on average, a score rewards capital that is right on each day."));
    }
}
