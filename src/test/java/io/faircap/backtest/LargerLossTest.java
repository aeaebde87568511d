package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.measure.RiskMeasure;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Worse news must never give a better verdict. */
class LargerLossTest {
    private static final RiskMeasure ES = RiskMeasure.expectedShortfall(0.05);

    private static Backtest judged(double[][] pnl, double[][] capital, RiskMeasure measure, Scale scale) {
        return Backtest.of(
                DailyCapital.given(Samples.portfolio(pnl), Samples.portfolio(capital), measure),
                scale,
                Levels.PUBLISHED,
                1,
                Execution.standard());
    }

    /** Independent and normal, so that each one's fair capital at 0.05 is 2.0627/√3, which is 1.19. */
    private static double[][] normal(Random random, int days) {
        double[][] pnl = new double[days][3];
        Arrays.stream(pnl).forEach(row -> Arrays.setAll(row, column -> random.nextGaussian()));
        return pnl;
    }

    private static double[][] constant(int days, double... capital) {
        return Collections.nCopies(days, capital).toArray(double[][]::new);
    }

    /** The faults are about as large as can be found, so that many runs lie near the line. */
    @Property(seed = "1", tries = 120)
    void enlargingAnUnderchargedLossInTheTailNeverWeakensTheEvidence(@ForAll long seed, @ForAll Scale scale) {
        Random random = new Random(seed);
        int days = 100 + random.nextInt(400);
        double[][] pnl = normal(random, days);
        double[][] capital = new double[days][];
        Arrays.setAll(capital, day -> new double[] {0.4 + 0.2 * random.nextDouble(), 1.2, 1.3});
        Backtest before = judged(pnl, capital, ES, scale);
        int day = IntStream.range(0, days)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        at -> (Arrays.stream(pnl[at]).sum() + before.daily().total(at))
                                / (scale == Scale.CAPITAL ? before.daily().total(at) : 1)))
                .toList()
                .get(random.nextInt(before.tailDays()));

        pnl[day][0] -= Math.pow(10, random.nextInt(9) - 2);
        Backtest after = judged(pnl, capital, ES, scale);

        assertNoWeaker(before.deviation(), after.deviation());
        Fairness first = before.constituents().get(0);
        assertNoWeaker(first.deviation(), after.constituents().get(0).deviation());
        assertNoWeaker(first.split(), after.constituents().get(0).split());
        if (before.verdict() == Verdict.TOO_LOW) {
            assertThat(after.verdict()).isEqualTo(Verdict.TOO_LOW);
        }
        if (first.charge() == Verdict.TOO_LOW) {
            assertThat(after.split()).isEqualTo(SplitVerdict.UNFAIR);
            assertThat(after.constituents().get(0).charge()).isEqualTo(Verdict.TOO_LOW);
        }
    }

    private static void assertNoWeaker(Estimate before, Estimate after) {
        if (before.value() > 0) {
            assertThat(after.pValue()).isLessThanOrEqualTo(before.pValue() * (1 + 1e-6));
        }
        for (Estimate estimate : List.of(before, after)) {
            assertThat(estimate.low() > 0 || estimate.high() < 0).isEqualTo(estimate.pValue() < 0.05);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 100", "1, 100", "2, 700"})
    void aHugeLossByAnyoneOnAnyDayLeavesEveryRejection(int loser, int day) {
        double[][] pnl = normal(new Random(1), 750);
        pnl[day][loser] = -1e4;
        for (RiskMeasure measure : List.of(ES, RiskMeasure.weightedValueAtRisk(Map.of(0.025, 0.5, 0.1, 0.5)))) {
            Backtest backtest = judged(pnl, constant(750, 0.2, 1.2, 1.2), measure, Scale.MONEY);

            assertThat(backtest.verdict()).isEqualTo(Verdict.TOO_LOW);
            assertThat(backtest.split()).isEqualTo(SplitVerdict.UNFAIR);
            assertThat(backtest.dailySplit().verdict()).isEqualTo(SplitVerdict.UNFAIR);
            // A third of the total of 2.6 is fair, so 0.67 of it is misplaced.
            assertThat(backtest.dailySplit().misplaced()).isCloseTo(0.667 / 2.6, withinPercentage(33));
        }
    }

    @ParameterizedTest
    @EnumSource(Scale.class)
    void theMischargeIsMoneyForTheTotalThatWasHeld(Scale scale) {
        Backtest backtest = judged(normal(new Random(1), 100_000), constant(100_000, 0.2, 1.2, 1.3), ES, scale);
        double[] mischarges = backtest.constituents().stream()
                .mapToDouble(row -> backtest.mischarge(row).value())
                .toArray();

        assertThat(mischarges).containsExactly(new double[] {0.9 - 0.2, 0.9 - 1.2, 0.9 - 1.3}, within(0.03));
        assertThat(Arrays.stream(mischarges).sum()).isCloseTo(0, within(1e-9));
    }

    /** Cash that is added to a desk, and taken off its capital, is no one else's business. */
    @Test
    void cashMovesNoMischarge() {
        double[][] pnl = normal(new Random(1), 500);
        Backtest plain = judged(pnl, constant(500, 0.5, 1, 1), ES, Scale.MONEY);
        Arrays.stream(pnl).forEach(row -> row[1] += 50);
        Backtest withCash = judged(pnl, constant(500, 0.5, -49, 1), ES, Scale.MONEY);

        for (int column = 0; column < 3; column++) {
            Estimate expected = plain.constituents().get(column).split();
            Estimate found = withCash.constituents().get(column).split();
            assertThat(new double[] {found.value(), found.low(), found.high()})
                    .containsExactly(new double[] {expected.value(), expected.low(), expected.high()}, within(1e-8));
        }
    }

    @Test
    void interestOnCashCannotMakeASplitUnfairButARealChargeOnItCan() {
        double[][] pnl = normal(new Random(1), 2_000);
        Arrays.stream(pnl).forEach(row -> row[2] = 0.005);

        // Two independent names need 2.0627/√2 each.
        assertThat(judged(pnl, constant(2_000, 1.4586, 1.4586, -0.001), ES, Scale.MONEY)
                        .constituents()
                        .get(2)
                        .charge())
                .isEqualTo(Verdict.ADEQUATE);
        assertThat(judged(pnl, constant(2_000, 1.4, 1.4, 0.12), ES, Scale.MONEY)
                        .constituents()
                        .get(2)
                        .charge())
                .isEqualTo(Verdict.TOO_HIGH);
    }

    @Test
    void aLargeMeanLossLeavesTheSplitByDayToTheTail() {
        double[][] pnl = normal(new Random(1), 2_000);
        Arrays.stream(pnl).forEach(row -> row[0] -= 20);
        DailySplit split =
                judged(pnl, constant(2_000, 21.19, 1.19, 1.19), ES, Scale.MONEY).dailySplit();

        assertThat(split.days()).isBetween(70, 130);
        assertThat(split.verdict()).isEqualTo(SplitVerdict.FAIR);
    }

    @Test
    void manyHugeLossesTakeBackNoRejectionEither() {
        double[][] pnl = normal(new Random(1), 750);
        IntStream.range(0, 15).forEach(at -> pnl[50 * at + 9][1] = -200);
        Backtest backtest = judged(pnl, constant(750, 0.2, 1.2, 1.2), ES, Scale.MONEY);

        assertThat(List.of(backtest.split(), backtest.dailySplit().verdict())).containsOnly(SplitVerdict.UNFAIR);
    }

    @Test
    void nothingButZerosGetsNoVerdict() {
        Backtest backtest = judged(new double[500][2], new double[500][2], ES, Scale.MONEY);

        assertThat(backtest.verdict()).isEqualTo(Verdict.TOO_FEW_DAYS);
        assertThat(backtest.split()).isEqualTo(SplitVerdict.UNDEFINED);
        assertThat(backtest.dailySplit().verdict()).isEqualTo(SplitVerdict.UNDEFINED);
        assertThat(backtest.warnings()).singleElement().asString().contains("zero on every day");
    }
}
