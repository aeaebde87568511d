package io.faircap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.study.internal.config.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    private static final String SMALL = "portfolio { pnl([A: [-3, 1, 2], B: [1, 1, -1]]) }; ";

    @TempDir
    Path folder;

    @Test
    void jsonIsOneDocumentAndPrintingGoesToStandardError() {
        Run run = Run.of(
                "eval",
                SMALL
                        + "println 'hello'; System.out.println('past'); allocate alpha: 0.1; [1].each { println 'inner' }",
                "--format",
                "json");
        JsonNode allocation = run.json().get("results").get(0);
        assertThat(run.json().get("format").intValue()).isEqualTo(1);
        assertThat(allocation.get("kind").stringValue()).isEqualTo("allocation");
        assertThat(allocation.get("total").doubleValue()).isEqualTo(2);
        assertThat(Run.numbers(allocation.get("constituents"), "capital")).containsExactly(3, -1);
        assertThat(run.err()).contains("hello", "inner", "warning: The tail of a window of 3 rows holds only 1 row");
    }

    @Test
    void aFailedStudyWritesNoJson() {
        Run run = Run.of("eval", SMALL + "allocate; oops", "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void parametersArriveTypedAndUnreadOnesAreReported() {
        Run run = Run.of(
                        "eval",
                        "println([params.n + 1, params.a * 2, params.id, params.on ? 'y' : 'n', params.path, params.window ?: 9])",
                        "-P",
                        "n=250",
                        "-P",
                        "a=0.05",
                        "-P",
                        "id=0700",
                        "-P",
                        "on=false",
                        "-Ppath=a=b,c",
                        "-P",
                        "windw=5")
                .succeeded();
        assertThat(run.out()).isEqualToIgnoringNewLines("[251, 0.10, 0700, n, a=b,c, 9]");
        assertThat(run.err())
                .isEqualToIgnoringNewLines(
                        "warning: The study never read params.windw, so -P windw had no effect. Did you mean 'window'?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rnu x|Did you mean 'run'?",
                "run|takes one study file",
                "a.groovy|faircap run a.groovy",
                "eval 1 --formt json|Did you mean '--format'?",
                "eval 1 --format xml|text or json",
                "eval 1 -P x|KEY=VALUE",
                "eval 1 2|as one argument"
            })
    void aWrongCallExitsWithTwo(String arguments, String message) {
        Run run = Run.of(arguments.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void strictExitsWithThreeOnARejectionOnly() {
        String study = "portfolio { simulate 'normal', covariance: [[1]], days: 2000 }; backtest using: ";
        assertThat(Run.of("eval", study + "'mean'", "--strict").status()).isEqualTo(3);
        assertThat(Run.of("eval", study + "'mean'").status()).isZero();
        assertThat(Run.of("eval", study + "'mean', days: 20", "--strict").status())
                .isZero();
    }

    @Test
    void onlyDebugShowsTheStack() {
        assertThat(Run.of("eval", "allocate").err()).doesNotContain("at io.faircap");
        assertThat(Run.of("eval", "allocate", "--debug").err()).contains("no portfolio yet", "at io.faircap");
    }

    @Test
    void helpVersionAndAMissingStudy() {
        assertThat(Run.of("--help").succeeded().out()).contains("faircap run STUDY.groovy", "--strict");
        assertThat(Run.of("--version").succeeded().out()).startsWith("faircap ");
        assertThat(Run.of("run", "dsl-examples/01-first-study.grovy").err())
                .contains("There is no file", "Did you mean '01-first-study.groovy'?");
    }

    @Test
    void aConfigurationSetsDefaultsLimitsAndPluginFolders() {
        Run.write(folder.resolve("mine/one.groovy"), "estimator('ones') { w -> w.names.collect { 1 } }");
        String config = Run.write(
                        folder.resolve("own.yaml"),
                        "defaults:\n  estimator: ones\n  alpha: 0.1\n  window: 900\nplugins: [mine]\nthreads: 1\n")
                .toString();
        JsonNode backtest = Run.results(folder, "portfolio 'desk.csv'; backtest", "--config", config)
                .get(0);
        assertThat(backtest.get("meanCapital").doubleValue()).isEqualTo(6);
        assertThat(backtest.get("alpha").doubleValue()).isEqualTo(0.1);
        assertThat(backtest.get("days").intValue()).isEqualTo(100);
        Run.write(folder.resolve("own.yaml"), "limits:\n  columns: 3\n");
        assertThat(Run.study(folder, "portfolio 'desk.csv'", "--config", config).err())
                .contains("limits.columns");
    }

    @Test
    void theShippedConfigurationShowsTheBuiltInValues() {
        String uncommented = Run.read(Path.of("config", "faircap.yaml"))
                .lines()
                .skip(2)
                .map(line -> line.replaceFirst("^# ", ""))
                .collect(Collectors.joining("\n"));
        Settings shown = Settings.load(
                Optional.empty(), Optional.of(Run.write(folder.resolve("all.yaml"), uncommented)), List.of());
        Settings builtIn = Settings.load(Optional.empty(), Optional.empty(), List.of());
        assertThat(shown.files()).hasSize(1);
        assertThat(shown)
                .usingRecursiveComparison()
                .ignoringFields("files", "threads")
                .isEqualTo(builtIn);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "threads: 1~defaults:~  windw: 5|3|Did you mean 'window'?",
                "thread: 2|1|Did you mean 'threads'?",
                "defaults:~  alpha: 0.95|2|did you mean 0.05?",
                "defaults:~  window: 60.7|2|whole number",
                "defaults:~  window: 0250|2|must be a number",
                "threads: 1~threads: 2|2|stands twice",
                "threads: 1~plugins: [a|2|not valid YAML",
                "threads: 1~---~threads: 2|3|second document",
                "plugins: nowhere|1|no plugin folder",
                "threads:2|1|space after the colon",
                "threads:|1|no value"
            })
    void aFaultyConfigurationNamesItsLine(String yaml, int line, String message) {
        Run run = Run.of(
                "eval",
                "1",
                "--config",
                Run.write(folder.resolve("bad.yaml"), yaml.replace('~', '\n')).toString());
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("bad.yaml:" + line + "\n", message);
    }
}
