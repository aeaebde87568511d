package io.faircap.internal;

import java.util.LinkedHashSet;
import java.util.Set;

/** Keeps remarks back until it is known whether they are worth making. Each is kept once. */
public final class HeldNotices implements Notices {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }

    public Set<String> notes() {
        return notes;
    }

    public Set<String> warnings() {
        return warnings;
    }
}
