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
        // Errors end up in logs, so a password that was written into the study is left out with the rest of its line.
        String code = place.code().replaceFirst("(?i)\\b(password|pwd)(\\s*[=:]).*", "$1$2 ...");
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
