package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.BacktestView;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The verb {@code backtest}. */
public final class BacktestVerb extends ModelAnalysis {

    public BacktestVerb() {
        super(
                "backtest",
                "Rolls an estimator through the past, and judges the level and the split",
                "backtest using: 'filtered', window: 250",
                Keyword.join(
                        Keyword.join(BacktestSteps.KEYWORDS, List.of(PeriodChoice.KEYWORD)), OutsideCapital.KEYWORDS));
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
        Optional<PeriodChoice> periods = arguments.get(PeriodChoice.KEYWORD);
        Backtest backtest = steps.judge(daily(session, arguments, portfolio, steps));
        return new BacktestView(
                backtest, periods.map(choice -> choice.cut(backtest, execution)).orElse(List.of()));
    }

    private DailyCapital daily(Session session, Arguments arguments, Portfolio portfolio, BacktestSteps steps) {
        if (arguments.has(OutsideCapital.CAPITAL)) {
            arguments.refuse(
                    List.of(ModelChoice.USING, DefaultKeywords.WINDOW),
                    "cannot go with capital:, whose allocations are already made");
            return steps.lastDays(OutsideCapital.readNamed(
                    arguments,
                    portfolio,
                    inherited(session).measuredBy(arguments).measure(),
                    session));
        }
        arguments.refuse(
                List.of(OutsideCapital.VALUE_AT_RISK, OutsideCapital.VALUE_AT_RISK_ALPHA),
                "goes with capital:, for allocations made elsewhere. The expected shortfall is missing: give each constituent's, as in capital: 'es.csv', valueAtRisk: 'var.csv'. faircap does not test a value-at-risk alone");
        arguments.refuse(List.of(Lag.KEYWORD), "goes with capital:, for allocations made elsewhere");
        arguments.refuse(
                SourceKeywords.OF_SOURCES,
                "is an option of a source. Put it in the portfolio, or limit the days tested with days:");
        return steps.roll(portfolio, model(session, arguments));
    }
}
