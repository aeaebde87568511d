package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.internal.byday.Past;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.run.ModelRule;
import io.faircap.estimator.internal.tail.BlendRule;
import io.faircap.internal.Chunks;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;

/** How much of a split followed covariances. */
final class BlendUsed {
    static final String KEY = "blendUsed";

    private BlendUsed() {}

    static boolean isAutomatic(Model model) {
        return BlendRule.AUTO.equals(model.options().get("blend"));
    }

    /** Whether the model asks for a blend above zero. */
    static boolean isAsked(Model model) {
        return isAutomatic(model) || given(model) > 0;
    }

    private static double given(Model model) {
        return model.options().get("blend") instanceof Number blend ? blend.doubleValue() : Double.NaN;
    }

    /** NaN without a blend. */
    static double of(Model model, Portfolio window) {
        if (!isAutomatic(model)) {
            return given(model);
        }
        return BlendRule.usedBy(rule(model, window, window.days()), Storage.of(window));
    }

    private static Rule rule(Model model, Portfolio portfolio, int rows) {
        return ModelRule.of(
                model.registry()
                        .model(model.name(), model.measure().withLessMean(false))
                        .withOptions(model.options()),
                portfolio,
                rows);
    }

    /** The mean over the days tested. An automatic blend is worked out again for each, which keeps it out of the rolling. */
    static double of(Backtest backtest) {
        DailyCapital daily = backtest.daily();
        Model model = daily.model().orElse(null);
        if (model == null || !isAutomatic(model)) {
            return model == null ? Double.NaN : given(model);
        }
        Past past = TestView.INSIDE.challenger(backtest).past();
        double[] blends = new double[daily.days()];
        Chunks.runQuietly(past.fitted(TestView.INSIDE.execution(backtest)), blends.length, 256, (from, to) -> {
            Rule rule = rule(model, daily.pnl(), past.window());
            for (int day = from; day < to; day++) {
                blends[day] = past.rowsBefore(day)
                        .map(rows -> BlendRule.usedBy(rule, rows.matrix()))
                        .orElse(Double.NaN);
            }
        });
        return Arrays.stream(blends).filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
