package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Scale;
import io.faircap.estimator.Model;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.ConvergenceView;
import io.faircap.simulation.Convergence;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.Session;
import java.util.Collections;
import java.util.List;

/** The verb {@code convergence}. */
public final class ConvergenceVerb extends ModelAnalysis {
    private static final Keyword<List<Integer>> WINDOWS =
            Keyword.of("window", "one learning period, or a list of them", Given::counts);
    private static final Keyword<List<Integer>> LENGTHS =
            Keyword.of("days", "the longest backtest, or a list of lengths", Given::counts);

    public ConvergenceVerb() {
        super(
                "convergence",
                "Shows the backtest's figures as it lengthens",
                "convergence window: [100, 250]",
                List.of(WINDOWS, LENGTHS, BacktestSteps.SCALE, DefaultKeywords.LEVELS, DefaultKeywords.SEED));
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        Model model = model(session, arguments);
        List<Integer> windows =
                arguments.get(WINDOWS).orElseGet(() -> List.of(BacktestSteps.usualWindow(portfolio, session)));
        List<Integer> lengths = arguments
                .get(LENGTHS)
                .orElseGet(() -> List.of(DailyCapital.daysAfter(portfolio, Collections.max(windows))));
        return new ConvergenceView(Convergence.of(
                portfolio,
                model,
                windows,
                lengths.size() == 1 ? Convergence.lengthsUpTo(lengths.get(0)) : lengths,
                arguments.get(BacktestSteps.SCALE).orElse(Scale.usualFor(portfolio)),
                arguments.get(DefaultKeywords.LEVELS).orElse(session.settings().levels()),
                session.seed(this, arguments),
                execution));
    }
}
