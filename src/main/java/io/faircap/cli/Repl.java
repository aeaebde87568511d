package io.faircap.cli;

import io.faircap.dsl.internal.Interpreter;
import io.faircap.study.internal.config.Installation;
import io.faircap.study.internal.session.Console;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The prompt: a thin loop over a terminal, or over piped lines. */
final class Repl {
    static final String PROMPT = "faircap> ";

    private final Supplier<Conversation> starter;
    private @Nullable Conversation started;

    /** The session starts with the first input, so that the prompt does not wait for Groovy. */
    Repl(Supplier<Conversation> starter) {
        this.starter = starter;
    }

    static Interpreter run(Streams streams, Console console, Supplier<Interpreter> newInterpreter, boolean debug)
            throws IOException {
        Repl repl = new Repl(() -> new Conversation(newInterpreter.get(), debug));
        if (streams.inIsTerminal() && streams.outIsTerminal()) {
            try (Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .graphemeCluster(false)
                    .build()) {
                console.printing()
                        .println("faircap " + Installation.version() + ". Type :help for help, and :quit to leave.");
                repl.converse(terminal, historyFile(), streams.colour(), WarmUp::study);
            }
        } else {
            repl.readPiped(new BufferedReader(new InputStreamReader(streams.in(), StandardCharsets.UTF_8)));
        }
        repl.conversation().interpreter().finish();
        return repl.conversation().interpreter();
    }

    private static Optional<Path> historyFile() {
        Path home = Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        return Files.isWritable(home) ? Optional.of(home.resolve(".faircap_history")) : Optional.empty();
    }

    private Conversation conversation() {
        if (started == null) {
            started = starter.get();
        }
        return started;
    }

    void converse(Terminal terminal, Optional<Path> history, boolean colour, Runnable whileWaiting) {
        LineReader reader = Editor.on(
                terminal,
                new Completion(new Completion.Knowledge(
                        () -> conversation().estimators(),
                        () -> conversation().interpreter().session().columns(),
                        () -> conversation().variables(),
                        file -> conversation().columnsOfFile(file))),
                history,
                colour);
        // The reader takes Ctrl-C over while it reads, so this handler only meets it during a run.
        Thread runner = Thread.currentThread();
        terminal.handle(Terminal.Signal.INT, signal -> runner.interrupt());
        whileWaiting.run();
        while (true) {
            try {
                Thread.interrupted();
                String input = reader.readLine(PROMPT);
                if (Conversation.isQuit(input)) {
                    return;
                }
                conversation().answer(input);
            } catch (UserInterruptException dropped) {
                terminal.flush();
            } catch (EndOfFileException end) {
                return;
            }
        }
    }

    private void readPiped(BufferedReader lines) throws IOException {
        StringBuilder input = new StringBuilder();
        for (String line = lines.readLine(); line != null && !Conversation.isQuit(line); line = lines.readLine()) {
            input.append(input.isEmpty() ? "" : "\n").append(line.replace("\ufeff", ""));
            if (!Lexemes.isUnfinished(input.toString())) {
                conversation().answer(input.toString());
                input.setLength(0);
            }
        }
        conversation().answer(input.toString());
    }
}
