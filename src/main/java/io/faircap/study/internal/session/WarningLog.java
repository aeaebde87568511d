package io.faircap.study.internal.session;

import io.faircap.report.internal.Alert;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The warnings of a study so far. Each is kept once. */
public final class WarningLog {
    /** Beyond so many, as in an endless loop, the rest are only printed. */
    private static final int MOST = 10_000;

    private final Set<Alert> warnings = new LinkedHashSet<>();

    synchronized void add(Alert warning) {
        if (warnings.size() < MOST) {
            warnings.add(warning);
        }
    }

    public synchronized List<Alert> warnings() {
        return List.copyOf(warnings);
    }
}
