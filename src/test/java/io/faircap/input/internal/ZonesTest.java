package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.input.internal.source.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonesTest extends WithFiles {
    @Test
    void aBookAndItsHedgeMeetOnTheSameInstants() {
        Run run = Cases.run("pnl 'hours-local.csv'; pnl 'hours-utc.csv'", "--fail-on-warning");
        Cases.assertCapital(run, "1581.59 -1203.492");
        assertThat(run.err()).contains("Using 100 rows", "in UTC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-10-27T02:00:00+02:00 | 2024-10-27T02:00:00+01:00
            27.10.2024 02:00 CEST | 27.10.2024 02:00 CET
            2024-10-27 05:30+0530 | 2024-10-27 01:00 UTC
            26 Oct 2024 8:00 PM EDT | 26 Oct 2024 9:00 PM GMT-4
            27/10/2024 02:00:00 (CEST) - 27/10/2024 02:00:00 (CET) | 27/10/2024 02:00:00 (CET) - 27/10/2024 03:00:00 (CET)
            2024-10-27T00:00Z/2024-10-27T01:00Z | 2024-10-27T01:00Z/2024-10-27T02:00Z
            27.10.2024 00:00 - 27.10.2024 01:00 | 27.10.2024 01:00 - 27.10.2024 02:00
            """)
    void twoHoursInEachLayout(String first, String second) {
        for (String text :
                List.of("Time,A / %s,1.5 / %s,-2", "Time,Desk,PnL / %s,A,1.5 / %s,A,-2", "Desk,%s,%s / A,1.5,-2")) {
            assertThat(csv(text.formatted(first, second)).load().quietTable())
                    .isEqualTo("A; 2024-10-27 1.5; 2024-10-27T01:00 -2");
        }
    }

    @ParameterizedTest
    @CsvSource({"00:00:00+01:00,00:00:00+02:00", "23:30:00-05:00,23:30:00-04:00", "00:00:00+09:00,16:00:00+09:00"})
    void dailyRowsKeepTheDateThatIsWritten(String first, String second) {
        for (String text :
                List.of("Date,A / %s,1.5 / %s,-2", "Date,Desk,PnL / %s,A,1.5 / %s,A,-2", "Desk,%s,%s / A,1.5,-2")) {
            assertThat(csv(text.formatted("2024-03-31 " + first, "2024-04-01 " + second))
                            .load()
                            .quietTable())
                    .isEqualTo("A; 2024-03-31 1.5; 2024-04-01 -2");
        }
    }

    /** As in the releases that ignored zones. The clocks go back early on the second day. */
    @Test
    void fromAndToAreTheDaysThatAreWritten() {
        List<String> times = List.of(
                "2024-11-02T23:30-04:00", "2024-11-03T00:30-04:00", "2024-11-03T23:30-05:00", "2024-11-04T00:30-05:00");
        for (String text : List.of(
                "Time,A / %s,1 / %s,2 / %s,-3 / %s,4",
                "Time,Desk,PnL / %4$s,A,4 / %3$s,A,-3 / %2$s,A,2 / %1$s,A,1", "Desk,%s,%s,%s,%s / A,1,2,-3,4")) {
            assertThat(csv(text.formatted(times.toArray()))
                            .from("2024-11-03")
                            .to("2024-11-03")
                            .load()
                            .quietTable())
                    .isEqualTo("A; 2024-11-03T04:30 2; 2024-11-04T04:30 -3");
        }
    }

    @Test
    void theSameDayInTwoZonesIsNotCutToItsOverlapInSilence() {
        String hours = "Time,%s / 2024-01-10T%s,1 / 2024-01-10T%s,-2 / 2024-01-10T%s,3";
        Request east = csv("a.csv", hours.formatted("A", "11:00+09:00", "15:00+09:00", "16:00+09:00"));
        Request west = csv("b.csv", hours.formatted("B", "02:00Z", "06:00Z", "07:00Z"));
        assertThat(Loaded.joining(east.from("2024-01-10"), west).warnings()).isEmpty();
        assertThat(Loaded.joining(east.from("2024-01-10"), west.from("2024-01-10"))
                        .warning())
                .contains("start at different hours");
    }

    @Test
    void zonesThatCountAsNoneAreNamedAndNoLineIsOffered() {
        csv("t.csv", "Time,A / 2024-10-27 00:00 BST,5 / 2024-10-27 01:00 BST,-7 / 2024-10-27 01:00 GMT,4");
        assertThat(Run.study(folder, "portfolio 't.csv'").err())
                .contains("BST, CST and IST count as none")
                .doesNotContain("probably read it");
    }

    @Test
    void aColumnOfTimesMayHaveTheZoneOrTheInterval() {
        assertThat(csv("Date,Time,A / 2024-01-02,09:00+01:00,1.5 / 2024-01-02,10:00 - 11:00,-2")
                        .load()
                        .warning())
                .contains("without a zone");
        assertThat(csv("Date,Time,A / 2024-01-02,09:00 - 10:00,1.5 / 2024-01-02,10:00 - 11:00,-2")
                        .load()
                        .quietTable())
                .isEqualTo("A; 2024-01-02T09:00 1.5; 2024-01-02T10:00 -2");
    }

    @Test
    void hoursWithAndWithoutZonesAreNotJoinedInSilence() {
        String hours = "Time,%s / 2024-01-02 09:00%2$s,1.5 / 2024-01-0%3$d 10:00%2$s,-2";
        assertThat(Loaded.joining(csv("a.csv", hours.formatted("A", "Z", 2)), csv("b.csv", hours.formatted("B", "", 2)))
                        .warning())
                .contains("b.csv has times without a zone", "a.csv has times with one");
        assertThat(Loaded.joining(
                                csv("a.csv", "Desk,2024-01-02 09:00Z,2024-01-02 10:00Z / A,1.5,-2"),
                                csv("b.csv", hours.formatted("B", "", 2)))
                        .warning())
                .contains("a.csv has times with one");
        assertThat(Loaded.joining(csv("a.csv", hours.formatted("A", "Z", 3)), csv("b.csv", hours.formatted("B", "", 3)))
                        .warnings())
                .isEmpty();
    }

    @Test
    void theDayNumbersOfASpreadsheetMayBeCloses() {
        csv("t.csv", "Close,Desk,PnL / 45293,A,1;-2;3 / 45294,A,4;-5;6");
        assertThat(Run.study(folder, "portfolio { scenarios 't.csv', asOf: 'Close', where: [Close: '2024-01-03'] }")
                        .succeeded()
                        .err())
                .contains("1 name on 1 date, 2024-01-03");
    }

    @Test
    void aHeadingMaySayUtcAndHoursDoNotMeetDays() {
        String hours = "%s / 01.10.2024 00:00 - 01.10.2024 01:00,1.5 / 01.10.2024 01:00 - 01.10.2024 02:00,-2";
        Request utc = csv("a.csv", hours.formatted("MTU (UTC),A"));
        assertThat(Loaded.joining(utc, csv("b.csv", hours.formatted("MTU (CET/CEST),B")))
                        .warning())
                .contains("b.csv has times without a zone");
        assertThat(Loaded.joining(utc, csv("b.csv", "Date,B / 2024-10-01,7").missing(ReadOptions.Missing.ZERO))
                        .warning())
                .contains("joins only midnight");
    }
}
