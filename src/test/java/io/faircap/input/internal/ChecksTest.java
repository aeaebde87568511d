package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.input.internal.Layouts.Series;
import io.faircap.portfolio.Portfolio;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault in every layout that can have it. The headings say nothing, so only the values can. */
class ChecksTest extends WithSeries {
    @ParameterizedTest
    @EnumSource
    void aConstituentThatIsNoneOfItsOwn(Layouts layout) {
        assertThat(warnings(layout, beside(row -> A[row] + C[row]), ""))
                .contains("'D' is the sum of A and C", "columns: ['A', 'B', 'C']");
        assertThat(warnings(layout, beside(row -> 2021 + row % 3), "")).contains("'D'", "years");
        assertThat(warnings(layout, beside(row -> 1 + row % 24), "")).contains("'D'", "hours");
        assertThat(warnings(layout, beside(row -> 100_000 + 7 * row * row), "")).contains("'D'", "ids");
        assertThat(warnings(layout, beside(row -> row < 20 ? 1200 : 1350), ""))
                .as("fees")
                .isEmpty();
        assertThat(warnings(layout, beside(row -> (1 + row) / 820.0), "")).contains("'D'", "probability:");
        assertThat(warnings(layout, beside(row -> 0.05 + B[row] / 1e5), ""))
                .contains("'D'", "rates", "columns: ['A', 'B', 'C']");
        assertThat(warnings(layout, beside(row -> Math.exp(A[row] / 700 - 1)), ""))
                .contains("'D'", "likelihood:");
        assertThat(warnings(layout, beside(row -> 0.01 * (row % 3 - 1) - A[row] - B[row] - C[row]), ""))
                .contains("matched book");
    }

    @ParameterizedTest
    @EnumSource
    void positionsInOneAssetAreNoDoubleCount(Layouts layout) {
        assertThat(warnings(
                        layout,
                        List.of(
                                new Series("A", "x", A),
                                new Series("A2", "x", A),
                                new Series("A3", "x", cents(row -> 2 * A[row])),
                                new Series("B2", "x", B),
                                new Series("B3", "x", cents(row -> 0.3 * B[row])),
                                new Series("B", "x", B)),
                        ""))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"WIDE", "MEMORY"})
    void aColumnThatChangesWhatTheAmountsMean(Layouts layout) {
        assertThat(warnings(layout, List.of(new Series("A", "USD", A), new Series("B", "JPY", B)), ""))
                .contains("'Art' has USD and JPY", "currency: 'Art'");
        List<Series> parts =
                List.of(new Series("A", "Teil", A), new Series("A", "Rest", B), new Series("C", "Teil", C));
        assertThat(warnings(layout, parts, ", sum: true")).isEmpty();
        List<Series> withWhole = Stream.concat(
                        parts.stream(),
                        Stream.of(new Series("A", "Ganz", cents(row -> A[row] + B[row])), new Series("C", "Ganz", C)))
                .toList();
        assertThat(warnings(layout, withWhole, ", sum: true"))
                .contains("the sum of 'Teil' and 'Rest'", "where: [Art: ['Teil', 'Rest']]");
        assertThat(warnings(layout, withWhole, ", sum: true, where: [Art: ['Teil', 'Rest']]"))
                .isEmpty();
        assertThat(warnings(
                        layout,
                        List.of(
                                new Series("A", "10", A),
                                new Series("A", "20", A),
                                new Series("B", "10", B),
                                new Series("B", "20", C)),
                        ", sum: true"))
                .contains("'Art' is '10' and '20'", "repeats");
    }

    @ParameterizedTest
    @EnumSource
    void aQuotaShareAndTheNetBesideTheirLines(Layouts layout) {
        List<Series> lines = List.of(
                new Series("A", "x", A),
                new Series("B", "x", B),
                new Series("C", "x", C),
                new Series("Q", "x", cents(row -> 0.3 * A[row])),
                new Series("N", "x", cents(row -> 0.7 * A[row] + B[row] + C[row])));
        assertThat(warnings(layout, lines, ""))
                .contains("add up to the same as A, B and C", "columns: ['A', 'B', 'C']");
    }

    @Test
    void marginsPricesAndNamesBesideDailyProfits() {
        Run.write(
                folder.resolve("t.csv"),
                IntStream.range(0, ROWS)
                        .mapToObj(row -> LocalDate.of(2024, 1, 1).plusDays(row) + "," + A[row] + "," + B[row] + ","
                                + (50_000 + C[row]) + "," + Math.abs(C[row] * A[row]) / 1e4)
                        .collect(Collectors.joining("\n", "Date,A,Gas MTD Swap,IM,Spot price\n", "\n")));
        assertThat(warnings("pnl 't.csv'"))
                .contains("'IM'", "'Spot price'", "columns: ['A', 'Gas MTD Swap']")
                .doesNotContain("sums to date");
    }

    @Test
    void theSameInAWideTable() {
        Run.write(folder.resolve("t.csv"), "Scenario,Art,A\n1,USD,1.5\n1,JPY,-200\n2,USD,-3\n2,JPY,700\n");
        assertThat(warnings("pnl 't.csv', layout: 'wide', sum: true")).contains("'Art' has USD and JPY");
        Run.write(folder.resolve("t.csv"), "Scenario,Art,A,B\n1,x,1.5,2\n1,y,1.5,2\n2,x,-3,4\n2,y,-3,4\n");
        assertThat(warnings("pnl 't.csv', sum: true")).contains("'Art' is 'x' and 'y'", "repeats");
        Run.write(folder.resolve("t.csv"), "Date,A,B\n,USD,JPY\n2024-01-02,1.5,-200\n2024-01-03,-3,700\n");
        assertThat(warnings("pnl 't.csv'")).contains("line 2 has USD and JPY", "of:");
        assertThat(warnings("pnl 't.csv'; currency 'USD', of: [B: 'JPY'], rates: [JPY: 0.007]"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Art,Value / A,Kauf,5 / B,Verkauf,%s",
                "Date,Name,Art,Value / 2024-01-02,A,L,5 / 2024-01-02,B,S,%s",
                "Name,Art,2024-01-02,2024-01-03 / A,Long,5,5 / B,Short,%s,0",
                "Date,Art,A,B / 2024-01-02,Buy,5,1 / 2024-01-03,Sell,%s,0"
            })
    void aShortThatIsHeldLong(String book) {
        String block =
                "prices([A: [9, 10, 11], B: [20, 21, 20]], dates: ['2024-01-01', '2024-01-02', '2024-01-03']); positions 't.csv'";
        Run.write(folder.resolve("t.csv"), book.formatted(3).replace(" / ", "\n"));
        assertThat(warnings(block)).contains("side: 'Art'");
        assertThat(warnings(block + ", side: 'Art', trades: false")).isEmpty();
        Run.write(folder.resolve("t.csv"), book.formatted(-3).replace(" / ", "\n"));
        assertThat(warnings(block)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NIGHTS")
    void aPriceThatJumps(Layouts layout) {
        for (double factor : new double[] {0.5, 100}) {
            List<Series> prices = List.of(
                    new Series("A", "x", cents(row -> (500 + A[row] / 200) * (row < 30 ? 1 : factor))),
                    new Series("B", "x", cents(row -> 80 + B[row] / 900)));
            String block = layout.source(prices, folder).replaceFirst("pnl", "prices");
            assertThat(warnings(block)).contains("'A' goes from", "row 31").doesNotContain("'B'");
            assertThat(warnings(block + ", jumps: 'real'") + warnings(block + ", last: 5"))
                    .isEmpty();
        }
    }

    @Test
    void aGroupThatIsTheSumOfOthers() {
        List<Series> table = List.of(
                new Series("A", "x", A),
                new Series("B", "y", B),
                new Series("C", "z", cents(row -> A[row] + B[row] - C[row])),
                new Series("D", "z", C));
        assertThat(warnings(Layouts.VECTORS.source(table, folder).replace("'Desk'", "['Art', 'Desk']")))
                .contains("the group 'z' is the sum of x and y");
    }

    /** Each total is rounded on its own. Wide tables have theirs beside their parts, and narrow ones anywhere. */
    @Test
    void nestedTotalsAreFoundAndNothingElse() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            boolean wide = seed % 10 == 0;
            int rows = wide ? 30 : 60 + random.nextInt(100);
            Map<String, double[]> columns = new LinkedHashMap<>();
            double[] firm = new double[rows];
            int desks = wide ? 300 : 2 + random.nextInt(5);
            for (int desk = 0; desk < desks; desk++) {
                double[] sum = new double[rows];
                for (int trade = 2 + random.nextInt(3); trade > 0; trade--) {
                    double size = Math.pow(10, 2 + 2 * random.nextDouble());
                    double[] own = IntStream.range(0, rows)
                            .mapToDouble(row -> size * random.nextGaussian())
                            .toArray();
                    Arrays.setAll(sum, row -> sum[row] + own[row]);
                    columns.put("T" + columns.size(), own);
                }
                Arrays.setAll(firm, row -> firm[row] + sum[row]);
                columns.put("D" + desk, sum);
            }
            columns.put("Firm", firm);
            List<String> names = new ArrayList<>(columns.keySet());
            if (!wide) {
                Collections.shuffle(names, random);
            }
            Function<List<String>, Loaded> load = some -> Request.of(Portfolio.of(
                            some,
                            IntStream.range(0, rows)
                                    .mapToObj(row -> some.stream()
                                            .mapToDouble(name -> Math.round(100 * columns.get(name)[row]) / 100.0)
                                            .toArray())
                                    .toArray(double[][]::new)))
                    .load();
            String warning = load.apply(names).warning();
            assertThat(warning).as("seed %d", seed).doesNotContainPattern("'T\\d+'( is|,? and '\\w+' add)");
            assertThat(warning).contains(desks < 5 ? "'Firm'" : (desks - 4) + " more are such sums");
            assertThat(load.apply(names.stream()
                                    .filter(name -> name.startsWith("T"))
                                    .toList())
                            .warnings())
                    .isEmpty();
        }
    }

    @Test
    void fourRowsAreTooFewToTell() {
        assertThat(warnings("pnl([A: [1, -2, 4, 3], B: [5, 1, -7, 2], C: [6, -1, -3, 5]])"))
                .isEmpty();
    }

    @Test
    void whatOnlyLooksLikeATotalOrYears() {
        assertThat(warnings("pnl([Shell: [1, -2, 4], TotalEnergies: [5, 1, -7], 'Total Return Swaps': [9, 3, 1]])"))
                .isEmpty();
        assertThat(warnings(Layouts.WIDE, beside(row -> 2000 + Math.round(A[row] / 30)), ""))
                .isEmpty();
    }

    @Test
    void totalsThatAreRoundedCoarselyOrAreMultiplesOfTheirParts() {
        assertThat(warnings(Layouts.WIDE, beside(row -> Math.round(A[row] + C[row])), ""))
                .contains("'D' is the sum of A and C");
        List<Series> quotaShare = List.of(
                new Series("Gross", "x", A),
                new Series("Ceded", "x", cents(row -> 0.3 * A[row])),
                new Series("Net", "x", cents(row -> 0.7 * A[row])));
        assertThat(warnings(Layouts.WIDE, quotaShare, "")).contains("'Gross' is nearly the sum of Ceded and Net");
    }

    @Test
    void aLimitOrARunningTotalBesideDailyAmounts() {
        String days = IntStream.range(0, ROWS)
                .mapToObj(row -> "%s,%s,5000,%s"
                        .formatted(
                                LocalDate.of(2024, 1, 1).plusDays(row),
                                A[row],
                                Arrays.stream(A, 0, row + 1).map(Math::abs).sum()))
                .collect(Collectors.joining("\n", "Date,A,Limit,Sofar\n", "\n"));
        Run.write(folder.resolve("t.csv"), days);
        assertThat(warnings("pnl 't.csv'")).contains("'Limit' counts", "'Sofar' counts", "columns: ['A']");
    }

    @Test
    void sumsToDateButNotOverlappingFortnights() {
        Random random = new Random(2);
        double[][] sums = new double[3][];
        Arrays.setAll(
                sums,
                desk -> DoubleStream.iterate(0, sum -> sum + 1000 * random.nextGaussian())
                        .limit(510)
                        .toArray());
        for (boolean toDate : new boolean[] {true, false}) {
            Run.write(
                    folder.resolve("t.csv"),
                    IntStream.range(10, 510)
                            .mapToObj(row -> LocalDate.of(2024, 1, 1).plusDays(row)
                                    + Arrays.stream(sums)
                                            .map(sum -> "," + (sum[row] - (toDate ? 0 : sum[row - 10])))
                                            .collect(Collectors.joining()))
                            .collect(Collectors.joining("\n", "Date,A,B,C\n", "\n")));
            assertThat(warnings("pnl 't.csv'").contains("sums to date")).isEqualTo(toDate);
            assertThat(warnings("pnl 't.csv', accept: 'scale'")).isEmpty();
        }
    }

    @Test
    void currenciesInHeadingsAndBesideTheReportingOne() {
        Run.write(folder.resolve("t.csv"), "Date,Rates (USD),Credit (JPY)\n2024-01-02,1.5,-200\n");
        assertThat(warnings("pnl 't.csv'")).contains("USD and JPY");
        Run.write(folder.resolve("t.csv"), "Date,A,B\n,(USD),(EUR)\n2024-01-02,1.5,-200\n");
        assertThat(warnings("pnl 't.csv'")).contains("USD and EUR");
        Run.write(
                folder.resolve("t.csv"),
                "Date,Desk,TradeCcy,ReportingCcy,PnL\n2024-01-02,A,EUR,USD,1.5\n2024-01-02,B,JPY,USD,-2\n");
        assertThat(warnings("pnl 't.csv'")).isEmpty();
    }

    @Test
    void lossesThatAreReadAsProfits() {
        assertThat(warnings("pnl([Wind: (1..100).collect { it % 7 == 0 ? it * it * 1.5 : 0 }])"))
                .contains("write losses");
    }
}
