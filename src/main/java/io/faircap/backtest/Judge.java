package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.backtest.internal.PartsAccess;
import io.faircap.backtest.internal.capital.HeldCapital;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.rank.ColumnPass;
import io.faircap.backtest.internal.rank.SecuredDays;
import io.faircap.backtest.internal.verdict.Inference;
import io.faircap.backtest.internal.verdict.LevelTest;
import io.faircap.backtest.internal.verdict.SplitTest;
import io.faircap.internal.Holm;
import io.faircap.internal.Lazily;
import io.faircap.internal.data.Matrix;
import io.faircap.measure.internal.Spectrum;
import io.faircap.measure.internal.StandardLaws;
import io.faircap.measure.internal.Tail;
import io.faircap.measure.internal.TailAverage;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Puts the ranked days and the formulas together, into the figures of the total and of any columns. */
final class Judge {
    final SecuredDays secured;

    private final TestedRun run;
    private final boolean several;
    private final Levels levels;
    private final TailAverage average;
    private final boolean enoughDays;
    private final int firstAcceptable;
    private final Supplier<SplitTest> splitTest;
    private final Execution execution;

    /** Only a book of several parts has a split to judge. */
    Judge(TestedRun run, Scale scale, boolean several, Levels levels, Execution execution) {
        this.run = run;
        this.several = several;
        this.levels = levels;
        this.execution = execution;
        this.secured = new SecuredDays(run, scale == Scale.CAPITAL, execution);
        this.average = new TailAverage(Spectrum.tailMean(run.measure(), secured.days), secured.sorted);
        this.enoughDays = average.effectiveRows() >= Tail.THIN && !run.isBlank();
        this.firstAcceptable = secured.firstAcceptable();
        this.splitTest = Lazily.value(() -> new SplitTest(run, secured, average, enoughDays));
    }

    int tailDays() {
        return (int) average.effectiveRows();
    }

    double upsilon() {
        if (run.measure().alpha().isEmpty()) {
            return Double.NaN;
        }
        return neverAcceptable() ? 1 : (double) (firstAcceptable - (levels == Levels.LITERAL ? 1 : 0)) / secured.days;
    }

    boolean neverAcceptable() {
        return firstAcceptable == 0;
    }

    Estimate level(long seed) {
        return Estimate.of(
                enoughDays
                        ? LevelTest.of(secured.sorted, run.measure(), seed)
                        : Inference.bare(average.of(secured.sorted).value()));
    }

    /** The day that adds most to G, if G is above zero and that day is more than half of it. */
    OptionalInt dominantDay() {
        double deviation = average.of(secured.sorted).value();
        return deviation > 0 && tailDays() > 1 && -average.weights()[0] * secured.sorted[0] > deviation / 2
                ? OptionalInt.of(secured.worst(1)[0])
                : OptionalInt.empty();
    }

    SplitVerdict split(List<Fairness> constituents) {
        if (!several || (!splitTest.get().isDefined() && tailDays() >= Tail.THIN)) {
            return SplitVerdict.UNDEFINED;
        }
        if (!enoughDays) {
            return SplitVerdict.TOO_FEW_DAYS;
        }
        return constituents.stream().anyMatch(row -> row.charge().rejects()) ? SplitVerdict.UNFAIR : SplitVerdict.FAIR;
    }

    /**
     * In the unit of the backtest. The skew of the tail helps to find a shortfall about as much as the few days hinder, so the
     * quantiles are normal ones. Where the tail does not vary, the run says nothing about its own power.
     */
    static double detectable(Estimate level) {
        return level.standardError() > 0 ? StandardLaws.detectableErrors(1) * level.standardError() : Double.NaN;
    }

    /** The same for the constituent whose share is the hardest to judge. */
    double splitDetectable(List<Fairness> constituents) {
        double error = constituents.stream()
                .mapToDouble(row -> row.split().standardError())
                .max()
                .orElseThrow();
        return splitTest.get().detectable(error, constituents.size());
    }

    /** Takes any columns of the book, on its days, and adjusts their p-values among themselves. */
    List<Fairness> columns(List<String> names, Matrix pnl, ColumnPass.CapitalSource capital) {
        List<Fairness> alone = eachAlone(pnl, capital);
        double[] adjusted =
                Holm.adjust(alone.stream().mapToDouble(Fairness::adjustedPValue).toArray());
        return IntStream.range(0, names.size())
                .mapToObj(column -> {
                    Fairness row = alone.get(column);
                    return judged(
                            names.get(column),
                            row.meanCapital(),
                            row.deviation(),
                            row.shift(),
                            row.split(),
                            adjusted[column]);
                })
                .toList();
    }

    /** Without names, and each as if it were the only one tested. */
    List<Fairness> eachAlone(Matrix pnl, ColumnPass.CapitalSource capital) {
        SplitTest test = splitTest.get();
        OptionalDouble alpha = run.measure().alpha();
        return new ColumnPass(secured, alpha, test, test.ranks(), execution).map(pnl, capital, column -> {
            SplitTest.Outcome outcome = test.of(column.worst(), column.weighted(), column.riskless());
            Estimate split = Estimate.of(several ? outcome.split() : Inference.bare(Double.NaN));
            Shift shift = column.crossings() == null
                    ? Shift.UNDEFINED
                    : Shift.of(column.crossings(), alpha.orElseThrow(), secured.days, levels);
            return judged("", column.meanCapital(), Estimate.of(outcome.deviation()), shift, split, split.pValue());
        });
    }

    private static Fairness judged(
            String name, double meanCapital, Estimate deviation, Shift shift, Estimate split, double pValue) {
        return new Fairness(name, meanCapital, deviation, shift, split, pValue, Verdict.of(split, pValue));
    }

    /** Some parts of a book whose other parts are elsewhere, as {@link PartsAccess} describes. */
    static Fairness[] parts(DailyCapital total, boolean inCapital, boolean several, Matrix pnl, double[] capital) {
        return new Judge(
                        total.run,
                        inCapital ? Scale.CAPITAL : Scale.MONEY,
                        several,
                        Levels.PUBLISHED,
                        Execution.standard().withThreads(1))
                .eachAlone(pnl, ColumnPass.CapitalSource.of(new HeldCapital(capital, pnl.rows, pnl.columns)))
                .toArray(Fairness[]::new);
    }
}
