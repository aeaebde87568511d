package io.faircap.estimator.internal.run;

import io.faircap.estimator.Model;
import io.faircap.estimator.internal.ModelAccess;
import io.faircap.estimator.internal.Rule;
import io.faircap.internal.Access;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;

/** The rule behind a model, which the engine runs and its users never see. */
public final class ModelRule {
    private static final ModelAccess<Model> ACCESS = (ModelAccess<Model>) Access.to(Model.class);

    private ModelRule() {}

    /** A fresh rule, for one thread, for windows of so many of the portfolio's rows. */
    public static Rule of(Model model, Portfolio portfolio, int window) {
        return ACCESS.rule(model, portfolio, window, null);
    }

    /** The same for some of its columns. */
    public static Rule of(Model model, Portfolio portfolio, int window, int[] columns) {
        return portfolio.changes()
                ? ACCESS.rule(
                        model,
                        portfolio,
                        window,
                        Arrays.stream(columns).mapToObj(portfolio.names()::get).toList())
                : of(model, portfolio, window);
    }
}
