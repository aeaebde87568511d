package io.faircap.internal.keyword;

import java.util.Collection;
import java.util.List;

/** What a word of the language may be called with. */
public interface Signature {
    /** The word as a study writes it. */
    String name();

    String example();

    List<Keyword<?>> keywords();

    /** Whether options that it does not declare may stand beside its own, for it to check: an estimator's, or names. */
    default boolean takesOtherOptions() {
        return false;
    }

    /** Those of its keywords that make sense beside these. */
    default List<Keyword<?>> keywordsBeside(Collection<String> given) {
        return keywords();
    }
}
