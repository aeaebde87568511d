package io.faircap.input.internal.cell;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The zone that follows a time of day. */
public final class Zones {
    /** Stands for a time without a zone. */
    public static final int NONE = Integer.MIN_VALUE;

    private static final Pattern AFTER_CLOCK = Pattern.compile(
            "(?i)(?:\\d:\\d\\d|\\d{6})(?:[.,]\\d+)?\\h*(?:[ap]m)?\\h*\\(?([a-z]{1,4})?\\h*(?:([-+])(\\d\\d?)(?::?(\\d\\d))?)?\\)?$");

    /** From UTC−8 on, hour by hour. CST, IST and BST each name several zones, and so count as none. */
    private static final List<String> NAMES = List.of(
            "PST",
            "PDT MST",
            "MDT",
            "EST CDT",
            "EDT",
            "",
            "",
            "",
            "Z UTC GMT WET",
            "CET MEZ WEST",
            "CEST MESZ EET",
            "EEST MSK",
            "",
            "",
            "",
            "",
            "HKT SGT AWST",
            "JST KST",
            "AEST",
            "AEDT",
            "NZST",
            "NZDT");

    private Zones() {}

    /** The seconds by which the cell's time is ahead of UTC. */
    public static int offset(String cell) {
        Matcher zone = AFTER_CLOCK.matcher(cell);
        if (!zone.find()) {
            return NONE;
        }
        if (zone.group(2) != null) {
            int minutes = 60 * Integer.parseInt(zone.group(3))
                    + (zone.group(4) == null ? 0 : Integer.parseInt(zone.group(4)));
            return (zone.group(2).equals("-") ? -60 : 60) * minutes;
        }
        String name = " " + String.valueOf(zone.group(1)).toUpperCase(Locale.ROOT) + " ";
        return IntStream.range(0, NAMES.size())
                .filter(at -> (" " + NAMES.get(at) + " ").contains(name))
                .map(at -> 3600 * (at - 8))
                .findFirst()
                .orElse(NONE);
    }
}
