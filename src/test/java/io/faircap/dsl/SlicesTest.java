package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Sources in slices, and Basel's charge on them. */
class SlicesTest {
    private static final String VECTORS = Run.read(Path.of("src/test/resources/cases/frtb.csv"));
    private static final String OPTIONS =
            "by: ['Desk', 'Trade'], value: 'PnL', slices: ['DataSet', 'RiskClass', 'LiquidityHorizon']";
    private static final String BOOK = "portfolio { pnl 'frtb.csv', " + OPTIONS + " }\n";
    private static final String FRTB = "allocate using: 'frtb', alpha: 0.025";

    // From NumPy.
    private static final double CHARGE = 51025.7637;
    private static final double WITHOUT_T3 = 29362.1916;
    private static final double T3_TWICE = 86937.1668;

    @TempDir
    Path folder;

    private JsonNode results(String vectors, String code) {
        Run.write(folder.resolve("frtb.csv"), vectors);
        return Run.results(folder, code);
    }

    private static void assertCharge(JsonNode allocation) {
        assertThat(allocation.get("total").doubleValue()).isCloseTo(CHARGE, within(1e-4));
        assertThat(Run.numbers(allocation.get("constituents"), "capital"))
                .containsExactly(new double[] {5079.63, 15672.46, 30273.67}, within(0.005));
    }

    @Test
    void baselsChargeIsSplitAndFollowedUp() {
        JsonNode results = results(
                VECTORS,
                "def more = portfolio { pnl 'frtb.csv', " + OPTIONS + ", where: [Trade: 'T3'] }\n" + BOOK + FRTB
                        + ", incremental: true; whatIf without: ['Equity']; whatIf adding: more; report 'basel.html'; export 'basel.xlsx'");
        assertCharge(results.get(0));
        assertThat(results.at("/0/groups/0/capital").doubleValue()).isCloseTo(5079.63 + 15672.46, within(0.01));
        assertThat(results.at("/0/constituents/2/incremental").doubleValue())
                .isCloseTo(CHARGE - WITHOUT_T3, within(1e-3));
        assertThat(results.at("/1/after").doubleValue()).isCloseTo(WITHOUT_T3, within(1e-4));
        assertThat(results.at("/2/after").doubleValue()).isCloseTo(T3_TWICE, within(1e-4));
        assertThat(Run.read(folder.resolve("basel.html"))).contains("39 slices by DataSet");
    }

    @Test
    void slicesAreConvertedAndSized() {
        String source = "portfolio { pnl 'frtb.csv', " + OPTIONS;
        JsonNode results = results(
                VECTORS,
                source + "; currency 'USD', of: [T3: 'EUR'], rates: [EUR: 2] }\n" + FRTB + "\n" + source
                        + "; positions T1: 1, T2: 1, T3: 2 }\n" + FRTB);
        assertThat(Run.numbers(results, "total")).containsExactly(new double[] {T3_TWICE, T3_TWICE}, within(1e-4));
    }

    @Test
    void aCandidateMayBringSlicesOfItsOwn() {
        JsonNode results = results(
                VECTORS,
                "def more = portfolio { pnl 'frtb.csv', " + OPTIONS + ", where: [Trade: 'T3'] }\n"
                        + "portfolio { pnl 'frtb.csv', " + OPTIONS
                        + ", columns: ['T1', 'T2'] }; whatIf adding: more, using: 'frtb', alpha: 0.025");
        assertThat(results.at("/0/before").doubleValue()).isCloseTo(WITHOUT_T3, within(1e-4));
        assertThat(results.at("/0/after").doubleValue()).isCloseTo(CHARGE, within(1e-4));
    }

    @Test
    void namesAndValuesAreOptionsAndAnyLayoutServes() {
        StringBuilder lines = new StringBuilder("Set,Class,LH,Scenario,Trade,PnL\n");
        VECTORS.replace("All", "ALLIN")
                .replace("Full Set Current", "FC")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> {
                    String[] vector = cells[5].split(";", -1);
                    for (int at = 0; at < vector.length; at++) {
                        lines.append(String.join(
                                        ",", cells[0], cells[1], cells[2] + ".0", "" + (at + 1), cells[4], vector[at]))
                                .append('\n');
                    }
                });
        String rest = ", index: 'Scenario', by: 'Trade', value: 'PnL', slices: ['Set', 'Class', 'LH'], sum: true }\n"
                + FRTB + ", dataSet: 'Set', riskClass: 'Class', liquidityHorizon: 'LH', fullCurrent: 'fc'\n";
        assertThat(results(
                        lines.toString(),
                        "portfolio { pnl 'frtb.csv'" + rest + "portfolio { pnl sql: \"select * from 'frtb.csv'\""
                                + rest))
                .hasSize(2)
                .allSatisfy(SlicesTest::assertCharge);
    }

    @Test
    void slicesDifferInLengthAndDatesAndNames() {
        JsonNode results = results("""
                Date,Era,A,B
                2008-10-01,Stress,-9,
                2024-01-02,Now,-1,-2
                2008-10-02,Stress,3,
                2024-01-03,Now,-3,-4
                2024-01-04,now,4,5
                """, """
                portfolio { pnl 'frtb.csv', slices: 'Era' }
                allocate alpha: 1, using: { w ->
                    assert w.slices == ['Era'] && w.values('era') == ['Stress', 'Now']
                    w.slice(Era: 'Stress').allocate('mean') * 10 + w.slice(Era: 'NOW').allocate('mean') * 3
                }""");
        assertThat(Run.numbers(results.at("/0/constituents"), "capital"))
                .containsExactly(new double[] {30, 1}, within(1e-12));
    }

    @Test
    void nightsAreExplained() {
        String nights = "Close," + VECTORS.lines().findFirst().orElseThrow() + "\n"
                + VECTORS.lines()
                        .skip(1)
                        .map(line -> (line.contains(",T3,") ? "" : "2024-01-02," + line + "\n") + "2024-01-03," + line
                                + "\n")
                        .collect(Collectors.joining());
        String book = "portfolio { scenarios 'frtb.csv', asOf: 'Close', " + OPTIONS + " }\n";
        JsonNode results =
                results(nights, book + FRTB + "; explain from: '2024-01-02'; " + FRTB + ", on: '2024-01-02'");
        assertCharge(results.get(0));
        assertThat(results.at("/1/before").doubleValue()).isCloseTo(WITHOUT_T3, within(1e-4));
        assertThat(results.at("/1/new").doubleValue()).isCloseTo(30273.67, within(0.005));
        assertThat(results.at("/2/total").doubleValue()).isCloseTo(WITHOUT_T3, within(1e-4));
        assertThat(Run.study(folder, book + "backtest using: 'frtb'").err()).contains("no forecast of one day's loss");
        assertThat(Run.study(folder, book + FRTB + ", window: 50").err()).contains("window: needs one table");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reduced Set Stressed,.*           | no slice [DataSet: 'Reduced Set Stressed'
            Reduced Set Current,Equity,.*     | 'Reduced Set Current' has no slice of 'Equity'
            Full Set Current,CSR,40,.*        | horizons 10, 20, 60, 120, but they must follow
            Full Set Current,All,120,.*       | so a slice is missing
            .*,All,.*                         | all together under one of the names All or allin
            """)
    void aMissingSliceIsAnError(String removed, String lesson) {
        Run.write(folder.resolve("frtb.csv"), VECTORS.replaceAll("(?m)^" + removed + "\n", ""));
        assertRefused(BOOK + FRTB, lesson);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            allocate using: 'historical'                                  | where: [DataSet: 'Full Set Current', RiskClass: 'GIRR'
            allocate using: { w -> w.weighted(w.totals) }                 | needs one table
            allocate using: { w -> w.slice(RiskClass: 'CSR').allocate('historical') } | 15 slices by DataSet and LiquidityHorizon
            allocate using: { w -> w.slice(Class: 'CSR') }                | not sliced by 'Class'
            allocate using: 'frtb'                                        | alpha: 0.025
            allocate using: 'frtb', alpha: 0.025, window: 50              | used whole
            allocate using: 'frtb', alpha: 0.025, hurdle: 0.1             | hurdle: needs one table
            allocate using: 'frtb', alpha: 0.025, lessMean: true          | lessMean: needs one table
            whatIf using: 'frtb', alpha: 0.025, adding: [T4: [1, 2]]      | adding: needs a portfolio
            describe                                                      | describe needs one table
            backtest using: 'frtb', alpha: 0.025                          | no forecast of one day's loss
            audit using: 'frtb', alpha: 0.025                             | no forecast of one day's loss
            convergence using: 'frtb', alpha: 0.025                       | no forecast of one day's loss
            portfolio 'desk.csv'; backtest using: 'frtb', alpha: 0.025    | no forecast of one day's loss
            portfolio { pnl book }                                        | needs one table
            portfolio { pnl book, sum: true }                             | needs one table
            portfolio { pnl 'frtb.csv', slices: 'DataSet'; pnl 'desk.csv' } | only source
            """)
    void slicesAreNeverTakenForOneTable(String code, String lesson) {
        Run.write(folder.resolve("frtb.csv"), VECTORS);
        assertRefused("def book = " + BOOK + code, lesson);
    }

    private void assertRefused(String code, String lesson) {
        Run run = Run.study(folder, code);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(lesson).doesNotContain("\tat ", "warning");
    }
}
