package io.faircap.estimator.internal;

import io.faircap.internal.Access;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes the rule of a model, whose type stands above this package. */
public interface ModelAccess<M, A> extends Access<M> {
    /** For the names that are held, or for all. */
    Rule rule(M model, Portfolio portfolio, int window, @Nullable List<String> held);

    ToDoubleFunction<int[]> totalsOfParts(M model, Portfolio window);

    A allocate(M model, Portfolio window, Memory memory);
}
