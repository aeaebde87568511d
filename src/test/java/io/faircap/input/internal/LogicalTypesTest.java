package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types that pandas and Arrow note in Parquet files. Python's tests hold every kind of period to pandas' own dates. */
class LogicalTypesTest extends WithFiles {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'pandas-periods.parquet', to: '2025-02-28'                 | 302.6271 784.322  | 59 rows, 2025-01-01 to 2025-02-28
            'polars-duration.parquet'                                  | 534.1667 765.6667 | Left out: the text in 'Took'
            'binary-ids.parquet', by: 'Trade', value: 'PnL', sum: true | 534.1667 765.6667 | 0x303132333435363738396162636465f2
            'polars-new-york.parquet'                                  | 534.1667 765.6667 | 2024-05-01 to 2024-08-28
            """)
    void columnsMeanWhatTheirFramesShowed(String source, String capital, String note) {
        Run run = Cases.run("pnl " + source);
        Cases.assertCapital(run, capital);
        assertThat(run.err()).contains(note);
    }

    private void write(String name, String query, String key, String note) throws SQLException {
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            engine.run("copy (" + query + ") to "
                    + SqlText.literal(folder.resolve(name).toString()) + " (kv_metadata {'" + key + "': '" + note
                    + "'})");
        }
    }

    private void writePeriods(String name, String frequency) throws SQLException {
        write(
                name,
                "select 660 + range as Date, 1.5 as A from range(2)",
                "pandas",
                "{\"columns\": [{\"field_name\": \"Date\", \"numpy_type\": \"period[" + frequency + "]\"}]}");
    }

    private String said(String source) {
        return Run.study(folder, "portfolio { pnl " + source + " }").err();
    }

    @Test
    void pandasOwnNoteIsEnough() throws SQLException {
        writePeriods("months.parquet", "M");
        assertThat(said("'months.parquet'")).contains("2025-01-31 to 2025-02-28");
    }

    @Test
    void notesThatCannotBeFollowedAreRefused() throws SQLException {
        writePeriods("a1.parquet", "M");
        writePeriods("a2.parquet", "D");
        writePeriods("odd.parquet", "fortnight");
        write("damaged.parquet", "select 1.5 as A", "ARROW:schema", "/////3AAAAAQAAAA");
        assertThat(said("'a?.parquet'")).contains("error", "periods of differing lengths in 'Date'");
        assertThat(said("'odd.parquet'")).contains("error", "Write that column as dates");
        assertThat(said("'damaged.parquet'")).contains("error", "damaged note");
    }

    @Test
    void bytesThatAreTextStayText() throws SQLException {
        write("hive.parquet", "select encode(unnest(['Zürich', chr(1)])) as Desk, [1.5, 2] as PnL", "writer", "Hive");
        assertThat(said("'hive.parquet', by: 'Desk'")).contains("Zürich and 0x01");
    }
}
