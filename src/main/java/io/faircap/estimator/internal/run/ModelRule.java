package io.faircap.estimator.internal.run;

import io.faircap.estimator.Allocation;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.ModelAccess;
import io.faircap.estimator.internal.Rule;
import io.faircap.internal.Access;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The rule behind a model, which the engine runs and its users never see. */
public final class ModelRule {
    @SuppressWarnings("unchecked") // As Model grants it.
    private static final ModelAccess<Model, Allocation> ACCESS =
            (ModelAccess<Model, Allocation>) Access.to(Model.class);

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

    /** Gives the total capital of some of the columns, as if they were the whole book. */
    public static ToDoubleFunction<int[]> totalsOfParts(Model model, Portfolio window) {
        return ACCESS.totalsOfParts(model, window);
    }

    public static Allocation allocate(Model model, Portfolio window, Memory memory) {
        return ACCESS.allocate(model, window, memory);
    }
}
