package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A column that changes the amounts' meaning is found wherever it stands among a bank's many, and however it starts. */
class UnusedColumnsTest {
    private static final int ROWS = 120;

    @TempDir
    Path folder;

    /** The cell of the column X on a line. */
    private interface Telling {
        Object of(int trade, int row);
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    /** One trade's lines follow another's, so the first rows show just one. */
    private Run read(String format, int trades, int others, Telling telling, String options) {
        Random random = new Random(1);
        Path file = Run.write(
                folder.resolve("t.csv"),
                "Scenario,Trade,PnL" + each(others, at -> ",Tag" + at) + ",X\n"
                        + each(
                                trades * ROWS,
                                line -> (line % ROWS + 1) + ",T" + line / ROWS + ","
                                        + Math.round(1e5 * random.nextGaussian()) / 100.0 + ",etc".repeat(others)
                                        + "," + telling.of(line / ROWS, line % ROWS) + "\n"));
        String path = format.equals("csv") ? "t.csv" : Layouts.parquet(file);
        return Run.study(folder, "portfolio { pnl '" + path + "', by: 'Trade', value: 'PnL'" + options + " }")
                .succeeded();
    }

    private String warnings(String format, int others, String... ofTrades) {
        return String.join(
                "\n", Cases.warnings(read(format, ofTrades.length, others, (trade, row) -> ofTrades[trade], "")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void currencies(String format) {
        assertThat(warnings(format, 40, "USD", "JPY")).contains("'X' has USD and JPY", "currency: 'X'");
        assertThat(warnings(format, 0, "", "USD", "JPY")).contains("'X' has USD and JPY");
        assertThat(warnings(format, 0, "", "JPY", "")).contains("'X' has JPY on some lines and no currency on others");
        assertThat(warnings(format, 0, "USD", "N/A", "JPY")).contains("'X' has USD and JPY");
        assertThat(warnings(format, 0, "USD", "RMB", "JPY")).contains("'X' has USD, RMB and JPY");
        assertThat(warnings(format, 0, "$", "¥")).contains("'X' has $ and ¥");
        assertThat(warnings(format, 0, "USD EUR JPY GBP CHF CAD AUD NZD SEK NOK DKK PLN CZK HUF".split(" ", -1)))
                .contains("'X' has USD, EUR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void whatIsNoMixOfCurrencies(String format) {
        assertThat(warnings(format, 40, "USD", "N/A", "USD")).isEmpty();
        assertThat(warnings(format, 0, "CAD", "CDS", "IRS", "TOP")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "parquet"})
    void probabilities(String format) {
        Telling rising = (trade, row) -> (row + 1) / (ROWS * (ROWS + 1) / 2.0);
        assertThat(Cases.warnings(read(format, 2, 40, rising, "")))
                .singleElement()
                .asString()
                .contains("'X' was left out", "probability: 'X'");
        assertThat(Cases.warnings(read(format, 2, 40, rising, ", probability: 'X'")))
                .isEqualTo(List.of());
    }

    @Test
    void theNoteSaysWhereThereAreTooManyToCheck() {
        assertThat(read("csv", 2, 200, (trade, row) -> "x", "").err()).contains("only 200 of the columns");
        assertThat(read("csv", 2, 199, (trade, row) -> "x", "").err()).doesNotContain("only 200");
    }
}
