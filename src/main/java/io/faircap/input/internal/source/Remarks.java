package io.faircap.input.internal.source;

import io.faircap.internal.Notices;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the user should hear about one file. Nothing is said until the file has been read to its end. */
public final class Remarks {
    private final Set<String> readings = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> omissions = new LinkedHashSet<>();
    private final Map<String, Optional<WarningKind>> warnings = new LinkedHashMap<>();

    /** How something was understood: "newest first, and put in order". */
    public synchronized void readAs(String clause) {
        readings.add(clause);
    }

    public synchronized void leftOut(String what) {
        omissions.add(what);
    }

    /** A sentence of its own. */
    public synchronized void note(String message) {
        notes.add(message);
    }

    /** The message must name the option that settles it. */
    public synchronized void warn(String message) {
        warnings.put(message, Optional.empty());
    }

    public synchronized void warn(WarningKind kind, String message) {
        warnings.put(message, Optional.of(kind));
    }

    /** The end of the sentence that says what was read, and a sentence on what was not. */
    public String ending() {
        return (readings.isEmpty() ? "" : "; " + String.join("; ", readings)) + "."
                + (omissions.isEmpty() ? "" : " Left out: " + String.join("; ", omissions) + ".");
    }

    public void tellWarnings(ReadOptions options, Notices notices) {
        notes.forEach(notices::note);
        warnings.forEach((message, kind) ->
                kind.ifPresentOrElse(each -> each.tell(message, options, notices), () -> notices.warning(message)));
    }

    /** For an attempt at reading that may be given up. */
    public synchronized Remarks copy() {
        return new Remarks().add(this);
    }

    public Remarks add(Remarks more) {
        readings.addAll(more.readings);
        omissions.addAll(more.omissions);
        notes.addAll(more.notes);
        warnings.putAll(more.warnings);
        return this;
    }
}
