package io.faircap.study.internal.verb;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Scale;
import io.faircap.estimator.Model;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.Book;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.ModelChoice;
import io.faircap.study.internal.session.Session;
import io.faircap.study.internal.session.Word;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The options and steps that {@code backtest} and {@code compare} share. */
final class BacktestSteps {
    static final Keyword<Integer> DAYS = Keyword.of("days", "test only the last so many days", Given::count);
    static final Keyword<Scale> SCALE = Keyword.choice(
            "scale",
            "judge in 'money', or in units of each day's 'capital', as for a book that changes",
            Scale.values());
    static final Keyword<Object> CHALLENGER = Keyword.any(
                    "challenger", "the estimator that each day's split is set against, in place of the usual one")
            .offering(Keyword.Offer.ESTIMATORS);
    static final List<Keyword<?>> KEYWORDS =
            List.of(DefaultKeywords.WINDOW, DAYS, SCALE, DefaultKeywords.LEVELS, DefaultKeywords.SEED, CHALLENGER);

    private final Word verb;
    private final Session session;
    private final Arguments arguments;
    private final Execution execution;

    BacktestSteps(Word verb, Session session, Arguments arguments, Execution execution) {
        this.verb = verb;
        this.session = session;
        this.arguments = arguments;
        this.execution = execution;
    }

    int window(Portfolio portfolio) {
        return arguments.get(DefaultKeywords.WINDOW).orElseGet(() -> usualWindow(portfolio, session));
    }

    /** An engine's vectors are used whole. */
    static int usualWindow(Portfolio portfolio, Session session) {
        return (portfolio.changes() ? Book.of(portfolio).window() : OptionalInt.empty())
                .orElse(session.settings().window());
    }

    DailyCapital roll(Portfolio portfolio, Model model) {
        return DailyCapital.roll(
                portfolio,
                model,
                window(portfolio),
                arguments.get(DAYS).orElseGet(() -> DailyCapital.daysAfter(portfolio, window(portfolio))),
                execution);
    }

    /** For capital that was not rolled to measure. */
    DailyCapital lastDays(DailyCapital daily) {
        return arguments.get(DAYS).map(daily::last).orElse(daily);
    }

    private Model challenger(Object written, DailyCapital daily) {
        ModelChoice choice = new ModelChoice(written, Map.of(), daily.measure()).using(written);
        try {
            return session.catalogue().bare(choice).withOptions(choice.options());
        } catch (FaircapException unfit) {
            throw new FaircapException("challenger: " + unfit.getMessage(), unfit);
        }
    }

    Backtest judge(DailyCapital daily) {
        return Backtest.of(
                arguments
                        .get(CHALLENGER)
                        .map(written -> daily.withChallenger(challenger(written, daily)))
                        .orElse(daily),
                arguments.get(SCALE).orElse(Scale.usualFor(daily.pnl())),
                arguments.get(DefaultKeywords.LEVELS).orElse(session.settings().levels()),
                session.seed(verb, arguments),
                execution);
    }
}
