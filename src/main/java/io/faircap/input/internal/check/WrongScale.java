package io.faircap.input.internal.check;

import io.faircap.input.internal.guess.Counting;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers that do not look like what the study says they are: prices as P&amp;L, percentages as fractions, or a code as a return. */
final class WrongScale {
    private static final int LEAST_ROWS = 3;
    private static final int MANY_ROWS = 100;
    private static final int SMALLER = 20;

    private WrongScale() {}

    static void check(Evidence source) {
        if (!source.quantity.isOutcome()) {
            return;
        }
        List<double[]> columns = source.judged().mapToObj(source::numbers).toList();
        boolean returns = source.quantity == Quantity.RETURNS;
        int sign = source.quantity == Quantity.LOSSES ? -1 : 1;
        if (areMostlyPrices(source, columns)) {
            source.table.names().forEach(source::blames);
            source.warn(
                    WarningKind.SCALE,
                    " looks like prices: its numbers are all above zero, and change little from row to row. If they are, write prices in place of "
                            + Phrases.word(source.quantity) + ".");
        } else if (!returns
                && source.rows >= MANY_ROWS
                && source.join.parts.size() == 1
                && columns.stream().flatMapToDouble(Arrays::stream).allMatch(number -> sign * number >= 0)
                && columns.stream().flatMapToDouble(Arrays::stream).anyMatch(number -> number != 0)) {
            source.warn(
                    WarningKind.SCALE,
                    " has no number " + (sign > 0 ? "below" : "above") + " zero in its first "
                            + Phrases.count(source.rows, "row") + ", so it never loses. If they are losses, write "
                            + (sign > 0 ? "losses in place of pnl." : "pnl in place of losses."));
        } else if (returns
                && source.options.percent == null
                && columns.stream().anyMatch(WrongScale::looksLikePercent)) {
            source.ask(
                    " has returns that are mostly larger than 20%. If 0.5 means 0.5%, add percent: true; if not, percent: false.");
        } else if (returns && Boolean.TRUE.equals(source.options.percent)) {
            totalLoss(source);
        }
    }

    /** Interest on cash is as steady as a price, but small beside the P&amp;L of positions. */
    private static boolean areMostlyPrices(Evidence source, List<double[]> columns) {
        List<double[]> steady =
                columns.stream().filter(WrongScale::looksLikePrices).toList();
        double flow = steady.isEmpty() || source.quantity == Quantity.RETURNS
                ? 0
                : source.judged()
                        .filter(column -> source.range(column).getMin() < 0)
                        .mapToDouble(source::size)
                        .max()
                        .orElse(0);
        long prices =
                steady.stream().filter(numbers -> numbers[0] > flow / SMALLER).count();
        return 2 * prices >= columns.size();
    }

    /** Interest rates also move slowly, but stay far below any price. */
    private static boolean looksLikePrices(double[] values) {
        if (values.length < LEAST_ROWS || Arrays.stream(values).anyMatch(value -> value <= 0)) {
            return false;
        }
        double level = Arrays.stream(values).sum() / values.length;
        double step = IntStream.range(1, values.length)
                        .mapToDouble(at -> Math.abs(values[at] - values[at - 1]))
                        .sum()
                / (values.length - 1);
        return level > 0.2 && step > 0 && step < 0.15 * level && Counting.of(values) != Counting.YEARS;
    }

    private static boolean looksLikePercent(double[] values) {
        return values.length >= LEAST_ROWS
                && 2
                                * Arrays.stream(values)
                                        .filter(value -> Math.abs(value) > 0.2)
                                        .count()
                        > values.length;
    }

    private static void totalLoss(Evidence source) {
        Part part = source.part;
        for (int row = source.period.first(); row >= 0; row = source.period.next(row + 1)) {
            for (int column = 0; column < source.columns; column++) {
                double value = part.get(row, column);
                // A log return of -100% is a fall of 63%, but one of -99.99% is still a code.
                if (value < -0.999 && (!source.options.log || value > -1 || value < -9)) {
                    part.warn(
                            WarningKind.SCALE,
                            part.origin.at(part.line(row, column)) + ": "
                                    + Origin.quote(part.name(column)) + " loses everything, or more, on "
                                    + source.join.label(row)
                                    + ". If that is a code for no value, as -99.99 and -999 are, add na: "
                                    + Phrases.rounded(100 * value, 12) + ".");
                    return;
                }
            }
        }
    }
}
