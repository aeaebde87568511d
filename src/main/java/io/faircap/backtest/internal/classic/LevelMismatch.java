package io.faircap.backtest.internal.classic;

import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.internal.Phrases;
import io.faircap.measure.internal.StandardLaws;
import java.util.Arrays;
import java.util.Optional;

/** Notices a value-at-risk that is too near the shortfall to be of the same level. */
public final class LevelMismatch {
    private LevelMismatch() {}

    /** Less the mean loss, their ratio is at most about the normal law's, since fat tails lower it. The line is halfway from that to 1. */
    public static Optional<String> warning(TestedRun run) {
        double alpha = run.quantileLevel();
        if (alpha == 1 || !run.hasValueAtRisk()) {
            return Optional.empty();
        }
        double meanLoss = Math.max(0, -Arrays.stream(run.pnl().totals()).sum());
        double capital = Arrays.stream(run.capital().totals()).sum();
        double valueAtRisk = Arrays.stream(run.valueAtRisk()).sum();
        double usual = -StandardLaws.quantile(Double.POSITIVE_INFINITY, alpha)
                / StandardLaws.shortfall(Double.POSITIVE_INFINITY, alpha);
        return capital <= meanLoss || valueAtRisk - meanLoss <= (1 + usual) / 2 * (capital - meanLoss)
                ? Optional.empty()
                : Optional.of("The value-at-risk is " + Phrases.rounded(100 * valueAtRisk / capital, 3)
                        + "% of the capital on average, where normal P&L gives " + Phrases.rounded(100 * usual, 2)
                        + "% at an alpha of "
                        + Phrases.plain(alpha)
                        + ". It is probably of another alpha, and then its tests are too lenient."
                        + " State that, as with valueAtRiskAlpha: 0.01.");
    }
}
