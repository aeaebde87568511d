package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class StoredNightsTest {
    private static final Path REFERENCE = Path.of("src/test/resources/reference");
    private static final String TRADES = "asOf: 'Night', by: ['Desk', 'Trade'], where: [Basis: 'Clean']";

    @TempDir
    Path folder;

    private void write(String query, String name, String options) throws SQLException {
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            for (String table : Run.read(REFERENCE.resolve("nights.sql")).split(";", -1)) {
                engine.run(table);
            }
            engine.run("copy earned to "
                    + SqlText.literal(folder.resolve("earned.csv").toString()));
            engine.run("copy (" + query + ") to "
                    + SqlText.literal(folder.resolve(name).toString()) + " (" + options + ")");
        }
    }

    // Names come in the order of each night's lines, so mixing keeps that.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from vectors|v.parquet|format parquet",
                "from vectors order by Desk, Trade, Night desc|v.parquet|format parquet",
                "from vectors|nights|format parquet, partition_by Night",
                "from vectors order by Desk, Trade, Night|v.csv|format csv",
                "from lines|lines.parquet|format parquet",
                "from lines order by Scenario, Desk, Trade|lines.parquet|format parquet",
                "from lines|lines.csv|format csv"
            })
    void giveWhatWasReleasedAsTradesOpenCloseAndMove(String query, String name, String options) throws SQLException {
        write(query, name, options);

        JsonNode results = Run.results(folder, Run.read(REFERENCE.resolve("nights.groovy")), "-P", "file=" + name);

        assertThat(Run.read(REFERENCE.resolve("nights.csv")).lines().skip(1))
                .hasSize(172)
                .allSatisfy(line -> {
                    String[] expected = line.split(",", -1);
                    if (expected[0].endsWith("name")) {
                        assertThat(results.at(expected[0]).stringValue()).isEqualTo(expected[1]);
                    } else {
                        assertThat(results.at(expected[0]).doubleValue())
                                .isCloseTo(Double.parseDouble(expected[1]), within(1e-10));
                    }
                });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "PnL[:29]|has 29 values",
                "PnL[:29] + [null]|has no value",
                "PnL[:29] + ['nan'::double]|has no value",
                "PnL[:29] + ['-inf'::double]|-Infinity",
                "PnL[:29] + [1e200]|too large"
            })
    void aFaultInALateNightNamesItAndItsLine(String vector, String fault) throws SQLException {
        write(
                "select * replace (if(Night = '2024-03-15' and Trade = 'T5', " + vector.replace("+", "||")
                        + ", PnL) as PnL) from vectors",
                "v.parquet",
                "format parquet");

        for (String level : List.of(TRADES, TRADES.replace("['Desk', 'Trade']", "'Desk', sum: true"))) {
            Run run = Run.study(folder, "portfolio { scenarios 'v.parquet', " + level + " }");

            assertThat(run.status()).isNotZero();
            assertThat(run.err()).contains(fault, "row 979", "the vectors of 2024-03-15");
        }
    }

    @Test
    void theDataOfFoldersOutsideThePeriodIsNotRead() throws SQLException, IOException {
        write("from vectors", "nights", "format parquet, partition_by Night");
        Path file = folder.resolve("nights/Night=2024-03-15/data_0.parquet");
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, 4, 400, (byte) -1);
        Files.write(file, bytes);
        String study = "portfolio { scenarios 'nights', asOf: 'Night', by: ['Basis', 'Desk', 'Trade'], %s }";

        assertThat(Run.study(folder, study.formatted("last: 5")).succeeded().err())
                .contains("2024-03-16 to 2024-03-20");
        assertThat(Run.study(folder, study.formatted("last: 6")).err()).contains("cannot be read as Parquet");
    }

    @Test
    void aNightThatWasRunTwiceIsFoundThoughEachRunHasAnIdOfItsOwn() throws SQLException {
        String runs = "select * exclude (Basis), 'R' || Night || '-%d' as Batch from vectors where Basis = 'Clean'";
        write(
                runs.formatted(1) + " union all " + runs.formatted(2) + " and Night = '2024-03-15'",
                "v.parquet",
                "format parquet");

        assertThat(Run.study(folder, "portfolio { scenarios 'v.parquet', asOf: 'Night', by: 'Desk', sum: true }")
                        .succeeded()
                        .err())
                .contains("'R2024-03-15-1' and 'R2024-03-15-2', and counts the same amounts twice");
    }

    @Test
    void aTradeThatNeverHadAVectorCountsInItsDesk() throws SQLException {
        write("from vectors where Trade <> 'T6'", "v.parquet", "format parquet");
        String study = "portfolio { scenarios 'v.parquet', " + TRADES
                + "; pnl 'earned.csv', by: ['Desk', 'Trade'], missing: 'zero' }; backtest alpha: 0.2";

        JsonNode result = Run.results(folder, study).get(0);

        assertThat(Arrays.stream(Run.numbers(result.get("groups"), "deviation")).sum())
                .isCloseTo(result.get("deviation").doubleValue(), within(1e-12));
    }

    private Run small(String vectors, String earned, String options) {
        Run.write(folder.resolve("v.csv"), ("Night,Desk,Trade,PnL~" + vectors + "~").replace('~', '\n'));
        Run.write(folder.resolve("p.csv"), ("Date,Desk,Trade,PnL~" + earned + "~").replace('~', '\n'));
        return Run.study(
                folder,
                "portfolio { scenarios 'v.csv', asOf: 'Night', value: 'PnL', " + options
                        + "; pnl 'p.csv', index: 'Date', value: 'PnL', missing: 'zero', "
                        + options.replaceAll(", (last|missing).*", "")
                        + " }; def test = backtest(using: 'historical', alpha: 0.25, scale: 'money', show: 'none'); println test.daily.capital");
    }

    @Test
    void linesWithoutValuesArePointedOutAndLeaveTheWindowAsItIs() {
        String vectors = "2024-03-01,FX,A,-9;4;1;3~2024-03-04,FX,A,~2024-03-05,FX,A,-8;5;1;2~2024-03-05,FX,B,";
        String earned = "2024-03-04,FX,A,1~2024-03-05,FX,A,2~2024-03-06,FX,A,3";

        Run warned = small(vectors, earned, "by: 'Trade'").succeeded();
        Run settled =
                small(vectors, earned, "by: 'Desk', sum: true, missing: 'zero'").succeeded();

        assertThat(warned.err()).contains("without any value for A on 2024-03-04", "for B on 2024-03-05");
        assertThat(warned.out()).contains("[9.0, 0.0, 8.0]");
        assertThat(settled.err()).doesNotContain("without any value");
        assertThat(settled.out()).contains("[9.0, 0.0, 8.0]");
        assertThat(small(vectors, earned, "by: 'Desk', sum: true").err())
                .contains("error", "line 5", "the vectors of 2024-03-05");
    }

    @Test
    void aTradeThatOnlyOneSourceSeesMoveIsMatchedByItsPath() {
        String vectors = "2024-03-01,FX,A,-9;4;1;3~2024-03-04,Rates,A,-8;5;1;2";

        assertThat(small(vectors, "2024-03-04,FX,A,1", "by: ['Desk', 'Trade']")
                        .succeeded()
                        .out())
                .contains("FX/A", "[9.0]");
        assertThat(small(vectors, "2024-03-04,FX,A,1~2024-03-05,Rates,A,2", "by: ['Desk', 'Trade'], last: 1")
                        .succeeded()
                        .out())
                .contains("[8.0]");
    }

    @Test
    void partsOfANightThatAreStampedApartGetAWarning() {
        String vectors = "2024-03-01T18:00:00,FX,A,-9;4;1;3~2024-03-01T18:00:01,FX,%s,-8;5;1;2";
        String earned = "2024-03-04,FX,A,1~2024-03-04,FX,B,2";

        assertThat(small(vectors.formatted("B"), earned, "by: 'Trade'").err()).contains("no name in common");
        assertThat(small(vectors.formatted("A"), earned, "by: 'Trade'")
                        .succeeded()
                        .err())
                .doesNotContain("no name in common");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,,-7,-1,2", "Total,Book,-7,-1,2"})
    void aTotalBelowAllNightsIsLeftOutAndNamed(String total) {
        Run.write(
                folder.resolve("v.csv"),
                "Night,Trade,S1,S2,S3\n2024-03-01,A,-9,4,1\n2024-03-01,B,2,-5,1\n" + total + "\n");

        assertThat(Run.study(folder, "portfolio { scenarios 'v.csv', asOf: 'Night' }")
                        .succeeded()
                        .err())
                .contains("2 names on 1 date", "Left out: the summary row 'Total' on line 4.");
    }

    @Test
    void aTradeOfOneDayIsNotTakenForALimit() {
        String days = IntStream.range(0, 40)
                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ",A," + (day % 2 - 0.5) * day)
                .collect(Collectors.joining("\n"));
        Run.write(folder.resolve("p.csv"), "Date,Trade,PnL\n" + days + "\n2024-01-05,B,900\n");

        assertThat(Run.study(folder, "portfolio 'p.csv', missing: 'zero'")
                        .succeeded()
                        .err())
                .doesNotContain("warning");
    }

    @Test
    void theStoreGivesBackWhatDidNotFitInMemory() {
        ArrayStore store = new ArrayStore(10);
        List<double[]> arrays = IntStream.of(7, 20_000, 0, 1, 8192)
                .mapToObj(size -> new Random(size).doubles(size).toArray())
                .toList();

        List<Supplier<double[]>> kept =
                arrays.stream().map(array -> store.put(array.clone())).toList();

        for (int at = arrays.size() - 1; at >= 0; at--) {
            assertThat(kept.get(at).get()).isEqualTo(arrays.get(at));
        }
        assertThat(kept.get(1).get()).isNotSameAs(kept.get(1).get());
    }
}
