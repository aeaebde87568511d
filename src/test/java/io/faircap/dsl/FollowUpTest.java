package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FollowUpTest {
    private static final String ALLOCATE = "allocate using: '%s', window: 250, on: '2020-03-16'";

    @TempDir
    Path folder;

    private static double sum(JsonNode rows, String key) {
        return Arrays.stream(Run.numbers(rows, key)).sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"historical", "gaussian-plugin"})
    void explanationsIncrementsAndTradesAreThoseOfNumPy(String estimator) {
        JsonNode results = Fund.results(ALLOCATE.formatted(estimator) + """
    , incremental: true
    explain from: '2020-02-19', to: '2020-03-16'
    whatIf adding: [gold: 2_000_000, Tech: -1_000_000], on: '2020-03-16'
    whatIf without: ['Cyclical'], on: '2020-03-16'
    allocate using: '%s', window: 250, on: '2020-03-16'
    """.formatted(estimator));
        Fund.check(results.at("/0/constituents"), "incremental", estimator + " incremental");
        Fund.check(results.at("/0/groups"), "incremental", estimator + " group incremental");
        JsonNode explanation = results.get(1);
        assertThat(explanation.get("kind").stringValue()).isEqualTo("explanation");
        for (String key : List.of("before", "after", "positions", "market")) {
            Fund.check(explanation.get("constituents"), key, estimator + " " + key);
            assertThat(sum(explanation.get("constituents"), key))
                    .isCloseTo(explanation.get(key).doubleValue(), withinPercentage(1e-8));
        }
        assertThat(explanation.get("before").doubleValue()
                        + explanation.get("positions").doubleValue()
                        + explanation.get("market").doubleValue())
                .isCloseTo(results.at("/0/total").doubleValue(), withinPercentage(1e-8));
        assertThat(results.at("/2/kind").stringValue()).isEqualTo("what-if");
        Fund.check(results.at("/2/constituents"), "before", estimator + " after");
        Fund.check(results.at("/2/constituents"), "after", estimator + " adding");
        Fund.check(results.at("/3/constituents"), "after", estimator + " without");
        assertThat(results.at("/4/total")).isEqualTo(results.at("/0/total"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'historical'", "{ w -> w.allocate('historical') }"})
    void earningsAndFactorsAreThoseOfNumPy(String estimator) {
        JsonNode result = Fund.results(
                        "allocate using: " + estimator
                                + ", window: 250, on: '2020-03-16', incremental: true, hurdle: 0.0004, factors: 'dsl-examples/fund-factors.csv'")
                .get(0);
        for (String key : List.of("expected", "returnOnCapital", "valueAdded")) {
            Fund.check(result.get("constituents"), key, key);
        }
        Fund.check(result.get("constituents"), "incremental", "historical incremental");
        Fund.check(result.get("factors"), "exposure", "exposure");
        Fund.check(result.get("factors"), "capital", "factors");
        assertThat(result.at("/factors/3/name").stringValue()).isEqualTo("Residual");
        assertThat(sum(result.get("factors"), "capital"))
                .isCloseTo(result.get("total").doubleValue(), withinPercentage(1e-8));
        assertThat(sum(result.get("constituents"), "valueAdded"))
                .isCloseTo(result.get("valueAdded").doubleValue(), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"historical", "filtered", "gaussian-plugin", "gaussian-fair", "student-t"})
    void contributionsToValueAtRiskAreThoseOfSciPy(String estimator) {
        JsonNode result = Fund.results(ALLOCATE.formatted(estimator) + ", measure: valueAtRisk(0.02)")
                .get(0);
        Fund.check(result.get("constituents"), "capital", "var " + estimator);
        assertThat(result.get("valueAtRisk").doubleValue())
                .isCloseTo(result.get("total").doubleValue(), withinPercentage(1e-8));
    }

    @Test
    void aHedgeHasNoReturnOnCapitalAndIsCalledOne() {
        assertThat(Run.study(folder, "portfolio 'desk.csv'; allocate hurdle: 0.0004")
                        .succeeded()
                        .out())
                .containsPattern("Hedges .* -  .*a hedge");
    }

    @Test
    void aCandidateIsMatchedByItsDates() {
        JsonNode results = Run.results(folder, """
    def candidate = portfolio { pnl 'desk.csv', columns: ['FX', 'Hedges'] }
    portfolio { pnl 'desk.csv', columns: ['Rates', 'FX'], from: '2022-01-01', to: '2023-06-30' }
    whatIf adding: candidate, window: 200
    portfolio { pnl 'desk.csv', to: '2023-06-30'; positions Rates: 1, FX: 2, Hedges: 1 }
    allocate window: 200
    """);
        assertThat(Run.numbers(results.at("/0/constituents"), "after"))
                .containsExactly(Run.numbers(results.at("/1/constituents"), "capital"), within(1e-6));
    }

    /** By hand: the tail is the worst row, and with A's probability of 0.1 at an alpha of 0.2 half of the next. */
    @Test
    void probabilitiesAndLawsCarryOver() {
        JsonNode results = Run.results(folder, """
    portfolio { losses([A: [10, 0, 0], B: [0, 4, 0], P: [0.1, 0.3, 0.6]], probability: 'P') }
    allocate using: 'historical', alpha: 0.2, incremental: true, hurdle: 0.1
    whatIf without: ['A']
    portfolio { simulate covariance: [[9, 0], [0, 16]], names: ['A', 'B']; positions A: 1 }
    allocate using: 'true', measure: valueAtRisk(0.025)
    whatIf adding: [B: 1]
    """);
        assertThat(Run.numbers(results.at("/0/constituents"), "incremental"))
                .containsExactly(new double[] {3, 2}, within(1e-12));
        assertThat(Run.numbers(results.at("/0/constituents"), "expected"))
                .containsExactly(new double[] {-1, -1.2}, within(1e-12));
        assertThat(results.at("/1/after").doubleValue()).isCloseTo(4, within(1e-12));
        assertThat(results.at("/3/after").doubleValue()).isCloseTo(5 * 1.959963985, within(1e-8));
    }

    @Test
    void storedVectorsAreExplainedByNewClosedAndKeptNames() {
        Run.write(
                folder.resolve("v.csv"),
                "AsOf,Trade,PnL\n2024-01-02,Old,-3;1\n2024-01-02,Kept,-5;2\n2024-01-03,Kept,-6;1\n2024-01-03,New,-10;4\n");
        JsonNode result = Run.results(
                        folder,
                        "portfolio { scenarios 'v.csv', asOf: 'AsOf' }; explain from: '2024-01-02', using: 'historical', alpha: 0.5")
                .get(0);
        assertThat(Stream.of("before", "new", "closed", "kept", "positions", "market", "after")
                        .map(key -> result.get(key).doubleValue()))
                .containsExactly(8.0, 10.0, -3.0, 1.0, 7.0, 1.0, 16.0);
    }

    @Test
    void everyNewResultIsExportedAndReported() {
        Run.of("run", "dsl-examples/15-changing-book.groovy", "-P", "folder=" + folder)
                .succeeded();
        assertThat(Run.read(folder.resolve("fund.html")))
                .contains("\"type\":\"waterfall\"", "Capital by factor", "What if: adding");
        Fund.results(ALLOCATE.formatted("historical")
                + ", factors: 'dsl-examples/fund-factors.csv'; explain from: '2020-02-19'; whatIf without: ['Tech']; export '"
                + folder + "/all.csv'; export '" + folder + "/all.xlsx'");
        assertThat(Run.read(folder.resolve("all.csv")))
                .contains(
                        "allocation,historical,factors,,,Oil,exposure,",
                        "explanation,historical,constituents,,,Tech,market,",
                        "what-if,historical,groups,,,Cyclical,after,");
    }

    @Test
    void aStudyThatUsesTheNewWordsAsItsOwnNamesStillRuns() {
        assertThat(Run.study(folder, """
    def scenarios() { 'desk.csv' }
    def whatIf(x) { x + 1 }
    units = { 2 }
    horizon = 300
    def valueAtRisk = 7
    portfolio { pnl scenarios(), last: horizon; positions FX: units(), Rates: whatIf(1) }
    for (explain in [[size: 5]]) println "${explain.size} $valueAtRisk ${portfolio().days}"
    """).succeeded().out()).isEqualTo("5 7 300\n");
    }
}
