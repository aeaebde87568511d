package io.faircap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.Manual;
import io.faircap.dsl.internal.Interpreter;
import io.faircap.study.internal.Vocabulary;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.session.Word;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ReplTest {
    private static final String DESK = "portfolio < pnl 'dsl-examples/desk.csv' >";

    @TempDir
    Path folder;

    /** The prompt on a terminal in memory, with someone at its keyboard. */
    private final class Seat implements AutoCloseable {
        private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
        private final LineDisciplineTerminal terminal =
                new LineDisciplineTerminal("test", "xterm", screen, StandardCharsets.UTF_8);
        private final CompletableFuture<Void> loop;
        private int read;

        Seat(Path... pluginFolders) throws Exception {
            terminal.setSize(new Size(200, 60));
            Interpreter interpreter = new Interpreter(
                    Settings.load(Optional.empty(), Optional.empty(), List.of(pluginFolders)),
                    Map.of(),
                    Console.plain(terminal.writer(), terminal.writer()),
                    true);
            loop = CompletableFuture.runAsync(
                    () -> new Repl(() -> new Conversation(interpreter, false))
                            .converse(terminal, Optional.of(folder.resolve("history")), true, () -> {}),
                    work -> new Thread(work).start());
            await(Repl.PROMPT);
        }

        Seat type(String keys) throws IOException {
            terminal.processInputBytes(keys.getBytes(StandardCharsets.UTF_8));
            return this;
        }

        /** Types a line, and waits for the text and then for the next prompt. */
        void enter(String line, String expected) throws Exception {
            type(line + "\r").await("\n").await(expected).await(Repl.PROMPT);
        }

        Seat await(String text) throws InterruptedException {
            for (int tries = 0; !screen().substring(read).contains(text); tries++) {
                assertThat(tries)
                        .as("waiting for '%s' in: %s", text, screen().substring(read))
                        .isLessThan(3_000);
                Thread.sleep(10);
            }
            read = screen().indexOf(text, read) + text.length();
            return this;
        }

        String screen() {
            return screen.toString(StandardCharsets.UTF_8);
        }

        @Override
        public void close() throws IOException {
            type(":quit\r");
            loop.join();
            terminal.close();
        }
    }

    @Test
    void takesSeveralLinesCompletesHighlightsAndSurvivesErrors() throws Exception {
        try (Seat seat = new Seat()) {
            seat.type("portfolio {\r").await("...").type("pnl 'dsl-examples/des\t\rposit\tEqu\t1, FX: -1\r");
            seat.enter("}", "2 columns");
            seat.enter("alocate", "Did you mean 'allocate'?");
            seat.enter("def result = allo\tusi\t'gaussian-f\t", "Allocation by gaussian-fair");
            seat.enter("result.constituents*.name.join('+') + '!!'", "Equities+FX!!");
            assertThat(seat.screen()).contains("\u001b[32m'");
        }
    }

    @Test
    void controlCStopsALoopingEstimatorAndKeepsThePortfolio() throws Exception {
        try (Seat seat = new Seat()) {
            seat.enter(DESK, "note: Read");
            for (String safe : List.of("false", "true")) {
                seat.enter(
                        "estimator('loop', threadSafe: " + safe
                                + ") { w -> println 'spin' + 'ning'; while (true) { } }",
                        "");
                seat.type("backtest using: 'loop'\r")
                        .await("spinning")
                        .type("\u0003")
                        .await("Interrupted.")
                        .await(Repl.PROMPT);
            }
            seat.type("println 'lo' + 'ng'; audit trials: 20_000_000, window: 5_000\r")
                    .await("long")
                    .type("\u0003")
                    .await("Interrupted.")
                    .await(Repl.PROMPT);
            seat.enter("allocate", "Allocation by nonparametric");
        }
    }

    @Test
    void remembersItsHistoryAndReloadsPlugins() throws Exception {
        Path plugin = Run.write(folder.resolve("plugins/one.groovy"), "estimator('first') { w -> 1 }");
        try (Seat seat = new Seat(plugin.getParent())) {
            seat.enter("6 * 7000", "42000");
        }
        try (Seat seat = new Seat(plugin.getParent())) {
            seat.enter("\u0010\u0010", "42000");
            Run.write(plugin, "estimator('second', about: 'Fresh from the file') { w -> 1 }");
            seat.enter(":reload", "13 estimators");
            seat.enter(":help second", "Fresh from the file");
        }
    }

    @Test
    void pipedInputKeepsVariablesMethodsAndImportsWithoutEscapeCodes() {
        Run run = Run.piped("""
                def a = 1
                b = 2; int c = 3
                def (d, e) = [4, 5]
                import java.time.Year
                def twice(x) {
                    2 * x
                }
                def a = 10
                oops
                twice(a + b + c + d + e) + Year.of(2000).value
                """, "repl").succeeded();
        assertThat(run.out()).isEqualToIgnoringNewLines("2048");
        assertThat(run.err()).contains("no verb 'oops'").doesNotContain("\u001b");
    }

    @Test
    void savesWhatWorkedAsAStudyThatRunsFromAnotherFolder() {
        Path saved = folder.resolve("saved.groovy");
        Run interpreter = Run.piped(
                DESK
                        + "; allocate usng: 'x'\ndef level = 0.1\ndef level = 0.025\nallocate using: 'historical',\n alpha: level\nbacktest window: 5000\n:save "
                        + saved + "\n",
                "--format",
                "json");
        assertThat(Run.read(saved)).doesNotContain("usng", "5000");
        assertThat(Run.of("run", saved.toString(), "--format", "json").json().get("results"))
                .hasSize(1)
                .isEqualTo(interpreter.json().get("results"));
        assertThat(Run.piped(":load " + saved + "\nlevel\n").out())
                .contains("Allocation by historical")
                .endsWith("0.025\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "back|backtest|pnl",
                "portfolio { p|positions|portfolio",
                "backtest window: 5, |days:|window:",
                "allocate using: 'ewma', |decay:|divisor:",
                "allocate using: '|filtered'|using:",
                "compare using: ['ewma', |'historical'|window:",
                "backtest levels: |'literal'|'ewma'",
                "portfolio { pnl 'x', columns: ['|Long name'|ewma'",
                "portfolio < pnl 'x'; positions |'Long name':|last:",
                "portfolio { groups G: [|'A'|A:",
                "report 'dsl-|dsl-examples/|title:",
                ":lo|:load|allocate",
                ":load config/|config/faircap.yaml|config/",
                ":help |shapley|:quit",
                "portfolio { simulate |'student-t'|days:"
            })
    void offersWhatFitsThePlace(String typed, String offered, String notOffered) {
        Interpreter interpreter = new Interpreter(Settings.installed(), Map.of(), Console.silent(), false);
        Completion completion = new Completion(new Completion.Knowledge(
                interpreter.session().catalogue()::registry,
                () -> List.of("A", "Long name"),
                List::of,
                file -> List.of()));
        String before = typed.matches(".*[,:]|.*(positions|simulate|:help)") ? typed + " " : typed;
        assertThat(completion.candidates(before).stream().map(String::strip))
                .contains(offered)
                .doesNotContain(notOffered);
    }

    @Test
    void everyWordHasHelpWhoseExampleRuns() {
        Run.write(folder.resolve("prices.csv"), Manual.prices());
        for (Word word : Vocabulary.WORDS) {
            assertThat(Run.piped(":help " + word.name()).out())
                    .contains(word.about(), word.example().lines().findFirst().orElseThrow());
            Run.study(folder, "portfolio 'desk.csv'; allocate\n" + word.example())
                    .succeeded();
        }
    }
}
