package io.faircap.input.internal.source;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the user should hear about one file. Nothing is said until the file has been read to its end. */
public final class Remarks {
    private final Set<String> readings = new LinkedHashSet<>();
    private final Set<String> omissions = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** How something was understood: "newest first, and put in order". */
    public void readAs(String clause) {
        readings.add(clause);
    }

    public void leftOut(String what) {
        omissions.add(what);
    }

    public void warn(String message) {
        warnings.add(message);
    }

    /** The end of the sentence that says what was read, and a sentence on what was not. */
    public String ending() {
        return (readings.isEmpty() ? "" : "; " + String.join("; ", readings)) + "."
                + (omissions.isEmpty() ? "" : " Left out: " + String.join("; ", omissions) + ".");
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** For an attempt at reading that may be given up. */
    public Remarks copy() {
        Remarks copy = new Remarks();
        copy.readings.addAll(readings);
        copy.omissions.addAll(omissions);
        copy.warnings.addAll(warnings);
        return copy;
    }
}
