package io.faircap.estimator.internal;

import io.faircap.internal.Phrases;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The options with which one estimator calls another. */
public final class PassedOptions {
    private PassedOptions() {}

    /** Those of the call win over those of the study, with a warning where they differ. */
    public static Map<String, Object> merged(
            String called, Map<String, ?> ofStudy, Map<String, ?> ofCall, Consumer<String> warnings) {
        Map<String, Object> passed = new LinkedHashMap<>(ofStudy);
        ofCall.forEach((option, value) -> {
            Object replaced = passed.put(option, value);
            if (replaced != null && !Phrases.literal(replaced).equals(Phrases.literal(value))) {
                warnings.accept("'" + called + "' is called with " + option + ": " + Phrases.literal(value) + ", so "
                        + option + ": " + Phrases.literal(replaced) + " is not used.");
            }
        });
        return passed;
    }
}
