package io.faircap.report.internal.run;

import io.faircap.report.internal.Fields;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names a run's results so that the same study gives the same names every night. */
final class ResultKeys {
    private final Map<String, Integer> counts = new HashMap<>();

    /** "backtest of filtered", and for the next such result "backtest of filtered (2)". */
    String next(String kind, @Nullable Object estimator) {
        String key = estimator == null ? kind : kind + " of " + estimator;
        int count = counts.merge(key, 1, Integer::sum);
        return count == 1 ? key : key + " (" + count + ")";
    }

    String next(Fields result) {
        return next(
                String.valueOf(result.get("kind")),
                result.keys().contains("estimator") ? result.get("estimator") : null);
    }
}
