package io.faircap.dsl.internal.script;

import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.text.Place;
import io.faircap.study.internal.text.PlacedException;
import org.jspecify.annotations.Nullable;

/** An error as the user sees it: the file and line, the line itself, and what is wrong. */
public record Problem(@Nullable Place place, String message, Throwable cause) {
    private static final int LONGEST_LINE = 200;

    /** For a failure outside any study. */
    public static Problem of(Throwable failure) {
        return new Problem(
                failure instanceof PlacedException placed ? placed.place() : null,
                PlainErrors.general(failure),
                failure);
    }

    @Override
    public String toString() {
        if (place == null) {
            return message;
        }
        String code = place.code();
        return place + "\n    " + (code.length() > LONGEST_LINE ? code.substring(0, LONGEST_LINE) + " ..." : code)
                + "\n" + message;
    }

    public void show(Console console, boolean withStackTrace) {
        console.error(toString());
        if (withStackTrace) {
            cause.printStackTrace(console.err());
            console.err().flush();
        }
    }
}
