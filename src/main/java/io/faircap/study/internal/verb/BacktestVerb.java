package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.input.internal.SourceKeywords;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.BacktestView;
import io.faircap.study.internal.session.Session;
import java.util.Collection;
import java.util.List;

/** The verb {@code backtest}. */
public final class BacktestVerb extends ModelAnalysis {

    public BacktestVerb() {
        super(
                "backtest",
                "Rolls an estimator through the past, and judges the level and the split",
                "backtest using: 'filtered', window: 250",
                Keyword.join(BacktestSteps.KEYWORDS, OutsideCapital.KEYWORDS));
    }

    @Override
    public List<Keyword<?>> keywordsBeside(Collection<String> given) {
        return keywords().stream()
                .filter(keyword ->
                        given.contains(OutsideCapital.CAPITAL.name()) || !SourceKeywords.OF_SOURCES.contains(keyword))
                .toList();
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        BacktestSteps steps = new BacktestSteps(this, session, arguments, execution);
        if (arguments.has(OutsideCapital.CAPITAL)) {
            return new BacktestView(steps.judge(OutsideCapital.read(
                    arguments,
                    portfolio,
                    inherited(session).measuredBy(arguments).measure(),
                    session)));
        }
        arguments.refuse(List.of(OutsideCapital.VALUE_AT_RISK), "goes with capital:, for allocations made elsewhere");
        arguments.refuse(
                SourceKeywords.OF_SOURCES,
                "is an option of a source. Put it in the portfolio, or limit the days tested with days:");
        return new BacktestView(steps.judge(steps.roll(portfolio, model(session, arguments))));
    }
}
