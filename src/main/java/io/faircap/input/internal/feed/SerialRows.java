package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Rows that follow the row before, in their own column or another's: smoothed valuations, and markets that close at different hours. */
final class SerialRows {
    private static final double STRONG = 0.3;
    /** Chance gives this about once in a hundred thousand pairs. */
    private static final double BEYOND_CHANCE = 4.3;

    /** Above this a column is a level or a running total, which other checks name. */
    private static final double LEVEL_LIKE = 0.9;

    private static final double LEAST_EFFECT = 0.05;
    private static final int MOST_COLUMNS = 20;
    private static final int MOST_ROWS = 2_500;
    private static final int SPAN = 5;

    /** Sums of five rows follow each other with a correlation of 0.8. */
    private static final double OVERLAPPING = 0.7;

    private static final int LONGEST_OVERLAP = 65;

    private SerialRows() {}

    /** How many rows each spans, where they look like overlapping sums: a change is then undone just so many rows later. */
    static OptionalInt overlap(DatedColumns data) {
        double[] total = totals(data, Math.max(0, data.rows - MOST_ROWS));
        if (LagCorrelation.of(total, total, 1).value() < OVERLAPPING) {
            return OptionalInt.empty();
        }
        double[] changes = IntStream.range(1, total.length)
                .mapToDouble(row -> total[row] - total[row - 1])
                .toArray();
        return IntStream.rangeClosed(SPAN, Math.min(LONGEST_OVERLAP, changes.length / 4))
                .filter(lag -> {
                    LagCorrelation link = LagCorrelation.of(changes, changes, lag);
                    return link.value() < -STRONG && link.z() < -BEYOND_CHANCE;
                })
                .findFirst();
    }

    private static double[] totals(DatedColumns data, int first) {
        return LagCorrelation.centred(IntStream.range(first, data.rows)
                .mapToDouble(row -> IntStream.range(0, data.columns)
                        .mapToDouble(column -> data.table.get(row, column))
                        .filter(Double::isFinite)
                        .sum())
                .toArray());
    }

    static List<FeedFault> find(DatedColumns data) {
        // Hours follow each other in most markets, and nobody takes one for a day's risk.
        if (Duration.between(data.table.timeline.time(0), data.table.timeline.time(data.rows - 1))
                        .toHours()
                < 20L * (data.rows - 1)) {
            return List.of();
        }
        int first = Math.max(0, data.rows - MOST_ROWS);
        IntFunction<double[]> series = column -> LagCorrelation.centred(IntStream.range(first, data.rows)
                .mapToDouble(row -> data.table.get(row, column))
                .toArray());
        int[] chosen = IntStream.range(0, data.columns)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -data.sizes[column]))
                .limit(MOST_COLUMNS)
                .mapToInt(column -> column)
                .toArray();
        double[][] columns = Arrays.stream(chosen).mapToObj(series).toArray(double[][]::new);
        List<FeedFault> faults = new ArrayList<>();
        for (int follower = 0; follower < chosen.length; follower++) {
            int leader = -1;
            double strongest = STRONG;
            for (int other = 0; other < chosen.length; other++) {
                LagCorrelation link = LagCorrelation.of(columns[follower], columns[other], 1);
                // A short position follows a long one with the other sign, but a column that undoes its own last row is
                // only noisy.
                double strength = other == follower ? link.value() : Math.abs(link.value());
                if (strength > strongest && Math.abs(link.z()) > BEYOND_CHANCE) {
                    leader = other;
                    strongest = strength;
                }
            }
            if (leader >= 0 && strongest < LEVEL_LIKE) {
                describe(data, chosen, columns, follower, leader, strongest).ifPresent(faults::add);
            }
        }
        return faults;
    }

    /** Empty unless it matters to the total, or the follower is a large part of the book. */
    private static Optional<FeedFault> describe(
            DatedColumns data, int[] chosen, double[][] columns, int follower, int leader, double correlation) {
        double[] total = totals(data, data.rows - columns[0].length);
        double[] pair = IntStream.range(0, total.length)
                .mapToDouble(row -> columns[follower][row] + (leader == follower ? 0 : columns[leader][row]))
                .toArray();
        double ofPair = oneRowOverMany(pair);
        double ofTotal = oneRowOverMany(total);
        boolean movesTotal = Math.abs(ofTotal - 1) >= LEAST_EFFECT;
        // Smoothing hides risk. A column that follows itself, yet varies less over several rows, goes in cycles.
        double effect = leader == follower ? 1 - ofPair : Math.abs(ofPair - 1);
        if (!(effect >= LEAST_EFFECT && (movesTotal || data.share(chosen[follower]) >= DatedColumns.MATERIAL))) {
            return Optional.empty();
        }
        double ratio = movesTotal ? ofTotal : ofPair;
        return Optional.of(new FeedFault(
                WarningKind.SERIAL,
                data.table.names.get(chosen[follower]),
                "follows the row before",
                data.quoted(chosen[follower]) + " follows "
                        + (leader == follower
                                ? "its own row before, as smoothed valuations do"
                                : "the row before of " + data.quoted(chosen[leader])
                                        + ", as happens where it is valued earlier")
                        + " (a correlation of " + Phrases.rounded(correlation, 2) + "). One row then "
                        + (ratio < 1 ? "understates " : "overstates ")
                        + (movesTotal ? "the book's" : leader == follower ? "its" : "their joint") + " risk by about "
                        + Math.round(100 * Math.abs(ratio - 1))
                        + "%. Measure it over several rows, with horizon " + SPAN + " in the portfolio."));
    }

    /** The deviation of one row, over what that of several together implies for one. */
    private static double oneRowOverMany(double[] centred) {
        double ofOne = 0;
        double ofMany = 0;
        for (int row = SPAN - 1; row < centred.length; row++) {
            double sum = Arrays.stream(centred, row + 1 - SPAN, row + 1).sum();
            ofOne += centred[row] * centred[row];
            ofMany += sum * sum / SPAN;
        }
        return ofMany == 0 ? 1 : Math.sqrt(ofOne / ofMany);
    }
}
