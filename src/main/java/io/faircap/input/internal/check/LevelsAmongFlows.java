package io.faircap.input.internal.check;

import io.faircap.input.internal.source.Quantity;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Beside daily P&amp;L, a larger column that hardly changes from day to day: a limit, a value-at-risk or a running total. */
final class LevelsAmongFlows {
    private static final int LEAST_ROWS = 30;

    /** A little less rough than overlapping periods of ten rows. */
    private static final double SMOOTH = 0.15;

    private LevelsAmongFlows() {}

    static void check(Evidence source) {
        if (source.named
                || source.options.sum
                || source.rows < LEAST_ROWS
                || !source.dated
                || !source.quantity.isMoney()) {
            return;
        }
        double flow = source.judged()
                .filter(column -> source.roughness(column) > 1 && !isSteady(source, column))
                .mapToDouble(source::size)
                .max()
                .orElse(Double.NaN);
        source.judged()
                .filter(column -> source.numbers(column).length >= LEAST_ROWS && source.size(column) > flow)
                .filter(column -> !(source.roughness(column) > SMOOTH) || isSteady(source, column))
                .mapToObj(source.part::name)
                .forEach(name ->
                        source.leaveOut(name, "hardly changes from row to row, like a limit or a running total."));
    }

    /** Small claims add up to steady losses, but no P&amp;L stays within a tenth of its mean on an average day. */
    private static boolean isSteady(Evidence source, int column) {
        double mean = source.range(column).getAverage();
        DoubleStream deviations = Arrays.stream(source.numbers(column)).map(number -> Math.abs(number - mean));
        return source.quantity == Quantity.PNL && 10 * deviations.average().orElse(0) < Math.abs(mean);
    }
}
