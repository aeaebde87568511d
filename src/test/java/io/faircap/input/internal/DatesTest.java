package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest extends WithFiles {
    private Request dated(String header, String... dates) {
        StringBuilder text = new StringBuilder(header + ";A");
        for (int row = 0; row < dates.length; row++) {
            text.append(" / ").append(dates[row]).append(';').append(-row - 1);
        }
        return csv(text.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-05                | 2024-03-15
            2024-03-05T16:00:00Z      | 2024-03-15T16:00:00.123Z
            2024-03-05 00:00:00-05:00 | 2024-03-15 00:00:00-04:00
            2024/3/5                  | 2024/3/15
            2024.03.05                | 2024.03.15
            05/03/2024                | 15/03/2024
            3/5/2024                  | 3/15/2024
            3/5/2024 4:00 PM          | 3/15/2024 4:00:00 PM
            05.03.2024                | 15.03.2024
            05-03-24                  | 15-03-24
            3/5/24                    | 3/15/24
            5 Mar 2024                | 15 March 2024
            05-Mar-24                 | 15-MAR-24
            Mar 5, 2024               | Friday, March 15th, 2024
            05MAR2024                 | 2024-Mar-15
            5. März 2024              | 15 mars 2024
            20240305                  | 20240315
            45356                     | 45366
            1709596800                | 1710460800
            """)
    void writtenForms(String first, String second) {
        assertThat(dated("Date", first, second).load().quietTable()).isEqualTo("A; 2024-03-05 -1; 2024-03-15 -2");
    }

    @ParameterizedTest
    @CsvSource({"202401,202402", "2024-01,2024-02", "Jan-24,Feb-24", "January 2024,February 2024", "01/2024,02/2024"})
    void aMonthIsItsLastDay(String first, String second) {
        assertThat(dated("", first, second).load().quietTable()).isEqualTo("A; 2024-01-31 -1; 2024-02-29 -2");
    }

    @Test
    void yearsQuartersAndSplitDates() {
        assertThat(dated("Year", "2022", "2023").load().table()).isEqualTo("A; 2022-12-31 -1; 2023-12-31 -2");
        assertThat(dated("Period", "2023Q4", "Q1 2024").load().table()).isEqualTo("A; 2023-12-31 -1; 2024-03-31 -2");
        assertThat(dated("Year;Month;Day", "2024;3;5", "2024;3;6").load().table())
                .isEqualTo("A; 2024-03-05 -1; 2024-03-06 -2");
    }

    @Test
    void dayOrMonthFirstIsNotGuessed() {
        assertThat(dated("Date", "01/02/2024", "01/03/2024").refusal())
                .isEqualTo("desk.csv, line 2: '01/02/2024' could be 2024-02-01 or 2024-01-02, and no other date settles"
                        + " it. Add dateFormat: 'dd/MM/yyyy' or dateFormat: 'MM/dd/yyyy'.");
        assertThat(dated("Date", "13/01/2024", "01/14/2024").refusal()).contains("line 3", "line 2", "dateFormat:");
    }

    @Test
    void theLastOfManyDatesMaySettleTheOrder() {
        String[] dates = IntStream.rangeClosed(1400, 2000)
                .mapToObj(year -> (year < 2000 ? "01/02/" : "01/13/") + year)
                .toArray(String[]::new);
        assertThat(dated("Date", dates).load().portfolio().timeline().label(0)).isEqualTo("1400-01-02");
    }

    @Test
    void shortYears() {
        assertThat(dated("Date", "31/12/99", "03/01/00").load().table()).isEqualTo("A; 1999-12-31 -1; 2000-01-03 -2");
        assertThat(dated("Date", "99/12/31", "00/01/03").load().table()).isEqualTo("A; 1999-12-31 -1; 2000-01-03 -2");
        assertThat(dated("Date", "24/01/15", "24/01/16").refusal()).contains("'dd/MM/yy'", "'yy/MM/dd'");
    }

    @ParameterizedTest
    @CsvSource({
        "dd/MM/yyyy,1/2/2024",
        "DD/MM/YYYY,01/02/2024",
        "dd/mm/yyyy,01/02/2024 17:30",
        "MM/dd/yy,02/01/24",
        "ddMMyyyy,01022024",
        "yyMMdd,240201",
        "d MMM yyyy HH:mm,1 feb 2024 9:30"
    })
    void statedFormats(String format, String date) {
        assertThat(dated("When", date).dateFormat(format).load().table()).isEqualTo("A; 2024-02-01 -1");
    }

    @Test
    void formatsThatDoNotFit() {
        assertThat(dated("Date", "01/02/2024").dateFormat("%d/%m/%Y").refusal()).contains("not a date format");
        assertThat(dated("Date", "01/02/2024", "31/02/2024")
                        .dateFormat("dd/MM/yyyy")
                        .refusal())
                .contains("line 3", "'31/02/2024'", "dateFormat:");
        assertThat(csv("A,B / 1.5,2").dateFormat("dd/MM/yyyy").refusal()).contains("no column has dates");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2023-02-29", "2024-13-01", "soon", "2024-01-0", ""})
    void aBadDateIsNeverSkipped(String bad) {
        assertThat(dated("Date", bad, "2024-01-03", "2024-01-04").refusal()).startsWith("desk.csv, line 2:");
        assertThat(dated("Date", "2024-01-02", bad, "2024-01-04").refusal()).startsWith("desk.csv, line 3:");
    }

    @Test
    void datesThatCannotBeReadAreNotLabels() {
        assertThat(dated("Date", "16-Jan", "15-Jan").refusal()).contains("'16-Jan'", "dateFormat:");
        assertThat(dated("", "16 sty 2024", "15 sty 2024").refusal()).contains("'16 sty 2024'", "dateFormat:");
        assertThat(dated("Date", "16012024", "15012024").refusal()).contains("'16012024'", "dateFormat:");
    }

    @Test
    void rowsArePutInOrder() {
        Loaded newestFirst =
                dated("Date", "2024-01-04", "2024-01-03", "2024-01-02").load();
        assertThat(newestFirst.quietTable()).isEqualTo("A; 2024-01-02 -3; 2024-01-03 -2; 2024-01-04 -1");
        assertThat(newestFirst.note()).contains("newest first");
        Loaded mixed = dated("Date", "2024-01-02", "2023-01-03", "2024-01-04").load();
        assertThat(mixed.table()).isEqualTo("A; 2023-01-03 -2; 2024-01-02 -1; 2024-01-04 -3");
        assertThat(mixed.warning()).contains("line 3: 2023-01-03 follows 2024-01-02");
    }

    @Test
    void duplicateDates() {
        assertThat(dated("Date", "2024-01-02", "2024-01-03", "2024-01-02").refusal())
                .startsWith("desk.csv, line 4: the date 2024-01-02 is also on line 2.")
                .contains("stands twice by mistake, remove it")
                .doesNotContain("sum: true");
    }

    @Test
    void timesStayWhereADayHasSeveral() {
        String table = "A; 2024-01-02T09:30 -1; 2024-01-02T16:00 -2";
        assertThat(dated("Date", "2024-01-02 09:30", "2024-01-02 16:00").load().table())
                .isEqualTo(table);
        assertThat(dated("Date;Time", "2024-01-02;9:30", "2024-01-02;4:00 pm")
                        .to("2024-01-02")
                        .load()
                        .table())
                .isEqualTo(table);
    }
}
