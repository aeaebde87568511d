package io.faircap.input.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Tables of P&L, prices, positions and capital. Each is sound up to the night on which it breaks. */
class BrokenFeedsTest extends WithFeeds {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            299 | 300 | 0 | 3 | the whole book is zero, or repeats the row before, on the last row, 2022-02-25
            240 | 300 | 0 | 3 | on the last 60 rows, from 2021-12-06
            299 | 300 | 1 | 2 | 'Rates' is zero
            0   | 40  | 2 | 3 | 'FX' is zero, or repeats the row before, on the first 40 rows
            """)
    void zerosAtEitherEndAreFound(int fromRow, int toRow, int fromColumn, int toColumn, String words) {
        double[][] pnl = normal(1, 300, 3);
        IntStream.range(fromRow, toRow).forEach(row -> Arrays.fill(pnl[row], fromColumn, toColumn, 0));
        write("pnl.csv", DESKS, DAYS, pnl);

        assertWarned("pnl 'pnl.csv'", "dead", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            299 | 0 | the whole book has had a hundredth of its usual size or less since 2022-02-25
            240 | 0 | since 2021-12-06
            295 | 2 | 'FX' has had a hundredth
            """)
    void aFeedThatTurnsToThousandsIsFound(int fromRow, int fromColumn, String words) {
        double[][] pnl = normal(1, 300, 3);
        IntStream.range(fromRow, 300)
                .forEach(row -> IntStream.range(fromColumn, 3).forEach(column -> pnl[row][column] /= 1_000));
        write("pnl.csv", DESKS, DAYS, pnl);

        assertWarned("pnl 'pnl.csv'", "scale", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"drop", "span"})
    void aColumnThatStopsIsFoundOnItsFifthNight(String missing) {
        write("a.csv", DESKS, DAYS, normal(1, 300, 3));
        String block = "pnl 'a.csv', missing: '%s'; pnl 'b.csv', missing: '%<s'".formatted(missing);
        write("b.csv", List.of("Credit"), DAYS, normal(2, 296, 1));
        assertThat(warnings("portfolio { " + block + " }")).isEmpty();

        write("b.csv", List.of("Credit"), DAYS, normal(2, 295, 1));
        assertWarned(block, "dead", "the last 5 rows are left out", "after 2022-02-18");
    }

    @Test
    void capitalThatStopsOrLeapsIsFound() {
        write("pnl.csv", DESKS, DAYS, normal(1, 300, 3));
        double[][] capital = normal(2, 300, 3);
        Arrays.stream(capital).forEach(row -> Arrays.setAll(row, column -> 1_200 + Math.rint(row[column] / 100)));
        String study = "portfolio 'pnl.csv'; backtest capital: 'capital.csv'";
        write("capital.csv", DESKS, DAYS, capital);
        assertThat(warnings(study)).isEmpty();

        write("capital.csv", DESKS, DAYS, Arrays.copyOf(capital, 297));
        assertThat(warnings(study)).singleElement().asString().contains("ends on 2022-02-22, so the last 3 rows");

        Arrays.fill(capital[299], 1_200_000);
        write("capital.csv", DESKS, DAYS, capital);
        assertThat(warnings(study)).singleElement().asString().contains("of 2022-02-25 is more than 30 times");
    }

    @Test
    void holidaysAndRareLossesStayQuiet() {
        double[][] pnl = normal(1, 600, 3);
        IntStream.range(0, 600).filter(row -> row % 37 == 7).forEach(row -> Arrays.fill(pnl[row], 0));
        write("pnl.csv", DESKS, DAYS, pnl);
        double[][] claims = normal(2, 600, 3);
        Arrays.stream(claims)
                .forEach(row ->
                        Arrays.setAll(row, column -> row[column] > 1_800 ? Math.rint(Math.exp(row[column] / 200)) : 0));
        write("claims.csv", DESKS, DAYS, claims);

        assertThat(pnl[599]).containsOnly(0);
        assertThat(warnings("portfolio 'pnl.csv'; portfolio { losses 'claims.csv' }"))
                .isEmpty();
    }

    private static double[][] prices(int rows) {
        double[][] prices = normal(1, rows, 3);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < 3; column++) {
                prices[row][column] = (row == 0 ? 100 : prices[row - 1][column]) * Math.exp(prices[row][column] / 1e5);
            }
        }
        return prices;
    }

    @Test
    void aHaltedPriceAndPaddedWeekendsAreFound() {
        double[][] halted = prices(300);
        IntStream.range(295, 300).forEach(row -> halted[row][2] = halted[294][2]);
        write("halted.csv", DESKS, DAYS, halted);
        double[][] sound = prices(300);
        List<LocalDate> calendar = DAYS.get(0).datesUntil(DAYS.get(299)).toList();
        write(
                "padded.csv",
                DESKS,
                calendar,
                IntStream.range(0, calendar.size())
                        .mapToObj(day -> sound[day / 7 * 5 + Math.min(4, day % 7)])
                        .toArray(double[][]::new));

        assertWarned("prices 'halted.csv'", "dead", "'FX' has not moved on the last 5 rows");
        assertWarned("prices 'padded.csv'", "dead", "Saturdays and Sundays");
    }

    @Test
    void aClosureOfTwelveDaysIsANoteAndALongerOneAWarning() {
        for (int closed : new int[] {12, 13}) {
            write(
                    "prices.csv",
                    DESKS,
                    IntStream.range(0, 100)
                            .mapToObj(row -> DAYS.get(0).plusDays(row > 50 ? (long) row + closed : row))
                            .toList(),
                    prices(100));

            assertThat(Run.study(folder, "portfolio { prices 'prices.csv' }").err())
                    .containsPattern((closed == 12 ? "note" : "warning") + ": .* between 2021-02-23 and");
        }
    }

    @Test
    void aWildAmountIsNamed() {
        double[][] pnl = normal(1, 300, 3);
        pnl[299][1] = -123_456;
        write("pnl.csv", DESKS, DAYS, pnl);

        assertWarned("pnl 'pnl.csv'", "outliers", "'Rates' loses 123456 on 2022-02-25");
    }

    /** The total has the variance 2, and a covariance of 0.8 with the row before. Five rows have 5 × 2 + 8 × 0.8 = 16.4, not 10. */
    @Test
    void aLateCloseSaysByHowMuchARowUnderstatesTheRisk() {
        double[][] moves = normal(1, 601, 2);
        write(
                "pnl.csv",
                List.of("NewYork", "Tokyo"),
                DAYS,
                IntStream.range(0, 600)
                        .mapToObj(row -> new double[] {moves[row + 1][0], 0.8 * moves[row][0] + 0.6 * moves[row][1]})
                        .toArray(double[][]::new));

        assertWarned("pnl 'pnl.csv'", "serial", "'Tokyo' follows the row before of 'NewYork'", "horizon 5");
        String percent = warnings("portfolio 'pnl.csv'")
                .get(0)
                .replaceFirst(".*understates the book's risk by about (\\d+)%.*", "$1");
        assertThat(Double.parseDouble(percent)).isCloseTo(100 * (1 - Math.sqrt(10 / 16.4)), within(5.0));
        assertThat(warnings("portfolio { pnl 'pnl.csv'; horizon 5 }")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"filtered", "historical", "ewma"})
    void capitalThatKnowsItsOwnDayIsFoundAndALagSettlesIt(String estimator) {
        Run run = Run.study(folder, """
                def desk = portfolio 'desk.csv'
                def sound = backtest using: params.using, window: 250, show: 'none'
                def given = [capital: sound.daily.capital, valueAtRisk: sound.daily.valueAtRisk, show: 'none']
                backtest(given + [dates: sound.daily.day])
                backtest(given + [dates: desk.dates[249..-2]])
                backtest(given + [dates: desk.dates[249..-2], lag: 1])""", "-P", "using=" + estimator, "--format", "json");
        JsonNode results = run.json().get("results");

        assertThat(run.json()
                        .get("findings")
                        .valueStream()
                        .filter(finding -> finding.get("kind").stringValue().equals("timing")))
                .hasSize(1);
        assertThat(run.err()).containsOnlyOnce("Add lag: 1 beside capital:");
        assertThat(results.get(3)).isEqualTo(results.get(1)).isNotEqualTo(results.get(2));
    }

    @Test
    void aBookInThousandsIsFoundButOneLargeTradeIsNot() {
        write("pnl.csv", DESKS, DAYS, normal(1, 40, 3));
        List<LocalDate> closes = List.of(DAYS.get(0), DAYS.get(38));
        String block = "pnl 'pnl.csv'; positions 'book.csv'";

        write("book.csv", DESKS, closes, new double[][] {{5e3, -2e3, 4e3}, {5, -2e3, 0}});
        assertThat(warnings("portfolio { " + block + " }")).isEmpty();
        write("book.csv", DESKS, closes, new double[][] {{5e3, -2e3, 4e3}, {5, -4, 0}});
        assertWarned(block, "scale", "most holdings that the book of " + DAYS.get(38), "at most 1/500 of");
        write("book.csv", DESKS, closes, new double[][] {{5e3, -2e3, 4}, {5, -2, 0.3}});
        assertWarned(block, "scale", "at most 1/1");
        write("book.csv", DESKS, closes, new double[][] {{5, -2, 4}, {5e3, -2e3, 4e3}});
        assertWarned(block, "scale", "at least 1");
    }

    @Test
    void aRotationOrLeftoversThatAreBoughtUpAreNoChangeOfUnit() {
        write("pnl.csv", DESKS, DAYS, normal(1, 40, 3));
        List<LocalDate> closes = List.of(DAYS.get(0), DAYS.get(37), DAYS.get(38));
        String study = "portfolio { pnl 'pnl.csv'; positions 'book.csv' }";

        write("book.csv", DESKS, closes, new double[][] {{1e6, 2e6, 0}, {1e6, 2e6, 0}, {1e4, 2e4, 3e6}});
        assertThat(warnings(study)).isEmpty();
        write("book.csv", DESKS, closes, new double[][] {{2e4, 1e4, 0}, {53, 64, 0}, {19e3, 9e3, 0}});
        assertThat(warnings(study)).isEmpty();
    }
}
