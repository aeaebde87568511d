package io.faircap.input.internal.join;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warnings about numbers that were read as they stand, but do not look like what the study says they are. */
public final class Plausibility {
    private static final int LEAST_ROWS = 3;

    /** A table's nature shows in its first rows and columns. */
    private static final int MOST_ROWS = 1000;

    private static final int MOST_COLUMNS = 200;

    /** Longer than Easter or Christmas closes a market. */
    private static final long LONGEST_BREAK = 6L * Times.DAY;

    private Plausibility() {}

    public static List<String> warnings(Join join, Period period) {
        List<String> warnings = new ArrayList<>();
        for (Part part : join.parts) {
            Quantity quantity = part.source.quantity();
            if (!quantity.isOutcome()) {
                continue;
            }
            List<double[]> columns = IntStream.range(0, Math.min(part.columns.length, MOST_COLUMNS))
                    .mapToObj(column -> period.rows.stream()
                            .limit(MOST_ROWS)
                            .mapToDouble(row -> part.get(row, column))
                            .filter(Double::isFinite)
                            .toArray())
                    .toList();
            String name = part.table.origin().name();
            if (2 * columns.stream().filter(Plausibility::looksLikePrices).count() >= columns.size()) {
                warnings.add(name + " looks like prices: its numbers are all above zero, and change little from row to"
                        + " row. If they are, write prices in place of "
                        + quantity.name().toLowerCase(Locale.ROOT) + ".");
            } else if (quantity == Quantity.RETURNS && part.source.options().percent() == null) {
                if (columns.stream().anyMatch(Plausibility::looksLikePercent)) {
                    warnings.add(name + " has returns that are mostly larger than 20%. If 0.5 means 0.5%, add"
                            + " percent: true; if not, percent: false.");
                }
            } else if (quantity == Quantity.RETURNS) {
                totalLoss(join, period, part).ifPresent(warnings::add);
            }
        }
        if (join.hasPrices() && join.isDated()) {
            longReturns(join, period).ifPresent(warnings::add);
        }
        return warnings;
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
        return level > 0.2 && step > 0 && step < 0.15 * level;
    }

    private static boolean looksLikePercent(double[] values) {
        return values.length >= LEAST_ROWS
                && 2
                                * Arrays.stream(values)
                                        .filter(value -> Math.abs(value) > 0.2)
                                        .count()
                        > values.length;
    }

    private static Optional<String> totalLoss(Join join, Period period, Part part) {
        // A log return of -100% is a fall of 63%, but one of -99.99% is still a code.
        boolean log = part.source.options().log();
        if (!Boolean.TRUE.equals(part.source.options().percent())) {
            return Optional.empty();
        }
        for (int row = period.first(); row >= 0; row = period.next(row + 1)) {
            for (int column = 0; column < part.columns.length; column++) {
                double value = part.get(row, column);
                if (value < -0.999 && (!log || value > -1 || value < -9)) {
                    return Optional.of(part.table.origin().at(part.line(row, column)) + ": "
                            + Origin.quote(part.name(column)) + " loses everything, or more, on " + join.label(row)
                            + ". If that is a code for no value, as -99.99 and -999 are, empty the cell.");
                }
            }
        }
        return Optional.empty();
    }

    /** Dates that the files skip altogether leave no missing cell, only a long step. */
    private static Optional<String> longReturns(Join join, Period period) {
        long[] steps = period.rows.stream()
                .limit(MOST_ROWS)
                .mapToLong(row -> join.time(row) - join.time(row - 1))
                .sorted()
                .toArray();
        long longest = Math.max(LONGEST_BREAK, steps[(steps.length - 1) / 2] * 7 / 4);
        int[] rows = period.rows.stream()
                .filter(row -> join.time(row) - join.time(row - 1) > longest)
                .toArray();
        if (rows.length == 0) {
            return Optional.empty();
        }
        return Optional.of(join.shownAs() + ": there are no prices between " + join.label(rows[0] - 1) + " and "
                + join.label(rows[0]) + ", so one return spans that gap"
                + (rows.length == 1 ? "" : ", the first of " + Phrases.grouped(rows.length))
                + ". To leave such a return out, add a row of NA in the gap, and missing: 'drop'.");
    }
}
