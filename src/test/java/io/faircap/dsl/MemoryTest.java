package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class MemoryTest {
    private static final String DAYS =
            "portfolio { pnl([A: [1, -2, 3, -4, 5, -6], B: [2, 1, -3, 1, -1, 2]], dates: ['2024-01-29', '2024-01-30', '2024-01-31', '2024-02-01', '2024-02-02', '2024-04-01']) }\n";

    @TempDir
    Path folder;

    private String printed(String study) {
        Run run = Run.study(folder, study).succeeded();
        assertThat(run.err().replace("warning: The tail", "")).doesNotContain("warning");
        return run.out().replace("\r", "").strip();
    }

    private double[] capital(String study) {
        JsonNode results = Run.results(folder, study);
        return Run.numbers(results.get(results.size() - 1).get("constituents"), "capital");
    }

    @Test
    void eachDaySeesItsDateAndTheAnswerOfTheDayBefore() {
        assertThat(printed(DAYS + """
                        backtest window: 3, show: 'none', using: { w ->
                            println "$w.date ${w.previous?.date} ${w.previous?.capital}"
                            [B: w.date.dayOfMonth, A: 7]
                        }"""))
                .isEqualTo(
                        "2024-01-31 null null\n2024-02-01 2024-01-31 [A:7.0, B:31.0]\n2024-02-02 2024-02-01 [A:7.0, B:1.0]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'count'",
                "{ w -> w.allocate('count') * 10 - w.allocate('count') * 9 }",
                "'filtered', base: 'count'",
                "'late'"
            })
    void aMemoryRunsInOrderAndStartsAfreshInEachVerb(String using) {
        assertThat(printed("""
                        portfolio 'desk.csv'
                        estimator('count', threadSafe: true) { w -> w.names.collect { (w.previous?.getAt(it) ?: 0) + 1 } }
                        // It swallows exceptions, and first asks when threads have long been at work.
                        estimator('late', threadSafe: true) { w ->
                            try { w.names.collect { w.date.year < 2024 ? 0 : w.previous[it] + 1 } } catch (Exception any) { w.names.collect { -1 } }
                        }
                        2.times {
                            def days = backtest(using: %s, window: 100, show: 'none').daily.capital.Rates.findAll()
                            println days.size() > 100 && days == (1..days.size())*.toDouble()
                        }""".formatted(using))).isEqualTo("true\ntrue");
    }

    @Test
    void aChangingBookIsMatchedByNameAndStoredVectorsHaveTheirNight() {
        Run.write(folder.resolve("nights.csv"), """
                AsOf,Trade,Vector
                2024-03-01,A,1;-2;3
                2024-03-01,B,2;1;-4
                2024-03-04,C,-1;2;5
                2024-03-04,B,3;1;-5
                """);
        Run.write(folder.resolve("earned.csv"), "Date,A,B,C\n2024-03-04,1,2,0\n2024-03-05,0,-1,4\n");
        assertThat(Run.study(folder, """
                                portfolio { scenarios 'nights.csv', asOf: 'AsOf'; pnl 'earned.csv' }
                                def rule = { w -> println "$w.date ${w.previous?.capital?.sort()}"; [A: 1, B: 2, C: 3].subMap(w.names) }
                                backtest using: rule, show: 'none'
                                allocate using: rule, on: '2024-03-01', show: 'none'
                                """).succeeded().out().lines())
                .containsExactly("2024-03-01 null", "2024-03-04 [B:2.0, C:0.0]", "2024-03-01 null");
    }

    @Test
    void stateInAVariableGetsAWarningWhenAWindowComesAgain() {
        String study = """
                portfolio 'desk.csv'
                def last
                def rule = { w -> def a = w.allocate('historical'); last = last ? last * 0.8 + a * 0.2 : a }
                backtest using: rule, days: 50
                """;
        assertThat(Run.study(folder, study).succeeded().err()).doesNotContain("another answer");
        assertThat(Run.study(folder, study + "backtest using: rule, days: 20")
                        .succeeded()
                        .err())
                .contains("another answer for a window", "w.previous");
    }

    @Test
    void otherOptionsOrLevelsAreNoOtherAnswer() {
        assertThat(printed("""
                        portfolio 'desk.csv'
                        for (alpha in [0.05, 0.1]) for (base in ['historical', 'ewma']) for (days in [20, 30]) {
                            backtest using: 'pro-rata', base: base, alpha: alpha, days: days, show: 'none'
                            backtest using: 'pro-rata', base: 'policy', smoothing: 0.5, alpha: alpha, days: days, show: 'none'
                        }
                        println 'done'""")).isEqualTo("done");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100, 300, 600  | floor: 190                          | 190, 270, 540
            100, 300, 600  | cap: 400                            | 200, 400, 400
            100, 300, 600  | total: 2000, cap: [c: 800]          | 300, 900, 800
            -100, 300, 600 | floor: 0                            | 0, 266.6666667, 533.3333333
            -100, 300, 600 | total: 1000, cap: 700               | -150, 450, 700
            100, 300, 600  | total: 900, floor: 300              | 300, 300, 300
            100, 300, 600  | cap: w.allocation([100, 300, 600])  | 100, 300, 600
            100, -100, 0   | floor: null                         | 100, -100, 0
            427.49333333, 617.05333333, 900.73333333 | floor: 500 | 500, 587.5758835, 857.7041165
            427.49333333, 617.05333333, 900.73333333 | total: 3000, floor: 750, cap: 1300 | 750, 950, 1300
            """)
    void withinClipsAMultiple(String parts, String bounds, String expected) {
        assertThat(capital(
                        "portfolio { pnl A: [1, -1], B: [2, 1], C: [0, 3] }; allocate using: { w -> w.allocation([%s]).within(%s) }"
                                .formatted(parts, bounds)))
                .containsExactly(
                        Arrays.stream(expected.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            floor: 400                      | the floors add up to 1200, which is more than the total of 800
            cap: 200                        | the caps add up to 600, which is less than the total of 800
            floor: [B: 5], cap: 4           | the floor of 'B', 5, is above its cap of 4
            floor: 0, cap: 500, total: 1200 | a part that is not above zero cannot grow
            floor: [D: 1]                   | 'D'
            flor: 1                         | 'floor'
            """)
    void boundsThatCannotBeMetSayWhy(String bounds, String reason) {
        Run run = Run.study(
                folder,
                "portfolio { pnl A: [1, -1], B: [2, 1], C: [0, 3] }; allocate using: { w -> w.allocation([-100, 300, 600]).within(%s) }"
                        .formatted(bounds));
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(reason);
    }

    @Test
    void thePolicySmoothsBoundsAndResets() {
        String base = DAYS
                + "estimator('dated', options: [times: 1]) { w -> [A: w.options.times * w.date.dayOfMonth, B: 10] }\n";
        String charges = "println backtest(using: 'policy', window: 1, show: 'none', %s).daily.capital.A\n";
        assertThat(printed(base
                                + charges.formatted("base: 'dated', reset: 'month'")
                                + charges.formatted("base: 'dated', times: 2, reset: 'quarter'")
                                + charges.formatted("base: [name: 'dated', times: 2], smoothing: 0.5")
                                + charges.formatted("base: 'dated', smoothing: 0.5, reset: 'month', cap: [A: 21]"))
                        .lines())
                .containsExactly(
                        "[29.0, 29.0, 29.0, 1.0, 1.0]",
                        "[58.0, 58.0, 58.0, 58.0, 58.0]",
                        "[58.0, 59.0, 60.5, 31.25, 17.625]",
                        "[21.0, 21.0, 21.0, 11.0, 11.0]");
    }

    @Test
    void nobodyPaysMoreThanAlone() {
        // Alone, A needs 6 and B 3. The base charges 6 and -2.
        assertThat(capital(DAYS + "allocate using: 'policy', alpha: 0.1, total: 8, floor: 2, cap: 'standAlone'"))
                .containsExactly(new double[] {6, 2}, within(1e-12));
        assertThat(Run.study(folder, DAYS + "allocate using: 'policy', alpha: 0.1, total: 10, cap: 'standAlone'")
                        .err())
                .contains("the caps add up to 9");
    }

    @Test
    void chargesInForceStandWithinTheirMonthOnly() {
        Run.write(folder.resolve("march.csv"), "Date,A,B\n2024-03-01,10,20\n");
        Run.write(folder.resolve("april.csv"), "Date,B,A\n2024-03-01,1,1\n2024-04-01,20,10\n");
        String study = DAYS + "allocate using: 'policy', alpha: 0.1, smoothing: 0.5, reset: 'month', previous: ";
        assertThat(Run.study(folder, study + "'april.csv'").err()).contains("at this very close");
        assertThat(capital(study + "'april.csv'")).containsExactly(10, 20);
        assertThat(capital(study + "'march.csv'")).containsExactly(8, 9);
        assertThat(Run.numbers(Run.results(folder, study + "[a: 10, B: 20]").at("/0/constituents"), "change"))
                .containsExactly(-2, -11);
        assertThat(Run.study(folder, study + "[A: 10, Bee: 20]").err())
                .contains("warning: previous: names Bee", "no charge for B");
    }

    @Test
    void allocatingAfterABacktestGivesItsNextDay() {
        assertThat(printed("""
                        portfolio { pnl 'desk.csv', to: '2024-04-01' }
                        def rule = [using: 'policy', smoothing: 0.8, reset: 'month', floor: 0, window: 250, show: 'none']
                        def tonight = allocate(rule + [previous: backtest(rule)])
                        export 'held.csv', table: 'capital'
                        assert allocate(rule + [previous: 'held.csv']).total == tonight.total
                        portfolio { pnl 'desk.csv', to: '2024-04-02' }
                        def days = backtest(rule).daily.capital.Rates
                        println tonight['Rates'].capital == days[-1] && days[-1] != days[-2]""")).isEqualTo("true");
    }

    @Test
    void exportedChargesAreReadBackWithTheirDate() {
        assertThat(printed("""
        portfolio 'desk.csv'
        def rule = [using: 'policy', reset: 'month', window: 250, show: 'none']
        def billed = allocate(rule + [on: '2024-04-01'])
        export 'billed.csv', table: 'charges'
        println(['2024-04-30', '2024-05-01'].collect { allocate(rule + [on: it, previous: 'billed.csv']).total == billed.total })""")).isEqualTo("[true, false]");
    }

    @Test
    void whatHasNoDayBeforeSaysSo() {
        String rule = "portfolio 'desk.csv'; def rule = [name: 'policy', smoothing: 0.5]\n";
        assertThat(Run.study(folder, rule + "audit using: rule, trials: 200")
                        .succeeded()
                        .err())
                .contains("null in an audit");
        assertThat(Run.study(folder, rule + "allocate using: rule; whatIf without: ['FX']")
                        .succeeded()
                        .err())
                .containsSubsequence("note: The estimator reads w.previous", "warning: The estimator reads w.previous");
        assertThat(Run.study(folder, rule + "backtest challenger: rule").err())
                .contains("error", "a challenger runs only");
        assertThat(Run.study(folder, rule + "allocate previous: allocate(), using: { w -> w.allocate(rule) * 2 }")
                        .succeeded()
                        .err())
                .contains("took them for its own");
    }

    @Test
    void aUsersPluginOrStudyHidesAShippedOneWithoutAWarning() {
        Run.write(folder.resolve("own/mine.groovy"), "estimator('policy') { w -> [3, 4] }");
        Run run = Run.study(
                folder,
                DAYS + "println allocate(using: 'policy', show: 'none').total\nestimator('pro-rata') { w -> [1, 1] }",
                "--plugins",
                folder.resolve("own").toString());
        assertThat(run.out().strip()).isEqualTo("7.0");
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void periodsMayBeMonths() {
        assertThat(printed(DAYS
                        + "println backtest(using: 'historical', window: 1, periods: 'month', show: 'none').periods.collect { \"$it.name $it.days\" }"
                                .replace("using: 'historical'", "using: { [5, 5] }")))
                .isEqualTo("[2024-01 2, 2024-02 2, 2024-04 1]");
    }

    @Test
    void aBaseIsUsedWithItsOptionsOrElseTheRunSaysSo() {
        Run run = Run.study(folder, """
            portfolio 'desk.csv'
            estimator('fund', options: [base: 'policy']) { w -> w.allocate(w.options.base, total: 1000) }
            allocate using: 'fund', base: [name: 'policy', base: 'ewma']
            allocate using: 'ewma'
            allocate using: 'fund', total: 5
            allocate using: 'fund', base: [name: 'policy', total: 5]
            """, "--format", "json");

        JsonNode results = run.json().get("results");
        assertThat(Run.numbers(results.at("/0/constituents"), "capital"))
                .containsExactly(
                        Arrays.stream(Run.numbers(results.at("/1/constituents"), "share"))
                                .map(share -> 1000 * share)
                                .toArray(),
                        within(1e-9));
        assertThat(results.at("/0/warnings")).isEmpty();
        for (int overridden : new int[] {2, 3}) {
            assertThat(results.get(overridden).get("warnings").toString())
                    .contains("'policy' is called with total: 1000, so total: 5 is not used.");
        }
    }
}
