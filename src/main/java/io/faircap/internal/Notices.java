package io.faircap.internal;

import org.jspecify.annotations.Nullable;

/** Where remarks go that are not results. */
public interface Notices {
    /** Something that was done, and that the user should know. */
    void note(String message);

    /** A reason to doubt a number. */
    void warning(String message);

    /** The same, of a kind that {@code accept:} knows. Without a topic, a later run knows it again by its text. */
    default void warning(String kind, @Nullable Topic topic, String message) {
        warning(message);
    }

    /**
     * What a warning is about, apart from its figures and its wording.
     *
     * @param name the constituent or group, if any
     * @param subject the fault, and the day on which it began
     */
    record Topic(@Nullable String name, String subject) {}
}
