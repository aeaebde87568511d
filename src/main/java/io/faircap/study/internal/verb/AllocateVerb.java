package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Attribution;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.AttributionAccess;
import io.faircap.internal.Access;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Sliced;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.View;
import io.faircap.report.internal.view.Addendum;
import io.faircap.report.internal.view.AllocationView;
import io.faircap.report.internal.view.FactorView;
import io.faircap.report.internal.view.HurdleView;
import io.faircap.report.internal.view.IncrementView;
import io.faircap.report.internal.view.PreviousView;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.Catalogue;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The verb {@code allocate}. */
public final class AllocateVerb extends ModelAnalysis {
    private static final Keyword<Boolean> STAND_ALONE =
            Keyword.of("standAlone", "whether to show stand-alone capital; on for built-in estimators", Given::flag);
    private static final Keyword<Boolean> INCREMENTAL =
            Keyword.of("incremental", "true for what the total would fall by without each one", Given::flag);
    private static final Keyword<Double> HURDLE =
            Keyword.of("hurdle", "the return that capital must earn in one row, such as 0.0004", Given::number);

    /** No row of market data earns this much: it is a rate for a year, or in percent. */
    private static final double DOUBTFUL_DAILY_HURDLE = 0.01;

    public AllocateVerb() {
        super(
                "allocate",
                "Splits the capital among the constituents",
                "allocate using: 'nonparametric', alpha: 0.05",
                Keyword.join(
                        List.of(
                                DefaultKeywords.WINDOW,
                                ChosenClose.ON,
                                STAND_ALONE,
                                INCREMENTAL,
                                HURDLE,
                                LimitSource.LIMITS,
                                PreviousCharges.PREVIOUS,
                                Lag.KEYWORD,
                                ModelChoice.LESS_MEAN),
                        FactorSource.KEYWORDS));
    }

    @Override
    public List<Keyword<?>> keywordsBeside(Collection<String> given) {
        return keywords().stream()
                .filter(keyword -> given.contains(FactorSource.FACTORS.name())
                        || given.contains(LimitSource.LIMITS.name())
                        || given.contains(PreviousCharges.PREVIOUS.name())
                        || !FactorSource.OPTIONS.contains(keyword))
                .toList();
    }

    @Override
    ModelChoice inherited(Session session) {
        return ModelChoice.of(session.settings());
    }

    @Override
    View analyse(Session session, Arguments arguments, Portfolio portfolio, Execution execution) {
        if (!arguments.has(FactorSource.FACTORS)
                && Stream.of(LimitSource.LIMITS, PreviousCharges.PREVIOUS)
                        .flatMap(keyword -> arguments.get(keyword).stream())
                        .allMatch(NamedAmounts::isMap)) {
            arguments.refuse(
                    FactorSource.OPTIONS,
                    "is an option of a source. Put it in the portfolio, or choose the rows with window: and on:");
        }
        Model model = model(session, arguments);
        Optional<Integer> window = arguments.get(DefaultKeywords.WINDOW);
        ChosenClose close = ChosenClose.of(portfolio, arguments, window);
        Stream.of(HURDLE, FactorSource.FACTORS)
                .filter(arguments::has)
                .forEach(option -> Sliced.refuse(close.window().slices(), option.name() + ":"));
        // Positions that were last changed long ago are still those of the window's last day.
        Optional<LocalDate> day = Stream.concat(
                        close.book().map(book -> LocalDate.parse(book.substring(0, 10))).stream(),
                        Instants.dateOf(close.window().timeline()).stream())
                .max(Comparator.naturalOrder());
        List<Addendum> addenda = new ArrayList<>();
        Attribution attribution;
        if (arguments.has(PreviousCharges.PREVIOUS)) {
            arguments.refuse(
                    List.of(INCREMENTAL, FactorSource.FACTORS, ModelChoice.LESS_MEAN),
                    "cannot go with previous:, since it needs other charges than those in force");
            Allocation previous = PreviousCharges.read(close.window(), portfolio, day, arguments, session);
            attribution = Attribution.of(close.window(), model, previous);
            addenda.add(new PreviousView(attribution, previous));
        } else {
            arguments.refuse(List.of(Lag.KEYWORD), "goes with previous:");
            attribution = Attribution.of(close.window(), model);
            if (((AttributionAccess<Attribution>) Access.to(Attribution.class)).readPrevious(attribution)) {
                session.console()
                        .note(
                                "The estimator reads w.previous, so this is a fresh start. Give it the charges in force with previous:.");
            }
        }
        if (arguments.has(LimitSource.LIMITS)) {
            addenda.add(LimitSource.read(attribution, portfolio, day, arguments, session));
        }
        if (arguments.get(INCREMENTAL).orElse(false)) {
            addenda.add(new IncrementView(attribution));
        }
        arguments.get(HURDLE).ifPresent(hurdle -> {
            warnIfYearly(hurdle, close.window(), session.console());
            addenda.add(new HurdleView(attribution, hurdle));
        });
        if (arguments.has(FactorSource.FACTORS)) {
            addenda.add(new FactorView(
                    FactorSource.split(attribution, portfolio, arguments, session),
                    attribution.total().capital()));
        }
        View view = new AllocationView(
                attribution,
                arguments.get(STAND_ALONE).orElse(Catalogue.isBuiltIn(model.name(), model.options())),
                close.book(),
                addenda);
        session.setLastAllocated(choice(session, arguments), window);
        return view;
    }

    private static void warnIfYearly(double hurdle, Portfolio window, Notices notices) {
        Timeline rows = window.timeline();
        boolean daily =
                rows.isDated() && rows.time(0).plusDays(2L * rows.size()).isAfter(rows.time(rows.size() - 1));
        if (daily && hurdle > DOUBTFUL_DAILY_HURDLE * window.horizon()) {
            notices.warning("hurdle: " + Phrases.plain(hurdle)
                    + " is the return for one row, and these rows are days. For a yearly rate of that size, write hurdle: "
                    + Phrases.rounded(hurdle * window.horizon() / 250, 3) + ".");
        }
    }
}
