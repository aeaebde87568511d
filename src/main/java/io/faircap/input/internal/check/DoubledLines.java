package io.faircap.input.internal.check;

import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.source.Doubt;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Under {@code sum:}, lines that all stand twice, as a join in the export or a second load leaves them. A few may be equal losses. */
final class DoubledLines {
    private static final int LEAST_AMOUNTS = 5;

    /** So many different sums are all even by chance once in a billion tables. */
    private static final int LEAST_SUMS = 30;

    private static final int MOST_SUMS = 200;

    /** The smallest last digit that amounts are taken to have. */
    private static final double DIGIT = 1e-4;

    private DoubledLines() {}

    static void check(Evidence source) {
        Plan plan = source.plan;
        if (plan == null || !source.options.sum || source.options.trades) {
            return;
        }
        if (startsInCopies(plan)) {
            source.warn(
                    Doubt.ALTERNATIVES,
                    ": each of its first lines stands more than once, alike in every cell, and sum: true adds them all. Remove the copies.");
        } else if (!source.quantity.isHeld() && areEven(source) && !source.hasWarned(Doubt.ALTERNATIVES)) {
            source.warn(
                    Doubt.ALTERNATIVES,
                    ": the sums"
                            + source.options.nightAfter(" of ")
                            + " end in even digits only, as they do where every line stands twice. If so, remove the copies.");
        }
    }

    private static boolean startsInCopies(Plan plan) {
        List<SampleRow> lines = plan.frame().outline().data;
        int amount = plan.amounts().get(0).index();
        long alone =
                lines.stream().collect(Collectors.groupingBy(SampleRow::cells, Collectors.counting())).values().stream()
                        .filter(count -> count == 1)
                        .count();
        // The last line may have its twin beyond those that are seen.
        return alone <= 1
                && lines.stream().map(line -> line.cell(amount)).distinct().count() >= LEAST_AMOUNTS;
    }

    /** This shows wherever the copies stand, and also where an engine has added them up, but only in rounded amounts. */
    private static boolean areEven(Evidence source) {
        double[] sums = IntStream.range(0, source.rows * source.columns)
                .mapToDouble(cell -> Math.abs(source.get(cell / source.columns, cell % source.columns)) / DIGIT)
                .filter(sum -> sum > 0.5)
                .limit(MOST_SUMS)
                .toArray();
        if (Arrays.stream(sums).anyMatch(sum -> sum > 1e14 || Math.abs(sum - Math.rint(sum)) > 0.1)) {
            return false;
        }
        long[] whole = Arrays.stream(sums).mapToLong(Math::round).distinct().toArray();
        return whole.length >= LEAST_SUMS
                && Long.toString(Arrays.stream(whole).reduce(0, ArithmeticUtils::gcd))
                        .matches("20*");
    }
}
