package io.faircap.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a verb returns: read-only values under the keys of the JSON output. A value is a number (NaN where it is not
 * defined), text, true or false, null, another result, or a list or map of these. In a study, {@code result.total} reads one.
 */
public interface Result {
    /** The value of a key, or else the entry of the constituent or group with that name. Any other word is an error. */
    @Nullable
    Object get(String key);

    List<String> keys();

    /** Plain maps and lists, as in the JSON output: without the daily series and the curve. */
    Map<String, @Nullable Object> toMap();

    /** The engine's own value behind a verb's result, such as a {@link io.faircap.backtest.Backtest}. */
    <T> T unwrap(Class<T> type);
}
