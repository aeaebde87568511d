package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What a backtest says of large losses, of money, and of Basel's light. */
class VerdictsTest {
    private static final Path CASES = Path.of("src/test/resources/cases").toAbsolutePath();
    private static final String UNDERCHARGED =
            "backtest capital: '" + CASES.resolve("alder-undercharged.csv") + "', valueAtRisk: 1300";
    private static final String STEADY = "portfolio '" + CASES.resolve("steady-pnl.csv") + "'; ";

    @TempDir
    Path folder;

    private String withLastDay(String pnl) {
        Run.write(
                folder.resolve("pnl.csv"),
                Run.read(CASES.resolve("steady-pnl.csv")).replaceFirst("2023-11-17,.*", "2023-11-17," + pnl));
        return "portfolio 'pnl.csv'; ";
    }

    private String printed(String study) {
        return Run.study(folder, study).succeeded().out().replace('\n', ' ');
    }

    @Test
    void aLossOfNinetyTwoTimesTheCapitalTakesBackNoRejection() {
        String crash = withLastDay("-150000,-565,462") + UNDERCHARGED;
        JsonNode results = Run.results(folder, STEADY + UNDERCHARGED + "; " + crash);

        for (JsonNode backtest : results) {
            assertThat(backtest.get("verdict").stringValue()).isEqualTo("too-low");
            assertThat(backtest.get("split").stringValue()).isEqualTo("unfair");
            assertThat(backtest.at("/dailySplit/verdict").stringValue()).isEqualTo("unfair");
            assertThat(backtest.at("/dailySplit/undercharged").stringValue()).isEqualTo("Alder");
            JsonNode alder = backtest.at("/constituents/0");
            assertThat(alder.get("charge").stringValue()).isEqualTo("undercharged");
            assertThat(236.0)
                    .isBetween(
                            alder.get("mischargeLow").doubleValue(),
                            alder.get("mischargeHigh").doubleValue());
        }
        JsonNode worst = results.at("/1/worstDay");
        assertThat(worst.get("day").stringValue() + worst.get("name").stringValue())
                .isEqualTo("2023-11-17Alder");
        assertThat(worst.get("loss").doubleValue()).isEqualTo(150_103);
        assertThat(worst.get("multiple").doubleValue()).isCloseTo(150_103 / 1_626.0, within(1e-9));
        Run strict = Run.study(folder, crash, "--strict");
        assertThat(strict.status()).isEqualTo(3);
        assertThat(strict.out().replace('\n', ' '))
                .contains(
                        "Worst day: 2023-11-17 lost 150,103, 92 times its capital; Alder lost most.",
                        "One day is more than half of G: 2023-11-17")
                .containsPattern("Birch \\(\\d+ too much\\) pay for Alder");
    }

    @Test
    void aLossByTheOverchargedDesksCannotHideTheSplit() {
        assertThat(printed(withLastDay("-75,-120000,-180000") + UNDERCHARGED))
                .containsPattern("Split: unfair \\(p < 0.001\\), without 2023-11-17\\.")
                .contains("Undercharged: Alder.");
    }

    @Test
    void aRunThatOneLossHasSwampedIsTooWeakToTell() {
        String study = withLastDay("-150000,-565,462") + "backtest using: 'historical', window: 250";

        assertThat(Run.results(folder, study).at("/0/verdict").stringValue()).isEqualTo("adequate");
        assertThat(printed(study))
                .contains("Level: the run is too weak to tell", "Split: the run is too weak to tell")
                .doesNotContain("adequate");
    }

    @Test
    void underchargedPutsAreFoundByDay() {
        JsonNode split = Run.results(
                        folder,
                        "portfolio '" + CASES.resolve("options-pnl.csv")
                                + "'; backtest using: 'gaussian-plugin', window: 250")
                .at("/0/dailySplit");

        assertThat(split.get("verdict").stringValue() + " "
                        + split.get("undercharged").stringValue())
                .isEqualTo("unfair Puts");
    }

    @Test
    void aCurrencyKeepsTheOpeningVerdicts() {
        assertThat(printed("portfolio { pnl 'desk.csv'; currency 'USD' }; backtest window: 250"))
                .containsPattern("amounts in USD +Level: ");
    }

    @Test
    void aMixtureSaysWhichDaysItJudged() {
        String mixed = STEADY + UNDERCHARGED + ", valueAtRiskAlpha: 0.05, measure: weightedVar([0.025: 0.5, 0.1: 0.5])";
        JsonNode results = Run.results(folder, mixed + "; " + mixed.replace("1300", "700"));

        // A value-at-risk cannot be of a mixture's level, so it has no say.
        assertThat(results.at("/0/dailySplit")).isEqualTo(results.at("/1/dailySplit"));
        assertThat(printed(mixed)).contains("0.8 of the capital (in place of a value-at-risk of its alpha)");
    }

    @Test
    void theMonitorsEvidenceIsExported() {
        Run.study(
                        folder,
                        STEADY + "def test = " + UNDERCHARGED
                                + "; export 'all.csv'; export 'one.csv', table: 'evidence'\n" + "assert new File('"
                                + folder.resolve("one.csv")
                                + "').readLines().last() == \"2023-11-17,${test.daily.logEvidence.last()}\"")
                .succeeded();

        assertThat(Run.read(folder.resolve("all.csv")))
                .contains(",evidence,,2023-11-17,,logEvidence,", "dailySplit.leftOut");
    }

    @Test
    void baselsLightCountsTheLast250DaysAndTheDroppedOnes() {
        String study = """
                def days = (0..<1003).collect { java.time.LocalDate.of(2020, 1, 1).plusDays(it) }
                portfolio { pnl([A: days.indices.collect { it > 939 && it % 6 == 0 && it < 1000 ? -3 : Math.sin(it) }], dates: days) }
                def held = days - days[5, 6, 900]
                backtest capital: [A: [3] * 1000], dates: held, valueAtRisk: 2, alpha: 0.025, valueAtRiskAlpha: 0.01""";
        JsonNode classic = Run.results(folder, study).at("/0/classic");

        assertThat(classic.at("/trafficLight/zone").stringValue()).isEqualTo("green");
        assertThat(classic.get("lastYear").toString())
                .isEqualTo("{\"exceedances\":10,\"zone\":\"red\",\"daysDropped\":1}");
        assertThat(classic.get("daysDropped").intValue()).isEqualTo(3);
        assertThat(printed(study))
                .contains("red, with 10 exceedances in the last 250 days", "Dropped for a missing figure: 3 days");
    }

    @Test
    void aDayWithoutPnlIsCountedAsDroppedToo() {
        Run.write(
                folder.resolve("gap.csv"),
                Run.read(CASES.resolve("steady-pnl.csv")).replaceFirst("(2023-11-14,)[^,]*", "$1"));
        JsonNode results = Run.results(
                folder, "portfolio { pnl 'gap.csv', missing: 'drop' }; backtest window: 250; " + UNDERCHARGED);

        assertThat(results)
                .extracting(
                        backtest -> backtest.at("/classic/lastYear/daysDropped").intValue())
                .containsExactly(1, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            backtest capital: 'desk.csv' | the portfolio's own P&L
            backtest valueAtRisk: 1e6 | The expected shortfall is missing
            backtest capital: [VaR: [1e6] * 1000], valueAtRisk: 'VaR' | The expected shortfall is missing
            portfolio { pnl([A: [1e-170, -2e-170]]) } | below 1e-100
            backtest challenger: 'histerical' | challenger: There is no estimator
            """)
    void whatCannotBeTestedIsRefused(String verb, String message) {
        Run run = Run.study(folder, "portfolio 'desk.csv'; " + verb);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aDeviationThatNeverChangesSignHasNoBar() {
        Run.study(folder, withLastDay("-150000,-565,462") + UNDERCHARGED + "; report 'page.html'")
                .succeeded();

        assertThat(Run.read(folder.resolve("page.html")))
                .containsPattern("Shift of alpha[^}]*\"Alder \\*\".*?\\[null,");
    }
}
