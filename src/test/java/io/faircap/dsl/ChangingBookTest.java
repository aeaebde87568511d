package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.SharedData;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.cli.Run;
import io.faircap.host.FaircapScriptEngineFactory;
import io.faircap.report.Result;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ChangingBookTest {
    private static final String SMALL =
            "portfolio { prices 'src/test/resources/cases/book-prices.csv'; positions %s }\n";
    private static final String SMALL_BACKTEST = "backtest using: 'historical', alpha: 0.25, window: 4, scale: 'money'";

    @TempDir
    Path folder;

    private static DailyCapital daily(String code) throws Exception {
        ScriptEngine engine = new FaircapScriptEngineFactory().getScriptEngine();
        engine.getContext().setWriter(Writer.nullWriter());
        engine.getContext().setErrorWriter(Writer.nullWriter());
        return ((Result) engine.eval(code)).unwrap(Backtest.class).daily();
    }

    private static double[] capital(DailyCapital daily, String name) {
        return IntStream.range(0, daily.days())
                .mapToDouble(day -> daily.capital(day, daily.pnl().indexOf(name)))
                .toArray();
    }

    private String file(String name, String lines) {
        return "'" + Run.write(folder.resolve(name), lines.replace('~', '\n') + "\n") + "'";
    }

    /** The figures of the cases' README. */
    private static void isTheSmallBook(DailyCapital daily) {
        assertThat(daily.pnl().timeline()).hasToString("2024-01-08 to 2024-01-10");
        assertThat(capital(daily, "A")).containsExactly(new double[] {29.4118, 58.8235, 19.8020}, within(5e-5));
        assertThat(capital(daily, "B")).containsExactly(new double[] {-20.4082, 40.8163, 0}, within(5e-5));
        assertThat(daily.pnl().column("A")).containsExactly(new double[] {-39.6040, 61.8557, 20}, within(5e-5));
        assertThat(daily.pnl().column("B")).containsExactly(new double[] {9.6154, 37.7358, 0}, within(5e-5));
    }

    @Test
    void theSmallBookComesOutLongWideAndFromTheStudy() throws Exception {
        for (String source : List.of(
                "'src/test/resources/cases/book-positions.csv'",
                file("wide.csv", "Date,A,B~2024-01-09,500,~2024-01-08,2000,-1000~2024-01-01,1000,500"),
                file("across.csv", "Name,2024-01-01,2024-01-08,2024-01-09~A,1000,2000,500~B,500,-1000,"),
                "([A: [1000, 2000, 500], B: [500, -1000, 0]], dates: ['2024-01-06', '2024-01-08', '2024-01-09'])")) {
            isTheSmallBook(daily(SMALL.formatted(source) + SMALL_BACKTEST));
        }
    }

    @Test
    void aDateWithOnlyNamesThatAreLeftOutIsStillABook() {
        JsonNode result = Fund.run(SMALL.formatted("'src/test/resources/cases/book-positions.csv', columns: ['B']")
                        + "backtest using: 'historical', alpha: 0.25, window: 4")
                .get(0);
        assertThat(result.get("days").intValue()).isEqualTo(2);
        assertThat(result.get("daysWithoutBook").intValue()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Name,Amount~A,1000~B,-500", "A,B~1000,-500", "Ticker;Position~A;1000~B;-500~C;0"})
    void anUndatedFileIsConstant(String lines) {
        JsonNode results = Fund.run(SMALL.formatted(file("p.csv", lines))
                + SMALL_BACKTEST.replace(", scale: 'money'", "\n")
                + SMALL.formatted("A: 1000, B: -500")
                + SMALL_BACKTEST);
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    @ParameterizedTest
    @CsvSource({"1, money", "1, capital", "5, money", "5, capital"})
    void theFundsBacktestIsThatOfNumPy(int horizon, String scale) {
        JsonNode results = Fund.run(Fund.BOOK.formatted("horizon " + horizon)
                + "for (model in ['historical', { w -> w.allocate('historical') }]) backtest using: model"
                + (scale.equals("money") ? ", scale: 'money'" : ""));
        for (JsonNode result : results) {
            assertThat(result.get("scale").stringValue()).isEqualTo(scale);
            assertThat(result.get("relative").isNull()).isEqualTo(scale.equals("capital"));
            for (String key : List.of("deviation", "meanCapital")) {
                Fund.check(result.get("constituents"), key, "backtest " + horizon + " " + scale + " " + key);
            }
        }
    }

    @Test
    void theRelativeVerdictIsThatOfTheOtherScale() {
        JsonNode results = Fund.results("backtest scale: 'money'; backtest");
        for (String key : List.of("verdict", "upsilon", "pValue")) {
            assertThat(results.at("/0/relative/" + key)).isEqualTo(results.at("/1/" + key));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "units|prices P; units Tech: 1000, Bonds: -500",
                "units over 10|prices P; units Tech: 1000, Bonds: -500; horizon 10",
                "units|prices P; units([Tech: [1, 1000], Bonds: [0, -500]], dates: ['2019-01-01', '2020-03-02'])",
                "absolute|prices P, change: 'absolute'; units Tech: 1000, Bonds: -500",
                "absolute|prices P, change: 'absolute'; positions Tech: 1000, Bonds: -500"
            })
    void unitsAndDifferencesAreThoseOfNumPy(String referenceCase, String block) {
        Fund.check(
                Fund.run("def P = 'dsl-examples/fund-prices.csv'; portfolio { " + block
                                + " }; allocate using: 'historical', window: 250, on: '2020-03-16'")
                        .at("/0/constituents"),
                "capital",
                referenceCase);
    }

    @ParameterizedTest
    @CsvSource({
        "nonparametric, 1",
        "gaussian-fair, 1",
        "filtered, 1",
        "ewma, 1",
        "cornish-fisher, 1",
        "pro-rata, 1",
        "historical, 10"
    })
    void constantPositionsInADatedFileGiveWhatConstantPositionsGive(String estimator, int horizon) throws Exception {
        String study = "portfolio { prices 'dsl-examples/fund-prices.csv', last: 400; positions %s; horizon " + horizon
                + " }; backtest using: '" + estimator + "', scale: 'money'";
        DailyCapital dated = daily(study.formatted(file("p.csv", "Date,Tech,Bonds~2017-01-02,3,-2")));
        DailyCapital constant = daily(study.formatted("Tech: 3, Bonds: -2"));
        assertThat(dated.pnl().timeline()).hasToString(constant.pnl().timeline().toString());
        assertThat(dated.pnl().totals()).containsExactly(constant.pnl().totals(), within(1e-14));
        for (String name : List.of("Tech", "Bonds")) {
            assertThat(capital(dated, name)).containsExactly(capital(constant, name), within(1e-12));
        }
    }

    @Test
    void rowsThatOverlapAlreadyAreTestedAlike() {
        JsonNode results = Run.results(folder, """
    def periods = portfolio { pnl 'desk.csv'; horizon 10 }
    backtest using: 'historical'; export 'capital.csv', table: 'capital'
    portfolio { pnl periods; horizon 10, given: true }
    backtest using: 'historical'
    backtest capital: 'capital.csv', valueAtRisk: 5e6
    backtest capital: periods.columns.collectEntries { name, pnl -> [name, pnl*.abs()] }, dates: periods.dates
    """);
        // 991 periods, of which the first 259 have no window that ends before they begin.
        assertThat(results.at("/0/days").intValue()).isEqualTo(74);
        assertThat(results.get(1)).isEqualTo(results.get(0));
        assertThat(results.at("/2/deviation").doubleValue())
                .isCloseTo(results.at("/0/deviation").doubleValue(), within(1e-6));
        assertThat(results.at("/3/days").intValue()).isEqualTo(100);
    }

    /** The small book as its engine would store it: the last four moves times the book, at each close from 5 January. */
    private static String vectors(String layout) {
        double[][] prices = {{100, 102, 99, 103, 101, 97, 100}, {50, 49, 51, 50, 52, 53, 51}};
        double[][] books = {{1000, 2000, 500}, {500, -1000, 0}};
        List<String> lines = new ArrayList<>();
        for (int close = 0; close < 3; close++) {
            String date = List.of("2024-01-05", "2024-01-08", "2024-01-09").get(close);
            String[][] cells = new String[2][4];
            for (int name = 0; name < 2; name++) {
                for (int move = 0; move < 4; move++) {
                    cells[name][move] = books[name][close] == 0
                            ? ""
                            : String.valueOf(books[name][close]
                                    * (prices[name][close + move + 1] / prices[name][close + move] - 1));
                    if (layout.equals("long") && books[name][close] != 0) {
                        lines.add(date + "," + (move + 1) + "," + "AB".charAt(name) + "," + cells[name][move]);
                    }
                }
                if (!layout.equals("long") && !layout.equals("wide") && books[name][close] != 0) {
                    lines.add(date + "," + "AB".charAt(name) + ","
                            + String.join(layout.equals("across") ? "," : ";", cells[name]));
                }
            }
            for (int move = 0; move < 4 && layout.equals("wide"); move++) {
                lines.add(date + "," + (move + 1) + "," + cells[0][move] + "," + cells[1][move]);
            }
        }
        if (layout.equals("long")) {
            lines.sort(Comparator.comparing(line -> line.substring(11)));
        }
        return String.join("~", lines);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "long|AsOf,Scenario,Name,PnL|",
                "long|AsOf,Scenario,Name,PnL|, index: 'Scenario', by: 'Name', value: 'PnL'",
                "wide|AsOf,Scenario,A,B|",
                "across|AsOf,Trade,S1,S2,S3,S4|",
                "vectors|AsOf,Trade,PnL|"
            })
    void aBookAsScenariosInAnyLayoutGivesTheSame(String layout, String header, String options) throws Exception {
        String realised = file(
                "pnl.csv",
                "Date,A,B~2024-01-05,1,1~2024-01-08,-39.60396,9.615385~2024-01-09,61.85567,37.735849~2024-01-10,20.0,");
        isTheSmallBook(daily("portfolio { scenarios " + file("v.csv", header + "~" + vectors(layout)) + ", asOf: 'AsOf'"
                + (options == null ? "" : options) + "; pnl " + realised
                + " }; backtest using: 'historical', alpha: 0.25, scale: 'money'"));
    }

    @Test
    void scenariosAreFilteredAndNamedOverAllTheirDates() {
        String vectors = file(
                "v.csv",
                "AsOf,Type,Desk,Trade,PnL~02/01/2024,Clean,FX,T1,-1;1~02/01/2024,Dirty,FX,T1,-9;9~13/01/2024,Clean,Rates,T1,-2;1~13/01/2024,Clean,FX,T2,-3;1");
        JsonNode results = Fund.run(
                "portfolio { scenarios " + vectors
                        + ", asOf: 'AsOf', by: ['Desk', 'Trade'], where: [Type: 'Clean', Desk: ['FX', 'Rates']] }; for (day in ['2024-01-05', '2024-01-13']) allocate using: 'historical', alpha: 0.5, on: day");
        assertThat(results.at("/0/book").stringValue()).isEqualTo("2024-01-02");
        assertThat(results.at("/0/constituents/0/name").stringValue()).isEqualTo("FX/T1");
        assertThat(Run.numbers(results.at("/0/groups"), "capital")).containsExactly(1);
        assertThat(Run.numbers(results.at("/1/groups"), "capital")).containsExactly(3, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Date,A,New~2024-01-03,-3,1~2024-01-04,4,-3|no vector before it (New), and so has no capital: -2 in all, or 36.4%",
                "Date,a1~2024-01-03,-3|'A' has a vector on 2024-01-02, but",
                "Date,A~2024-01-03,-3~2024-01-04,NA~2024-01-05,1|no P&L of it for 2024-01-04",
                "Date,A~2024-01-02,-3|no row after the first vectors",
                "Date,A~2024-01-03,-3~2024-03-01,2|tested on them all that time"
            })
    void realisedProfitThatDoesNotMatchTheVectorsIsPointedOut(String lines, String message) {
        assertThat(Run.of(
                                "eval",
                                "portfolio { scenarios " + file("v.csv", "AsOf,Trade,PnL~2024-01-02,A,-1;1;2")
                                        + ", asOf: 'AsOf'; pnl " + file("pnl.csv", lines) + " }")
                        .err())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Date,Tech,cash~2019-01-04,1,2||holds 'cash'. If that has no market risk, as cash has not, list the other names in columns:",
                "Date,Newco~2018-07-02,1|backtest|Its history is 21 rows long then",
                "Date,Newco~2018-01-02,1||Its history starts later",
                "Date,Tech~2021-12-31,1|backtest|has no row after it, so there is nothing to test",
                "Date,Tech~2021-12-30,1~2021-12-31,0|allocate|holds nothing",
                "Date,Tech~2019-01-04,1|allocate on: '2019-01-03'|no book yet",
                "Date,Tech~2019-01-04,1~2019-01-11,2||stands for the 775 rows up to 2021-12-31",
                "Date,Tech~2023-01-04,1||knows nothing of the market since",
                "Date,Tech,Gold~2021-12-28,1,1~2021-12-29,1,#N/A~2021-12-30,1,1||no amount of 'Gold' on 2021-12-29",
                "Date,Ticker,Shares,Price,Value~2021-01-04,Tech,1,9,9~2021-01-04,Gold,2,4,8||by: 'Ticker', value: 'Value'",
                "Ticker,Shares,Value~Tech,1,9~Gold,2,8||Shares and Value. Say which with value:",
                "Date,Name,Amount~2021-12-29,Tech,n/a~2021-12-29,Gold,1~2021-12-30,Tech,1||1 cell without an amount, taken as not held. The first is that of 'Tech' on 2021-12-29",
                "Tech,Gold~1,1~2,2||but no dates"
            })
    void booksThatDoNotFitTheMarketArePointedOut(String lines, String verb, String message) {
        assertThat(Run.of(
                                "eval",
                                "portfolio { prices 'dsl-examples/fund-prices.csv'; positions " + file("p.csv", lines)
                                        + " }; " + (verb == null ? "" : verb))
                        .err())
                .contains(message);
    }

    @Test
    void aGapIsDroppedOnlyWhileItsNameIsListed() {
        String prices = file(
                "prices.csv",
                "Date,A,B~2024-01-01,100,~2024-01-02,90,~2024-01-03,99,50~2024-01-04,98,~2024-01-05,97,51~2024-01-08,96,52~2024-01-09,95,");
        JsonNode result = Fund.run("portfolio { prices " + prices + ", missing: 'drop'; positions "
                        + file("p.csv", "Date,A,B~2024-01-01,1,0~2024-01-05,1,1~2024-01-08,1,0")
                        + " }; allocate using: 'historical', alpha: 0.25")
                .get(0);
        assertThat(result.get("window").intValue()).isEqualTo(4);
        assertThat(result.get("total").doubleValue()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void realBooksRun() {
        String dow = "prices '" + SharedData.file("markets/dow.csv") + "'";
        JsonNode results = Fund.run(
                "portfolio { " + dow + ", to: '2009-12-31'; positions '"
                        + SharedData.file("engines/pyfolio-positions.csv.gz")
                        + "', columns: ['INTC', 'MMM'] }; backtest using: 'filtered'\n"
                        + "portfolio { " + dow
                        + "; positions([GE: [1, 1], V: [0, 1]], dates: ['2002-01-02', '2010-01-04']) }; backtest; allocate\n"
                        + "portfolio { prices '" + SharedData.file("markets/usd-zero-yields.csv")
                        + "', change: 'absolute'; positions '2y': -2, '10y': -10 }; backtest\n"
                        + "portfolio { prices '" + SharedData.file("markets/wti-daily.csv")
                        + "', change: 'absolute', name: 'WTI'; units WTI: 1000 }; allocate on: '2020-04-20', window: 100, alpha: 0.01, using: 'historical'");
        assertThat(results.at("/0/from").stringValue()).isEqualTo("2004-01-12");
        assertThat(results.at("/1/from").stringValue()).startsWith("200");
        assertThat(results.at("/2/from").stringValue()).isEqualTo("2008-03-20");
        assertThat(results.at("/3/scale").stringValue()).isEqualTo("money");
        // From 18.31 to -36.98.
        assertThat(results.at("/4/total").doubleValue()).isCloseTo(55_290, within(1e-6));
    }
}
