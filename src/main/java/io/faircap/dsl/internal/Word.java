package io.faircap.dsl.internal;

import static io.faircap.dsl.internal.Params.join;

import io.faircap.input.internal.SourceKeywords;
import io.faircap.internal.keyword.Keyword;
import io.faircap.internal.keyword.Signature;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The words of the language, each with its options and an example. */
public enum Word {
    PORTFOLIO(
            "portfolio",
            "Defines the P&L table that the other verbs work on",
            "portfolio {\n    prices 'prices.csv', from: '2017-01-05'\n    positions AAPL: 1, JPM: -1\n}",
            SourceKeywords.OF_SOURCES),
    DESCRIBE(
            "describe",
            "Shows means, deviations and correlations, overall and by half",
            "describe",
            List.of(Params.PORTFOLIO, Params.SHOW)),
    ALLOCATE(
            "allocate",
            "Splits the capital among the constituents",
            "allocate using: 'nonparametric', alpha: 0.05",
            join(List.of(Params.USING, Params.WINDOW, Params.STAND_ALONE), Params.OF_MODELS)),
    BACKTEST(
            "backtest",
            "Rolls an estimator through the past, and judges the level and the split",
            "backtest using: 'filtered', window: 250",
            join(
                    join(
                            List.of(Params.USING, Params.WINDOW, Params.DAYS, Params.LEVELS, Params.SEED),
                            Params.OF_MODELS),
                    join(List.of(Params.CAPITAL, Params.VALUE_AT_RISK), SourceKeywords.OF_SOURCES))),
    COMPARE(
            "compare",
            "Backtests several estimators on the same days, and ranks them",
            "compare using: ['historical', [name: 'ewma', decay: 0.97]], window: 250",
            join(List.of(Params.USING_EACH, Params.WINDOW, Params.DAYS, Params.LEVELS, Params.SEED), Params.OF_MODELS)),
    AUDIT(
            "audit",
            "Checks by simulation whether an estimator is fair",
            "audit using: 'gaussian-fair', window: 50, trials: 20000",
            join(List.of(Params.USING, Params.WINDOW, Params.TRIALS, Params.SEED), Params.OF_MODELS)),
    CONVERGENCE(
            "convergence",
            "Shows the backtest's figures as it lengthens",
            "convergence window: [100, 250]",
            join(List.of(Params.USING, Params.WINDOWS, Params.LENGTHS, Params.LEVELS, Params.SEED), Params.OF_MODELS)),
    ESTIMATOR(
            "estimator",
            "Defines an allocation model of your own",
            "estimator('buffered', options: [buffer: 1.1]) { w ->\n    w.allocate('historical') * w.options.buffer\n}",
            List.of(Params.ABOUT, Params.OPTIONS, Params.THREAD_SAFE)),
    REPORT(
            "report",
            "Writes the results so far as a page with charts",
            "report 'study.html', title: 'Equity desk'",
            List.of(Params.TITLE, Params.ONLY_PORTFOLIO)),
    EXPORT(
            "export",
            "Writes the results so far as .csv, .xlsx or .json",
            "export 'results.xlsx'",
            List.of(Params.TABLE, Params.ONLY_PORTFOLIO)),
    ES("es", "Expected shortfall at any level, for measure:", "allocate measure: es(0.6)", List.of()),
    WEIGHTED_VAR(
            "weightedVar",
            "A mixture of expected shortfalls, by levels or by a density, for measure:",
            "allocate measure: weightedVar([0.01: 0.3, 0.05: 0.7])",
            List.of()),

    PNL("pnl", "Profit and loss in money", "portfolio { pnl 'desk.csv', last: 500 }", SourceKeywords.OF_SOURCES),
    LOSSES(
            "losses",
            "Profit and loss with losses positive",
            "portfolio { losses([Fire: [3, 0, 12], Flood: [0, 40, 1]]) }",
            SourceKeywords.OF_SOURCES),
    RETURNS(
            "returns",
            "Simple returns, to multiply by the positions",
            "portfolio { returns([Fund: [1.2, -0.4, 2.96]], percent: true) }",
            join(List.of(SourceKeywords.PERCENT), SourceKeywords.OF_SOURCES)),
    PRICES(
            "prices",
            "Prices, whose simple returns are multiplied by the positions",
            "portfolio { prices 'prices.csv', columns: ['AAPL', 'JPM'] }",
            SourceKeywords.OF_SOURCES),
    SIMULATE(
            "simulate",
            "Days drawn from a 'normal' or 'student-t' law",
            "portfolio { simulate 'student-t', df: 5, days: 1000, covariance: [[4, 1], [1, 9]] }",
            List.of(
                    Params.SIMULATED_DAYS,
                    Params.SEED,
                    Params.DF,
                    Params.MEAN,
                    Params.COVARIANCE,
                    SourceKeywords.NAMES,
                    Params.MODEL)),
    POSITIONS(
            "positions",
            "The money held in each column; the others are left out",
            "portfolio { prices 'prices.csv'; positions AAPL: 1_000_000, JPM: -500_000 }",
            List.of()),
    GROUPS(
            "groups",
            "Sub-totals of constituents or of other groups",
            "portfolio { prices 'prices.csv'; groups Tech: ['AAPL', 'AMZN'], Book: ['Tech', 'JPM'] }",
            List.of());

    private final String text;
    private final String about;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of and List.copyOf.
    private final List<Keyword<?>> params;

    Word(String text, String about, String example, List<Keyword<?>> params) {
        this.text = text;
        this.about = about;
        this.example = example;
        this.params = params;
    }

    public static Optional<Word> find(String text) {
        for (Word word : values()) {
            if (word.text.equals(text)) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }

    /** The words inside a portfolio block, or those outside. */
    public static List<String> texts(boolean inBlock) {
        return Arrays.stream(values())
                .filter(word -> word.inBlock() == inBlock)
                .map(Word::text)
                .toList();
    }

    public String text() {
        return text;
    }

    public String about() {
        return about;
    }

    public String example() {
        return example;
    }

    public List<Keyword<?>> params() {
        return params;
    }

    public List<String> paramNames() {
        return params.stream().map(Keyword::name).toList();
    }

    public boolean inBlock() {
        return compareTo(PNL) >= 0;
    }

    /** Whether an estimator's own options may stand beside the word's. */
    public boolean takesEstimatorOptions() {
        return params.contains(Params.USING);
    }

    public boolean takesPath() {
        return this == REPORT || this == EXPORT || (this != BACKTEST && params.contains(SourceKeywords.SHEET));
    }

    public Signature signature() {
        return new Signature() {
            @Override
            public String name() {
                return text;
            }

            @Override
            public String example() {
                return example;
            }

            @Override
            public List<Keyword<?>> keywords() {
                return params;
            }

            @Override
            public boolean takesOtherOptions() {
                return params.isEmpty() || takesEstimatorOptions();
            }

            @Override
            public List<Keyword<?>> keywordsBeside(Collection<String> given) {
                return Word.this != BACKTEST || given.contains("capital")
                        ? params
                        : params.stream()
                                .filter(each -> !SourceKeywords.OF_SOURCES.contains(each))
                                .toList();
            }
        };
    }
}
