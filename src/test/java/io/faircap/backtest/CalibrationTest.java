package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Model;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 5% tests, on seeded runs whose true allocation is known. */
class CalibrationTest {
    private static final int RUNS = 1_000;
    private static final RiskMeasure ES = RiskMeasure.expectedShortfall(0.05);

    private static List<Backtest> runs(
            double degrees, int days, RiskMeasure measure, UnaryOperator<double[]> distortion) {
        Portfolio all = Samples.simulated(degrees, RUNS * days, 1);
        double[][] rows = new double[days][];
        Arrays.fill(
                rows,
                distortion.apply(Estimators.builtIn()
                        .model("true", measure)
                        .allocate(all)
                        .toArray()));
        Portfolio capital = Samples.portfolio(rows);
        return IntStream.range(0, RUNS)
                .parallel()
                .mapToObj(run -> Backtest.of(
                        DailyCapital.given(all.slice(run * days, (run + 1) * days), capital, measure),
                        Levels.PUBLISHED,
                        1,
                        Execution.standard()))
                .toList();
    }

    private static double share(List<Backtest> runs, Predicate<Backtest> test) {
        return runs.stream().filter(test).count() / (double) RUNS;
    }

    private static void assertFewFalseAlarms(List<Backtest> runs) {
        assertThat(share(runs, run -> run.verdict().rejects())).as("level").isBetween(0.01, 0.10);
        assertThat(share(runs, run -> run.split() == SplitVerdict.UNFAIR))
                .as("split")
                .isBetween(0.005, 0.10);
        assertThat(share(runs, run -> run.dailySplit().verdict() == SplitVerdict.UNFAIR))
                .as("split by day")
                .isBetween(0.005, 0.08);
        for (int column = 0; column < 3; column++) {
            int i = column;
            assertThat(share(runs, run -> run.constituents().get(i).deviation().pValue() < 0.05))
                    .as("constituent")
                    .isBetween(0.01, 0.10);
        }
        assertThat(runs)
                .allMatch(run -> run.verdict().rejects()
                        == (run.deviation().low() > 0 || run.deviation().high() < 0));
    }

    @ParameterizedTest
    @CsvSource({"Infinity, 250", "Infinity, 1000", "5, 250", "5, 1000"})
    void theTrueAllocationRaisesFewFalseAlarms(double degrees, int days) {
        assertFewFalseAlarms(runs(degrees, days, ES, capital -> capital));
    }

    @Test
    void andSoItDoesUnderAMixture() {
        assertFewFalseAlarms(runs(
                Double.POSITIVE_INFINITY,
                500,
                RiskMeasure.weightedValueAtRisk(Map.of(0.025, 0.3, 0.1, 0.7)),
                capital -> capital));
    }

    @Test
    void capitalThatIsAFifthTooLowFailsOnItsLevelNotItsSplit() {
        List<Backtest> runs = runs(
                Double.POSITIVE_INFINITY,
                250,
                ES,
                capital -> Arrays.stream(capital).map(part -> 0.8 * part).toArray());
        assertThat(share(runs, run -> run.verdict() == Verdict.TOO_LOW)).isGreaterThanOrEqualTo(0.6);
        assertThat(share(runs, run -> run.split() == SplitVerdict.UNFAIR)).isLessThanOrEqualTo(0.1);
        assertThat(share(runs, run -> run.dailySplit().verdict() == SplitVerdict.UNFAIR))
                .isLessThanOrEqualTo(0.08);
    }

    @Test
    void movedCapitalNamesWhoIsUnderAndOvercharged() {
        List<Backtest> runs = runs(Double.POSITIVE_INFINITY, 1_000, ES, capital ->
                new double[] {0.7 * capital[0], capital[1] + 0.3 * capital[0], capital[2]});
        assertThat(share(
                        runs,
                        run -> run.constituents().get(0).charge() == Verdict.TOO_LOW
                                && run.constituents().get(1).charge() == Verdict.TOO_HIGH))
                .isGreaterThan(0.9);
        // AAPL has 504 parts in 1,655 of the total's variance, and about as much of its capital.
        double moved = 0.3 * 504 / 1_655;
        assertThat(share(runs, run -> Math.abs(run.dailySplit().misplaced() / moved - 1) < 1 / 3.0))
                .isGreaterThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"Infinity", "5"})
    void theDetectableShortfallIsHonestToWithinAQuarter(double degrees) {
        double stated = runs(degrees, 250, ES, capital -> capital).stream()
                .mapToDouble(Backtest::detectable)
                .sorted()
                .toArray()[RUNS / 2];
        double[] found = DoubleStream.of(0.8, 1.25)
                .map(times -> share(
                        runs(
                                degrees,
                                250,
                                ES,
                                capital -> Arrays.stream(capital)
                                        .map(part -> part * (1 - times * stated))
                                        .toArray()),
                        run -> run.verdict() == Verdict.TOO_LOW))
                .toArray();
        assertThat(0.8).isBetween(found[0], found[1]);
    }

    @Test
    void andSoIsTheDetectableMischarge() {
        double stated = runs(5, 1_000, ES, capital -> capital).stream()
                .mapToDouble(Backtest::splitDetectable)
                .sorted()
                .toArray()[RUNS / 2];
        // The second stock varies most apart from the total, so its share is the hardest to judge.
        double[] found = DoubleStream.of(0.8, 1.25)
                .map(times -> share(
                        runs(5, 1_000, ES, capital -> {
                            double moved =
                                    times * stated * Arrays.stream(capital).sum();
                            return new double[] {capital[0] + moved / 2, capital[1] - moved, capital[2] + moved / 2};
                        }),
                        run -> run.constituents().get(1).charge() == Verdict.TOO_LOW))
                .toArray();
        assertThat(0.8).isBetween(found[0], found[1]);
    }

    /** A plain t-test rejects one such run in eight. The true figures are those of a million rows. */
    @Test
    void aShortRunOfOptionsRaisesFewFalseAlarmsByDay() {
        Random random = new Random(1);
        double[][] rows = new double[RUNS * 1_000][];
        Arrays.setAll(rows, row -> {
            double first = random.nextGaussian();
            double second = 0.6 * first + 0.8 * random.nextGaussian();
            return new double[] {
                first, 0.3 * first - 0.4 * (first * first - 1), 0.5 * second + 0.2 * (second * second - 1)
            };
        });
        Portfolio all = Samples.portfolio(rows);
        Allocation exact = Model.of("historical", 0.05).allocate(all);
        Portfolio capital =
                Samples.portfolio(Collections.nCopies(500, exact.toArray()).toArray(double[][]::new));
        Portfolio valueAtRisk = Samples.portfolio(
                Collections.nCopies(500, exact.valueAtRisk().stream().toArray()).toArray(double[][]::new));
        List<Backtest> runs = IntStream.range(0, RUNS)
                .mapToObj(run -> DailyCapital.given(all.slice(run * 500, run * 500 + 500), capital, ES)
                        .withValueAtRisk(valueAtRisk)
                        .last(250))
                .map(daily -> Backtest.of(daily, Levels.PUBLISHED, 1, Execution.standard()))
                .toList();
        assertThat(share(runs, run -> run.dailySplit().verdict() == SplitVerdict.FAIR))
                .isGreaterThan(0.92);
    }
}
