package io.faircap.internal.keyword;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a word of the language may be called with. */
public interface Signature {
    /** The word as a study writes it. */
    String name();

    String example();

    List<Keyword<?>> keywords();

    /** Whether an estimator's options may stand beside its own, for it to check. */
    default boolean takesOtherOptions() {
        return false;
    }

    /** What to write in place of an option that it does not have, where the spelling alone does not tell. */
    default Optional<String> advice(String option, @Nullable Object value) {
        return Optional.empty();
    }

    /** Those of its keywords that make sense beside these. */
    default List<Keyword<?>> keywordsBeside(Collection<String> given) {
        return keywords();
    }
}
