package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class StatementTest {
    private static final List<String> MEMBERS = List.of("Quercus", "Fraxinus", "Sorbaria");

    @TempDir
    Path folder;

    /** The file's text, or that of all its parts, without the library that draws the charts. */
    private static String bytes(Path file) throws IOException {
        if (!file.toString().endsWith(".xlsx")) {
            return Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("(?s)<script>.*?</script>", "");
        }
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                text.append(entry.getName())
                        .append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return text.toString();
    }

    /** Every amount of six figures or more under a node. */
    private static DoubleStream amounts(JsonNode node) {
        return node.isNumber()
                ? DoubleStream.of(Math.abs(node.doubleValue())).filter(amount -> amount > 1e5)
                : node.valueStream().flatMapToDouble(StatementTest::amounts);
    }

    private static Set<Long> amountsOf(JsonNode results, String member) {
        return results.valueStream()
                .flatMap(result -> Stream.concat(
                        Stream.of("constituents", "groups")
                                .flatMap(key -> result.path(key).valueStream())
                                .filter(row -> row.get("name").stringValue().startsWith(member)),
                        result.at("/daily/capital")
                                .propertyStream()
                                .filter(series -> series.getKey().startsWith(member))
                                .map(Map.Entry::getValue)))
                .flatMapToDouble(StatementTest::amounts)
                .mapToObj(Math::round)
                .collect(Collectors.toSet());
    }

    @Test
    void noByteOfAStatementHasAnotherMembersNameOrAmount() throws IOException {
        Run.write(
                folder.resolve("Fraxinus-and-co.csv"),
                Run.read(Path.of("dsl-examples/desk.csv"))
                        .replace(
                                "Equities,Credit,Rates,FX,Commodities,Hedges",
                                "Quercus east,Quercus west,Fraxinus north,Fraxinus south,Sorbaria,Quercus hedge")
                        .replaceAll(",(-?\\d+)", ",$1137"));
        Run.study(folder, """
                // Sorbaria has asked for a lower floor.
                portfolio { pnl 'Fraxinus-and-co.csv'; groups Quercus: ['Quercus east', 'Quercus west', 'Quercus hedge'], Fraxinus: ['Fraxinus north', 'Fraxinus south'] }
                estimator('unlike Sorbaria', options: [base: 'policy']) { w -> w.warn('Fraxinus is late, and so are Quercus and Sorbaria.'); w.allocate('policy') }
                def first = allocate using: 'historical', window: 250, on: '2024-01-05', incremental: true, hurdle: 0.0001,
                    limits: [Quercus: 123_456_789, Fraxinus: 234_567_891, Sorbaria: 345_678_912]
                explain from: '2023-06-01'
                whatIf without: ['Sorbaria']
                compare using: ['historical', 'ewma'], days: 100
                allocate using: 'unlike Sorbaria', floor: [Sorbaria: 1_456_789_123], smoothing: 0.5, previous: first, window: 250
                backtest days: 120, periods: 'quarter'
                describe
                export 'all.json'
                report 'out/{name}.html', for: 'each', intro: "Dear {name}${params.member.take(0)}"
                ['json', 'csv', 'xlsx'].each { export "out/{name}.$it", for: 'each' }
                export 'out/{name}.capital.csv', for: 'each', table: 'capital'
                """, "-P", "member=Sorbaria").succeeded();
        JsonNode all = new JsonMapper().readTree(folder.resolve("all.json")).get("results");
        assertThat(folder.resolve("out").toFile().list()).hasSize(15);
        for (String member : MEMBERS) {
            for (String ending : List.of("html", "json", "csv", "xlsx", "capital.csv")) {
                String text = bytes(folder.resolve("out/" + member + "." + ending));
                Set<Long> written = Pattern.compile("(?<![\\d.])\\d{6,15}(\\.\\d+)?|(?<![\\d.])\\d\\.\\d+E\\d+")
                        .matcher(ending.equals("html") ? text.replaceAll("(?<=\\d),(?=\\d{3}\\b)", "") : text)
                        .results()
                        .map(found -> Math.round(Double.parseDouble(found.group())))
                        .collect(Collectors.toSet());
                assertThat(text).contains(member);
                assertThat(written).as(member + "." + ending).containsAnyElementsOf(amountsOf(all, member));
                for (String other :
                        MEMBERS.stream().filter(name -> !name.equals(member)).toList()) {
                    assertThat(text).as(member + "." + ending).doesNotContainIgnoringCase(other);
                    assertThat(written)
                            .as(member + "." + ending + " of " + other)
                            .doesNotContainAnyElementsOf(amountsOf(all, other));
                }
            }
        }
        assertThat(bytes(folder.resolve("out/Quercus.html")))
                .contains(
                        "Dear Quercus",
                        "Quercus hedge",
                        "over its limit of 123,456,789",
                        "The days that drive it",
                        "At the end of each recent month",
                        "Why the charge moved",
                        "The study gave");
    }

    @Test
    void theDaysThatDriveAChargeAreTheMembersOwn() throws IOException {
        Run.study(folder, """
                portfolio { pnl A: [-1, -9, 5, 3], B: [-9, 1, 2, 2], C: [-1, 1, 0, 1] }
                allocate using: 'historical', alpha: 0.5
                export 'a.json', for: 'a'""").succeeded();
        JsonNode drivers = new JsonMapper().readTree(folder.resolve("a.json")).at("/results/0/drivers");
        assertThat(Run.numbers(drivers, "capital")).containsExactly(4.5, 0.5);
        assertThat(Run.numbers(drivers, "pnl")).containsExactly(-7, -11);
    }

    @Test
    void aScenariosIdDoesNotNameAnotherMember() {
        Run.write(
                folder.resolve("s.csv"),
                "Scenario,Alder,Birch,Cedar\nDefault of BIRCH,-900,-5000,8\nCalm,1,2,3\nDefault of Alder,-800,1,2\nBoom,5,4,3\n");
        Run.study(
                        folder,
                        "portfolio { pnl 's.csv', index: 'Scenario' }; allocate alpha: 0.4; export 'a.json', for: 'Alder'")
                .succeeded();
        assertThat(Run.read(folder.resolve("a.json")))
                .contains("row 1", "Default of Alder")
                .doesNotContainIgnoringCase("birch");
    }

    @Test
    void noNameLeavesTheFolderOrTakesAnothersFile() throws IOException {
        Run.study(folder, """
                def names = ['..', '../up', '/root', 'a/b', 'a_b', 'a\\\\b', 'Ash', 'ASH', 'CON', 'x.', 'x', '~', 'y' * 300, 'y' * 301, '{name}', 'C:z']
                portfolio { pnl names.withIndex().collectEntries { name, at -> [name, [at, -at * at, 1]] } }
                allocate show: 'none'
                export 'out/{name}/s.json', for: 'each'""").succeeded();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.endsWith("s.json"))
                            .map(file -> folder.relativize(file).toString().toLowerCase(Locale.ROOT)))
                    .hasSize(16)
                    .doesNotHaveDuplicates()
                    .allMatch(path -> path.matches("out.[^./\\\\][^/\\\\]*.s\\.json"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            report 'a.html', for: 'each'                                    | must hold {name}
            report '{name}/../a.html', for: 'each'                          | several statements one file
            report 'a.html', for: 'Rate'                                    | 'Rates'
            report 'a{name}.html', for: 'each', intro: 'Credit pays most.'  | would name 'Credit'
            report 'a.html', for: 'FX', tables: [T: [[Desk: 'Rates']]]      | would name 'Rates'
            report 'a.html', for: 'FX', results: [describe()]               | allocate, backtest and explain
            report 'a.html', results: ['allocate']                          | a whole result
            report 'a.html', tables: [T: [['A', 'B'], [1]]]                 | equally long lists
            """)
    void refusesBeforeAnythingIsWritten(String line, String message) {
        Run run = Run.study(folder, "portfolio 'desk.csv'; allocate\n" + line);
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(message);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("desk.csv", "study.groovy");
    }

    @Test
    void aNewcomerIsNotToldThatItsShareWasFair() throws IOException {
        Run.write(folder.resolve("desk.csv"), Run.read(Path.of("dsl-examples/desk.csv")));
        Run.write(folder.resolve("book.csv"), "Date,Equities,Credit,Rates\n2020-01-01,1,1,0\n2024-11-01,1,1,1\n");
        Run.study(folder, """
                portfolio { pnl 'desk.csv'; positions 'book.csv' }
                allocate using: 'historical', window: 250; backtest window: 250
                report '{name}.html', for: 'each'
                """).succeeded();

        String unjudged = "had no part in the days that are judged";
        assertThat(bytes(folder.resolve("Rates.html")))
                .contains(unjudged)
                .doesNotContain("pays too much or too little");
        assertThat(bytes(folder.resolve("Credit.html"))).doesNotContain(unjudged);
    }
}
