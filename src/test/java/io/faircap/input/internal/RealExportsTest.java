package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.SharedData;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions.Missing;
import io.faircap.portfolio.Portfolio;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from data vendors, untouched. The expected values are read from the files' text by plain splitting. */
class RealExportsTest {
    private static Request export(String name, Quantity quantity) {
        return Request.of(SharedData.file("exports/" + name)).as(quantity);
    }

    /** One column of the lines that start with a digit, in the file's order. */
    private static double[] cells(Stream<String> lines, String separator, int column, int rows) {
        return lines.filter(line -> line.matches("\"?\\d.*"))
                .map(line -> line.split(separator, -1)[column].replaceAll("[\"$% ]", ""))
                .map(cell -> separator.equals(";") ? cell.replace(',', '.') : cell.replace(",", ""))
                .limit(rows)
                .mapToDouble(cell -> cell.matches("\\.?|N/A") ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    private static double[] cells(String name, String separator, int column, int rows) throws IOException {
        return cells(Files.readString(SharedData.file("exports/" + name)).lines(), separator, column, rows);
    }

    private static double[] returns(double[] prices, boolean newestFirst) {
        IntUnaryOperator place = day -> newestFirst ? prices.length - 1 - day : day;
        return IntStream.range(1, prices.length)
                .mapToDouble(day -> prices[place.applyAsInt(day)] / prices[place.applyAsInt(day - 1)] - 1)
                .filter(Double::isFinite)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yahoo-NIO.csv               | yahoo-NIO               | 568  | ,   | 5 | false
            yfinance-multirow-HD.csv    | HD                      | 1255 | ,   | 1 | false
            stooq-qqq_us_d.csv          | stooq-qqq_us_d          | 105  | ,   | 4 | false
            nasdaq-HistoricalQuotes.csv | nasdaq-HistoricalQuotes | 20   | ,   | 1 | true
            investing-SP500.csv         | investing-SP500         | 272  | "," | 1 | true
            """)
    void quotes(String file, String asset, int rows, String separator, int column, boolean newestFirst)
            throws IOException {
        Loaded loaded = export(file, Quantity.PRICES).load();
        assertThat(loaded.portfolio().names()).containsExactly(asset);
        assertThat(loaded.portfolio().column(asset))
                .hasSize(rows - 1)
                .containsExactly(returns(cells(file, separator, column, rows), newestFirst));
        assertThat(loaded.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"edhec.csv,152,13", "r-write-csv-crsp.short.6.csv,60,6"})
    void monthlyReturns(String file, int rows, int columns) throws IOException {
        Loaded loaded = export(file, Quantity.RETURNS).load();
        Portfolio read = loaded.portfolio();
        assertThat(read.names()).hasSize(columns);
        for (int column = 0; column < columns; column++) {
            double[] expected = Arrays.stream(cells(file, ",", column + 1, rows))
                    .map(cell -> cell + 0.0)
                    .toArray();
            assertThat(read.column(read.names().get(column))).hasSize(rows).containsExactly(expected);
        }
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void factorsInPercentAboveASecondTable() throws IOException {
        String file = "french-F-F_Research_Data_Factors.CSV";
        assertThat(export(file, Quantity.RETURNS).refusal()).contains("percent: true");
        Loaded loaded = export(file, Quantity.RETURNS).percent(true).load();
        assertThat(loaded.portfolio().names()).containsExactly("Mkt-RF", "SMB", "HML", "RF");
        assertThat(loaded.portfolio().timeline()).hasToString("1926-07-31 to 2021-02-28");
        assertThat(loaded.portfolio().column("HML"))
                .containsExactly(fractions(cells(file, ",", 3, 1136)), within(1e-16));
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void factorsOfWhichASpreadsheetTurnedSomeIntoDates() throws IOException {
        String file = "french-semicolon-decimal-comma.csv";
        Request request = export(file, Quantity.RETURNS);
        assertThat(request.refusal()).contains("percent: true");
        assertThat(request.percent(true).refusal()).contains("line 646", "'RF-RiskfreeRate'", "columns:");
        assertThat(request.columns("MKR-RF", "SMB", "HML").load().portfolio().column("SMB"))
                .containsExactly(fractions(cells(file, ";", 2, 1140)), within(1e-16));
    }

    private static double[] fractions(double[] percent) {
        return Arrays.stream(percent).map(cell -> cell / 100).toArray();
    }

    @Test
    void pointsForHolidays() throws IOException {
        Request request = export("fred-DGS10.csv", Quantity.PRICES);
        assertThat(request.refusal()).contains("33 cells are missing", "missing: 'drop'");
        assertThat(request.missing(Missing.DROP).load().portfolio().column("DGS10"))
                .containsExactly(returns(cells("fred-DGS10.csv", ",", 1, 804), false));
        assertThat(request.as(Quantity.PNL).load().portfolio().days()).isEqualTo(804 - 33);
    }

    @Test
    void columnsThatStartLate() throws IOException {
        Request request = export("managers.csv", Quantity.RETURNS);
        assertThat(request.refusal()).contains("line 2", "'HAM2'", "missing: 'drop'", "columns:");
        assertThat(request.load("HAM1").portfolio().column("HAM1"))
                .hasSize(132)
                .containsExactly(cells("managers.csv", ",", 1, 132));
        assertThat(request.missing(Missing.DROP).load().portfolio().column("HAM6"))
                .containsExactly(Arrays.stream(cells("managers.csv", ",", 6, 132))
                        .filter(Double::isFinite)
                        .toArray());
    }

    @Test
    void zippedExchangeRates() throws IOException {
        Request request = export("ecb-eurofxref-hist.zip", Quantity.PRICES);
        assertThat(request.refusal()).contains("missing:", "columns:");
        try (ZipFile zip =
                new ZipFile(SharedData.file("exports/ecb-eurofxref-hist.zip").toFile())) {
            String text = new String(
                    zip.getInputStream(zip.getEntry("eurofxref-hist.csv")).readAllBytes(), StandardCharsets.UTF_8);
            assertThat(request.columns("USD", "JPY").load().portfolio().column("JPY"))
                    .hasSize(6982)
                    .containsExactly(returns(cells(text.lines(), ",", 2, 6983), true));
        }
    }

    @Test
    void aWorkbookOfPrices() throws IOException {
        Portfolio read = export("riskfolio-Assets.xlsx", Quantity.PRICES).load().portfolio();
        assertThat(read.names()).hasSize(19);
        assertThat(read.timeline().label(0)).isEqualTo("2014-01-10");
        try (ZipFile zip =
                new ZipFile(SharedData.file("exports/riskfolio-Assets.xlsx").toFile())) {
            String xml = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
            double[] columnB = Pattern.compile("<c r=\"B\\d+\"[^>t]*><v>([^<]+)")
                    .matcher(xml)
                    .results()
                    .mapToDouble(cell -> Double.parseDouble(cell.group(1)))
                    .toArray();
            assertThat(read.column(read.names().get(0))).hasSize(972).containsExactly(returns(columnB, false));
        }
    }

    @Test
    void anOldWorkbookOfTheEnergyAgency() {
        Loaded loaded = Request.of(SharedData.file("markets/eia-wti-month.xls"))
                .as(Quantity.PRICES)
                .name("WTI")
                .load();
        // The published prices of January and February 1986.
        assertThat(loaded.portfolio().value(0, 0)).isEqualTo(15.46 / 22.93 - 1);
        assertThat(loaded.portfolio().timeline().label(0)).isEqualTo("1986-02-15");
        assertThat(loaded.warnings()).isEmpty();
    }
}
