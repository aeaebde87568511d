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

    /** A rises by a tenth each month, so a month earns a tenth of its book. Daily books stand on 30 April and after it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "prices 'prices.csv' | [100, 300, 500, 600]",
                "prices 'prices.csv', from: '2024-03-01' | [300, 500, 600]",
                "prices 'prices.csv', last: 3 | [300, 500, 600]",
                "returns 'returns.csv' | [100, 300, 500, 600]",
                "returns 'returns.csv', from: '2024-03-01' | [300, 500, 600]",
                "returns 'from-march.csv' | [300, 500, 600]"
            })
    void everyMonthIsEarnedByTheBookAtItsStartWhereverTheDataBegins(String market, String earned) {
        String fromMarch = "2024-03-28,0.1\n2024-04-30,0.1\n2024-05-31,0.1\n";
        Run.write(folder.resolve("from-march.csv"), "Date,A\n" + fromMarch);
        Run.write(folder.resolve("returns.csv"), "Date,A\n2024-02-29,0.1\n" + fromMarch);
        Run.write(
                folder.resolve("prices.csv"),
                "Date,A\n2024-01-31,100\n2024-02-29,110\n2024-03-28,121\n2024-04-30,133.1\n2024-05-31,146.41\n");
        Run.write(folder.resolve("book.csv"), """
            Date,A
            2024-01-31,1000
            2024-02-20,2000
            2024-02-29,3000
            2024-03-20,4000
            2024-03-31,5000
            2024-04-30,6000
            2024-05-01,7000
            2024-05-03,9000
            """);

        Run run = Run.study(
                folder,
                "def p = portfolio { " + market
                        + "; positions 'book.csv' }; println p.columns.A.collect { Math.round(it) }");

        assertThat(run.succeeded().out()).contains(earned);
    }
}
