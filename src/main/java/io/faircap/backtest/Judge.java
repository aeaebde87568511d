package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import io.faircap.internal.Holm;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.internal.Spectrum;
import io.faircap.measure.internal.StandardLaws;
import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out the deviations, shifts and significance of one backtest, for its total and for any columns. */
final class Judge {
    private final double[] sorted;
    private final RiskMeasure measure;
    private final Levels levels;
    private final Execution execution;
    private final Spectrum spectrum;
    private final TailAverage average;
    private final TTest test;
    private final int firstAcceptable;
    private final @Nullable SplitTest splitTest;

    Judge(SecuredDays secured, RiskMeasure measure, Levels levels, Execution execution) {
        this.execution = execution;
        this.sorted = secured.sorted;
        this.measure = measure;
        this.levels = levels;
        this.spectrum = Spectrum.tailMean(measure, secured.days);
        this.average = new TailAverage(spectrum, sorted);
        boolean enoughDays = average.effectiveRows() >= Tail.THIN;
        this.test = new TTest(average, enoughDays);
        this.firstAcceptable = secured.firstAcceptable();
        if (secured.columns == 1) {
            this.splitTest = null;
        } else if (measure.alpha().isEmpty()) {
            this.splitTest = new SplitTest(average, sorted, true, enoughDays);
        } else if (firstAcceptable > 0) {
            Spectrum justEnough = Spectrum.tailMean(firstAcceptable, secured.days, measure.ties());
            this.splitTest = new SplitTest(new TailAverage(justEnough, sorted), sorted, false, enoughDays);
        } else if (measure.alpha().getAsDouble() == 1) {
            // No larger level exists, and G is above zero half of the time by chance alone.
            this.splitTest = new SplitTest(average, sorted, true, enoughDays);
        } else {
            this.splitTest = null;
        }
    }

    int tailDays() {
        return (int) average.effectiveRows();
    }

    double upsilon() {
        return measure.alpha().isEmpty() ? Double.NaN : ShiftSearch.upsilon(firstAcceptable, sorted.length, levels);
    }

    boolean neverAcceptable() {
        return firstAcceptable == 0;
    }

    boolean canJudgeSplit() {
        return splitTest != null;
    }

    Estimate level(long seed) {
        TailAverage.Measured observed = average.of(sorted);
        return tailDays() >= Tail.THIN && observed.error() > 0 && LevelBootstrap.suits(spectrum, measure)
                ? LevelBootstrap.test(observed, sorted, spectrum, measure, seed)
                : test.of(observed);
    }

    /**
     * In money. The skew of the tail helps to find a shortfall about as much as the few days hinder, so the quantiles are
     * normal ones. Where the tail does not vary, the run says nothing about its own power.
     */
    double detectable(Estimate level) {
        return level.standardError() > 0 ? StandardLaws.detectableErrors(1) * level.standardError() : Double.NaN;
    }

    /** The same for the constituent whose share is the hardest to judge. */
    double splitDetectable(List<Fairness> constituents) {
        double error = constituents.stream()
                .mapToDouble(row -> row.split().standardError())
                .max()
                .orElseThrow();
        return splitTest != null && error > 0 ? splitTest.detectable(error, constituents.size()) : Double.NaN;
    }

    List<Fairness> columns(List<String> names, double[] meanCapital, SecuredDays secured) {
        double[][] worst =
                secured.worst(Math.max(average.ranks(), splitTest == null ? 0 : splitTest.ranks()), execution);
        List<Shift> shifts = ShiftSearch.of(secured, measure, levels, execution);

        Estimate[] deviations = new Estimate[names.size()];
        Estimate[] splits = new Estimate[names.size()];
        Chunks.runQuietly(execution, names.size(), Chunks.rowsOfWidth(worst[0].length), (from, to) -> {
            for (int column = from; column < to; column++) {
                deviations[column] = test.of(average.of(worst[column]));
                splits[column] = splitTest == null ? Estimate.bare(Double.NaN) : splitTest.of(worst[column]);
            }
        });
        double[] adjusted =
                Holm.adjust(Arrays.stream(splits).mapToDouble(Estimate::pValue).toArray());
        return IntStream.range(0, names.size())
                .mapToObj(column -> new Fairness(
                        names.get(column),
                        meanCapital[column],
                        deviations[column],
                        shifts.get(column),
                        splits[column],
                        adjusted[column],
                        Verdict.of(splits[column], adjusted[column])))
                .toList();
    }
}
