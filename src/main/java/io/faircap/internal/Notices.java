package io.faircap.internal;

/** Where remarks go that are not results. */
public interface Notices {
    /** Something that was done, and that the user should know. */
    void note(String message);

    /** A reason to doubt a number. */
    void warning(String message);
}
