package io.faircap;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ExamplesTest {
    @TempDir
    Path folder;

    private static Run example(String name, String... flags) {
        return Run.of(Stream.concat(Stream.of("run", "dsl-examples/" + name), Stream.of(flags))
                        .toArray(String[]::new))
                .succeeded();
    }

    private static Run marketData(String... flags) {
        return example(
                "05-paper-market-data.groovy",
                Stream.concat(Stream.of("-P", "prices=" + SharedData.file("paper-prices.csv")), Stream.of(flags))
                        .toArray(String[]::new));
    }

    static Stream<String> examples() {
        return Stream.of(new File("dsl-examples").list())
                .filter(name -> name.endsWith(".groovy"))
                // GuidesTest runs the others.
                .filter(name -> !name.matches("(08|11|19|20)-.*"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void runs(String name) {
        assertThat(example(name, "-P", "folder=" + folder).out())
                .containsAnyOf("Total", "Download the daily adjusted closes");
    }

    @Test
    void example2ShowsThePluginFailingUnderFatTails() {
        JsonNode results =
                example("03-paper-student-t.groovy", "--format", "json").json().get("results");
        JsonNode longRun = results.get(2).get("backtests");
        for (List<JsonNode> pair :
                List.of(List.of(results.get(0), results.get(1)), List.of(longRun.get(1), longRun.get(0)))) {
            assertThat(pair.get(0).get("estimator").stringValue()).isEqualTo("gaussian-plugin");
            double plugin = pair.get(0).get("upsilon").doubleValue();
            assertThat(plugin).isGreaterThan(0.06);
            assertThat(Math.abs(pair.get(1).get("upsilon").doubleValue() - 0.05))
                    .isLessThan(plugin - 0.05);
        }
    }

    @Test
    void example4GivesEveryPrintedDigitOfThePapersTables() throws IOException {
        List<JsonNode> backtests = marketData("--format", "json")
                .json()
                .get("results")
                .valueStream()
                .filter(result -> result.has("upsilon"))
                .toList();
        List<String> rows = Files.readAllLines(Path.of("src/test/resources/reference/paper-tables.csv")).stream()
                .skip(1)
                .toList();
        assertThat(rows).hasSize(8);
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = List.of(rows.get(row).split(",", -1));
            JsonNode backtest = backtests.get(row / 2);
            boolean isG = cells.get(2).equals("G");
            assertThat(backtest.get("estimator").stringValue()).isEqualTo(cells.get(1));
            assertThat(DoubleStream.concat(
                                    Arrays.stream(
                                            Run.numbers(backtest.get("constituents"), isG ? "deviation" : "shift")),
                                    DoubleStream.of(backtest.get(isG ? "deviation" : "upsilon")
                                            .doubleValue()))
                            .mapToObj(value -> String.format(Locale.ROOT, isG ? "%.5f" : "%.3f", value)))
                    .containsExactlyElementsOf(cells.subList(3, 12));
        }
        assertThat(backtests.stream().map(backtest -> backtest.get("verdict").stringValue()))
                .containsExactly("adequate", "adequate", "too-low", "too-low");
    }

    @Test
    void example4PrintsThePapersFiguresAboveItsOwn() {
        List<String> lines = marketData()
                .out()
                .lines()
                .filter(line -> line.matches("[GW], (paper|faircap) .*"))
                .map(line -> line.substring(12))
                .toList();
        assertThat(lines).hasSize(16);
        for (int at = 0; at < lines.size(); at += 2) {
            assertThat(lines.get(at + 1)).isEqualTo(lines.get(at));
        }
    }

    @Test
    void example4PrintsThePapersDeviationsAndCorrelations() {
        String printed = marketData().out().replaceAll(" +", " ");
        assertThat(printed)
                .contains(
                        " 0.0425 0.0456 0.0392\n",
                        " 0.0415 0.0267 0.0522\n",
                        " 0.70 0.59 0.11\n",
                        " 0.66 0.65 0.01\n",
                        " 0.75 0.56 0.18\n",
                        " 0.66 0.60 0.06\n",
                        " 0.68 0.59 0.09\n",
                        " 0.58 0.52 0.06\n",
                        " -0.54 -0.18 -0.36\n",
                        " -0.38 -0.33 -0.04\n",
                        "rejects normality");
    }
}
