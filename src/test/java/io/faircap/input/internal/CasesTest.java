package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Whole studies on the files of src/test/resources/cases, against figures from NumPy. */
class CasesTest {
    private static Run run(String word, String file, String options) {
        return Run.of(
                "eval",
                "portfolio { " + word + " 'src/test/resources/cases/" + file + "'" + options
                        + " }; allocate using: 'historical', alpha: 0.05",
                "--format",
                "json");
    }

    private static void assertCapital(Run run, Map<String, Double> expected) {
        JsonNode rows = run.json().at("/results/0/constituents");
        assertThat(rows.valueStream().map(row -> row.get("name").stringValue()))
                .containsExactlyInAnyOrderElementsOf(expected.keySet());
        rows.forEach(row -> assertThat(row.get("capital").doubleValue())
                .isCloseTo(expected.get(row.get("name").stringValue()), within(5e-5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vectors.csv", "dates-across.csv", "scenarios-across.csv"})
    void constituentsInRows(String file) {
        Run run = run("pnl", file, "");
        assertCapital(run, Map.of("T1", 12412.27, "T2", 14279.67, "T3", 5965.194, "T4", 9932.474));
        assertThat(run.err()).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({
        "names-letter-case.csv,Rates,Crédit,only in letter case",
        "names-accents.csv,Rates,Crédit,",
        "names-cp1251.csv,Ставки,Кредит,encoding:",
        "iso-dates.xlsx,Rates,Crédit,"
    })
    void namesAndFormats(String file, String first, String second, String warning) {
        Run run = run("pnl", file, "");
        assertCapital(run, Map.of(first, 14713.002, second, 14145.896));
        if (warning == null) {
            assertThat(run.err()).doesNotContain("warning");
        } else {
            assertThat(run.err()).contains("warning", warning);
        }
    }

    @Test
    void yearsWithoutALoss() {
        Run whole = run("losses", "year-losses.csv", ", rows: 200");
        assertCapital(whole, Map.of("Wind", 92240.3, "Quake", 134882.3));
        assertThat(whole.err()).doesNotContain("warning");
        assertThat(run("losses", "year-losses.csv", "").err())
                .contains("error", "gaps", "rows:")
                .doesNotContain("missing: 'zero'");
        for (String options : List.of(", missing: 'zero'", ", sum: true", ", rows: 59")) {
            assertThat(run("losses", "year-losses.csv", options).succeeded().err())
                    .contains("warning", "gaps", "rows:");
        }
    }

    @Test
    void probabilities() {
        assertCapital(
                run("losses", "probabilities.csv", ", probability: 'Probability'"),
                Map.of("Wind", 19.8, "Quake", 100.0));
        assertThat(run("losses", "probabilities.csv", ", columns: ['Wind', 'Quake']")
                        .err())
                .contains("warning", "probability: 'Probability'");
    }
}
