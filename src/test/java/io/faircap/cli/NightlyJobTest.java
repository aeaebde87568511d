package io.faircap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.report.internal.Alert;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Findings, limits and the baseline. */
class NightlyJobTest {
    private static final String JOB = """
            portfolio { pnl 'feed.csv'; groups Macro: ['Rates', 'FX'] }
            allocate using: 'historical', window: 250, limits: [Macro: params.limit ?: 9e6, Total: 2e7]
            backtest using: 'nonparametric', window: 250
            report 'tonight.html'; export 'tonight.json'
            """;
    private static final List<String> FEED =
            Run.read(Path.of("dsl-examples/desk.csv")).lines().skip(1).toList();

    /** Without compression, so that a byte of the text can be changed. */
    private static final class StoredGzip extends GZIPOutputStream {
        StoredGzip(OutputStream target) throws IOException {
            super(target);
            def.setLevel(0);
        }
    }

    @TempDir
    Path folder;

    private void feed(int days, UnaryOperator<String> change) {
        Run.write(folder.resolve("feed.csv"), change.apply(String.join("\n", FEED.subList(0, days + 1)) + "\n"));
    }

    private void accepted(int days) throws IOException {
        feed(days, text -> text);
        Run.study(folder, JOB).succeeded();
        acceptTonight();
    }

    private void acceptTonight() throws IOException {
        Files.move(
                folder.resolve("tonight.json"), folder.resolve("accepted.json"), StandardCopyOption.REPLACE_EXISTING);
    }

    private Run tonight(String... flags) {
        return Run.study(
                folder,
                JOB,
                Stream.concat(
                                Stream.of(
                                        "--baseline",
                                        folder.resolve("accepted.json").toString(),
                                        "--strict",
                                        "--fail-on-warning"),
                                Stream.of(flags))
                        .toArray(String[]::new));
    }

    private JsonNode exported() {
        return new JsonMapper().readTree(Run.read(folder.resolve("tonight.json")));
    }

    private List<String> kinds(String flag) {
        return exported()
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get(flag).booleanValue())
                .map(finding -> finding.get("kind").stringValue())
                .toList();
    }

    private void edit(Consumer<ObjectNode> change) {
        ObjectNode document = (ObjectNode) new JsonMapper().readTree(Run.read(folder.resolve("accepted.json")));
        change.accept(document);
        Run.write(folder.resolve("accepted.json"), document.toString());
    }

    @Test
    void knownFindingsPassAndAppendedDaysAreNoRestatement() throws IOException {
        accepted(990);
        feed(1_000, text -> text);
        assertThat(Run.study(folder, JOB, "--strict").status()).isEqualTo(3);

        assertThat(tonight().succeeded().out())
                .contains("Findings: 0 new, 2 unchanged, 0 gone.", "History stands", "The largest moves");
        JsonNode baseline = exported().get("baseline");
        assertThat(baseline.get("history").stringValue() + " " + baseline.get("daysCompared") + " "
                        + baseline.get("firstRestated") + " " + baseline.get("differs"))
                .isEqualTo("same 740 null []");
        assertThat(Run.read(folder.resolve("tonight.html")))
                .containsPattern("(?s)<h2>Findings</h2>\\s*<p class=\"finding bad\">.*too low.*Since the baseline");
    }

    @Test
    void aNewBreachIsNotHiddenByAKnownRejection() throws IOException {
        accepted(1_000);

        assertThat(tonight("-P", "limit=1000").status()).isEqualTo(3);
        assertThat(kinds("new")).containsExactly("limit");
        assertThat(exported().at("/baseline/differs").toString()).isEqualTo("[\"parameters\"]");
        JsonNode macro = exported().at("/results/0/groups/0");
        assertThat(macro.get("used").doubleValue())
                .isEqualTo(macro.get("capital").doubleValue() / 1000);
    }

    /** The second swaps two desks' amounts, on the last day, so that no total and no capital changes. */
    @ParameterizedTest
    @CsvSource({
        "'(2024-03-01,)[^,]*', '$1-4000000', 2024-03-01",
        "'(2024-11-01,)([^,]*),([^,]*)', '$1$3,$2', 2024-11-01"
    })
    void aRestatementIsFound(String cell, String restated, String day) throws IOException {
        accepted(1_000);
        feed(1_000, text -> text.replaceFirst(cell, restated));

        assertThat(tonight().status()).isEqualTo(3);
        assertThat(kinds("new")).containsExactly("restated");
        assertThat(exported().at("/baseline/firstRestated").stringValue()).isEqualTo(day);
    }

    @Test
    void aFeedThatHasLostItsLastDaysIsAFinding() throws IOException {
        accepted(1_000);
        feed(998, text -> text);

        assertThat(tonight().status()).isEqualTo(3);
        assertThat(kinds("new")).containsOnly("ends-earlier");
    }

    @Test
    void aLargeLossOnTheLatestDayIsAFinding() throws IOException {
        accepted(999);
        feed(1_000, text -> text.replaceFirst("(2024-11-01,)[^,]*", "$1-14000000"));

        assertThat(tonight().status()).isEqualTo(3);
        assertThat(kinds("new")).contains("large-loss");
    }

    /** The level has p = 0.03, and the split by day p = 0.0002. */
    @Test
    void aRejectionIsNewOnlyBelowHalfAPercentAndAWeakOneDoesNotBecomeKnown() throws IOException {
        accepted(1_000);
        edit(document -> document.putArray("findings"));
        assertThat(tonight().status()).isEqualTo(3);
        assertThat(kinds("new")).containsExactly("unfair-by-day");

        acceptTonight();
        tonight().succeeded();
        assertThat(kinds("borderline")).containsExactly("too-low");
    }

    @Test
    void onlyANewWarningFailsWhateverItsFigures() throws IOException {
        accepted(998);
        UnaryOperator<String> dead = text -> text.replaceAll("(?m)^(2024-10-31|2024-11-01),.*", "$1,0,0,0,0,0,0");
        feed(999, dead);
        assertThat(tonight().status()).isEqualTo(4);
        assertThat(folder.resolve("tonight.json")).doesNotExist();

        Run.study(folder, JOB).succeeded();
        acceptTonight();
        feed(1_000, dead);
        assertThat(tonight().succeeded().out()).contains("Unchanged: Warning: feed.csv: the whole book is zero");
    }

    @Test
    void aWarningKeepsItsIdentityWhenItsFiguresChangeButNotWhenItsNameDoes() {
        Function<String, List<String>> identity =
                text -> Alert.warning("gaps", text).identity();

        assertThat(identity.apply("pnl-20240105.csv: 'T12' lacks 1 row, on 2024-01-05, or 3.5%. Add to: '2024-01-04'."))
                .contains("T12")
                .isEqualTo(identity.apply(
                        "pnl-20240108.csv: 'T12' lacks 1,200 rows, on 2024-01-08, or 12%. Add to: '2024-01-05'."))
                .isNotEqualTo(identity.apply(
                        "pnl-20240105.csv: 'T13' lacks 1 row, on 2024-01-05, or 3.5%. Add to: '2024-01-04'."));
        assertThat(Alert.warning("gaps", "Add missing: 'drop'.").name()).isNull();
    }

    @Test
    void anExportFromBeforeThereWereFindingsServesAsFarAsItGoes() throws IOException {
        accepted(1_000);
        edit(document -> {
            document.remove("findings");
            ((ObjectNode) document.at("/results/1")).remove("daily");
            ((ObjectNode) document.get("provenance")).put("version", "0.0.1").remove(List.of("commit", "time"));
        });

        assertThat(tonight().succeeded().out())
                .contains("0 new, 2 unchanged", "History: unknown", "the build of faircap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"format": 1, "results": [{"kind": "backt | damaged or cut short
            [1, 2] | is not faircap's JSON
            {"format": 2, "results": []} | a later faircap
            {"format": 1, "results": [{"kind": "audit"}]} | of another study
            {"format": 1, "results": [{"kind": "allocation", "constituents": [{"name": "Fire"}]}]} | is of Fire, and has no name in common
            | There is no baseline
            """)
    void aBadBaselineIsAnError(String text, String message) {
        feed(400, same -> same);
        if (text != null) {
            Run.write(folder.resolve("accepted.json"), text);
        }
        Run run = Run.study(
                folder, JOB, "--baseline", folder.resolve("accepted.json").toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("tonight.json")).doesNotExist();
    }

    @Test
    void limitsComeFromAFileTooAndABreachCountsForStrict() {
        Run.write(folder.resolve("limits.csv"), "Desk,Limit\nEquities,1000\nFX,9000000\nTotal,9001000\n");
        Run.write(
                folder.resolve("dated.csv"),
                "Date,Equities,Total\n2020-01-01,1000,1\n2021-01-01,,9000000\n2030-01-01,9000000,1\n");
        for (String file : List.of("limits.csv", "dated.csv")) {
            Run run = Run.study(
                    folder, "portfolio 'desk.csv'; allocate limits: '" + file + "'", "--strict", "--fail-on-warning");

            assertThat(run.status()).as(run.err()).isEqualTo(3);
            assertThat(run.out()).contains("Over the limit: Equities.").containsPattern("Total +[\\d,]+ +9,00[01],000");
        }
        assertThat(Run.study(folder, "portfolio 'desk.csv'; allocate limits: [Equites: 1]")
                        .err())
                .contains("Did you mean 'Equities'?");
    }

    @Test
    void aFileThatChangesWhileItIsReadIsAnError() {
        feed(300, text -> text);
        String study = "portfolio { pnl 'feed.csv'; new File('%s') << '2030-01-01,1,2,3,4,5,6' }"
                .formatted(folder.resolve("feed.csv"));

        assertThat(Run.study(folder, study).err()).contains("feed.csv changed while it was being read");
    }

    @Test
    void damageToAnArchiveIsNotBlamedOnItsCells() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream stream = new StoredGzip(packed)) {
            stream.write((String.join("\n", FEED) + "\n".repeat(3_000_000)).getBytes(StandardCharsets.UTF_8));
        }
        Files.write(
                folder.resolve("feed.csv.gz"),
                packed.toString(StandardCharsets.ISO_8859_1)
                        .replace("2021-03-01", "2021-03-91")
                        .getBytes(StandardCharsets.ISO_8859_1));

        assertThat(Run.study(folder, "portfolio 'feed.csv.gz'").err())
                .contains("is damaged")
                .doesNotContain("2021-03-91");
    }

    /** A is named Ash/A while Elm's holding is in the file too. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0"})
    void aSecondHolderOfAStockRestatesNothing(int before, int after) throws IOException {
        String book = "Date,Member,Stock,Amount\n2020-01-01,Ash,A,1\n2020-01-01,Elm,B,2\n";
        List<String> books = List.of(book, book + "2024-11-01,Ash,A,1\n2024-11-01,Elm,B,2\n2024-11-01,Elm,A,3\n");
        String job = """
            portfolio { pnl 'feed.csv', columns: ['A', 'B']; positions 'book.csv', by: ['Member', 'Stock'], value: 'Amount' }
            allocate using: 'historical', window: 250; backtest window: 250; export 'tonight.json'
            """;
        UnaryOperator<String> stocks = text -> text.replaceFirst("^Date,[^,]*,[^,]*", "Date,A,B");
        Supplier<JsonNode> changes = () -> {
            Run.study(folder, job, "--baseline", folder.resolve("accepted.json").toString())
                    .succeeded();
            return exported().get("baseline");
        };
        feed(1_000, stocks);
        Run.write(folder.resolve("book.csv"), books.get(before));
        Run.study(folder, job).succeeded();
        acceptTonight();

        Run.write(folder.resolve("book.csv"), books.get(after));
        JsonNode appended = changes.get();
        assertThat(appended.get("history").stringValue()).isEqualTo("same");
        assertThat(appended.get("moves").findValuesAsString("name"))
                .contains("A")
                .doesNotContain("Ash/A");

        Run.write(folder.resolve("book.csv"), books.get(after).replace("2020-01-01,Ash,A,1", "2020-01-01,Ash,A,1.1"));
        assertThat(changes.get().get("history").stringValue()).isEqualTo("restated");

        Run.write(folder.resolve("book.csv"), book + "2023-06-30,Elm,A,1\n2023-06-30,Elm,B,2\n");
        assertThat(changes.get().get("firstRestated").asString()).startsWith("2023-07-0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", holdout: 100"})
    void aComparisonFindsARestatementToo(String holdout) throws IOException {
        String job = "portfolio 'feed.csv'; compare using: ['historical', 'ewma'], window: 250" + holdout
                + "; export 'tonight.json'";
        String[] flags = {"--baseline", folder.resolve("accepted.json").toString()};
        feed(400, text -> text);
        Run.study(folder, job).succeeded();
        acceptTonight();

        feed(401, text -> text);
        assertThat(Run.study(folder, job, flags).succeeded().out()).contains("History stands", "on the 150 days");
        feed(401, text -> text.replaceFirst("(2022-03-01,)[^,]*", "$1-400000"));
        Run.study(folder, job, flags).succeeded();
        assertThat(exported().at("/baseline/firstRestated").stringValue()).isEqualTo("2022-03-01");
    }

    @ParameterizedTest
    @CsvSource({"'', History stands", "', days: 100', Leave out days:"})
    void aSmoothedChargeKeepsItsHistoryOnlyIfTheRunKeepsItsFirstDay(String days, String said) throws IOException {
        String job = "portfolio 'feed.csv'; backtest using: 'policy', base: 'ewma', smoothing: 0.5, window: 250" + days
                + "; export 'tonight.json'";
        feed(400, text -> text);
        Run.study(folder, job).succeeded();
        acceptTonight();

        feed(401, text -> text);
        Run tonight = Run.study(
                folder, job, "--baseline", folder.resolve("accepted.json").toString());
        assertThat(tonight.succeeded().out().replaceAll("\\s+", " ")).contains(said);
    }
}
