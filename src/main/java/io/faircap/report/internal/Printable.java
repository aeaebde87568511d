package io.faircap.report.internal;

import java.util.HexFormat;
import java.util.stream.Collectors;

/** Keeps users' text from acting on a terminal. */
public final class Printable {
    private Printable() {}

    /** One line, with control characters and changes of writing direction spelt out. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (Character.isISOControl(character)
                    || (character >= 0x2028 && character <= 0x202e)
                    || (character >= 0x2066 && character <= 0x2069)) {
                safe.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                safe.append(character);
            }
        }
        return safe.toString();
    }

    /** The same, keeping line breaks. */
    public static String lines(String text) {
        return text.replace("\t", "    ").lines().map(Printable::line).collect(Collectors.joining("\n"));
    }
}
