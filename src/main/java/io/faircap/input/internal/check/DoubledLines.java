package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.read.ColumnDigest;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.read.SourceTable;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Under {@code sum:}, lines that all stand twice, as a join in the export or a second load leaves them. */
final class DoubledLines {
    private static final int LEAST_AMOUNTS = 5;

    /** The amounts that must pair off in a table or a constituent, and on one date. Fewer may be equal losses. */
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
        if (startsInCopies(plan)) {
            source.warn(
                    WarningKind.ALTERNATIVES,
                    ": each of its first lines stands more than once, alike in every cell, and sum: true adds them all. Remove the copies.");
        }
        if (source.hasWarned(WarningKind.ALTERNATIVES)) {
            return;
        }
        String night = source.options.nightAfter(" of ");
        String paired = source.table.seen().digests().stream().anyMatch(DoubledLines::hasTwins) ? "" : paired(source);
        if (!paired.isEmpty()) {
            source.warn(
                    WarningKind.ALTERNATIVES,
                    ": " + paired + night
                            + " come in equal pairs only, as they do where every line stands twice. If so, remove the copies.");
        } else if (!source.quantity.isHeld() && areEven(source)) {
            source.warn(
                    WarningKind.ALTERNATIVES,
                    ": the sums" + night
                            + " end in even digits only, as they do where every line stands twice, or a total among its parts. If so, remove the copies or the total.");
        }
    }

    /** Two accounts, treaties or trades may well be alike. */
    private static boolean hasTwins(ColumnDigest digest) {
        List<ColumnDigest.Share> shares =
                digest.isFew() && digest.column.is(ColumnWords.HOLDING) ? digest.shares() : List.of();
        return shares.stream()
                .anyMatch(one -> shares.stream()
                        .anyMatch(other -> !one.equals(other)
                                && one.constituents.stream().anyMatch(column -> one.repeats(other, column))));
    }

    /** All amounts, or those of some constituents or dates; or an empty text. */
    private static String paired(Evidence source) {
        RowIndex rows = source.table.rows();
        SourceTable.Seen seen = source.table.seen();
        LongSummaryStatistics all = Arrays.stream(source.part.columns)
                .mapToLong(seen.columns()::paired)
                .summaryStatistics();
        if (all.getMin() >= 0 && all.getSum() >= LEAST_PAIRED) {
            return "the amounts";
        }
        List<String> some = Stream.concat(
                        IntStream.range(0, source.columns)
                                .filter(column -> seen.columns().paired(source.part.columns[column]) >= LEAST_PAIRED
                                        && varies(source.numbers(column)))
                                .mapToObj(column -> Origin.quote(source.part.name(column))),
                        IntStream.range(0, source.dated ? rows.size() : 0)
                                .filter(row -> seen.rows().paired(rows.stored(row)) >= LEAST_PAIRED_ON_A_DATE)
                                .mapToObj(row -> Times.label(rows.time(row))))
                .toList();
        return some.isEmpty() ? "" : "the amounts of " + Phrases.list(some);
    }

    /** Flat fees pair off too. */
    private static boolean varies(double[] sums) {
        double[] filled = Arrays.stream(sums).filter(sum -> sum != 0).toArray();
        return Arrays.stream(filled).distinct().count() >= Math.min(LEAST_AMOUNTS, filled.length);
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
