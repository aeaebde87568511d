package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A column that says how much each row counts. It changes the result, whether it is added up as an amount or left out. */
final class RowWeights {
    private static final int LEAST_ROWS = 10;

    /** How many times larger some constituent must be, for small numbers to be no amounts. */
    private static final double DWARFED = 50;

    private RowWeights() {}

    static void check(Evidence source) {
        Plan plan = source.plan;
        if (plan != null
                && plan.hasEventRates(source.stated(SourceKeywords.PROBABILITY).names())) {
            source.warn(
                    WarningKind.WEIGHTS, ": each row was taken for a whole year, with its probability. " + Plan.EVENTS);
        }
        if (!source.quantity.isOutcome() || source.table.rows().probabilities() != null) {
            return;
        }
        double largest = source.judged().mapToDouble(source::size).max().orElse(0);
        if (!source.named && source.columns > 1) {
            source.judged().forEach(at -> judge(source, source.part.name(at), source.numbers(at), largest, true));
        }
        if (!source.dated && !source.is(ReadOptions.Layout.ACROSS)) {
            source.unused
                    .first(Evidence.MOST_COLUMNS)
                    .forEach(column -> judge(source, column.name(), column.numbers(), largest, false));
        }
    }

    private static void judge(Evidence source, String name, double[] numbers, double largest, boolean added) {
        DoubleSummaryStatistics all = Arrays.stream(numbers).summaryStatistics();
        boolean varies = all.getMax() > all.getMin();
        boolean fractions = all.getMin() >= 0 && all.getMax() < 1;
        boolean dwarfed =
                numbers.length >= LEAST_ROWS && varies && all.getMin() > 0 && largest > DWARFED * all.getAverage();
        // Where the rows are more than are seen, their mean stands for all.
        double sum = all.getAverage() * source.table.rows().size();
        boolean shares = fractions
                && (numbers.length < source.table.rows().size()
                        ? dwarfed && Math.abs(sum - 1) < 0.2
                        : Math.abs(sum - 1) < 1e-4);
        // Likelihood ratios are 1 on average, and most of them are far less.
        boolean ratios = ColumnWords.LIKELIHOOD.fits(name)
                || (dwarfed && !fractions && all.getAverage() < 3 && all.getMin() < 0.1 && !source.dated);
        boolean events = source.plan != null
                && fractions
                && !shares
                && (dwarfed || ColumnWords.RATE.fits(name))
                && source.plan.hasEventRates(List.of(name))
                && (added || !source.index.has(ColumnWords.SCENARIO));
        String finding = ": " + Origin.quote(name) + (added ? " counts as a constituent" : " was left out");
        String option = ratios ? "likelihood:" : "probability:";
        boolean weights = ratios || shares || ColumnWords.WEIGHT.fits(name);
        if (events) {
            source.warn(name, WarningKind.WEIGHTS, finding + ", and each row counts as a whole year. " + Plan.EVENTS);
            source.blames(AbsentScenarios.IDS);
        } else if (!weights && added && dwarfed && fractions) {
            source.leaveOut(name, "may hold rates or weights.");
        } else if (weights
                && (added || varies)
                && (source.options.has(SourceKeywords.AS_OF) || !source.options.slices.isEmpty())) {
            source.warn(
                    name,
                    WarningKind.WEIGHTS,
                    finding
                            + ", but may hold the weights of the rows, which can only count alike beside asOf: or slices:. One table by itself, in pnl or losses, takes them with "
                            + option + "."
                            + (added ? " Otherwise leave it out with " + Evidence.THE_REST + "." : ""));
        } else if (weights && (added || varies)) {
            boolean amongNames = added && source.is(ReadOptions.Layout.LONG);
            source.warn(
                    name,
                    WarningKind.WEIGHTS,
                    finding + ", but may hold the weights of the rows, which now all count alike. If it does, "
                            + (amongNames
                                    ? "give it a column of its own, for " + option
                                    : "add " + option + " " + StudyText.of(name))
                            + (source.is(ReadOptions.Layout.ACROSS) ? ", layout: 'across'." : "."));
        }
    }
}
