package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Manual;
import io.faircap.SharedData;
import io.faircap.cli.Run;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ParquetTest {
    /** Six trades on three desks, under two bases, in 40 scenarios. Quarters add up exactly, in any order. */
    private static final String TRADES =
            "select 'T' || t as Trade, 'Desk ' || t % 3 as Desk, b as Basis, s as Scenario, date '2024-01-01' + s::int as Date,"
                    + " ((t * 37 + s * s * 11 + len(b)) % 101 - 50) / 4 as PnL from range(6) trades(t), range(1, 41) scenarios(s), (values ('Clean'), ('Hypothetical')) bases(b) order by t, b, s";

    private static final String VECTORS =
            "select Trade, Desk, Basis, list(PnL order by Scenario) as PnL from trades group by all order by all";
    private static final String DESKS = "index: 'Scenario', by: 'Desk', value: 'PnL', sum: true";
    private static final String CLEAN = ", where: [Basis: 'clean']";

    @TempDir
    Path folder;

    private void write(String query, String name, String options) throws SQLException {
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            engine.run("create table trades as " + TRADES);
            engine.run("copy (" + query + ") to "
                    + SqlText.literal(folder.resolve(name).toString()) + " (" + options + ")");
        }
    }

    private void writeTwins(String query) throws SQLException {
        write(query, "t.parquet", "format parquet");
        write(query, "t.csv", "format csv");
    }

    private Run allocate(String source) {
        return Run.study(
                folder, "portfolio { " + source + " }\nallocate using: 'historical', alpha: 0.25", "--format", "json");
    }

    private static String spoilt(String column, String where, String value) {
        return "select * replace (case when " + where + " then " + value + " else " + column + " end as " + column
                + ") from trades";
    }

    static Stream<String[]> twins() {
        String some = "Trade = 'T4' and Scenario in (7, 9)";
        String vectors = "by: 'Desk', value: 'PnL', sum: true" + CLEAN;
        String spoiltVector =
                "select * replace (case when Trade = 'T4' then %s else PnL end as PnL) from (" + VECTORS + ")";
        // These too add up exactly, but have too many decimals to be seen as even.
        String unrounded =
                "with once as (select Desk, Trade, Date, round(1e6 * sin(hash(Trade, Date) % 9973)) / 1024 as PnL from trades where Basis = 'Clean' order by all) ";
        String again = unrounded + "from once union all from once where ";
        String dates = DESKS.replace("Scenario", "Date");
        String manyVectors =
                "with once as (select 'Desk ' || t % 2 as Desk, 'T' || t as Trade, list_transform(range(8), lambda s: %s) as PnL"
                                .replace("%s", "if(t = 7 and s = 3, GAP, round(1e6 * sin(8 * t + s)) / 1024)")
                        + " from range(120) trades(t)) from once union all from once where ";
        return Stream.of(new String[][] {
            {
                "40 rows",
                "select 'T' || t as Trade, date '2024-01-01' + s::int as Date, if(s % 9 = 0 and t < 2 or s = t, -5e4, 0) as PnL from range(24) a(t), range(40) b(s)",
                "index: 'Date', value: 'PnL', sum: true"
            },
            {"the amounts come in equal pairs", again + "true", dates},
            {"the amounts of 'Desk 1' come", again + "Desk = 'Desk 1'", dates},
            {"the amounts of 2024-02-05 come", again + "Date = '2024-02-05'", dates},
            {"the amounts of 2024-02-05 come", again + "Date = '2024-02-05'", "index: 'Date', value: 'PnL', sum: true"},
            {"the amounts come in equal pairs", manyVectors.replace("GAP", "1") + "true", "by: 'Desk', sum: true"},
            {
                "the amounts of 'Desk 1' come",
                manyVectors.replace("GAP", "1") + "Desk = 'Desk 1'",
                "by: 'Desk', sum: true"
            },
            {
                "the amounts of 'Desk 0' come",
                manyVectors.replace("GAP", "null") + "Desk = 'Desk 0'",
                "by: 'Desk', sum: true, missing: 'zero'"
            },
            {"Desk 0", "from trades", DESKS + CLEAN},
            {
                "Using 32 rows",
                "from trades",
                "index: 'Date', by: ['Desk', 'Trade'], value: 'PnL', where: [Basis: 'Clean'], from: '2024-01-10'"
            },
            {"adds up lines whose 'Basis'", "from trades", DESKS},
            {"40 rows", "from trades", "index: 'Scenario', value: 'PnL', sum: true, rows: 40" + CLEAN},
            {"20 scenarios of zeros", "from trades", DESKS + ", rows: 60, columns: ['Desk 1']" + CLEAN},
            {"Did you mean 'Clean'", "from trades", DESKS + ", where: [Basis: 'Claen']"},
            {"the rest of where: keeps", "from trades", DESKS + ", where: [Trade: 'T1', Desk: ['Desk 1', 'Desk 2']]"},
            {
                "by where:",
                "from trades",
                "by: 'Desk', index: 'Scenario', value: 'PnL', sum: true, where: [Date: ['2024-01-02', '2024-01-03', '2024-01-05'], Scenario: [1.0, 2, 4], Basis: 'Clean']"
            },
            {"kept the spellings", spoilt("Basis", "Trade = 'T5' and Basis = 'Clean'", "'CLEAN '"), DESKS + CLEAN},
            {"second value", "from trades", "index: 'Scenario', by: 'Desk', value: 'PnL'" + CLEAN},
            {"missing", spoilt("PnL", some, "null"), DESKS + CLEAN},
            {"put 0 in 2 cells", spoilt("PnL", some, "null"), DESKS + CLEAN + ", missing: 'zero'"},
            {"left out 2 rows", spoilt("PnL", some, "'nan'::double"), DESKS + CLEAN + ", missing: 'drop'"},
            {
                "too large",
                spoilt("PnL", "Scenario = 7 and Desk = 'Desk 1'", "if(Trade = 'T4', 1e200, -1e200)"),
                DESKS + CLEAN
            },
            {"belongs to nobody", spoilt("Desk", some, "null"), DESKS + CLEAN},
            {"as one, 'Desk 1'", spoilt("Desk", "Desk = 'Desk 1' and Scenario < 3", "'DESK 1'"), DESKS + CLEAN},
            {"'Total'", spoilt("Trade", "Trade = 'T5'", "'Total'"), DESKS + CLEAN},
            {"Desk 0", "select *, 0.025 as P from trades", DESKS + CLEAN + ", probability: 'P'"},
            {
                "the same scenario",
                "select *, if(" + some + ", 0.5, 0.025) as P from trades",
                DESKS + CLEAN + ", probability: 'P'"
            },
            {
                "Desk 0",
                "select * replace (PnL::decimal(18, 2) as PnL, Date::timestamp as Date) from trades",
                DESKS.replace("Scenario", "Date") + CLEAN
            },
            {
                "under groups in 'x; y'",
                "select Scenario as \"a\"\"b\", 'it''s' as \"x; y\", Desk as place, PnL as k0 from trades",
                "index: 'a\"b', by: ['x; y', 'place'], value: 'k0', sum: true, where: ['x; y': \"it's\"]"
            },
            {"Desk 0", VECTORS, vectors},
            {
                "2,100 rows",
                "select * replace (list_resize(PnL, 2100, 0.25) as PnL) from (" + VECTORS + ") where Trade < 'T4'",
                vectors
            },
            {
                "too large",
                spoiltVector
                        .replace("Trade = 'T4'", "Desk = 'Desk 1'")
                        .formatted("PnL[2:] || [if(Trade = 'T4', 1e200, -1e200)]"),
                vectors
            },
            {
                "2024-01-01 to 2025-01-13",
                "select strftime(if(i < 144, make_date(2024, 1 + i // 12, 1 + i % 12), date '2025-01-13'), '%d/%m/%Y') as Date, i % 7 - 3 as PnL from range(145) t(i)",
                "missing: 'drop'"
            },
            {"a vector in 'PnL'", VECTORS, "by: ['Desk', 'Trade']" + CLEAN},
            {"has 39 values", spoiltVector.formatted("PnL[2:]"), vectors},
            {
                "has 39 values",
                spoiltVector.replace("Trade = 'T4'", "Desk = 'Desk 1'").formatted("PnL[2:]"),
                vectors
            },
            {"missing", spoiltVector.formatted("[]"), vectors},
            {"missing", spoiltVector.formatted("null"), vectors},
            {"put 0 in 1 cell", spoiltVector.formatted("PnL[2:] || [null]"), vectors + ", missing: 'zero'"},
            {
                "T1",
                "pivot (select Date, Trade, PnL from trades where Basis = 'Clean') on Trade using sum(PnL) order by Date",
                "columns: ['T1', 'T3'], last: 20"
            },
            {
                "across",
                "pivot (select Desk, Trade, Date, PnL from trades where Basis = 'Clean') on Date using sum(PnL) order by Trade",
                "by: 'Desk', sum: true"
            },
        });
    }

    /** The reader of text is the reference: the engine's filter and sums may change no number, warning or error. */
    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("twins")
    void aParquetFileReadsAsItsCsvTwin(String expected, String query, String options) throws SQLException {
        writeTwins(query);
        Run csv = allocate("pnl 't.csv', " + options);
        Run parquet = allocate("pnl 't.parquet', " + options);
        assertThat(parquet.err()).contains(expected);
        assertThat(inWordsOfText(parquet.err(), 1)).isEqualTo(inWordsOfText(csv.err(), 0));
        assertThat(parquet.status()).isEqualTo(csv.status());
        if (csv.status() == 0) {
            assertThat(parquet.json().get("results")).isEqualTo(csv.json().get("results"));
        }
    }

    /** A text file counts its header among its lines. */
    private static String inWordsOfText(String said, int header) {
        return Pattern.compile("(?<=parquet, |csv, |on |but )(?:row|line) (\\d+)")
                .matcher(said)
                .replaceAll(place -> "line " + (Integer.parseInt(place.group(1)) + header))
                .replace("t.parquet", "t.csv")
                .replaceAll("\\brow", "line")
                .replaceAll("(?i)1(\\.0)?e\\+?200", "1e200")
                .replaceAll("(?m)^    PnL .*", "");
    }

    @Test
    void theCatastropheModelsTailMean() {
        String source = "losses '" + SharedData.file("engines/oasis-mplt.parquet")
                + "', index: 'Period', by: 'SummaryId', value: 'MeanLoss', where: [SampleType: 1], sum: true, rows: 1000";
        assertThat(Run.results(folder, "portfolio { " + source + " }; allocate using: 'historical', alpha: 0.01")
                        .at("/0/constituents/0/capital")
                        .doubleValue())
                .isCloseTo(3_948_080, within(1e-6));
    }

    @Test
    void aFolderOrAPatternIsOneTableWithItsPartitions() throws Exception {
        Files.createDirectories(folder.resolve("run=7 [a]"));
        write("from trades", "run=7 [a]/book", "format parquet, partition_by (Basis, Desk)");
        write("from trades", "t.csv", "format csv");
        Run.write(folder.resolve("run=7 [a]/book/_SUCCESS"), "");
        Run.write(folder.resolve("run=7 [a]/book/notes.txt"), "none");
        JsonNode expected = allocate("pnl 't.csv', " + DESKS + CLEAN).json().get("results");
        Run whole = allocate("pnl 'run=7 [a]/book', " + DESKS + CLEAN);
        assertThat(whole.json().get("results")).isEqualTo(expected);
        assertThat(whole.err()).contains("6 Parquet files", "'notes.txt'", "240 rows, by where:");
        assertThat(whole.json().at("/provenance/inputs").toString()).contains("Basis=Clean/Desk=Desk%202/");
        assertThat(allocate("pnl 'run=7 [a]/book/Basis=C*/**/*.parquet', " + DESKS)
                        .json()
                        .get("results"))
                .isEqualTo(expected);
        assertThat(allocate("pnl 'run=7 [a]/book', by: 'run'").err()).contains("column 'run'");
        Run.write(folder.resolve("run=7 [a]/book/Basis=Clean/Desk=Desk%202/cut.parquet"), "PAR1");
        assertThat(allocate("pnl 'run=7 [a]/book', " + DESKS + CLEAN).err())
                .contains("error", "cannot be read as Parquet", "cut.parquet");
    }

    @Test
    void aLargeFileIsAddedUpInStretchesThatTakeEachRowOnce() throws SQLException {
        write(
                "select 'D' || i % 2 as Desk, list_resize([i::int, -1], 1000, 0) as PnL from range(20000) t(i)",
                "t.parquet", "format parquet, row_group_size 2048");
        assertThat(Run.results(
                                folder,
                                "portfolio { losses 't.parquet', by: 'Desk', sum: true }; allocate using: 'historical', alpha: 0.001")
                        .at("/0/constituents/0/capital")
                        .doubleValue())
                .isEqualTo(9999.0 * 10_000);
    }

    @Test
    void aSecondLoadIsFoundThoughItLiesInAnotherStretch() throws SQLException {
        write(
                "select 'D' || i % 2 as Desk, list_resize([sqrt(i % 10000) + i % 2 * (i // 10000), -1], 1000, 0) as PnL from range(20000) t(i)",
                "t.parquet", "format parquet, row_group_size 2048");
        assertThat(allocate("losses 't.parquet', by: 'Desk', sum: true").err())
                .contains("the amounts of 'D0' come in equal pairs");
    }

    @Test
    void theStretchesOfLinesAreAddedUpWithoutHidingANull() throws SQLException {
        int lines = 17_000_000;
        write(
                "select i % 2 as Scenario, if(i = " + (lines - 2) + ", null, 1)::tinyint as PnL from range(" + lines
                        + ") t(i)",
                "t.parquet",
                "format parquet");
        String source = "losses 't.parquet', index: 'Scenario', value: 'PnL', sum: true";
        assertThat(allocate(source).err()).contains("error", "row " + (lines - 1));
        assertThat(Run.results(folder, "portfolio { " + source + ", missing: 'zero' }; allocate using: 'mean'")
                        .at("/0/total")
                        .doubleValue())
                .isEqualTo((lines - 1) / 2.0);
    }

    @Test
    void aSchemaSettlesWhatTextWouldLeaveOpen() throws SQLException {
        write(
                "select 1.234 * i as \"0\", i as \"1\", 7 * i as __index_level_0__ from range(1, 30) t(i)",
                "t.parquet",
                "format parquet");
        assertThat(allocate("pnl 't.parquet'").succeeded().err())
                .contains("29 rows of 2 columns (0 and 1)")
                .doesNotContain("could be");
        write("from (values (1.5, 2.5), (null, null), (-1.5, 0.5)) t(A, B)", "t.parquet", "format parquet");
        assertThat(allocate("pnl 't.parquet'").err()).contains("error", "row 2");
        write(
                "from (values (date '2024-01-02', 2.5), (date '2024-01-03', 1.5), (null, 4)) t(Date, A)",
                "t.parquet",
                "format parquet");
        assertThat(allocate("pnl 't.parquet'").err()).contains("error", "row 3", "no date");
        write(
                "from (values (timestamptz '2024-01-02 23:30:00-05', 2.5), (timestamptz '2024-01-03 23:30:00-05', 1.5)) t(Date, A)",
                "t.parquet",
                "format parquet");
        assertThat(allocate("pnl 't.parquet'").err()).contains("2024-01-03 to 2024-01-04", "in UTC");
        write("from trades limit 0", "t.parquet", "format parquet");
        assertThat(allocate("pnl 't.parquet'").err()).contains("has no rows");
    }

    @Test
    void everyWordTakesParquetAndQueries() throws SQLException {
        Map<String, String> tables = Map.of(
                "prices", "select Date, Trade, 100 + PnL as Price from trades where Basis = 'Clean'",
                "held", "select Date, Trade, 1000 + Scenario as Amount from trades where Basis = 'Clean'",
                "tree", "select distinct Trade, Desk from trades order by all",
                "earned", "select Date, Desk, sum(PnL) as PnL from trades group by all order by all",
                "capital",
                        "select Date, Desk, 20.5 as Capital from trades where Scenario > 10 group by all order by all",
                "factor",
                        "select Date, sum(PnL) / 1000 as Market from trades where Trade < 'T2' group by all order by all",
                "nights", "select distinct Date as Close, v.* from trades, (" + VECTORS + ") v order by all");
        for (Map.Entry<String, String> table : tables.entrySet()) {
            write(table.getValue(), table.getKey() + ".parquet", "format parquet");
            write(table.getValue(), table.getKey() + ".csv", "format csv");
        }
        String study = """
            portfolio { prices <prices>; positions <held>; groups <tree> }
            allocate using: 'historical', window: 20
            portfolio { pnl <earned> }
            allocate factors: {factor}
            backtest capital: {capital}
            portfolio { scenarios <nights>, asOf: 'Close', by: 'Desk', sum: true, where: [Basis: 'Clean']; pnl <earned> }
            backtest using: 'historical'
            """;
        JsonNode expected = Run.results(folder, study.replaceAll("[<{](\\w+)[>}]", "'$1.csv'"));
        assertThat(expected).hasSize(4);
        assertThat(Run.results(folder, study.replaceAll("[<{](\\w+)[>}]", "'$1.parquet'")))
                .isEqualTo(expected);
        assertThat(Run.results(
                        folder,
                        study.replaceAll("<(\\w+)>", "sql: \"from '$1.parquet'\"")
                                .replaceAll("\\{(\\w+)}", "[sql: \"from '$1.parquet'\"]")))
                .isEqualTo(expected);
    }

    @Test
    void theManualsExamplesRun() throws SQLException {
        write("from trades", "pnl", "format parquet, partition_by (Basis)");
        List<String> examples = Manual.blocks("docs/large-books.md", "groovy").stream()
                .filter(block -> !block.contains("url:"))
                .toList();
        assertThat(examples)
                .hasSize(2)
                .allSatisfy(example ->
                        assertThat(Run.study(folder, example).succeeded().out()).contains("Desk 1"));
        assertThat(folder.resolve("capital.parquet")).isNotEmptyFile();
    }

    @Test
    void anExportHasTypesAndReadsBackAsCapital() throws SQLException {
        JsonNode results = Run.results(folder, """
            portfolio 'desk.csv', last: 400
            backtest window: 250
            export 'capital.parquet', table: 'capital'
            export 'parts.parquet', table: 'constituents'
            backtest capital: 'capital.parquet'
            """);
        assertThat(Run.numbers(results.at("/1/constituents"), "deviation"))
                .hasSizeGreaterThan(1)
                .containsExactly(Run.numbers(results.at("/0/constituents"), "deviation"));
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            ResultSet types = engine.query("select typeof(date) || typeof(Rates) from "
                    + SqlText.literal(folder.resolve("capital.parquet").toString()));
            assertThat(types.next()).isTrue();
            assertThat(types.getString(1)).isEqualTo("DATEDOUBLE");
        }
        assertThat(Run.study(folder, "portfolio 'desk.csv'; allocate; export 'all.parquet'")
                        .err())
                .contains("holds one table");
    }
}
