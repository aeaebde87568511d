package io.faircap;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.internal.keyword.Keyword;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.session.Word;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
    @TempDir
    Path folder;

    static Stream<Arguments> studies() {
        return Stream.of(
                        "README.md",
                        "docs/README.md",
                        "docs/language.md",
                        "docs/plugins.md",
                        "docs/estimators.md",
                        "docs/results.md",
                        "docs/nightly.md",
                        "docs/data.md",
                        "docs/books.md")
                .flatMap(page -> Manual.blocks(page, "groovy").stream().map(code -> Arguments.of(page, code)));
    }

    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("studies")
    void everyStudyRuns(String page, String code) {
        Manual.writeFiles(folder);

        assertThat(Run.study(folder, "portfolio 'desk.csv'\n" + code)
                        .succeeded()
                        .err())
                .as(page)
                .doesNotContain("warning");
    }

    @Test
    void theReadmeShowsWhatItsStudiesPrint() {
        List<String> outputs = Manual.blocks("README.md", "text");
        assertThat(Run.of("run", "dsl-examples/01-first-study.groovy")
                        .succeeded()
                        .out())
                .containsSubsequence(outputs.get(0).lines().toList());
        assertThat(Run.study(folder, String.join("", Manual.blocks("README.md", "groovy")))
                        .succeeded()
                        .out())
                .containsSubsequence(String.join("", outputs).lines().toList());
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)")
                        .matcher(Run.read(page).replaceAll("(?s)```.*?```", ""))
                        .results()
                        .forEach(link -> {
                            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                            assertThat(target).as(page.toString()).exists();
                            if (!link.group(2).isEmpty()) {
                                assertThat(Run.read(target)
                                                .lines()
                                                .filter(line -> line.startsWith("#"))
                                                .map(line -> line.toLowerCase(Locale.ROOT)
                                                        .replaceAll("[^a-z -]", "")
                                                        .strip()
                                                        .replace(' ', '-')))
                                        .as(page.toString())
                                        .contains(link.group(2));
                            }
                        });
            }
        }
    }

    @Test
    void theDialogueAtThePromptRuns() {
        String dialogue = Manual.blocks("docs/repl.md", "console").get(0);
        String typed = dialogue.lines()
                .filter(line -> line.matches("(faircap>|     \\.\\.\\.) .*"))
                .map(line -> line.substring(9))
                .collect(Collectors.joining("\n"));
        Run run = Run.piped(typed.replace(
                        "mine.groovy", folder.resolve("mine.groovy").toString()))
                .succeeded();
        assertThat(run.err()).doesNotContain("error");
        assertThat(run.out())
                .contains(dialogue.lines()
                        .filter(line -> !line.matches("(faircap>|     \\.\\.\\.|\\.\\.\\.).*"))
                        .toList());
    }

    @Test
    void theLanguagePageNamesEveryWordAndOption() {
        String pages = Run.read(Path.of("docs/language.md"));
        for (Word word : Vocabulary.WORDS) {
            assertThat(pages).contains("`" + word.name());
            Keyword.names(word.keywords()).forEach(option -> assertThat(pages).contains(option + ":"));
        }
    }

    /** Each block is statements, which may use what the page says they are given. */
    @Test
    void theJavaCodeCompilesAndRuns() throws Exception {
        List<String> blocks = Manual.blocks("docs/embedding.md", "java");
        assertThat(blocks).hasSize(4);
        String imports = Stream.of(
                        "io.faircap.portfolio",
                        "io.faircap.estimator",
                        "io.faircap.backtest",
                        "io.faircap.host",
                        "io.faircap.study",
                        "java.util",
                        "javax.script",
                        "com.opengamma.strata.calc")
                .map(name -> "import " + name + ".*;")
                .collect(Collectors.joining("\n"));
        String given =
                "double[][] rows = io.faircap.Samples.rows(1, 600, 3); Results base = StrataBook.base(); Results scenarios = StrataBook.scenarios();";
        Path source = Run.write(
                folder.resolve("Example.java"),
                imports
                        + "import io.faircap.report.Result; public class Example { public static void run() throws Exception {"
                        + given
                        + blocks.stream()
                                .map(block -> "{" + inFolder(block) + "}")
                                .collect(Collectors.joining()) + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example").getMethod("run").invoke(null);
        }
        assertThat(Run.read(folder.resolve("study.html"))).contains("Backtest of filtered", "Markets");
        assertThat(folder.resolve("results.xlsx")).isNotEmptyFile();
    }

    private String inFolder(String code) {
        return code.replaceAll("\"(study\\.html|results\\.xlsx)\"", "\"" + folder + "/$1\"");
    }

    @Test
    void theJavaEstimatorLoadsFromAJarInAPluginFolder() throws Exception {
        Path source = Run.write(
                folder.resolve("Floored.java"),
                "import io.faircap.estimator.*; import java.util.*;\n"
                        + Manual.blocks("docs/plugins.md", "java").get(0));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                folder.resolve("classes").toString(),
                                source.toString()))
                .isZero();
        Run.write(folder.resolve("classes/META-INF/services/io.faircap.estimator.Estimator"), "Absent\nFloored\n");
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        plugins.resolve("own.jar").toString(),
                        "-C",
                        folder.resolve("classes").toString(),
                        ".");
        Run run = Run.study(
                folder,
                "portfolio 'desk.csv'; allocate using: 'floored'",
                "--plugins",
                plugins.toString(),
                "--format",
                "json");
        assertThat(run.json().at("/results/0/constituents/5/capital").doubleValue())
                .isZero();
        assertThat(run.err()).contains("A Java estimator is left out", "Absent");
        assertThat(Run.of("estimators", "--plugins", plugins.toString()).out()).contains("[Java class Floored]");
    }
}
