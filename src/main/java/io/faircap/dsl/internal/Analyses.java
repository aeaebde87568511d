package io.faircap.dsl.internal;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.Comparison;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Levels;
import io.faircap.dsl.internal.config.Settings;
import io.faircap.dsl.internal.plugin.Catalogue;
import io.faircap.estimator.Attribution;
import io.faircap.estimator.Model;
import io.faircap.estimator.Option;
import io.faircap.input.internal.SourceKeywords;
import io.faircap.internal.keyword.Arguments;
import io.faircap.portfolio.Description;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.AllocationView;
import io.faircap.report.internal.view.AuditView;
import io.faircap.report.internal.view.BacktestView;
import io.faircap.report.internal.view.ComparisonView;
import io.faircap.report.internal.view.ConvergenceView;
import io.faircap.report.internal.view.DescriptionView;
import io.faircap.simulation.Audit;
import io.faircap.simulation.Convergence;
import java.util.Collections;
import java.util.List;

/** The verbs that compute a result. */
final class Analyses {
    private static final List<String> USUAL_RIVALS = List.of(
            "gaussian-fair", "student-t", "nonparametric", "historical", "nonparametric-adjusted", "ewma", "filtered");

    private final Session session;
    private final Settings settings;
    private ModelChoice lastAllocated;

    Analyses(Session session) {
        this.session = session;
        this.settings = session.settings();
        this.lastAllocated = ModelChoice.of(settings);
    }

    View run(Word verb, Arguments arguments, Portfolio portfolio, Execution execution) {
        return switch (verb) {
            case DESCRIBE -> new DescriptionView(Description.of(portfolio));
            case ALLOCATE -> allocate(arguments, portfolio);
            case BACKTEST ->
                new BacktestView(judge(verb, daily(arguments, portfolio, execution), arguments, execution));
            case COMPARE -> compare(arguments, portfolio, execution);
            case AUDIT ->
                new AuditView(Audit.of(
                        portfolio,
                        model(lastAllocated.changedBy(arguments), arguments),
                        window(arguments),
                        arguments.get(Params.TRIALS).orElse(settings.trials()),
                        session.seed(verb, arguments),
                        execution));
            case CONVERGENCE -> convergence(arguments, portfolio, execution);
            default -> throw new IllegalStateException(verb + " computes nothing");
        };
    }

    private View allocate(Arguments arguments, Portfolio portfolio) {
        ModelChoice choice = ModelChoice.of(settings).changedBy(arguments);
        Model model = model(choice, arguments);
        Attribution attribution =
                Attribution.of(arguments.get(Params.WINDOW).map(portfolio::last).orElse(portfolio), model);
        View view = new AllocationView(
                attribution,
                arguments.get(Params.STAND_ALONE).orElse(Catalogue.isBuiltIn(model.name(), model.options())));
        lastAllocated = choice;
        return view;
    }

    private DailyCapital daily(Arguments arguments, Portfolio portfolio, Execution execution) {
        if (arguments.has(Params.CAPITAL)) {
            return OutsideCapital.read(
                    arguments, portfolio, lastAllocated.measuredBy(arguments).measure(), session);
        }
        arguments.refuse(List.of(Params.VALUE_AT_RISK), "goes with capital:, for allocations made elsewhere");
        arguments.refuse(
                SourceKeywords.OF_SOURCES,
                "is an option of a source. Put it in the portfolio, or limit the days tested with days:");
        return roll(model(lastAllocated.changedBy(arguments), arguments), arguments, portfolio, execution);
    }

    private DailyCapital roll(Model model, Arguments arguments, Portfolio portfolio, Execution execution) {
        int window = window(arguments);
        return DailyCapital.roll(
                portfolio,
                model,
                window,
                arguments.get(Params.DAYS).orElseGet(() -> DailyCapital.daysAfter(portfolio, window)),
                execution);
    }

    private Backtest judge(Word verb, DailyCapital daily, Arguments arguments, Execution execution) {
        return Backtest.of(daily, levels(arguments), session.seed(verb, arguments), execution);
    }

    private View compare(Arguments arguments, Portfolio portfolio, Execution execution) {
        ModelChoice measured = lastAllocated.measuredBy(arguments);
        List<Model> models = arguments.get(Params.USING_EACH).orElse(USUAL_RIVALS).stream()
                .map(measured::using)
                .map(choice -> choice.bare(session.catalogue()).withOptions(choice.options()))
                .filter(model -> arguments.has(Params.USING_EACH) || canServe(model, portfolio, window(arguments)))
                .toList();
        return new ComparisonView(Comparison.of(models.stream()
                .map(model -> judge(Word.COMPARE, roll(model, arguments, portfolio, execution), arguments, execution))
                .toList()));
    }

    /** An estimator that nobody asked for by name should not stop the comparison. */
    private boolean canServe(Model model, Portfolio portfolio, int window) {
        DailyCapital.daysAfter(portfolio, window);
        try {
            model.allocate(portfolio.last(window));
            return true;
        } catch (FaircapException unfit) {
            session.console().note("Left out " + model + ": " + unfit.getMessage());
            return false;
        }
    }

    private View convergence(Arguments arguments, Portfolio portfolio, Execution execution) {
        Model model = model(lastAllocated.changedBy(arguments), arguments);
        List<Integer> windows = arguments.get(Params.WINDOWS).orElse(List.of(settings.window()));
        List<Integer> lengths = arguments
                .get(Params.LENGTHS)
                .orElseGet(() -> List.of(DailyCapital.daysAfter(portfolio, Collections.max(windows))));
        return new ConvergenceView(Convergence.of(
                portfolio,
                model,
                windows,
                lengths.size() == 1 ? Convergence.lengthsUpTo(lengths.get(0)) : lengths,
                levels(arguments),
                session.seed(Word.CONVERGENCE, arguments),
                execution));
    }

    private Model model(ModelChoice choice, Arguments arguments) {
        Model bare = choice.bare(session.catalogue());
        for (String name : arguments.others().keySet()) {
            Catalogue.explainMisplaced(name, bare);
        }
        arguments.refuseOthersThan(
                bare.estimator().options().stream().map(Option::name).toList());
        return bare.withOptions(choice.options());
    }

    private int window(Arguments arguments) {
        return arguments.get(Params.WINDOW).orElse(settings.window());
    }

    private Levels levels(Arguments arguments) {
        return arguments.get(Params.LEVELS).orElse(settings.levels());
    }
}
