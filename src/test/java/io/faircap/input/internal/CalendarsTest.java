package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import io.faircap.host.FaircapScriptEngineFactory;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Small tables whose P&amp;L can be worked out by hand. */
class CalendarsTest {
    @TempDir
    Path folder;

    /** In the files, " / " is a line end, and a date such as 01-05 is of 2024. */
    private void write(String files) {
        String[] each = files.split(" & ", -1);
        for (int at = 0; at < each.length; at++) {
            Run.write(
                    folder.resolve((char) ('a' + at) + ".csv"),
                    each[at].replace(" / ", "\n").replaceAll("(?<![\\d-])(\\d\\d-\\d\\d)", "2024-$1") + "\n");
        }
    }

    private Run run(String files, String block, String verbs) {
        write(files);
        return Run.study(folder, "p = portfolio { " + block + " }\n" + verbs);
    }

    private Portfolio load(String block, Writer notices) throws ScriptException {
        ScriptEngine engine = new FaircapScriptEngineFactory().getScriptEngine();
        engine.getContext().setWriter(Writer.nullWriter());
        engine.getContext().setErrorWriter(notices);
        String whole = block.replaceAll("'(\\w+\\.(csv|xlsx))'", "'" + folder + "/$1'");
        return ((Result) engine.eval("portfolio { " + whole + " }")).unwrap(Portfolio.class);
    }

    private static String rows(Portfolio table, int digits) {
        return IntStream.range(0, table.days())
                .mapToObj(row -> table.timeline().label(row).substring(5)
                        + IntStream.range(0, table.names().size())
                                .mapToObj(column -> " " + Phrases.rounded(table.value(row, column), digits))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/advice/calendars.txt", delimiter = '|', quoteCharacter = '"')
    void earns(String files, String block, String rows, String warning) throws ScriptException {
        write(files);
        StringWriter notices = new StringWriter();
        assertThat(rows(load(block, notices), 9)).as(block).isEqualTo(rows);
        if (warning.equals("-")) {
            assertThat(notices.toString()).doesNotContain("warning");
        } else {
            assertThat(notices.toString().lines())
                    .anyMatch(said -> said.startsWith("warning") && said.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource({"prices, 1", "returns, 2", "pnl, 3", "losses, 4"})
    void spanChangesNothingOnFullCalendars(String word, long seed) throws ScriptException {
        Random random = new Random(seed);
        for (boolean monthly : new boolean[] {false, true}) {
            List<String> files = new ArrayList<>();
            for (String name : List.of("A", "B")) {
                StringBuilder lines = new StringBuilder("Date," + name);
                for (int row = 0; row < 30; row++) {
                    LocalDate start = LocalDate.of(2020, 1, 31);
                    lines.append(" / " + (monthly ? start.plusMonths(row) : start.plusDays(row)) + ","
                            + ((word.equals("prices") ? 1 : 0) + random.nextGaussian() / 50));
                }
                files.add(lines.toString());
            }
            String block = "%1$s 'a.csv'%2$s; %1$s 'b.csv'%2$s";
            write(String.join(" & ", files));
            assertThat(rows(load(block.formatted(word, ", missing: 'span'"), Writer.nullWriter()), 17))
                    .isEqualTo(rows(load(block.formatted(word, ""), Writer.nullWriter()), 17));
        }
    }

    @Test
    void whatIsAddedSpansTheSameGapsOrIsRefused() {
        String files =
                "Date,A,B,C / 01-04,100,100,100 / 01-05,100,100, / 01-06,,90,90 / 01-08,100,72,80 / 01-09,100,72,80";
        String block = "prices 'a.csv', missing: 'span'; positions A: 1";
        Run added =
                run(files, block, "print whatIf(adding: [B: 100], using: 'historical', alpha: 0.25).after.round(6)");
        assertThat(added.succeeded().out()).endsWith("28.0");
        assertThat(run(files, block, "whatIf adding: [C: 100], window: 2").err())
                .contains("would have no row for 2024-01-05");
        assertThat(run(
                                files + " & Date,F / 01-05,1 / 01-06,2 / 01-08,3 / 01-09,-1",
                                block,
                                "q = portfolio { pnl 'b.csv' }; whatIf adding: q, portfolio: p")
                        .err())
                .contains("has a row for 2024-01-06, which the portfolio's row of 2024-01-08 spans");
    }

    @Test
    void adviceNamesTheAmountsAndOffersHorizonsAsAChoice() {
        assertThat(run("Year,EventId,Fire,Flood / 1,7,5.5,6 / 1,9,3.5,2 / 2,3,1.5,8", "losses 'a.csv'", "")
                        .err())
                .contains("sum: true, columns: ['Fire', 'Flood']");
        String lines = IntStream.range(2, 9)
                .mapToObj(day -> " / 01-0%1$d,1,%1$d.5 / 01-0%1$d,10,-%1$d1.5".formatted(day))
                .collect(Collectors.joining());
        assertThat(run("Date,Days,PnL" + lines, "pnl 'a.csv'", "").err())
                .contains("value: 'PnL', where: [Days: 1]\n", "value: 'PnL', sum: true\n");
    }

    @Test
    void aContractIsSeenInParquet() throws SQLException {
        try (Connection engine = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = engine.createStatement()) {
            statement.execute("copy (from 'src/test/resources/cases/holdings/front-month.csv') to '"
                    + folder.resolve("gas.parquet") + "'");
        }
        assertThat(run("", "prices 'gas.parquet'", "").succeeded().err()).contains("contract: 'Contract'");
    }

    @Test
    void aSheetOfDescriptionsGivesWayToTheDataButAListOfHoldingsDoesNot() throws IOException, ScriptException {
        try (OutputStream file = Files.newOutputStream(folder.resolve("book.xlsx"));
                Workbook book = new Workbook(file, "test", "1.0")) {
            Worksheet list = book.newWorksheet("List");
            Worksheet data = book.newWorksheet("Data");
            list.value(0, 0, "Name");
            list.value(0, 1, "Amount");
            data.value(0, 0, "Date");
            for (int column = 1; column <= 2; column++) {
                list.value(column, 0, "S" + column);
                list.value(column, 1, 100 * column);
                data.value(0, column, "S" + column);
                for (int row = 1; row <= 3; row++) {
                    data.value(row, 0, "2024-01-0" + (row + 1));
                    data.value(row, column, 10 + row - 1);
                }
            }
        }
        StringWriter notices = new StringWriter();
        assertThat(load("prices 'book.xlsx'; positions 'book.xlsx'", notices).totals()[0])
                .isCloseTo(30, within(1e-9));
        assertThat(notices.toString()).contains("Choose with sheet: 'Data'", "Choose with sheet: 'List'");
    }
}
