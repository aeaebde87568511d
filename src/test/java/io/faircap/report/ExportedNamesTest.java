package io.faircap.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ExportedNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void controlCharactersSurviveAnExportOfCapital(String format) {
        JsonNode results = Run.results(folder, """
                def names = [7, 27, 0x9b, 0x202e].collect { "=A${it as char}B".toString() }
                portfolio { pnl(names.indexed(1).collectEntries { at, name -> [name, (1..60).collect { Math.sin(at * it) }] }) }
                backtest using: 'historical', window: 40
                export 'capital.FORMAT', table: 'capital'
                backtest capital: 'capital.FORMAT'
                """.replace("FORMAT", format));
        assertThat(Run.numbers(results.at("/1/constituents"), "deviation"))
                .hasSize(4)
                .containsExactly(Run.numbers(results.at("/0/constituents"), "deviation"));
    }
}
