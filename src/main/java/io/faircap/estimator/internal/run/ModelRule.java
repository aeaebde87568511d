package io.faircap.estimator.internal.run;

import io.faircap.estimator.Model;
import io.faircap.estimator.internal.Rule;
import io.faircap.internal.Hidden;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.List;

/** The rule behind a model, which the engine runs and its users never see. */
public final class ModelRule {
    private static final Hidden RULE = Hidden.method(Model.class, "rule", Portfolio.class, int.class);

    private static final Hidden RULE_OF_SOME =
            Hidden.method(Model.class, "ruleOfSome", Portfolio.class, int.class, List.class);

    private ModelRule() {}

    /** A fresh rule, for one thread, for windows of so many of the portfolio's rows. */
    public static Rule of(Model model, Portfolio portfolio, int window) {
        return RULE.call(Rule.class, model, portfolio, window);
    }

    /** The same for some of its columns. */
    static Rule of(Model model, Portfolio portfolio, int window, int[] columns) {
        return portfolio.changes()
                ? RULE_OF_SOME.call(
                        Rule.class,
                        model,
                        portfolio,
                        window,
                        Arrays.stream(columns).mapToObj(portfolio.names()::get).toList())
                : of(model, portfolio, window);
    }
}
