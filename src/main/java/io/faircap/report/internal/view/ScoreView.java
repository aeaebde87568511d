package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.Score;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The scores within a comparison. */
final class ScoreView {
    private final Comparison comparison;
    /** The models that have a score, best first. */
    private final List<Backtest> byScore;

    ScoreView(Comparison comparison) {
        this.comparison = comparison;
        this.byScore = comparison.rankedBy(Comparison.Criterion.SCORE).ranked().stream()
                .filter(backtest -> comparison.score(backtest).isPresent())
                .toList();
    }

    private static String name(Backtest backtest) {
        return BacktestView.name(backtest);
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

    Table table() {
        Table table = new Table("")
                .text("Estimator")
                .numbers("Score", "p")
                .text("90% set")
                .numbers("Split score", "p")
                .text("90% set")
                .text("");
        Digits splitDigits = Digits.suiting(
                4,
                byScore.stream()
                        .flatMap(backtest -> comparison.splitScore(backtest).stream())
                        .mapToDouble(Score::value));
        for (Backtest backtest : comparison.ranked()) {
            List<Object> cells = new ArrayList<>(List.of(name(backtest)));
            cells.addAll(cells(backtest, comparison::score, new Digits(4)));
            cells.addAll(cells(backtest, comparison::splitScore, splitDigits));
            cells.add(comparison.whyUnscored(backtest).orElse(""));
            table.row(Table.Role.ITEM, cells.toArray());
        }
        table.note(
                "Lower scores are better. Each p tests one model against the best. The 90% set holds those that cannot be told from the best, allowing for the number of models.");
        return table;
    }

    private List<String> cells(Backtest backtest, Function<Backtest, Optional<Score>> scoring, Digits digits) {
        double best = byScore.stream()
                .flatMap(rival -> scoring.apply(rival).stream())
                .mapToDouble(Score::value)
                .min()
                .orElse(Double.NaN);
        return scoring.apply(backtest)
                .map(score -> List.of(
                        digits.of(score.value()),
                        score.value() == best ? "best" : Digits.pValue(score.pValue()),
                        score.inConfidenceSet() ? "in" : "out"))
                .orElse(List.of("-", "-", "-"));
    }

    /** The best of several bad models is still a bad one, so a rejected model is never called the best. */
    Section.Finding finding() {
        if (byScore.size() < 2) {
            return new Section.Finding(
                    byScore.isEmpty()
                            ? "No model has a score."
                            : "Only " + name(byScore.get(0)) + " has a score, so there is none to set against it.",
                    Section.Tone.PLAIN);
        }
        Backtest best = byScore.get(0);
        if (Double.isNaN(comparison.score(best).orElseThrow().pValue())) {
            return new Section.Finding("The days are too few to tell the models apart by score.", Section.Tone.PLAIN);
        }
        String rest = peers();
        if (!best.rejected()) {
            return new Section.Finding("Best by score: " + name(best) + "." + rest, Section.Tone.PLAIN);
        }
        String instead = byScore.stream()
                .filter(backtest -> !backtest.rejected())
                .findFirst()
                .map(backtest -> " Of those not rejected, " + name(backtest) + " scores best.")
                .orElse(" Every model with a score is rejected.");
        return new Section.Finding(
                "The lowest score is that of " + name(best) + ", but its "
                        + (best.verdict().rejects() ? "level" : "split") + " is rejected." + rest + instead,
                Section.Tone.BAD);
    }

    private String peers() {
        List<String> peers = new ArrayList<>();
        for (boolean rejected : List.of(false, true)) {
            List<String> names = byScore.stream()
                    .skip(1)
                    .filter(backtest -> backtest.rejected() == rejected
                            && comparison.score(backtest).orElseThrow().inConfidenceSet())
                    .map(ScoreView::name)
                    .toList();
            if (!names.isEmpty()) {
                peers.add((rejected ? "the rejected " : "") + Phrases.list(names));
            }
        }
        return peers.isEmpty()
                ? " No other is in the 90% set."
                : " The score cannot tell it from " + String.join(", nor from ", peers) + ".";
    }

    List<Chart> charts() {
        if (byScore.size() < 2) {
            return List.of();
        }
        double[] scores = byScore.stream()
                .mapToDouble(
                        backtest -> comparison.score(backtest).orElseThrow().value())
                .toArray();
        return List.of(
                Chart.bars(
                                "Score behind the lowest",
                                "Estimator",
                                "Difference in score",
                                byScore.stream().map(ScoreView::name).toList())
                        .series(
                                "Difference in score",
                                Chart.Style.OWN,
                                Arrays.stream(scores)
                                        .map(score -> score - scores[0])
                                        .toArray())
                        .oneColour()
                        .caption(
                                "Shorter is better. Unlike fairness on average, the score rewards capital that is right on each day."));
    }
}
