package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Distortions, capital less the mean, and value-at-risk on weighted rows or at a level of its own. */
class MeasuresTest {
    private static final String CASES = "src/test/resources/cases/";
    private static final String INSCO = "portfolio { losses '" + CASES + "insco.csv' }\n";
    private static final String WIND =
            "portfolio { losses '" + CASES + "wind-quake.csv', probability: 'Probability' }\n";
    private static final String DESK = "portfolio 'dsl-examples/desk.csv'\n";
    private static final String BASEL = "portfolio '" + CASES + "desk-pnl.csv'; def ours = [capital: '" + CASES
            + "desk-capital.csv', valueAtRisk: 'VaR99']\n";

    private static double[] capital(JsonNode result) {
        return Run.numbers(result.get("constituents"), "capital");
    }

    @ParameterizedTest
    @CsvSource({
        "proportionalHazard(0.7205), 14.0595, 18.3494, 21.1557",
        "distortion { s -> s ** 0.7205 }, 14.0595, 18.3494, 21.1557",
        "wang(0.3427), 14.1091, 18.6375, 20.8180",
        "dual(1.5952), 14.1268, 19.1169, 20.3220"
    })
    void distortionsGiveThePublishedSplit(String measure, double a, double b, double c) {
        JsonNode results = Fund.run(INSCO + """
                def m = %s
                ['historical', 'nonparametric', 'nonparametric-scaled'].each { allocate using: it, measure: m }
                def table = portfolio '%sinsco.csv'
                portfolio { losses(table.columns + [P: [0.1] * 10], probability: 'P') }
                allocate using: 'historical', measure: m""".formatted(measure, CASES));
        assertThat(results)
                .hasSize(4)
                .allSatisfy(
                        result -> assertThat(capital(result)).containsExactly(new double[] {a, b, c}, within(5e-5)));
    }

    /** Wang's transform shifts a normal law, the mean of the worse of two is 1/√π, and the others are SciPy's quadrature. */
    @ParameterizedTest
    @CsvSource({
        "normal, wang(0.3), 0.3",
        "normal, dual(2), 0.5641895835",
        "normal, proportionalHazard(0.7), 0.3416591153",
        "normal, 'distortion { Math.min(1, it / 0.05) }', 2.0627128075",
        "student-t, proportionalHazard(0.7), 0.3672020049",
        "student-t, wang(0.3), 0.2969580264"
    })
    void aLawsDistortedMeanIsExact(String law, String measure, double expected) {
        JsonNode results =
                Fund.run("portfolio { simulate '%s', covariance: [[1]] }; allocate using: 'true', measure: %s"
                        .formatted(law, measure));
        assertThat(results.at("/0/total").doubleValue()).isCloseTo(expected, within(1e-6));
    }

    @Test
    void aDistortionWithCornersIsItsMixtureEverywhere() {
        JsonNode results = Fund.run(DESK + """
                for (m in [weightedVar([0.013: 0.3, 0.2: 0.7]), distortion { 0.3 * Math.min(1, it / 0.013) + 0.7 * Math.min(1, it / 0.2) }]) {
                    ['historical', 'gaussian-fair', 'student-t', 'ewma'].each { allocate using: it, measure: m }
                    backtest using: 'historical', measure: m
                }""");
        for (int at = 0; at < 5; at++) {
            String key = at == 4 ? "meanCapital" : "capital";
            assertThat(Run.numbers(results.get(5 + at).get("constituents"), key))
                    .containsExactly(Run.numbers(results.get(at).get("constituents"), key), within(1.0));
        }
    }

    @Test
    void aBacktestUnderADistortionTellsTheTruthFromTooLittle() {
        JsonNode results = Fund.run("""
                portfolio { simulate covariance: [[1, 0.3], [0.3, 2]], days: 3000 }
                backtest using: 'true', measure: wang(1)
                backtest using: { w -> w.allocate('true') * 0.8 }, measure: wang(1)""");
        assertThat(results.at("/0/verdict").stringValue()).isEqualTo("adequate");
        assertThat(results.at("/1/verdict").stringValue()).isEqualTo("too-low");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'historical'", "{ w -> w.allocate('historical') }"})
    void lessMeanTakesOffEachMeanOnceAndCarriesOn(String using) {
        JsonNode results =
                Fund.run(INSCO + "allocate alpha: 0.2, lessMean: true, standAlone: true, incremental: true, using: "
                        + using + "; whatIf without: ['C']");
        assertThat(capital(results.get(0)))
                .containsExactly(new double[] {16.5 - 13.4, 14 - 18.3, 52 - 14.9}, within(1e-12));
        assertThat(results.at("/0/valueAtRisk").doubleValue()).isCloseTo(55 - 46.6, within(1e-12));
        assertThat(results.at("/0/constituents/0/standAlone").doubleValue()).isCloseTo(21.5 - 13.4, within(1e-12));
        assertThat(results.at("/0/constituents/2/incremental").doubleValue())
                .isCloseTo(35.9 - (42.5 - 31.7), within(1e-12));
        assertThat(results.at("/1/after").doubleValue()).isCloseTo(42.5 - 31.7, within(1e-12));
        assertThat(results.at("/1/measure").stringValue()).endsWith("less the mean loss");
    }

    @Test
    void valueAtRiskWithProbabilitiesIsTheMeanOfTheRowsAtTheQuantile() {
        JsonNode results = Fund.run(WIND + """
                allocate using: 'historical', measure: valueAtRisk(0.01)
                portfolio { losses([P: [0.9, 0.02, 0.06, 0.02], A: [0, 10, 2, 30], B: [0, 0, 8, 0]], probability: 'P') }
                allocate using: 'historical', measure: valueAtRisk(0.05)""");
        assertThat(capital(results.get(0))).containsExactly(0, 100);
        assertThat(capital(results.get(1))).containsExactly(new double[] {4, 6}, within(1e-12));
    }

    @Test
    void likelihoodRatiosFillTheTailAndOutliveACopy() {
        JsonNode results = Fund.run(
                "def drawn = portfolio { losses '" + CASES + "likelihood-ratios.csv', likelihood: 'LHR' }\n" + """
                allocate using: 'historical', alpha: 0.01
                whatIf adding: [Nothing: [0] * 400]
                portfolio { pnl drawn, columns: ['Retail', 'Corporate'] }
                allocate using: 'historical', alpha: 0.01""");
        for (int at : List.of(0, 2)) {
            assertThat(capital(results.get(at))).containsExactly(new double[] {401.8177, 1292.2564}, within(5e-5));
            assertThat(results.get(at).get("standardError").doubleValue()).isPositive();
        }
        assertThat(results.at("/1/after").doubleValue()).isCloseTo(401.8177 + 1292.2564, within(1e-4));
    }

    @Test
    void aValueAtRiskOfItsOwnLevelIsOnlyCounted() {
        String study = BASEL
                + "backtest(ours + [alpha: 0.025, valueAtRiskAlpha: 0.01]); compare using: [ours + [name: 'Ours', valueAtRiskAlpha: 0.01]], alpha: 0.025";
        JsonNode results = Fund.run(study);
        assertThat(results.at("/0/classic/exceedances").intValue()).isEqualTo(6);
        assertThat(results.at("/0/classic/trafficLight/zone").stringValue()).isEqualTo("yellow");
        assertThat(List.of(
                        "/0/classic/z2/pValue", "/0/classic/noldeZiegel/pValue", "/0/monitor", "/1/backtests/0/score"))
                .allMatch(path -> results.at(path).isNull());
        Run run = Run.of("eval", study).succeeded();
        assertThat(run.out())
                .contains("Value-at-risk at 0.01: yellow", "are left out", "value-at-risk of another alpha");
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void aValueAtRiskNearTheCapitalIsDoubted() {
        assertThat(Run.of("eval", BASEL + "backtest(ours + [alpha: 0.025])")
                        .succeeded()
                        .err())
                .contains("probably of another alpha", "valueAtRiskAlpha:");
        assertThat(Run.of("eval", BASEL + "backtest capital: [Rates: [305] * 250], valueAtRisk: 255, alpha: 0.025")
                        .succeeded()
                        .err())
                .doesNotContain("warning");
    }
}
