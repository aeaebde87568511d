package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;

/** Days and forecasts from formulas, which NumPy can repeat exactly. */
final class Forecasts {
    static final int DAYS = 700;

    private Forecasts() {}

    /** Capital at an alpha of 0.1 that wanders about a multiple of (2, 0.6), with a value-at-risk of 65% of it. */
    static Backtest wandering(double factor, double swing) {
        double[][] pnl = new double[DAYS][];
        double[][] capital = new double[DAYS][];
        double[] valueAtRisk = new double[DAYS];
        for (int day = 0; day < DAYS; day++) {
            double k = day + 1;
            pnl[day] = new double[] {
                Math.tan(1.35 * Math.sin(k)) * Math.cos(k * k), Math.sin(7 * k) + Math.sin(k * k * k / 50)
            };
            capital[day] =
                    new double[] {factor * (2 + swing * Math.sin(k / 9)), factor * (0.6 + swing * Math.cos(k / 5))};
            valueAtRisk[day] = 0.65 * (capital[day][0] + capital[day][1]);
        }
        return judged(DailyCapital.given(
                        Samples.portfolio(pnl), Samples.portfolio(capital), RiskMeasure.expectedShortfall(0.1))
                .withValueAtRisk(Samples.column(valueAtRisk)));
    }

    /** The same figures on every day, at an alpha of 0.05. */
    static Backtest constant(Portfolio pnl, double[] capital, double valueAtRisk) {
        double[][] rows = new double[pnl.days()][];
        double[] limits = new double[pnl.days()];
        Arrays.fill(rows, capital);
        Arrays.fill(limits, valueAtRisk);
        return judged(DailyCapital.given(pnl, Samples.portfolio(rows), RiskMeasure.expectedShortfall(0.05))
                .withValueAtRisk(Samples.column(limits)));
    }

    static Backtest judged(DailyCapital daily) {
        return Backtest.of(daily, Levels.PUBLISHED, 1, Execution.standard());
    }
}
