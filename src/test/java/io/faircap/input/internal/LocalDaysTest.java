package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import java.sql.SQLException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every plain date of a study means the day that the portfolio's hours have written on them. */
class LocalDaysTest extends WithFiles {
    /** Each day has one row on either side of midnight in UTC, whichever way the zone lies. */
    private void writeHours(String name, String zone, double... cells) {
        csv(
                name,
                IntStream.range(0, cells.length)
                        .mapToObj(row -> "2024-01-" + (10 + row / 2) + (row % 2 == 0 ? "T02:00" : "T22:00") + zone + ","
                                + cells[row])
                        .collect(Collectors.joining(" / ", "Time,A / ", "")));
    }

    private String printed(String study) {
        return Run.study(folder, study).succeeded().out().strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -18.0 | portfolio { pnl 'a.csv' }; println allocate(using: 'mean', window: 2, on: '2024-01-11', show: 'none').total * 2
            [2.0, 16.0] | p = portfolio { pnl 'a.csv' }; println portfolio { pnl p, from: '2024-01-11', to: '2024-01-11' }.totals
            [[2.0, 16.0]] | portfolio { pnl 'a.csv' }; b = backtest(using: 'mean', window: 1, show: 'none', periods: [Day: ['2024-01-11', '2024-01-11']]); d = portfolio { pnl 'a.csv' }; println b.periods.collect { p -> [p.from, p.to].collect { d.totals[d.dates*.toString().indexOf(it)] } }
            [1.0, -4.0, 20.0, 160.0, -800.0, 3200.0] | println portfolio { pnl 'a.csv'; currency 'USD', of: [A: 'AUD'], rates: 'rates.csv' }.totals
            [1.0, -4.0, 20.0, 160.0, -800.0, 3200.0] | println portfolio { pnl sql: "select *, 'AUD' as Ccy, 'A' as Desk from read_csv('a.csv', all_varchar = true)", by: 'Desk', value: 'A', currency: 'Ccy'; currency 'USD', rates: 'rates.csv' }.totals
            """)
    void aDateMeansTheSameInEveryZone(String expected, String study) {
        csv(
                "rates.csv",
                "Date,AUDUSD / 2024-01-09,0.5 / 2024-01-10,1 / 2024-01-11,10 / 2024-01-12,100 / 2024-01-13,1000");
        for (String zone : new String[] {"", "-08:00", "+09:00"}) {
            writeHours("a.csv", zone, 1, -4, 2, 16, -8, 32);
            assertThat(printed(study)).as(zone).isEqualTo(expected);
        }
    }

    /** The price falls by a tenth on the 10th, when the book is that of the 9th. */
    @ParameterizedTest
    @CsvSource({"-08:00,10,17", "+09:00,05,08"})
    void aDailyBookStandsFromTheCloseOfTheMarketsOwnDay(String zone, String early, String late) {
        csv(
                "p.csv",
                "Time,A / 2024-01-09T%2$s:00%1$s,100 / 2024-01-09T%3$s:00%1$s,100 / 2024-01-10T%2$s:00%1$s,100 / 2024-01-10T%3$s:00%1$s,90"
                        .formatted(zone, early, late));
        csv("b.csv", "Date,A / 2024-01-08,100 / 2024-01-09,1000 / 2024-01-10,5000");
        String study =
                "portfolio { prices 'p.csv', from: '2024-01-10', to: '2024-01-10'; positions 'b.csv' }; describe";
        assertThat(Run.numbers(Run.results(folder, study).at("/0/constituents"), "mean"))
                .containsExactly(new double[] {-100 / 2.0}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-08:00", "+09:00"})
    void onTakesTheBookOfThatDayAndCallsItSo(String zone) {
        writeHours("p.csv", zone, 100, 100, 100, 90, 90, 90);
        csv("b.csv", "Date,A / 2024-01-10,1000 / 2024-01-11,5000 / 2024-01-12,7000");
        assertThat(printed(
                        "portfolio { prices 'p.csv'; positions 'b.csv' }; a = allocate(using: 'mean', window: 1, on: '2024-01-11', show: 'none');"
                                + " println Math.round(a.total) + ' ' + a.book"))
                .isEqualTo("500 2024-01-11");
    }

    /** The early hour of the 11th has the vectors of the 10th, and so has the late one. */
    @ParameterizedTest
    @ValueSource(strings = {"-08:00", "+09:00"})
    void aNightsVectorsStandForTheWholeNextDay(String zone) {
        writeHours("a.csv", zone, 1, -4, 2, 16, -8, 32);
        csv("n.csv", "AsOf,Desk,PnL / 2024-01-10,A,-10;-20 / 2024-01-11,A,-100;-200");
        assertThat(printed("portfolio { scenarios 'n.csv', asOf: 'AsOf'; pnl 'a.csv' };"
                        + " println backtest(using: 'mean', show: 'none').constituents[0].meanCapital"))
                .isEqualTo(Double.toString((15 + 15 + 150 + 150) / 4.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-08:00", "+09:00"})
    void aDayTakesTheLastHourlyRateThatIsWrittenOnIt(String zone) {
        writeHours("r.csv", zone, 1.0, 1.1, 1.2, 1.25, 1.4, 1.5);
        csv("a.csv", "Date,A / 2024-01-11,-1000");
        assertThat(
                        printed(
                                "println portfolio { pnl 'a.csv'; currency 'USD', of: [A: 'EUR'], rates: 'r.csv', name: 'EURUSD' }.totals"))
                .isEqualTo("[-1250.0]");
    }

    @Test
    void dailyCapitalIsNotTestedOnOneHourADayInSilence() {
        writeHours("a.csv", "+02:00", 1, -4, 2, 16, -8, 32);
        csv("c.csv", "Date,A / 2024-01-10,5 / 2024-01-11,5 / 2024-01-12,5");
        assertThat(Run.study(folder, "portfolio 'a.csv'; backtest capital: 'c.csv'")
                        .err())
                .contains("only its rows at midnight");
    }

    /** DuckDB gives nanoseconds as text, and INT96 as times without a zone. Columns that Arrow backs have theirs in their type. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +09:00 | timestamptz | "metadata": {"timezone": "Asia/Tokyo"}
            +02:00 | timestamptz_ns | "metadata": {"timezone": "dateutil/Europe/Athens"}
            -05:00 | timestamp | "metadata": {"timezone": "EST"}
            +09:00 | timestamptz | "numpy_type": "timestamp[us, tz=Asia/Tokyo][pyarrow]", "metadata": null
            """)
    void parquetHasTheDaysOfTheZoneThatPandasNoted(String zone, String type, String note) throws SQLException {
        writeHours("a.csv", zone, 1, -4, 2, 16, -8, 32);
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            engine.run("copy (select (Time[:16] || ':00' || Time[17:])::timestamptz::" + type
                    + " as Time, A::double as A from read_csv("
                    + SqlText.literal(folder + "/a.csv") + ", all_varchar = true)) to "
                    + SqlText.literal(folder + "/a.parquet")
                    + " (kv_metadata {pandas: '{\"index_columns\": [], \"columns\": [{\"field_name\": \"Time\", " + note
                    + "}]}'})");
        }
        assertThat(printed("println portfolio { pnl 'a.parquet', from: '2024-01-11', to: '2024-01-11' }.totals"))
                .isEqualTo("[2.0, 16.0]");
    }
}
