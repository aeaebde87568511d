package io.faircap.cli;

import io.faircap.FaircapException;
import io.faircap.dsl.internal.Interpreter;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import io.faircap.study.internal.config.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Goes through what most runs do, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private static final String PROMPT_INPUT =
            "portfolio < simulate 'normal', days: 400, covariance: [[1, 0], [0, 1]] >\r"
                    + "def result = backtest using: { w -> w.allocate('gaussian-fair') }\rdescribe\ralloc\t\r:quit\r";

    private static final String CHANGING_BOOK =
            "portfolio { prices params.folder + '/fund-prices.csv'; positions params.folder + '/fund-positions.csv' }; backtest window: 250";

    private Rehearsal() {}

    /** Takes the installation's folder. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("picocli.disable.closures", "true");
        WarmUp.groovy();
        Streams streams = Streams.ofProcess();
        String study =
                Path.of(arguments[0], "dsl-examples", "01-first-study.groovy").toString();
        Commands.run(streams, "run", study);
        Commands.run(streams, "run", study, "--format", "json");
        Commands.run(streams, "eval", CHANGING_BOOK, "-P", "folder=" + Path.of(arguments[0], "dsl-examples"));
        readScenarios(streams);
        try (Terminal terminal = TerminalBuilder.builder()
                .system(false)
                .type("xterm")
                .graphemeCluster(false)
                .streams(
                        new ByteArrayInputStream(PROMPT_INPUT.getBytes(StandardCharsets.UTF_8)),
                        OutputStream.nullOutputStream())
                .build()) {
            Settings settings = Settings.load(Optional.empty(), Optional.empty(), List.of());
            new Repl(() -> new Conversation(new Interpreter(settings, Map.of(), streams.console(false), true), false))
                    .converse(terminal, Optional.empty(), true, () -> {});
        } finally {
            System.exit(0);
        }
    }

    private static void readScenarios(Streams streams) throws IOException {
        Path file = Files.createTempFile("faircap", ".parquet");
        Files.writeString(file, "A,B,C\n" + "1.5,-2.25,3\n-4,0.5,7.75\n".repeat(100));
        Commands.run(streams, "eval", "portfolio { pnl params.file }", "-P", "file=" + file);
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            engine.run(
                    "copy (select 'D' || i % 3 as Desk, 'T' || i as Trade, i % 20 as Scenario, i / 7 as PnL, [i / 7, 1] as Vector from range(200) t(i)) to "
                            + SqlText.literal(file.toString()));
            for (String options : List.of("index: 'Scenario', value: 'PnL'", "value: 'Vector'")) {
                Commands.run(
                        streams,
                        "eval",
                        "portfolio { pnl params.file, by: 'Desk', sum: true, " + options + " }",
                        "-P",
                        "file=" + file);
            }
        } catch (SQLException | FaircapException unavailable) {
            // The archive serves without it.
        } finally {
            Files.delete(file);
        }
    }
}
