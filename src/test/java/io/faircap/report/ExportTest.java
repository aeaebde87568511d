package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.faircap.cli.Run;
import io.faircap.report.internal.export.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ExportTest {
    private static final String TINY = """
    portfolio { pnl(['=1+1': [-3, 1, 2, -1], '@x, "y"': [1, 1, -1, 0]], dates: (1..4).collect { "2020-01-0$it" }) }
    allocate alpha: 0.1; backtest window: 2
    """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "pnl 'desk.csv'|csv",
                "pnl 'desk.csv'|xlsx",
                "simulate 'normal', covariance: [[1, 0], [0, 1]], names: ['=A1', '-B']|csv",
                "simulate 'normal', covariance: [[1, 0], [0, 1]]|xlsx"
            })
    void exportedCapitalReadsBackAsTheSameBacktest(String source, String ending) {
        JsonNode results = Run.results(
                folder,
                "portfolio { " + source + " }; backtest using: 'ewma', days: 400; compare using: ['mean']\n"
                        + "export 'c.X', table: 'capital'; export 't.X', table: 'totals'; backtest capital: 'c.X', valueAtRisk: 't.X'"
                                .replace("X", ending));
        for (String key : List.of("deviation", "upsilon", "pValue", "constituents", "classic", "from")) {
            assertThat(results.get(2).get(key)).as(key).isEqualTo(results.get(0).get(key));
        }
    }

    @Test
    void theTidyCsvHasOneValueToARowAndInertNames() throws IOException {
        Run.study(folder, TINY + "export 'all.csv'").succeeded();
        List<NamedCsvRecord> rows;
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve("all.csv"))) {
            rows = csv.stream().toList();
        }
        assertThat(rows.stream().map(row -> String.join("|", row.getFields())))
                .contains(
                        "1|allocation|nonparametric|constituents|||'=1+1|capital|3.0|",
                        "2|backtest|nonparametric|summary||||verdict||too-few-days",
                        "2|backtest|nonparametric|capital||2020-01-04|'@x, \"y\"|capital|1.0|",
                        "2|backtest|nonparametric|curve||1|Total|deviation|2.0|");
        assertThat(rows).noneMatch(row -> row.getFields().stream().anyMatch(cell -> cell.matches("[=@+].*")));
    }

    @Test
    void theWorkbookHasASheetPerTableWithTypedCells() throws IOException {
        Run.study(folder, TINY + "export 'all.xlsx'").succeeded();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("all.xlsx").toFile())) {
            assertThat(workbook.getSheets().map(sheet -> sheet.getName()))
                    .contains("1 allocation constituents", "2 backtest summary", "2 backtest curve", "provenance");
            List<Row> rows =
                    workbook.findSheet("2 backtest capital").orElseThrow().read();
            assertThat(rows.get(0).getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(0).getCellText(1)).isEqualTo("=1+1");
            assertThat(rows.get(1).getCell(0).asDate().toLocalDate()).isEqualTo("2020-01-03");
            assertThat(rows.get(1).getCell(1).asNumber()).isEqualByComparingTo("3");
        }
    }

    @Test
    void theJsonHasTheDailySeriesAndTheProvenance() {
        Run.write(folder.resolve("abc.csv"), "A\n1.5\n-2\n3\n");
        String study = "portfolio 'abc.csv'; backtest window: 1, seed: params.seed; export 'out/all.json'";
        Run.study(folder, study, "-P", "seed=9").succeeded();
        JsonNode json = new JsonMapper().readTree(folder.resolve("out/all.json"));
        assertThat(json.at("/results/0/daily/capital/A").toString()).isEqualTo("[-1.5,2.0]");
        assertThat(json.at("/results/0/curve/total").toString()).isEqualTo("[3.5,-0.75]");
        assertThat(json.at("/provenance/script/text").stringValue()).isEqualTo(study);
        assertThat(json.at("/provenance/seeds/0").stringValue()).isEqualTo("backtest: 9");
        // From sha256sum.
        assertThat(json.at("/provenance/inputs/0/sha256").stringValue())
                .isEqualTo("f5256f26930218a004c0aeb376acee45a755cb0e7a0b3ed2e31d86c0b35b8011");
    }

    @Test
    void neverWritesOverAnInputEvenThroughALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("desk.csv"));
        for (String target : List.of("desk.csv", "./link.csv")) {
            assertThat(Run.study(folder, "portfolio 'desk.csv'; allocate; export '" + target + "'")
                            .err())
                    .contains("one of the study's inputs");
        }
        assertThat(folder.resolve("desk.csv")).hasSameBinaryContentAs(Path.of("dsl-examples/desk.csv"));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() {
        Path file = Run.write(folder.resolve("kept.csv"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, stream -> {
                    stream.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("cannot be written: no space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.csv");
    }

    @Test
    void aReportOnAMillionDaysStaysSmallAndKeepsItsExtremes() {
        Run.study(folder, """
                def random = new Random(1)
                double[] a = new double[1_000_250]
                for (int day = 0; day < a.length; day++) a[day] = random.nextGaussian()
                a[777_777] = -43.21
                portfolio { pnl([A: a]) }
                describe; backtest; report 'long.html'
                """).succeeded();
        assertThat(Run.read(folder.resolve("long.html")))
                .hasSizeLessThan(3_000_000)
                .contains("-43.21,", "\"row 777778\"");
    }

    @Test
    void aReportOnTwoThousandConstituentsFoldsTheSmallOnes() {
        Run.study(folder, """
                def random = new Random(1)
                portfolio { pnl((1..400).collect { random.doubles(2000, -1, 1).toArray() }) }
                describe; allocate; backtest; report 'wide.html'
                """).succeeded();
        assertThat(Run.read(folder.resolve("wide.html")))
                .hasSizeLessThan(3_000_000)
                .contains("1,988 others");
    }
}
