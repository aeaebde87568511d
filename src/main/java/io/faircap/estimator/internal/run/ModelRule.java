package io.faircap.estimator.internal.run;

import io.faircap.estimator.Model;
import io.faircap.estimator.internal.Rule;
import io.faircap.internal.Hidden;
import io.faircap.portfolio.Portfolio;

/** The rule behind a model, which the engine runs and its users never see. */
public final class ModelRule {
    private static final Hidden RULE = Hidden.method(Model.class, "rule", Portfolio.class, int.class);

    private ModelRule() {}

    /** A fresh rule, for one thread, for windows of so many of the portfolio's rows. */
    public static Rule of(Model model, Portfolio portfolio, int window) {
        return RULE.call(Rule.class, model, portfolio, window);
    }
}
