package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.source.Doubt;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Under {@code sum:}, lines that all stand twice, as a join in the export or a second load leaves them.  */
final class DoubledLines {
    private static final int LEAST_AMOUNTS = 5;

    /** The amounts that must pair off in a whole table, and on one date. Fewer may be equal losses. */
    private static final int LEAST_PAIRED = 10;

    private static final int LEAST_PAIRED_ON_A_DATE = 6;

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
        RowIndex rows = source.table.rows();
        IntUnaryOperator paired = row -> source.table.values().pairedAmounts(rows.stored(row));
        IntSummaryStatistics all = IntStream.range(0, rows.size()).map(paired).summaryStatistics();
        String night = source.options.nightAfter(" of ");
        String cause = ", as they do where every line stands twice. If so, remove the copies.";
        if (startsInCopies(plan)) {
            source.warn(
                    Doubt.ALTERNATIVES,
                    ": each of its first lines stands more than once, alike in every cell, and sum: true adds them all. Remove the copies.");
        }
        if (source.hasWarned(Doubt.ALTERNATIVES)) {
            return;
        }
        if (all.getMin() >= 0 && all.getSum() >= LEAST_PAIRED) {
            source.warn(Doubt.ALTERNATIVES, ": the amounts" + night + " come in equal pairs only" + cause);
        } else if (source.dated && all.getMax() >= LEAST_PAIRED_ON_A_DATE) {
            List<String> dates = IntStream.range(0, rows.size())
                    .filter(row -> paired.applyAsInt(row) >= LEAST_PAIRED_ON_A_DATE)
                    .mapToObj(row -> Times.label(rows.time(row)))
                    .toList();
            source.warn(
                    Doubt.ALTERNATIVES,
                    ": the amounts of " + Phrases.list(dates) + " come in equal pairs only" + cause);
        } else if (!source.quantity.isHeld() && areEven(source)) {
            source.warn(Doubt.ALTERNATIVES, ": the sums" + night + " end in even digits only" + cause);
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

    /** This shows also where an engine has added them up, but only in rounded amounts. */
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
