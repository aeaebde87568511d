package io.faircap.backtest.internal.score;

import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Each day's value of the two scoring functions, which the true figures make least on average. */
public final class DailyScores {
    private DailyScores() {}

    public static Optional<String> obstacle(TestedRun run) {
        if (run.measure().alpha().orElse(1) == 1) {
            return Optional.of("needs a single alpha below 1");
        }
        if (!run.hasValueAtRisk()) {
            return Optional.of("no value-at-risk");
        }
        if (!run.hasOneLevel()) {
            return Optional.of("value-at-risk of another alpha");
        }
        return IntStream.range(0, run.days())
                .filter(day -> !(run.total(day) > 0))
                .mapToObj(
                        day -> "capital not positive on " + run.pnl().timeline().label(day))
                .findFirst();
    }

    /** Fissler and Ziegel's (L − v)₊/(αe) + v/e + ln e − 1. */
    public static double[] ofTotal(TestedRun run) {
        double alpha = run.measure().alpha().orElseThrow();
        Matrix pnl = Storage.of(run.pnl());
        double[] scores = new double[run.days()];
        Arrays.setAll(scores, day -> {
            double capital = run.total(day);
            double valueAtRisk = run.valueAtRisk()[day];
            return (Math.max(0, -pnl.total(day) - valueAtRisk) / alpha + valueAtRisk) / capital + Math.log(capital) - 1;
        });
        return scores;
    }

    /** For each model, 1{L > v̄} Σᵢ ((Lᵢ − aᵢ)/ē)², where v̄ and ē are the day's means over them all. */
    public static double[][] ofSplit(List<TestedRun> models) {
        Matrix pnl = Storage.of(models.get(0).pnl());
        double[][] scores = new double[models.size()][pnl.rows];
        for (int day = 0; day < pnl.rows; day++) {
            double valueAtRisk = 0;
            for (TestedRun model : models) {
                valueAtRisk += model.valueAtRisk()[day] / models.size();
            }
            // A loss that equals every model's value-at-risk must not pass their mean by rounding.
            if (Rounding.zeroIfNoise(-pnl.total(day) - valueAtRisk, Math.abs(valueAtRisk)) > 0) {
                scoreSplit(models, pnl, day, scores);
            }
        }
        return scores;
    }

    private static void scoreSplit(List<TestedRun> models, Matrix pnl, int day, double[][] scores) {
        double capital = models.stream().mapToDouble(model -> model.total(day)).sum() / models.size();
        for (int model = 0; model < scores.length; model++) {
            double[] held = models.get(model).capital().values();
            for (int column = 0; column < pnl.columns; column++) {
                double miss = (pnl.get(day, column) + held[day * pnl.columns + column]) / capital;
                scores[model][day] += miss * miss;
            }
        }
    }
}
