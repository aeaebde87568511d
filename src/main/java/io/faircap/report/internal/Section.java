package io.faircap.report.internal;

import java.util.List;

/**
 * A result in words and tables.
 *
 * @param findings the sentences that a reader in a hurry should take away
 * @param details tables that follow the findings
 */
public record Section(String title, String subtitle, List<Table> tables, List<Finding> findings, List<Table> details) {
    /** A sentence or two. */
    public record Finding(String text, Tone tone) {}

    /** Whether something is good or bad news. */
    public enum Tone {
        PLAIN,
        GOOD,
        BAD
    }
}
