package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.DailyCapital;
import io.faircap.estimator.Model;
import io.faircap.internal.Notices;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.ComparisonView;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import java.util.List;

/** The verb {@code compare}. */
public final class CompareVerb extends Analysis {
    private static final Keyword<List<?>> USING = Keyword.<List<?>>of(
                    "using", "a list of names, closures or maps such as [name: 'ewma', decay: 0.97]", Given::filled)
            .offering(Keyword.Offer.ESTIMATORS);
    private static final List<String> USUAL_RIVALS = List.of(
            "gaussian-fair", "student-t", "nonparametric", "historical", "nonparametric-adjusted", "ewma", "filtered");

    public CompareVerb() {
        super(
                "compare",
                "Backtests several estimators on the same days, and ranks them",
                "compare using: ['historical', [name: 'ewma', decay: 0.97]], window: 250",
                Keyword.join(Keyword.join(List.of(USING), BacktestSteps.KEYWORDS), ModelChoice.OF_MEASURES));
    }

    @Override
    public Keyword.Offer entryValues() {
        return Keyword.Offer.ESTIMATORS;
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        BacktestSteps steps = new BacktestSteps(this, session, arguments, execution);
        ModelChoice measured = session.lastAllocated().measuredBy(arguments);
        List<Model> models = arguments.get(USING).orElse(USUAL_RIVALS).stream()
                .map(measured::using)
                .map(choice -> session.catalogue().bare(choice).withOptions(choice.options()))
                .filter(model -> arguments.has(USING) || canServe(model, portfolio, steps.window(), session.console()))
                .toList();
        return new ComparisonView(Comparison.of(models.stream()
                .map(model -> steps.judge(steps.roll(portfolio, model)))
                .toList()));
    }

    /** An estimator that nobody asked for by name should not stop the comparison. */
    private static boolean canServe(Model model, Portfolio portfolio, int window, Notices notices) {
        DailyCapital.daysAfter(portfolio, window);
        try {
            model.allocate(portfolio.last(window));
            return true;
        } catch (FaircapException unfit) {
            notices.note("Left out " + model + ": " + unfit.getMessage());
            return false;
        }
    }
}
