package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Samples;
import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The automatic blend, and the choice among models by a grid and a holdout. */
class ChoosingTest {
    private static final Path CASES = Path.of("src/test/resources/cases").toAbsolutePath();
    private static final String DESK = "portfolio { pnl 'desk.csv'; groups Linear: ['Rates', 'FX'] }\n";
    private static final String GRID =
            "[name: 'filtered', df: 5, grid: [window: [250, 500], decay: [0.94, 0.97], blend: [0, 'auto']]]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        // Two rows tie at the edge of this tail, and share its last one and a half places.
        "steady-pnl.csv, 0.75, 421.1702, 658.3670, 865.7428",
        "slightly-bent-pnl.csv, 0.666684, 543.6398, 669.1436, 920.2566",
        "options-pnl.csv, 0, 1942.5733, 1746.56, 381.7467"
    })
    void theAutomaticBlendFadesAsTheBookBends(String file, double blend, double first, double second, double third) {
        JsonNode results = Run.results(
                folder,
                "portfolio '" + CASES.resolve(file)
                        + "'; def auto = allocate using: 'historical', blend: 'auto'; allocate using: 'historical', blend: auto.blendUsed");

        assertThat(results.at("/0/blendUsed").doubleValue()).isCloseTo(blend, within(5e-7));
        assertThat(Run.numbers(results.at("/0/constituents"), "capital"))
                .containsExactly(new double[] {first, second, third}, within(5e-5));
        // The standard errors take the blend as known.
        assertThat(Run.numbers(results.at("/0/constituents"), "standardError"))
                .containsExactly(Run.numbers(results.at("/1/constituents"), "standardError"), within(1e-9));
    }

    @Test
    void underFilteredItLooksAtTheRescaledRowsAndABacktestGivesItsMean() {
        // Rescaled, these rows look linear, and as they are they do not.
        JsonNode results = Fund.run(
                "portfolio '" + CASES.resolve("slightly-bent-pnl.csv")
                        + "'; allocate using: 'filtered', base: 'historical', blend: 'auto'; backtest using: 'historical', blend: 'auto', window: 230");

        Fund.check(results.at("/0/constituents"), "capital", "auto filtered");
        assertThat(results.at("/1/blendUsed").doubleValue())
                .isCloseTo(Fund.expected("auto mean").get("blendUsed"), within(1e-10));
    }

    @Test
    void eachModelOfAGridFaresAsItWouldAloneOnTheCommonDays() {
        JsonNode results = Run.results(
                folder,
                DESK + "compare using: ['historical', " + GRID + "], window: 100, rankBy: 'splitScore'\n"
                        + "backtest using: 'filtered', df: 5, window: 250, decay: 0.97, blend: 'auto', days: 500");
        List<JsonNode> backtests = results.at("/0/backtests").valueStream().toList();

        assertThat(backtests)
                .extracting(backtest -> backtest.get("label").stringValue())
                .hasSize(9)
                .doesNotHaveDuplicates()
                .contains("historical (window: 100)");
        assertThat(backtests).allMatch(backtest -> backtest.get("days").intValue() == 500);
        assertThat(backtests)
                .filteredOn(backtest -> backtest.get("chosen").booleanValue())
                .containsExactly(backtests.get(0));
        assertThat(backtests)
                .filteredOn(backtest -> backtest.get("label")
                        .stringValue()
                        .equals("filtered (window: 250, decay: 0.97, blend: 'auto')"))
                .singleElement()
                .extracting(backtest -> backtest.get("constituents"))
                .isEqualTo(results.at("/1/constituents"));
    }

    @Property(seed = "1", tries = 6)
    void noDayOfTheHoldoutChangesTheRanking(@ForAll long seed, @ForAll @IntRange(min = 1, max = 150) int held) {
        double[][] rows = Samples.rows(seed, 500, 3);
        double[][] changed = rows.clone();
        for (int day = 500 - held; day < 500; day++) {
            changed[day] =
                    Arrays.stream(rows[499 - day]).map(value -> 30 * value).toArray();
        }
        List<JsonNode> both = Stream.of(rows, changed)
                .map(pnl -> Fund.run(
                                "portfolio { pnl '" + Arrays.deepToString(pnl).replace(" ", "")
                                        + "'.findAll(/[^,\\[\\]]+/)*.toDouble().collate(3) }\n"
                                        + "compare using: [name: 'filtered', grid: [window: [100, 150], blend: [0, 'auto']]], rankBy: 'splitScore', holdout: "
                                        + held)
                        .get(0))
                .toList();

        assertThat(both.get(1).get("backtests")).isEqualTo(both.get(0).get("backtests"));
        assertThat(both.get(1).get("holdout")).isNotEqualTo(both.get(0).get("holdout"));
    }

    @Test
    void theWinnerMeetsTheFirstModelOnTheHoldout() {
        String compare = DESK + "compare using: [[name: 'historical', window: 250], " + GRID
                + "], rankBy: 'splitScore', holdout: '2024-01-01'\n";
        JsonNode results = Run.results(
                folder,
                compare
                        + "backtest using: 'historical', window: 250, days: 220; allocate using: 'historical', window: 250, on: '2024-10-31'");
        JsonNode holdout = results.at("/0/holdout");
        String winner = results.at("/0/backtests/0/label").stringValue();

        assertThat(results.at("/0/to").stringValue() + " " + holdout.get("from").stringValue() + " "
                        + holdout.get("days"))
                .isEqualTo("2023-12-29 2024-01-01 220");
        assertThat(holdout.at("/backtests/0/label").stringValue())
                .isEqualTo(winner)
                .startsWith("filtered");
        assertThat(holdout.at("/backtests/0/chosen").booleanValue()).isTrue();
        assertThat(holdout.at("/backtests/1/deviation").doubleValue())
                .isCloseTo(results.at("/1/deviation").doubleValue(), within(1e-6));
        JsonNode group = results.at("/0/changes/6");
        assertThat(group.get("first").doubleValue())
                .isCloseTo(results.at("/2/groups/0/capital").doubleValue(), within(1e-6));
        assertThat(group.get("change").doubleValue())
                .isEqualTo(
                        group.get("winner").doubleValue() - group.get("first").doubleValue());
        assertThat(Run.study(folder, compare).out())
                .containsOnlyOnce("Winner, by split score: filtered")
                .contains("Capital for 2024-11-01", "Holdout, 2024-01-01 to 2024-11-01");
    }

    @Test
    void aLargeGridGivesOneRanking() throws IOException {
        Run.study(
                        folder,
                        DESK
                                + "compare using: [name: 'ewma', grid: [decay: (80..99).collect { it / 100 }]], window: 750, show: 'none'; export 'grid.xlsx'; export 'grid.csv'")
                .succeeded();

        try (ZipFile workbook = new ZipFile(folder.resolve("grid.xlsx").toFile())) {
            assertThat(workbook.stream()
                            .filter(entry -> entry.getName().startsWith("xl/worksheets/sheet"))
                            .count())
                    .isLessThan(20);
        }
        assertThat(Run.read(folder.resolve("grid.csv"))
                        .lines()
                        .filter(line -> line.contains(",summary,,,,absoluteDeviation,")))
                .hasSize(20);
    }

    @Test
    void anEstimatorKeepsAnOptionOfItsOwnCalledGrid() {
        JsonNode results = Run.results(
                folder,
                DESK + "estimator('own', options: [grid: 5]) { w -> w.names.collect { w.options.grid } }\n"
                        + "compare using: [[name: 'own', grid: 7]], window: 900");

        assertThat(results.at("/0/backtests/0/meanCapital").doubleValue()).isEqualTo(42);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            compare using: [name: 'ewma', grid: [decay: 1..40, window: 1..30]] | at most 1,000 models, and these are 1,200
            compare using: [name: 'ewma', decay: 0.9, grid: [decay: [0.94]]] | both in the grid and beside it
            compare using: [name: 'ewma', grid: [decai: [0.94]]] | Did you mean 'decay'?
            compare using: ['ewma'], holdout: 750 | no day to rank the models on
            compare using: ['ewma'], holdout: '2030-01-01' | no day to judge the winner on
            allocate using: 'historical', blend: 'automatic' | blend must be 'auto' or a number
            """)
    void mistakesAreRefused(String verb, String message) {
        assertThat(Run.study(folder, DESK + verb).err()).contains("error:", message);
    }

    @Test
    void theJsonSaysWhoIsChargedMoreThanStandAloneAndWhy() {
        JsonNode results = Fund.results(
                "['filtered', 'historical'].each { allocate alpha: 0.025, on: '2020-03-16', window: 250, using: it }");

        assertThat(results.at("/0/aboveStandAlone/names").toString()).contains("Utilities");
        assertThat(results.at("/0/aboveStandAlone/why").stringValue()).contains("the whole book's volatility");
        assertThat(results.at("/1/aboveStandAlone").isNull()).isTrue();
    }
}
