package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class LanguageTest {
    @TempDir
    Path folder;

    private JsonNode results(String code) {
        return Run.results(folder, code);
    }

    @Test
    void theOneLineFormRunsAsWritten() {
        JsonNode results = results(
                "portfolio < pnl 'desk.csv' >; allocate using: 'nonparametric', alpha: 0.05; backtest window: 250");
        double[] totals = Run.read(folder.resolve("desk.csv"))
                .lines()
                .skip(2)
                .mapToDouble(line -> Arrays.stream(line.split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .sorted()
                .toArray();
        assertThat(results.get(0).get("total").doubleValue())
                .isCloseTo(-Arrays.stream(totals, 0, 51).sum() / 51, within(1e-6));
        assertThat(results.get(1).get("days").intValue()).isEqualTo(750);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "portfolio 'desk.csv'",
                "portfolio < 'desk.csv' >",
                "portfolio { 'desk.csv' }",
                "portfolio('desk.csv', last: 1000)",
                "def p = portfolio <\n  pnl 'desk.csv' // a > b\n>",
                "[1].each { portfolio < pnl 'desk.csv' > }",
                "def n = 'desk'; portfolio < pnl \"${n}.csv\", last: (2 > 1 ? 1000 : 5) >",
                "def note = '😀 portfolio < x'; portfolio<pnl 'desk.csv'>",
                "file = 'desk.csv'; def pick() { file }; portfolio { [1].each { pnl pick() } }",
                "def p = portfolio 'desk.csv'; portfolio { pnl([A: [1]]) }; portfolio p",
                "def p = portfolio 'desk.csv'; portfolio { pnl p.columns, dates: p.dates }"
            })
    void allFormsOfPortfolioAgree(String form) {
        JsonNode both = results(form + "\nallocate\nportfolio { pnl 'desk.csv' }\nallocate");
        assertThat(both.get(0)).isEqualTo(both.get(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pnl([A: [-10, 20], B: [5, -5]])",
                "pnl A: [-10, 20], B: [5, -5]",
                "losses([A: [10, -20], B: [-5, 5]])",
                "pnl([[-10, 5], [20, -5]], names: ['A', 'B'])",
                "pnl([[-10, 5], [20, -5]] as double[][]); groups G: 'X1'",
                "returns([A: [-0.1, 0.2], C: [9, 9], B: [-0.05, 0.05]]); positions a: 100, B: -100",
                "returns([A: [-10, 20], B: [5, -5]], percent: true); positions A: 100; positions B: 100",
                "prices([A: [100, 90, 108], B: [200, 210, 199.5]]); positions A: 100, B: 100",
                "pnl([A: [-99, -10, 20], B: [0, 5, -5], C: [1, 1, 1]], last: 2, columns: ['A', 'B'])",
                "pnl([A: [-99, -10, 20, -99], B: [0, 5, -5, 0]], dates: (1..4).collect { \"2020-01-0$it\" }, from: '2020-01-02', to: '2020-01-03')"
            })
    void allSourcesGiveTheirProfitAndLoss(String source) {
        JsonNode allocation =
                results("portfolio { " + source + " }; allocate alpha: 0.1").get(0);
        assertThat(Run.numbers(allocation.get("constituents"), "capital"))
                .containsExactly(new double[] {10, -5}, within(1e-12));
    }

    @Test
    void laterVerbsFollowTheLastAllocation() {
        JsonNode results = results("""
                portfolio 'desk.csv'
                backtest
                allocate using: 'ewma', decay: 0.97, alpha: 0.1, window: 100
                backtest
                audit trials: 100, df: 6
                convergence using: 'ewma'
                allocate
                """);
        assertThat(results.valueStream()
                        .map(result -> result.get("estimator").stringValue() + result.get("options")
                                + result.get("alpha") + "/" + result.get("window")))
                .containsExactly(
                        "nonparametric{}0.05/250",
                        "ewma{\"decay\":0.97}0.1/100",
                        "ewma{\"decay\":0.97}0.1/250",
                        "ewma{\"decay\":0.97,\"df\":6}0.1/250",
                        "ewma{\"decay\":0.94}0.1/null",
                        "nonparametric{}0.05/1000");
    }

    @Test
    void everyVerbWorksBareAndOnAnotherPortfolio() {
        JsonNode results = results("""
                def desks = portfolio 'desk.csv', last: 300
                describe; allocate; backtest; compare; audit; convergence; report; export
                portfolio { pnl([A: [1]]) }
                describe portfolio: desks
                """);
        assertThat(results.valueStream().map(result -> result.get("kind").stringValue()))
                .containsExactly(
                        "description", "allocation", "backtest", "comparison", "audit", "convergence", "description");
        assertThat(results.get(6)).isEqualTo(results.get(0));
        assertThat(folder.resolve("faircap-report.html")).isNotEmptyFile();
        assertThat(folder.resolve("faircap-results.xlsx")).isNotEmptyFile();
    }

    @Test
    void resultsAreValuesForFurtherGroovy() {
        assertThat(Run.study(folder, """
                portfolio { pnl([A: [-3, 1, 2, -1], B: [1, 1, -1, 0]]); groups All: ['A', 'B'] }
                def a = allocate alpha: 0.1, show: 'none'
                def b = backtest window: 2, show: 'none'
                println([a.total, a['A'].capital, a.All.share, a.constituents*.standAlone, b.verdict == 'too-few-days', b.daily.capital.A, b.curve.total.size()])
                """).succeeded().out())
                .isEqualToIgnoringNewLines("[2.0, 3.0, 1.0, [3.0, 1.0], true, [3.0, -2.0], 2]");
    }

    @Test
    void simulatesInlineAsFromAModelFile() {
        Run.write(folder.resolve("m.yaml"), "names: [A, NO]\nmean: [1, 0]\ncovariance:\n  - [4, 1e-1]\n  - [0.1, 9]\n");
        JsonNode results = results("""
                portfolio { simulate 'student-t', df: 4, model: 'm.yaml', days: 300, seed: 7 }; allocate
                portfolio { simulate 'student-t', df: 4, mean: [1, 0], covariance: [[4, 0.1], [0.1, 9]], names: ['A', 'NO'], days: 300, seed: 7 }; allocate
                portfolio { simulate 'normal', model: 'm.yaml'; positions A: -2 }; allocate using: 'true'
                """);
        assertThat(results.get(0)).isEqualTo(results.get(1));
        assertThat(results.get(2).get("total").doubleValue()).isCloseTo(2 + 4 * 2.0627128075, within(1e-9));
    }

    @Test
    void outsideCapitalIsMatchedByNameAndDate() {
        Run.write(folder.resolve("pnl.csv"), "Date,A,B\n2020-01-01,-1,-2\n2020-01-02,-50,-50\n2020-01-03,-5,1\n");
        Run.write(folder.resolve("capital.csv"), "Date,b,VaR,a\n2020-01-01,1,2,1\n2020-01-03,0.5,9,1\n");
        JsonNode backtest = results(
                        "portfolio 'pnl.csv'; backtest capital: 'capital.csv', valueAtRisk: 'VaR', alpha: 0.1")
                .get(0);
        assertThat(Run.numbers(backtest.get("constituents"), "deviation")).containsExactly(4, -1.5);
        assertThat(backtest.at("/classic/exceedances").intValue()).isEqualTo(1);
        Run.write(folder.resolve("capital.csv"), "Date,A,C\n2020-01-01,1,1\n");
        assertThat(Run.study(folder, "portfolio 'pnl.csv'; backtest capital: 'capital.csv'")
                        .err())
                .contains("no capital for B", "has no C");
        Run.write(folder.resolve("capital.csv"), "Date,A,B\n2020-01-03,1,1\n2020-01-04,1,1\n2020-01-05,1,1\n");
        assertThat(Run.study(folder, "portfolio 'pnl.csv'; backtest capital: 'capital.csv'")
                        .err())
                .contains("lacks: 2020-01-04 and 2020-01-05");
        assertThat(Run.study(folder, "portfolio 'pnl.csv'; backtest capital: [A: [1, 1], B: [1, 1]]")
                        .err())
                .contains("capital has 2 rows and the portfolio has 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void aStudyMayBeSavedAsWindowsEditorsDo(String encoding) throws IOException {
        String mark = encoding.equals("UTF-8") ? "\ufeff" : "";
        Path study = Files.write(
                folder.resolve("s.groovy"),
                (mark + "portfolio < pnl(['Zürich': [1, 2]]) >\r\nallocate\r\n").getBytes(encoding));
        assertThat(Run.of("run", study.toString()).succeeded().out()).contains("Zürich");
    }

    @Test
    void aStudyInACodePageIsRefusedAtItsLine() throws IOException {
        Path study = Files.write(
                folder.resolve("s.groovy"), "// Desks\nportfolio < pnl(['Zürich': [1, 2]]) >".getBytes("windows-1252"));
        assertThat(Run.of("run", study.toString()).err()).contains("s.groovy:2", "with the encoding UTF-8");
    }

    @Test
    void anEmptyStudyIsNoSuccess() {
        assertThat(Run.study(folder, "\n").err()).contains("study.groovy' is empty");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lots * size|5e9",
                "3 * 10**9|3e9",
                "params.a * params.a|1e10",
                "[2000].collect { it * it * it }[0]|8e9",
                "2_000_000_000 + size * 1000|3e9",
                "0 - (-2_000_000_000 - 2_000_000_000)|4e9",
                "(lots *= size)|5e9"
            })
    void wholeNumbersDoNotWrapRound(String position, double expected) {
        assertThat(Run.results(
                                folder,
                                "def lots = 5000, size = 1_000_000; portfolio { returns([A: [-1]]); positions A: "
                                        + position + " }; allocate",
                                "-P",
                                "a=100000")
                        .get(0)
                        .get("total")
                        .doubleValue())
                .isEqualTo(expected);
    }

    @Test
    void otherArithmeticIsGroovys() {
        Run.study(folder, """
       def list = [1]; list += [2] as Object[]; text = 'a'; text += null
       int count = 1; count -= 3
       assert [list - 1, text * 2, count, 0.1 + 0.2, 1.5d * 2, null + 'x'] == [[[2]], 'anullanull', -2, 0.3, 3d, 'nullx']
       @groovy.transform.CompileStatic double half(double x) { double y = x * 0.5d; y }
       assert half(3) == 1.5 && 2 * 3 instanceof Integer
       """).succeeded();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "alpha = 0.01; allocate|study.groovy:1: alpha = ... sets a variable|alpha = 0.01; allocate alpha: alpha",
                "allocate measure: weightedVar([0.95: 0.5, 0.99: 0.5])|did you mean 0.01?|allocate measure: weightedVar([0.05: 0.5, 1: 0.5])",
                "allocate portfolio: sparse, ties: 'all'|swell the tail from 11 rows to 200|allocate portfolio: sparse",
                "backtest portfolio: sparse, capital: [Fire: [10] * 200], ties: 'all'|swell the backtest's tail from 11 days to 200|backtest",
                "allocate portfolio: sparse, using: 'cornish-fisher', alpha: 0.01|beyond the range|allocate using: 'cornish-fisher'"
            })
    void doubtfulNumbersGetAWarning(String doubtful, String warning, String sound) {
        String start =
                "def sparse = portfolio { losses([Fire: [0] * 196 + [100, 200, 300, 400]]) }; portfolio 'desk.csv'; ";
        assertThat(Run.study(folder, start + doubtful).succeeded().err()).contains("warning: ", warning);
        assertThat(Run.study(folder, start + sound).succeeded().err()).doesNotContain("warning");
    }

    @Test
    void undatedRowsKeepTheNumbersOfTheirFile() {
        Run.write(folder.resolve("t.csv"), "A,B\n1,1\n2,-1\n-3,2\nNA,1\n-9,-2\n4,0\n");
        JsonNode results = results("""
       portfolio 't.csv', missing: 'drop', last: 4
       allocate; backtest window: 1; export 'u.csv', table: 'capital'
       portfolio 't.csv', missing: 'zero'
       backtest capital: 'u.csv'
       """);
        assertThat(results.at("/0/drivers/0/day").stringValue()).isEqualTo("row 5");
        assertThat(folder.resolve("u.csv")).hasContent("row,A,B\n3,-2.0,1.0\n5,3.0,-2.0\n6,9.0,2.0\n");
        assertThat(results.at("/2/constituents")).isEqualTo(results.at("/1/constituents"));
    }

    @Test
    void theRuleForTiesLastsUntilAVerbChangesIt() {
        JsonNode results = results("""
    portfolio { pnl([A: [-10] + [0] * 19]) }
    allocate ties: 'all'
    backtest window: 10, alpha: 0.1
    allocate
    """);
        assertThat(results.at("/0/total").doubleValue()).isEqualTo(0.5);
        assertThat(results.at("/1/ties").stringValue()).isEqualTo("all");
        assertThat(results.at("/2/total").doubleValue()).isEqualTo(5);
    }
}
