package io.faircap.dsl.internal;

import io.faircap.backtest.Levels;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.internal.keyword.Keyword.Offer;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.export.Export;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Every option of the language. */
public final class Params {
    static final Keyword<Integer> SIMULATED_DAYS = Keyword.of("days", "how many days to draw (1,000)", Given::count);
    static final Keyword<Double> DF = Keyword.of("df", "the degrees of freedom of 'student-t' (5)", Given::number);
    static final Keyword<double[]> MEAN = Keyword.of("mean", "each constituent's mean (0)", Given::numbers);
    static final Keyword<double[][]> COVARIANCE = Keyword.of("covariance", "as a list of rows", Given::rows);
    static final Keyword<String> MODEL = Keyword.of("model", "a YAML file with names, mean and covariance", Given::path)
            .offering(Offer.PATHS);

    public static final Keyword<Double> ALPHA = Keyword.of("alpha", "the tail probability, such as 0.05", Given::alpha);
    public static final Keyword<Levels> LEVELS = Keyword.choice(
            "levels", "'published' as in the paper's tables, or 'literal' as in its text", Levels.values());
    public static final Keyword<Integer> WINDOW =
            Keyword.of("window", "the number of rows that the estimator learns from", Given::count);
    public static final Keyword<Integer> TRIALS = Keyword.of("trials", "how many windows to draw", Given::count);
    public static final Keyword<Long> SEED = Keyword.of("seed", "of the random numbers", Given::wholeNumber);
    public static final Keyword<Integer> SHOW = Keyword.of(
            "show",
            "the most constituents to print: a number, 'all' or 'none'",
            (name, value) -> value instanceof Number
                    ? Given.count(name, value)
                    : Given.choice(name, value, List.of("all", "none")).equals("all") ? Integer.MAX_VALUE : 0);
    static final Keyword<Object> USING = Keyword.of(
                    "using", "an estimator's name, or a closure", (name, value) -> value)
            .offering(Offer.ESTIMATORS);
    static final Keyword<List<?>> USING_EACH = Keyword.<List<?>>of(
                    "using", "a list of names, closures or maps such as [name: 'ewma', decay: 0.97]", Given::filled)
            .offering(Offer.ESTIMATORS);
    static final Keyword<RiskMeasure> MEASURE =
            Keyword.of("measure", "weightedVar(...) or es(...), in place of alpha", (name, value) -> {
                if (value instanceof RiskMeasure measure) {
                    return measure;
                }
                throw Given.wrong(name, "es(0.05) or weightedVar([0.01: 0.3, 0.05: 0.7])", value);
            });
    static final Keyword<Portfolio> PORTFOLIO = Keyword.of(
            "portfolio",
            "another portfolio than the last one defined",
            (name, value) -> PortfolioBuilder.portfolio(value)
                    .orElseThrow(() -> Given.wrong(name, "what portfolio { ... } returned", value)));
    static final Keyword<Integer> DAYS = Keyword.of("days", "test only the last so many days", Given::count);
    static final Keyword<List<Integer>> WINDOWS =
            Keyword.of("window", "one learning period, or a list of them", Given::counts);
    static final Keyword<List<Integer>> LENGTHS =
            Keyword.of("days", "the longest backtest, or a list of lengths", Given::counts);
    static final Keyword<Boolean> STAND_ALONE =
            Keyword.of("standAlone", "whether to show stand-alone capital; on for built-in estimators", Given::flag);
    static final Keyword<Object> CAPITAL = Keyword.of(
                    "capital", "allocations made elsewhere: a path, a map or rows", (name, value) -> value)
            .offering(Offer.PATHS);
    static final Keyword<Object> VALUE_AT_RISK = Keyword.of(
                    "valueAtRisk", "with capital: one of its columns, a path, or numbers", (name, value) -> value)
            .offering(Offer.PATHS);

    public static final Keyword<String> ABOUT = Keyword.of("about", "one line for the list of estimators", Given::text);
    public static final Keyword<Map<?, ?>> OPTIONS =
            Keyword.of("options", "a map from each option's name to its default", (name, value) -> {
                if (value instanceof Map<?, ?> map) {
                    return map;
                }
                throw Given.wrong(name, "a map such as [buffer: 1.0]", value);
            });
    public static final Keyword<Boolean> THREAD_SAFE =
            Keyword.of("threadSafe", "true if days may run on several threads, in any order", Given::flag);

    static final Keyword<String> TITLE = Keyword.of("title", "the report's heading", Given::text);
    static final Keyword<Portfolio> ONLY_PORTFOLIO =
            Keyword.of("portfolio", "write only the results on this portfolio", PORTFOLIO.reader());
    static final Keyword<String> TABLE =
            Keyword.choice("table", "write one table alone, such as 'capital'", Export.TABLES);

    /** Those of every verb that runs an estimator. */
    static final List<Keyword<?>> OF_MODELS = List.of(ALPHA, MEASURE, PORTFOLIO, SHOW);

    private Params() {}

    static List<Keyword<?>> join(List<Keyword<?>> first, List<Keyword<?>> second) {
        List<Keyword<?>> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
