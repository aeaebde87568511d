package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.Score;
import io.faircap.internal.Significance;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;
import java.util.function.Function;

/** The winner of a comparison beside its first model, on the days that the ranking did not see. */
final class HoldoutView {
    /** The winner, and then the first model listed, unless they are one. */
    private final List<Backtest> backtests;

    private final Function<Backtest, String> label;
    private final ScoreView scores;
    private final boolean byDeviation;

    HoldoutView(List<Backtest> backtests, Comparison.Criterion criterion, Function<Backtest, String> label) {
        this.backtests = backtests;
        this.label = label;
        this.byDeviation = criterion == Comparison.Criterion.ABSOLUTE_DEVIATION;
        this.scores = new ScoreView(Comparison.of(backtests).rankedBy(criterion), label);
    }

    Fields fields() {
        Backtest winner = backtests.get(0);
        return new Fields.Builder()
                .put("from", Instants.dateOrNumber(winner.daily().pnl().timeline(), 0))
                .put("days", winner.daily().days())
                .put(
                        "backtests",
                        backtests.stream()
                                .map(backtest -> ComparisonView.entry(backtest, backtest.equals(winner), label, scores)
                                        .build(backtest))
                                .toList())
                .build();
    }

    List<Table> tables() {
        return List.of(
                ComparisonView.verdicts("On the holdout: " + Common.tested(backtests.get(0)), backtests, label)
                        .withoutNotes(),
                scores.table(backtests).withoutNotes());
    }

    Section.Finding headline() {
        Backtest winner = backtests.get(0);
        return new Section.Finding(
                "Holdout, " + winner.daily().pnl().timeline() + ": " + against() + ComparisonView.faults(winner),
                winner.rejected() ? Section.Tone.BAD : Section.Tone.PLAIN);
    }

    private String against() {
        if (backtests.size() == 1) {
            return "the winner is the first model listed, so there is nothing to move to.";
        }
        Digits digits = BacktestView.deviations(backtests.get(0));
        return (byDeviation
                        ? "the winner's sum of absolute deviations is "
                                + digits.of(backtests.get(0).absoluteDeviation()) + ", against "
                                + digits.of(backtests.get(1).absoluteDeviation()) + "; "
                        : "")
                + byScore();
    }

    private String byScore() {
        Score own = scores.deciding(backtests.get(0)).orElse(null);
        Score first = scores.deciding(backtests.get(1)).orElse(null);
        if (own == null || first == null) {
            return "the winner and the first model listed cannot be set against each other by " + scores.noun() + ".";
        }
        double pValue = Math.min(own.pValue(), first.pValue());
        return "the winner's " + scores.noun() + " is "
                + (own.value() == first.value()
                        ? "the same as"
                        : own.value() < first.value() ? "better than" : "worse than")
                + " that of the first model listed"
                + (Double.isNaN(pValue)
                        ? ", on too few days to tell."
                        : (pValue < Significance.LEVEL ? "" : ", which chance can explain") + " ("
                                + Digits.pStatement(pValue) + ").");
    }
}
