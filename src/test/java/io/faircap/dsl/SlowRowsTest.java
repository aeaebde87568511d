package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Which book earns a row that is longer than a day. */
class SlowRowsTest {
    private static final String MONTHS = "2023-11-30 2023-12-29 2024-01-31 2024-02-29 2024-03-28 2024-04-30";
    private static final String WEEKS = "2024-01-05 2024-01-12 2024-01-19 2024-01-26 2024-02-02 2024-02-09";
    private static final String DAYS = "2024-01-01 2024-01-02 2024-01-03 2024-01-04 2024-01-05 2024-01-08";

    @TempDir
    Path folder;

    /** The last row loses 10%, on the first book's 100 or the second's 1,000. */
    @ParameterizedTest
    @CsvSource({
        MONTHS + ", 2024-03-28, -100",
        MONTHS + ", 2024-03-31, -100",
        MONTHS + ", 2024-04-02, -10",
        MONTHS + ", 2024-04-29, -10",
        WEEKS + ", 2024-02-04, -100",
        WEEKS + ", 2024-02-05, -10",
        DAYS + ", 2024-01-07, -100",
        DAYS + ", 2024-01-08, -10"
    })
    void aBookDoesNotEarnWhatHappenedBeforeItWasSet(String rows, String changed, double earned) {
        String[] dates = rows.split(" ", -1);
        double[] returns = {-0.01, -0.02, -0.03, -0.04, -0.05, -0.1};
        StringBuilder market = new StringBuilder("Date,A\n");
        for (int row = 0; row < dates.length; row++) {
            market.append(dates[row] + "," + returns[row] + "\n");
        }
        Run.write(folder.resolve("market.csv"), market.toString());
        Run.write(folder.resolve("book.csv"), "Date,A\n2023-01-01,100\n" + changed + ",1000\n");

        Run run = Run.study(folder, """
                portfolio { returns 'market.csv'; positions 'book.csv' }
                backtest using: 'historical', window: 2; export 'out.json'
                """).succeeded();

        JsonNode daily =
                new JsonMapper().readTree(Run.read(folder.resolve("out.json"))).at("/results/0/daily");
        assertThat(daily.at("/pnl/3").doubleValue()).isCloseTo(earned, within(1e-9));
        assertThat(daily.at("/pnl/2").doubleValue()).isCloseTo(-5, within(1e-9));
        // The capital is the worst of the two rows before, on the same book.
        assertThat(daily.at("/total/3").doubleValue()).isCloseTo(-earned / 2, within(1e-9));
        assertThat(run.out().replace('\n', ' ').contains("each called a day")).isEqualTo(!rows.equals(DAYS));
    }
}
