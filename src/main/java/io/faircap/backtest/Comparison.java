package io.faircap.backtest;

import io.faircap.FaircapException;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.score.DailyScores;
import io.faircap.backtest.internal.score.ScoreTests;
import io.faircap.internal.Checks;
import io.faircap.measure.internal.Tail;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Several models backtested on the same days, and scored against each other. */
public final class Comparison {
    /** What the models can be ranked by, smallest first. Those without a score come last. */
    public enum Criterion {
        /** Σᵢ |Gⁱ|, the distance from fairness on average. */
        ABSOLUTE_DEVIATION,
        SCORE,
        SPLIT_SCORE
    }

    private final List<Backtest> ranked;
    private final Criterion criterion;
    private final Map<Backtest, Score> scores;
    private final Map<Backtest, Score> splitScores;

    private Comparison(
            List<Backtest> backtests,
            Criterion criterion,
            Map<Backtest, Score> scores,
            Map<Backtest, Score> splitScores) {
        this.criterion = criterion;
        this.scores = scores;
        this.splitScores = splitScores;
        Map<Backtest, Score> deciding =
                criterion == Criterion.SCORE ? scores : criterion == Criterion.SPLIT_SCORE ? splitScores : Map.of();
        this.ranked = backtests.stream()
                .sorted(Comparator.<Backtest>comparingDouble(backtest -> deciding.containsKey(backtest)
                                ? deciding.get(backtest).value()
                                : Double.POSITIVE_INFINITY)
                        .thenComparingDouble(Backtest::absoluteDeviation))
                .toList();
    }

    /** The backtests must be of the same days and constituents, under one measure. The first one's seed is that of the confidence sets. */
    public static Comparison of(List<Backtest> backtests) {
        Checks.atLeast(1, backtests.size(), "The number of estimators");
        DailyCapital first = backtests.get(0).daily();
        for (Backtest backtest : backtests) {
            DailyCapital daily = backtest.daily();
            if (backtest.scale() != backtests.get(0).scale()
                    || !daily.measure().equals(first.measure())
                    || !daily.pnl().names().equals(first.pnl().names())
                    || !Arrays.equals(daily.pnl().totals(), first.pnl().totals())) {
                throw new FaircapException(
                        "Only backtests of the same days and constituents, under one measure and scale, can be compared.");
            }
        }
        List<Backtest> scored = backtests.stream()
                .filter(backtest -> DailyScores.obstacle(backtest.daily().run).isEmpty())
                .toList();
        List<TestedRun> models =
                scored.stream().map(backtest -> backtest.daily().run).toList();
        return new Comparison(
                backtests,
                Criterion.ABSOLUTE_DEVIATION,
                scored.isEmpty()
                        ? Map.of()
                        : judge(
                                scored,
                                models.stream().map(DailyScores::ofTotal).toArray(double[][]::new)),
                scored.isEmpty() || first.pnl().names().size() == 1
                        ? Map.of()
                        : judge(scored, DailyScores.ofSplit(models)));
    }

    private static Map<Backtest, Score> judge(List<Backtest> scored, double[][] dailyScores) {
        Backtest first = scored.get(0);
        boolean enoughDays =
                Tail.size(first.daily().days(), first.daily().measure().alpha().orElseThrow()) >= Tail.THIN;
        List<ScoreTests.Outcome> judged = ScoreTests.of(dailyScores, enoughDays, first.seed());
        Map<Backtest, Score> scores = new HashMap<>();
        for (int model = 0; model < judged.size(); model++) {
            ScoreTests.Outcome outcome = judged.get(model);
            scores.put(scored.get(model), new Score(outcome.mean(), outcome.pValue(), outcome.kept()));
        }
        return scores;
    }

    public Comparison rankedBy(Criterion criterion) {
        return new Comparison(ranked, criterion, scores, splitScores);
    }

    /** Σᵢ |Gⁱ|, unless another was chosen. */
    public Criterion criterion() {
        return criterion;
    }

    /** Best first. */
    public List<Backtest> ranked() {
        return ranked;
    }

    /** The score of the total capital with its value-at-risk (Fissler and Ziegel). */
    public Optional<Score> score(Backtest backtest) {
        return Optional.ofNullable(scores.get(backtest));
    }

    /** The score of the parts, on the days beyond the models' mean value-at-risk. One constituent alone has none. */
    public Optional<Score> splitScore(Backtest backtest) {
        return Optional.ofNullable(splitScores.get(backtest));
    }

    /** Why a model has no score, in a few words. */
    public Optional<String> whyUnscored(Backtest backtest) {
        return scores.containsKey(backtest) ? Optional.empty() : DailyScores.obstacle(backtest.daily().run);
    }
}
