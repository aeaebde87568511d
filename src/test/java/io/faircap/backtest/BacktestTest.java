package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.estimator.Model;
import io.faircap.internal.Holm;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.Ties;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestTest {
    private static Backtest given(double[][] pnl, double[][] capital, double alpha, Levels levels) {
        return given(pnl, capital, alpha, levels, Ties.SHARE);
    }

    private static Backtest given(double[][] pnl, double[][] capital, double alpha, Levels levels, Ties ties) {
        return Backtest.of(
                DailyCapital.given(
                        Samples.portfolio(pnl),
                        Samples.portfolio(capital),
                        RiskMeasure.expectedShortfall(alpha).withTies(ties)),
                levels,
                1,
                Execution.standard());
    }

    /** The definition, as a fraction of whole numbers: minus the mean of a column (or of all, for −1) over the tail. */
    private static long[] tail(long[][] secured, int size, int column, Ties ties) {
        long edge = Arrays.stream(secured)
                .mapToLong(row -> Arrays.stream(row).sum())
                .sorted()
                .toArray()[size - 1];
        LongSummaryStatistics below = new LongSummaryStatistics();
        LongSummaryStatistics tied = new LongSummaryStatistics();
        for (long[] row : secured) {
            long total = Arrays.stream(row).sum();
            if (total <= edge) {
                (total < edge ? below : tied).accept(column < 0 ? total : row[column]);
            }
        }
        return ties == Ties.ALL
                ? new long[] {-below.getSum() - tied.getSum(), below.getCount() + tied.getCount()}
                : new long[] {
                    -below.getSum() * tied.getCount() - (size - below.getCount()) * tied.getSum(),
                    size * tied.getCount()
                };
    }

    @Property(seed = "1", tries = 300)
    void followsTheDefinitionsUnderBothConventions(@ForAll long seed, @ForAll Levels levels, @ForAll Ties ties) {
        Random random = new Random(seed);
        int days = 40;
        int size = 5;
        int range = random.nextBoolean() ? 9 : 999;
        long[][] tenths = new long[days][3];
        double[][] pnl = new double[days][3];
        double[][] capital = new double[days][3];
        int buffer = random.nextInt(range) - range / 4;
        for (int day = 0; day < days; day++) {
            for (int column = 0; column < 3; column++) {
                int x = random.nextInt(2 * range + 1) - range;
                int a = buffer + random.nextInt(2);
                tenths[day][column] = (long) x + a;
                pnl[day][column] = x / 10.0;
                capital[day][column] = a / 10.0;
            }
        }
        Backtest backtest = given(pnl, capital, 0.1, levels, ties);
        FairnessCurve curve = backtest.curve();
        int literal = levels == Levels.LITERAL ? 1 : 0;
        OptionalInt acceptable = IntStream.rangeClosed(1, days)
                .filter(k -> tail(tenths, k, -1, ties)[0] <= 0)
                .findFirst();
        assertThat(backtest.upsilon()).isEqualTo(acceptable.isEmpty() ? 1 : (acceptable.getAsInt() - literal) / 40.0);
        for (int column = 0; column < 3; column++) {
            int i = column;
            for (int k = 1; k <= days; k++) {
                long[] tail = tail(tenths, k, i, ties);
                assertThat(curve.deviation(k, i)).isCloseTo(tail[0] / 10.0 / tail[1], within(1e-11));
            }
            Fairness row = backtest.constituents().get(i);
            assertThat(row.deviation().value()).isCloseTo(curve.deviation(size, i), within(1e-11));
            long atAlpha = tail(tenths, size, i, ties)[0];
            IntPredicate crossed = k -> tail(tenths, k, i, ties)[0] * atAlpha <= 0;
            OptionalInt left = IntStream.range(1, size).filter(crossed).max();
            OptionalInt right =
                    IntStream.rangeClosed(size + 1, days).filter(crossed).min();
            int down = 4 - left.orElse(0);
            int up = right.isEmpty() ? 36 : right.getAsInt() - literal - 4;
            boolean silent = literal == 0 && left.isEmpty() && right.isPresent();
            assertThat(row.shift().value())
                    .isCloseTo(atAlpha == 0 ? 0 : (down < up && !silent ? -down : up) / 40.0, within(1e-15));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, SHARE", "1, ALL", "1e6, SHARE"})
    void aLongBacktestFindsFarCrossingsWhereTheCurveHasThem(double steps, Ties ties) {
        int days = 60_000;
        double[][] pnl = Samples.rows(3, days, 5);
        Arrays.stream(pnl).forEach(row -> Arrays.setAll(row, column -> Math.rint(steps * row[column]) / steps));
        double[][] capital = new double[days][];
        Arrays.fill(capital, new double[] {0.25, 1.5, -1, 20, 0.125});
        Backtest backtest = given(pnl, capital, 0.05, Levels.PUBLISHED, ties);
        FairnessCurve curve = backtest.curve();
        for (int column = 0; column < 5; column++) {
            int i = column;
            int crossing = IntStream.rangeClosed(3_002, days)
                    .filter(k -> curve.deviation(k, i) * curve.deviation(3_001, i) <= 0)
                    .findFirst()
                    .orElse(days);
            assertThat(backtest.constituents().get(i).shift().up())
                    .isCloseTo((double) crossing / days - 0.05, within(1e-12));
        }
        assertThat(backtest.constituents().get(0).shift().up()).isBetween(0.5, 0.9);
    }

    @Test
    void theCurveOfAWideBookIsTheSameInBlocks() {
        double[][] pnl = Samples.rows(1, 300, 1_000);
        Backtest backtest = given(pnl, new double[300][1_000], 0.05, Levels.PUBLISHED);
        double[] sorted = Samples.portfolio(pnl).totals();
        Arrays.sort(sorted);
        FairnessCurve curve = backtest.curve();
        for (int k = 1; k <= 300; k++) {
            assertThat(curve.total(k)).isCloseTo(-Arrays.stream(sorted, 0, k).sum() / k, within(1e-8));
        }
    }

    @Test
    void theLiteralRuleReadsDataset2AsTooMuchCapital() {
        Portfolio dataset = Samples.paperPortfolio("paper-prices.csv").last(500);
        long downwards = Stream.of(
                        Model.of("gaussian-plugin", 0.05).withOptions(Map.of("divisor", "n-1")),
                        Model.of("nonparametric", 0.05))
                .flatMap(model ->
                        Backtest.of(DailyCapital.roll(dataset, model, 250), Levels.LITERAL, 1, Execution.standard())
                                .constituents()
                                .stream())
                .filter(row -> row.shift().value() == -0.05 && row.shift().noCrossing())
                .count();
        assertThat(downwards).isEqualTo(15);
    }

    @Test
    void filteredSurvivesTwentyYearsOfRealMarketsAndNonparametricDoesNot() {
        Portfolio portfolio = Samples.paperPortfolio("prices-2004-2024.csv");
        Backtest filtered = Backtest.of(portfolio, Model.of("filtered", 0.05), 250);
        Backtest plain = Backtest.of(portfolio, Model.of("nonparametric", 0.05), 250);
        assertThat(filtered.upsilon()).isCloseTo(0.05, within(0.005));
        assertThat(largestDeviation(filtered)).isLessThan(0.0015);
        assertThat(plain.upsilon()).isCloseTo(0.072, within(0.0005));
        assertThat(largestDeviation(plain)).isCloseTo(0.0058, within(0.00005));
        assertThat(Comparison.of(List.of(plain, filtered)).ranked()).containsExactly(filtered, plain);
    }

    private static double largestDeviation(Backtest backtest) {
        return backtest.constituents().stream()
                .mapToDouble(row -> Math.abs(row.deviation().value()))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian-fair", "nonparametric", "cornish-fisher"})
    void roundingIsNeverAFinding(String estimator) {
        double[][] rows = Samples.rows(5, 2_000, 3);
        Arrays.stream(rows).forEach(row -> {
            row[1] = row[0] / 3;
            row[2] = 0.1;
        });
        Backtest backtest = Backtest.of(Samples.portfolio(rows), Model.of(estimator, 0.05), 250);
        assertThat(backtest.split()).isEqualTo(SplitVerdict.FAIR);
        assertThat(backtest.constituents())
                .allSatisfy(row -> assertThat(row.split().pValue()).isEqualTo(1));
        assertThat(backtest.constituents().get(2).deviation().value()).isZero();
        assertThat(backtest.constituents().get(2).shift().value()).isZero();
    }

    @Test
    void aThinTailGetsANumberAWarningAndNoVerdict() {
        Backtest backtest =
                Backtest.of(Samples.portfolio(Samples.rows(1, 329, 2)), Model.of("nonparametric", 0.05), 250);
        assertThat(backtest.deviation().value()).isFinite();
        assertThat(backtest.verdict()).isEqualTo(Verdict.TOO_FEW_DAYS);
        assertThat(backtest.split()).isEqualTo(SplitVerdict.TOO_FEW_DAYS);
        assertThat(backtest.warnings()).singleElement().asString().contains("only 4 days");
    }

    @Test
    void aGroupFaresAsItsMergedColumnWould() {
        double[][] rows = Samples.rows(2, 700, 3);
        Model model = Model.of("gaussian-fair", 0.05);
        Fairness group = Backtest.of(Samples.portfolio(rows).withGroups(Map.of("G", List.of("X1", "X3"))), model, 250)
                .groups()
                .get(0);
        Fairness merged = Backtest.of(
                        Samples.portfolio(Arrays.stream(rows)
                                .map(row -> new double[] {row[0] + row[2], row[1]})
                                .toArray(double[][]::new)),
                        model,
                        250)
                .constituents()
                .get(0);
        assertThat(group.deviation().value()).isCloseTo(merged.deviation().value(), within(1e-12));
        assertThat(group.deviation().standardError())
                .isCloseTo(merged.deviation().standardError(), within(1e-12));
        assertThat(group.shift()).isEqualTo(merged.shift());
    }

    @Test
    void turnoverIsTheMeanMoveOverTheMeanCapital() {
        Backtest backtest = given(new double[3][2], new double[][] {{1, 3}, {2, 2}, {2, 2}}, 0.05, Levels.PUBLISHED);
        assertThat(backtest.daily().turnover()).isEqualTo(0.25);
        assertThat(backtest.meanCapital()).isCloseTo(4, within(1e-15));
    }

    @Test
    void holmAdjustsAsRDoes() {
        // p.adjust(c(0.01, 0.04, 0.03, 0.005), "holm")
        assertThat(Holm.adjust(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-15));
    }

    @Property(seed = "2", tries = 40)
    void securedDaysTieThoughTheirCapitalIsInThirds(@ForAll long seed, @ForAll Ties ties) {
        double[][] pnl = Samples.tiedRows(seed, 200, 3);
        double[][] thirds = Samples.tiedRows(seed + 1, 200, 3);
        long[][] exact = new long[200][3];
        for (int day = 0; day < 200; day++) {
            for (int column = 0; column < 3; column++) {
                exact[day][column] = Math.round(30 * pnl[day][column] + 10 * thirds[day][column]);
                thirds[day][column] /= 3;
            }
        }
        long[] tail = tail(exact, 11, -1, ties);
        Backtest backtest = given(pnl, thirds, 0.05, Levels.PUBLISHED, ties);
        assertThat(backtest.tailDays()).isEqualTo(ties == Ties.ALL ? tail[1] : 11);
        assertThat(backtest.deviation().value()).isCloseTo(tail[0] / 30.0 / tail[1], within(1e-14));
    }

    @Test
    void oneConstituentGetsNoVerdictOnItsSplit() {
        for (int rows : new int[] {260, 1_000}) {
            Backtest backtest =
                    Backtest.of(Samples.portfolio(Samples.rows(1, rows, 1)), Model.of("historical", 0.05), 250);
            assertThat(backtest.split()).isEqualTo(SplitVerdict.UNDEFINED);
            assertThat(backtest.constituents().get(0).adjustedPValue()).isNaN();
        }
    }
}
