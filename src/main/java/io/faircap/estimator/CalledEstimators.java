package io.faircap.estimator;

import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.RowChances;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WindowRows;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The built-in estimators that a user's one calls, kept ready from day to day. Making one costs more than a small window does. */
final class CalledEstimators {
    private static final int MOST_KEPT = 64;

    private record Call(
            String estimator,
            Map<String, ?> options,
            int rows,
            @Nullable Law law,
            @Nullable RowChances chances) {}

    private final Map<Call, Rule> ready = new HashMap<>();
    private final Memory unused = new Memory();

    /** Empty where the rule depends on more than the call, as a user's does on the names. */
    synchronized Optional<Allocation> allocate(
            Assignment caller, String estimator, Map<String, ?> options, WindowRows rows, Timeline labels) {
        if (!caller.slices().isEmpty() || !(caller.model().registry().get(estimator) instanceof ShippedEstimator)) {
            return Optional.empty();
        }
        Call call = new Call(
                estimator,
                options.isEmpty() ? Map.of() : new HashMap<>(options),
                rows.rows,
                caller.law(),
                caller.chances());
        Rule rule = ready.get(call);
        if (rule == null) {
            Assignment nested = caller.nested(estimator, options);
            if (nested.model().options().get("base") instanceof String base
                    && !(caller.model().registry().get(base) instanceof ShippedEstimator)) {
                return Optional.empty();
            }
            rule = nested.rule();
            if (ready.size() < MOST_KEPT) {
                ready.put(call, rule);
            }
        }
        return Optional.of(caller.allocate(rule, rows, labels, unused));
    }
}
