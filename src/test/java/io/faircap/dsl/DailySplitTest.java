package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.cli.Run;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The test of each day's split, and the blend that answers it. */
class DailySplitTest {
    private static final String DESK = "portfolio 'dsl-examples/desk.csv'\n";
    private static final String HISTORICAL = "backtest using: 'historical', alpha: 0.05, window: 250";

    private static void check(JsonNode backtest, String referenceCase) {
        Map<String, Double> expected = Fund.expected(referenceCase);
        assertThat(expected).containsOnlyKeys("pValue", "misplaced", "days");
        expected.forEach(
                (key, value) -> assertThat(backtest.get("dailySplit").get(key).doubleValue())
                        .as("%s of %s", key, referenceCase)
                        .isCloseTo(value, withinPercentage(1e-7)));
        assertThat(backtest.at("/dailySplit/verdict").stringValue())
                .isEqualTo(expected.getOrDefault("pValue", 1.0) < 0.05 ? "unfair" : "fair");
    }

    private static String printed(String code) {
        return Run.of("eval", code).succeeded().out();
    }

    @Test
    void aBacktestItsPeriodsAndAComparisonAgreeWithNumPy() {
        JsonNode results =
                Fund.run(DESK + HISTORICAL + ", periods: 'year'; compare using: ['historical'], window: 250");
        check(results.get(0), "daily desk");
        check(results.at("/0/periods/2"), "daily desk 2023");
        check(results.at("/1/backtests/0"), "daily desk");
    }

    @Test
    void anyEstimatorCanBeTheChallenger() {
        JsonNode results = Fund.run(DESK + "estimator('own') { w -> w.allocate('gaussian-plugin') }\n" + HISTORICAL
                + ", challenger: 'gaussian-plugin'; " + HISTORICAL + ", challenger: 'own'");
        check(results.get(0), "daily desk gaussian");
        check(results.get(1), "daily desk gaussian");
        assertThat(results.at("/1/dailySplit/challenger").stringValue()).isEqualTo("own");
    }

    @Test
    void aChangingBookIsChallengedOnEachDaysOwnPositions() {
        check(Fund.results(HISTORICAL + ", days: 1000").get(0), "daily fund");
    }

    @Test
    void capitalFromElsewhereIsChallengedOnTheEarlierRows() {
        String study = "def desk = " + DESK
                + "backtest capital: desk.names.collectEntries { [it, [400_000] * 1000] }, alpha: 0.05";
        check(Fund.run(study).get(0), "daily equal");
        assertThat(printed(study).replace('\n', ' ')).contains("0.8 of the capital (in place of a value-at-risk)");
    }

    @Test
    void andForAChangingBookOnThatDaysPositionsUnderTheEarlierMoves() {
        String study = "def fund = " + Fund.BOOK.formatted("")
                + "backtest capital: fund.names.collectEntries { [it, [40_000] * fund.days] }, alpha: 0.05";
        check(Fund.run(study).get(0), "daily fund flat");
    }

    @Test
    void daysWithHardlyAnyCapitalAreLeftOutAndCounted() {
        String study = "def desk = " + DESK
                + "def held = (0..<1000).collect { 400_000 * (it % 7 ? 1 : 1e-4) * (it % 11 ? 1 : -1) }\n"
                + "backtest capital: desk.names.collectEntries { [it, held] }, alpha: 0.05";
        check(Fund.run(study).get(0), "daily thin");
        long leftOut = Math.round(Fund.expected("thin").get("exceeding")
                - Fund.expected("daily thin").get("days"));
        assertThat(printed(study).replace('\n', ' ')).contains("Not judged: " + leftOut + " more such days");
    }

    @Test
    void theVerdictsComeFirstAndStrictIgnoresThisOne() {
        Run run = Run.of(
                "eval", Fund.BOOK.formatted("") + "backtest using: 'filtered', alpha: 0.025, window: 250", "--strict");
        assertThat(run.succeeded().out())
                .containsPattern(
                        "\n\nLevel: adequate.*\nSplit: no evidence.*\nSplit by day: unfair.*\nMonitor: no alarm.\nWorst day: .*\n\nConstituent")
                .contains("Classic tests: all pass")
                .doesNotContain("Kupiec");
    }

    @Test
    void itNamesWhoPaysTooLittleAndTooMuch() {
        assertThat(printed("""
                        portfolio { simulate covariance: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], names: ['A', 'B', 'C'] }
                        backtest capital: [A: [1.2] * 1000, B: [2.2] * 1000, C: [0.2] * 1000], alpha: 0.05""").replace('\n', ' '))
                .contains("Most undercharged lately: C. Most overcharged lately: B.");
    }

    @Test
    void thereIsNoVerdictWithoutASplitOrWithoutDays() {
        JsonNode results = Fund.run(DESK + HISTORICAL
                + ", days: 20; portfolio { pnl 'dsl-examples/desk.csv', columns: ['FX'] }; " + HISTORICAL);
        assertThat(results.at("/0/dailySplit/verdict").stringValue()).isEqualTo("too-few-days");
        assertThat(results.at("/1/dailySplit/verdict").stringValue()).isEqualTo("undefined");
        assertThat(results.at("/0/dailySplit/misplaced").isNull()).isTrue();
    }

    @Test
    void aBlendAgreesWithNumPy() {
        String common = "allocate on: '2020-03-16', window: 250, blend: 0.3, using: ";
        JsonNode results =
                Fund.results(common + "'historical', blendDecay: 1; " + common + "'filtered', base: 'historical'");
        Fund.check(results.at("/0/constituents"), "capital", "blend historical");
        Fund.check(results.at("/1/constituents"), "capital", "blend filtered");
    }

    @Test
    void aChargeAboveTheStandAloneCapitalIsExplained() {
        String study = Fund.BOOK.formatted("") + "allocate alpha: 0.025, on: '2020-03-16', window: 250, using: ";
        assertThat(printed(study + "'filtered'")).contains("Charged more than stand-alone: Utilities");
        assertThat(printed(study + "'historical'")).doesNotContain("Charged more");
    }
}
