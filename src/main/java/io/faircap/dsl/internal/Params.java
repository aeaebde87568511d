package io.faircap.dsl.internal;

import io.faircap.backtest.Levels;
import io.faircap.dsl.internal.Param.Offer;
import io.faircap.input.internal.ReadOptions;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.report.internal.export.Export;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Every option of the language. */
public final class Params {
    static final Param<List<String>> COLUMNS =
            Param.of("columns", "the columns to use", Values::names).offering(Offer.COLUMNS);
    static final Param<LocalDate> FROM = Param.of("from", "the first date of P&L, such as '2017-01-05'", Values::date);
    static final Param<LocalDate> TO = Param.of("to", "the last date of P&L", Values::date);
    static final Param<Integer> LAST = Param.of("last", "keep only the last so many rows", Values::count);
    static final Param<String> SHEET = Param.of("sheet", "the name of a workbook's sheet", Values::text);
    static final Param<ReadOptions.Layout> LAYOUT =
            Param.choice("layout", "'long' for rows of date, name and value", ReadOptions.Layout.values());
    static final Param<ReadOptions.Missing> MISSING =
            Param.choice("missing", "for missing cells: 'fail', 'drop' or 'zero'", ReadOptions.Missing.values());
    static final Param<String> DATE_FORMAT = Param.of("dateFormat", "such as 'dd/MM/yyyy'", Values::text);
    static final Param<String> DECIMAL = Param.choice("decimal", "the decimal mark, '.' or ','", List.of(".", ","));
    static final Param<Character> SEPARATOR = Param.of("separator", "the character between cells", Values::character);
    static final Param<String> ENCODING = Param.of("encoding", "such as 'windows-1252'", Values::text);
    static final Param<Boolean> PERCENT = Param.of("percent", "true where 2.96 means 2.96%", Values::flag);
    static final Param<String> NAME = Param.of("name", "what to call a source's one asset", Values::text);
    static final Param<List<String>> NAMES =
            Param.of("names", "of the columns of rows given in the study; X1, X2, ... without it", Values::names);
    static final Param<Timeline> DATES = Param.of("dates", "of rows given in the study", Values::timeline);

    static final Param<Integer> SIMULATED_DAYS = Param.of("days", "how many days to draw (1,000)", Values::count);
    static final Param<Double> DF = Param.of("df", "the degrees of freedom of 'student-t' (5)", Values::number);
    static final Param<double[]> MEAN = Param.of("mean", "each constituent's mean (0)", Values::numbers);
    static final Param<double[][]> COVARIANCE = Param.of("covariance", "as a list of rows", Values::rows);
    static final Param<String> MODEL = Param.of("model", "a YAML file with names, mean and covariance", Values::path)
            .offering(Offer.PATHS);

    public static final Param<Double> ALPHA = Param.of("alpha", "the tail probability, such as 0.05", Values::alpha);
    public static final Param<Levels> LEVELS = Param.choice(
            "levels", "'published' as in the paper's tables, or 'literal' as in its text", Levels.values());
    public static final Param<Integer> WINDOW =
            Param.of("window", "the number of rows that the estimator learns from", Values::count);
    public static final Param<Integer> TRIALS = Param.of("trials", "how many windows to draw", Values::count);
    public static final Param<Long> SEED = Param.of("seed", "of the random numbers", Values::wholeNumber);
    public static final Param<Integer> SHOW = Param.of(
            "show",
            "the most constituents to print: a number, 'all' or 'none'",
            (name, value) -> value instanceof Number
                    ? Values.count(name, value)
                    : Values.choice(name, value, List.of("all", "none")).equals("all") ? Integer.MAX_VALUE : 0);
    static final Param<Object> USING = Param.of("using", "an estimator's name, or a closure", (name, value) -> value)
            .offering(Offer.ESTIMATORS);
    static final Param<List<?>> USING_EACH = Param.<List<?>>of(
                    "using", "a list of names, closures or maps such as [name: 'ewma', decay: 0.97]", Values::filled)
            .offering(Offer.ESTIMATORS);
    static final Param<RiskMeasure> MEASURE =
            Param.of("measure", "weightedVar(...) or es(...), in place of alpha", (name, value) -> {
                if (value instanceof RiskMeasure measure) {
                    return measure;
                }
                throw Values.wrong(name, "es(0.05) or weightedVar([0.01: 0.3, 0.05: 0.7])", value);
            });
    static final Param<Portfolio> PORTFOLIO = Param.of(
            "portfolio",
            "another portfolio than the last one defined",
            (name, value) -> Tables.portfolio(value)
                    .orElseThrow(() -> Values.wrong(name, "what portfolio { ... } returned", value)));
    static final Param<Integer> DAYS = Param.of("days", "test only the last so many days", Values::count);
    static final Param<List<Integer>> WINDOWS =
            Param.of("window", "one learning period, or a list of them", Values::counts);
    static final Param<List<Integer>> LENGTHS =
            Param.of("days", "the longest backtest, or a list of lengths", Values::counts);
    static final Param<Boolean> STAND_ALONE =
            Param.of("standAlone", "whether to show stand-alone capital; on for built-in estimators", Values::flag);
    static final Param<Object> CAPITAL = Param.of(
                    "capital", "allocations made elsewhere: a path, a map or rows", (name, value) -> value)
            .offering(Offer.PATHS);
    static final Param<Object> VALUE_AT_RISK = Param.of(
                    "valueAtRisk", "with capital: one of its columns, a path, or numbers", (name, value) -> value)
            .offering(Offer.PATHS);

    public static final Param<String> ABOUT = Param.of("about", "one line for the list of estimators", Values::text);
    public static final Param<Map<?, ?>> OPTIONS =
            Param.of("options", "a map from each option's name to its default", (name, value) -> {
                if (value instanceof Map<?, ?> map) {
                    return map;
                }
                throw Values.wrong(name, "a map such as [buffer: 1.0]", value);
            });
    public static final Param<Boolean> THREAD_SAFE =
            Param.of("threadSafe", "true if days may run on several threads, in any order", Values::flag);

    static final Param<String> TITLE = Param.of("title", "the report's heading", Values::text);
    static final Param<Portfolio> ONLY_PORTFOLIO =
            Param.of("portfolio", "write only the results on this portfolio", PORTFOLIO.reader());
    static final Param<String> TABLE = Param.choice("table", "write one table alone, such as 'capital'", Export.TABLES);

    /** The options that only a file can have. */
    static final List<Param<?>> OF_FILES = List.of(SHEET, LAYOUT, DATE_FORMAT, DECIMAL, SEPARATOR, ENCODING);

    /** Those of any table. */
    static final List<Param<?>> OF_SOURCES =
            join(List.of(COLUMNS, FROM, TO, LAST, MISSING, NAME, NAMES, DATES), OF_FILES);

    /** Those of every verb that runs an estimator. */
    static final List<Param<?>> OF_MODELS = List.of(ALPHA, MEASURE, PORTFOLIO, SHOW);

    private Params() {}

    static List<Param<?>> join(List<Param<?>> first, List<Param<?>> second) {
        List<Param<?>> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
