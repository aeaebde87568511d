package io.faircap.study.internal.config;

import io.faircap.backtest.Levels;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.util.List;

/** The options that the settings have a default for. */
public final class DefaultKeywords {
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

    private DefaultKeywords() {}
}
