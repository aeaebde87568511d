package io.faircap.report.internal;

import java.util.List;

/** One result, in each of the forms in which it is shown. */
public interface View {
    /** For the study, the JSON output and the exports. */
    Fields result();

    /** For the terminal and the report, with at most so many constituents in a table. */
    Section section(int mostRows);

    /** For the report. */
    List<Chart> charts();

    List<String> warnings();

    /** Its findings other than warnings. */
    default List<Alert> alerts() {
        return List.of();
    }

    /** Whether a backtest rejected a level or a split, or an allocation breached a limit. */
    default boolean rejected() {
        return false;
    }
}
