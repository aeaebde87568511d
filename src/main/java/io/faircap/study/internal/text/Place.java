package io.faircap.study.internal.text;

/** A line of a file, counted from 1. */
public record Place(SourceText source, int line) {
    /** The line itself. */
    public String code() {
        return source.text().lines().skip(line - 1L).findFirst().orElse("").strip();
    }

    @Override
    public String toString() {
        return source.label() + ":" + line;
    }
}
