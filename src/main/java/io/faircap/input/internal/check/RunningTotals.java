package io.faircap.input.internal.check;

import io.faircap.input.internal.source.WarningKind;
import java.util.DoubleSummaryStatistics;

/** P&amp;L of which every column wanders like a sum to date. */
final class RunningTotals {
    private static final int LEAST_ROWS = 100;

    /** A random walk's roughness is about 10 over its rows, and that of overlapping periods 2 over their length. */
    private static final double WANDERS = 0.08;

    private RunningTotals() {}

    static void check(Evidence source) {
        if (source.rows < LEAST_ROWS || !source.dated || !source.quantity.isMoney()) {
            return;
        }
        DoubleSummaryStatistics roughness = source.judged()
                .mapToDouble(source::roughness)
                .filter(ratio -> ratio > 0)
                .summaryStatistics();
        if (roughness.getCount() > 0 && roughness.getAverage() < WANDERS) {
            source.warn(
                    source.part.name(0),
                    WarningKind.SCALE,
                    " changes little from row to row, as sums to date do, and long periods that overlap. If it holds sums to date, give each row's change in their place.");
        }
    }
}
