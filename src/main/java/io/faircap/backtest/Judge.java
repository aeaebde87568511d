package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.internal.Chunks;
import io.faircap.internal.Holm;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Strip;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.internal.Spectrum;
import io.faircap.measure.internal.StandardLaws;
import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out the deviations, shifts and significance of one backtest, for its total and for any columns. */
final class Judge {
    /** Wide tables are judged in strips of this many columns, which stay in the cache. */
    private static final int STRIP = 120;

    private final SecuredDays secured;
    private final double[] sorted;
    private final RiskMeasure measure;
    private final Levels levels;
    private final Execution execution;
    private final Spectrum spectrum;
    private final TailAverage average;
    private final TTest test;
    private final int firstAcceptable;
    private final @Nullable SplitTest splitTest;

    /** Only a book of several parts has a split to judge. */
    Judge(SecuredDays secured, boolean several, RiskMeasure measure, Levels levels, Execution execution) {
        this.execution = execution;
        this.secured = secured;
        this.sorted = secured.sorted;
        this.measure = measure;
        this.levels = levels;
        this.spectrum = Spectrum.tailMean(measure, secured.days);
        this.average = new TailAverage(spectrum, sorted);
        boolean enoughDays = average.effectiveRows() >= Tail.THIN;
        this.test = new TTest(average, enoughDays);
        this.firstAcceptable = secured.firstAcceptable();
        if (!several) {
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

    /** Takes any columns of the book, on its days. */
    List<Fairness> columns(List<String> names, Matrix pnl, CapitalTable capital) {
        int ranks = Math.max(average.ranks(), splitTest == null ? 0 : splitTest.ranks());
        // Among many columns, some cross anywhere.
        int held = pnl.columns > STRIP || (long) pnl.columns * pnl.rows <= 1 << 18
                ? pnl.rows
                : (int) Math.min(pnl.rows, Math.max(ranks, ShiftSearch.USUAL_REACH * average.ranks()));
        double[] meanCapital = new double[pnl.columns];
        Shift[] shifts = new Shift[pnl.columns];
        Estimate[] deviations = new Estimate[pnl.columns];
        Estimate[] splits = new Estimate[pnl.columns];
        Queue<RankedRows> spare = new ConcurrentLinkedQueue<>();
        Chunks.runQuietly(execution, pnl.columns, STRIP, (first, end) -> {
            RankedRows rows =
                    new RankedRows(secured, new Strip(pnl, first, end - first), capital, held, spare.poll(), execution);
            Chunks.runQuietly(
                    execution, rows.columns, pnl.columns > STRIP ? STRIP : Chunks.rowsOfWidth(ranks), (from, to) -> {
                        for (int column = from; column < to; column++) {
                            double[] worst = rows.worst(ranks, column);
                            deviations[first + column] = test.of(average.of(worst));
                            splits[first + column] =
                                    splitTest == null ? Estimate.bare(Double.NaN) : splitTest.of(worst);
                        }
                    });
            System.arraycopy(
                    ShiftSearch.of(rows, measure, levels).toArray(Shift[]::new), 0, shifts, first, rows.columns);
            System.arraycopy(rows.meanCapital, 0, meanCapital, first, rows.columns);
            spare.add(rows);
        });
        double[] adjusted =
                Holm.adjust(Arrays.stream(splits).mapToDouble(Estimate::pValue).toArray());
        return IntStream.range(0, names.size())
                .mapToObj(column -> new Fairness(
                        names.get(column),
                        meanCapital[column],
                        deviations[column],
                        shifts[column],
                        splits[column],
                        adjusted[column],
                        Verdict.of(splits[column], adjusted[column])))
                .toList();
    }
}
