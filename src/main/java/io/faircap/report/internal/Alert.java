package io.faircap.report.internal;

import io.faircap.internal.Hashes;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of a run's findings, as data: a warning, a rejection, an alarm or a breach. Its kind, name and subject say which it is,
 * so that a later run can know it again whatever its figures.
 *
 * @param name the constituent or group, where it is about one
 * @param subject what else tells it from others of its kind: the result that it is in, or its day
 * @param pValue of a rejection; else NaN
 */
public record Alert(String kind, @Nullable String name, String subject, String text, boolean isWarning, double pValue) {
    /** The kind of a warning that no {@code accept:} settles. */
    public static final String WARNING = "warning";

    /** The first word in quotes, unless it is the value of an option. A colon after a file's name starts no option. */
    private static final Pattern FIRST_NAME = Pattern.compile("^[^']*?(?<![ (][a-zA-Z]{1,20}: \\[?)(?<!\\w)'([^']+)'");
    /** Numbers and dates, with the plural that may follow. Digits within a name, as in T123, are part of it. */
    private static final Pattern FIGURES =
            Pattern.compile("(?<![\\p{L}\\d])-?\\d[\\d.,:%T-]*( \\p{L}+?)?s?\\b|(?<=\\p{L})\\d{6,}");

    /** The subject may be empty, until {@link #within} gives it that of a result. */
    public static Alert of(String kind, @Nullable String name, String subject, String text) {
        return new Alert(kind, name, subject, text, false, Double.NaN);
    }

    public static Alert rejection(String kind, @Nullable String name, String text, double pValue) {
        return new Alert(kind, name, "", text, false, pValue);
    }

    public static Alert warning(String kind, @Nullable String name, String subject, String text) {
        return new Alert(kind, name, subject, text, true, Double.NaN);
    }

    /** A warning that does not say what it is about is known by a hash of its text without the figures. */
    public static Alert warning(String kind, String text) {
        Matcher quoted = FIRST_NAME.matcher(text);
        byte[] hash =
                Hashes.sha256().digest(FIGURES.matcher(text).replaceAll("#").getBytes(StandardCharsets.UTF_8));
        return warning(
                kind, quoted.find() ? quoted.group(1) : null, HexFormat.of().formatHex(hash, 0, 6), text);
    }

    /** As a finding of this result, or of this model in a comparison. */
    public Alert within(String result) {
        return new Alert(kind, name, subject.isEmpty() ? result : result + ", " + subject, text, isWarning, pValue);
    }

    public Alert withText(String other) {
        return new Alert(kind, name, subject, other, isWarning, pValue);
    }

    /** Equal for the same finding in two runs. */
    public List<@Nullable String> identity() {
        return Arrays.asList(kind, name, subject);
    }
}
