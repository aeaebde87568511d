package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Random books in which four members hold the same five stocks. */
class SharedInstrumentsTest {
    private static final int MEMBERS = 4;
    private static final int STOCKS = 5;
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final String BY_MEMBER = "'book.csv', by: 'Member', instrument: 'Stock', sum: true";

    @TempDir
    Path folder;

    /** Each holding also has a copy of its stock's prices under a name of its own, which is how it had to be written without sharing. */
    private void write(long seed, boolean dated, boolean moved) {
        Random random = new Random(seed);
        StringBuilder prices = new StringBuilder("Date");
        for (int column = 0; column < (MEMBERS + 1) * STOCKS; column++) {
            prices.append(",S" + column % STOCKS + (column < STOCKS ? "" : "ofM" + (column / STOCKS - 1)));
        }
        double[] levels = random.doubles(STOCKS, 50, 150).toArray();
        for (int day = 0; day < 200; day++) {
            Arrays.setAll(levels, stock -> levels[stock] * (1 + random.nextGaussian() / 50));
            prices.append("\n" + START.plusDays(day)
                    + Arrays.stream(levels)
                            .mapToObj(level -> "," + level)
                            .collect(Collectors.joining())
                            .repeat(MEMBERS + 1));
        }
        StringBuilder book = new StringBuilder((dated ? "Date," : "") + "Member,Stock,Own,Size");
        for (int day = 0; day < (dated ? 200 : 1); day += 50) {
            for (int holding = 0; holding < MEMBERS * STOCKS; holding++) {
                int member = moved && holding == 1 ? 2 : holding / STOCKS;
                // The last member closes its book for a while.
                int size = day == 100 && member == MEMBERS - 1 ? 0 : random.nextInt(2000) - 700;
                book.append("\n" + (dated ? START.plusDays(day) + "," : "")
                        + "M%d,S%d,S%2$dofM%1$d,%d".formatted(member, holding % STOCKS, size));
            }
        }
        Run.write(folder.resolve("prices.csv"), prices + "\n");
        Run.write(folder.resolve("book.csv"), book + "\n");
    }

    private JsonNode results(String holdings, String verbs) {
        return Run.results(folder, "portfolio { prices 'prices.csv'; " + holdings + " }\n" + verbs);
    }

    private static void areClose(JsonNode rows, JsonNode expected, String key) {
        assertThat(rows).hasSize(MEMBERS);
        assertThat(Run.numbers(rows, key)).as(key).containsExactly(Run.numbers(expected, key), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "1, positions, false, historical, 1",
        "2, units, false, nonparametric, 1",
        "3, positions, true, gaussian-plugin, 1",
        "4, units, true, filtered, 1",
        "5, units, true, ewma, 2"
    })
    void aMembersCapitalIsTheSumOfItsHoldings(long seed, String word, boolean dated, String estimator, int horizon) {
        write(seed, dated, false);
        String verbs =
                "allocate using: '%1$s', window: 60; backtest using: '%1$s', window: 60, alpha: 0.2; explain using: '%1$s', window: 60, from: '2024-04-01'"
                        .formatted(estimator);
        String end = "; horizon " + horizon;
        JsonNode apart = results(word + " 'book.csv', by: ['Member', 'Own']" + end, verbs);
        JsonNode byMember = results(word + " " + BY_MEMBER + end, verbs);
        JsonNode byHolding = results(word + " 'book.csv', by: ['Member', 'Stock']" + end, verbs);
        List<List<String>> keys = List.of(
                List.of("capital"), List.of("meanCapital", "deviation"), List.of("before", "after", "positions"));
        for (int verb = 0; verb < keys.size(); verb++) {
            for (String key : keys.get(verb)) {
                areClose(byMember.get(verb).get("constituents"), apart.get(verb).get("groups"), key);
                areClose(byHolding.get(verb).get("groups"), apart.get(verb).get("groups"), key);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"6, positions, false", "7, units, false", "8, units, true"})
    void movingAHoldingLeavesTheTotalAsItWas(long seed, String word, boolean dated) {
        List<JsonNode> both = new ArrayList<>();
        for (boolean moved : new boolean[] {false, true}) {
            write(seed, dated, moved);
            both.add(results(word + " " + BY_MEMBER, "allocate using: 'historical'; backtest window: 60, alpha: 0.2"));
        }
        for (String figure : List.of("/0/total", "/0/valueAtRisk", "/1/deviation")) {
            assertThat(both.get(1).at(figure).doubleValue())
                    .isCloseTo(both.get(0).at(figure).doubleValue(), within(1e-6));
        }
        assertThat(both.get(1).at("/0/constituents/0/capital"))
                .isNotEqualTo(both.get(0).at("/0/constituents/0/capital"));
    }

    @Test
    void aTradeForOneHolderIsTheBookWithThatTrade() {
        write(9, false, false);
        Path file = folder.resolve("book.csv");
        String before = Run.read(file).replaceAll("M1,S4,.*\n", "");
        Run.write(file, before + "M1,S4,,900\nM2,S0,,-500\n");
        double[] expected = Run.numbers(
                results("positions " + BY_MEMBER, "allocate using: 'historical'")
                        .at("/0/constituents"),
                "capital");
        Run.write(file, before);
        String trade = "whatIf adding: [M1: [S4: 900], m2: [s0: -500]], using: 'historical'";
        assertThat(Run.numbers(results("positions " + BY_MEMBER, trade).at("/0/constituents"), "after"))
                .containsExactly(expected, within(1e-9));
        assertThat(Run.numbers(
                        results("positions 'book.csv', by: ['Member', 'Stock']", trade)
                                .at("/0/groups"),
                        "after"))
                .containsExactly(expected, within(1e-9));
    }

    /** B's market is closed on the last date. Had B been sold at its last price, that date would be a row. */
    @ParameterizedTest
    @CsvSource({"1, 2024-01-04", "0, 2024-01-05"})
    void aHolidayOnTheLastDateIsNoDelisting(int stillHeld, String end) {
        Run.write(
                folder.resolve("prices.csv"),
                "Date,A,B\n2024-01-02,10,20\n2024-01-03,11,19\n2024-01-04,10,21\n2024-01-05,9,\n");
        Run.write(folder.resolve("book.csv"), "Date,A,B\n2024-01-02,1,1\n2024-01-04,1," + stillHeld + "\n");

        assertThat(Run.results(
                                folder,
                                "portfolio { prices 'prices.csv', missing: 'span'; positions 'book.csv' }; allocate using: 'historical'")
                        .at("/0/to")
                        .stringValue())
                .isEqualTo(end);
    }

    /** M3 has no book from 10 April to 29 May. */
    @Test
    void aMemberWhoHasLeftMayStillHaveABoundOrALimit() {
        write(1, true, false);
        String portfolio = "portfolio { prices 'prices.csv'; positions " + BY_MEMBER + " }\n";
        String policy = "using: 'policy', total: 100, floor: 0, cap: [M0: 90, M3: 1], window: 50";

        Run run = Run.study(
                folder,
                portfolio + "allocate " + policy + ", on: '2024-05-01', limits: [M3: 1]\n"
                        + "whatIf " + policy + ", on: '2024-05-01', without: ['M0']\n"
                        + "explain " + policy + ", from: '2024-05-01'\n"
                        + "whatIf " + policy.replace("M3", "Yew") + ", adding: [Yew: [S0: 10]]");

        assertThat(run.succeeded().err()).contains("limits: names M3, which this book does not hold");
        assertThat(Run.study(folder, portfolio + "allocate " + policy.replace("M3", "M9"))
                        .err())
                .contains("There is no constituent 'M9'");
    }

    @Test
    void aDividendLargerThanThePriceIsAJump() {
        StringBuilder prices = new StringBuilder("Date,Close,Dividend\n");
        for (int day = 0; day < 60; day++) {
            prices.append(START.plusDays(day) + "," + (100 + day * 7 % 5) + "," + (day == 50 ? "PAID" : "0") + "\n");
        }
        for (String paid : List.of("1.5", "150")) {
            Run.write(folder.resolve("prices.csv"), prices.toString().replace("PAID", paid));
            assertThat(Run.study(folder, "portfolio { prices 'prices.csv', income: 'Dividend' }")
                            .succeeded()
                            .err()
                            .contains("with its income of"))
                    .isEqualTo(paid.equals("150"));
        }
    }
}
