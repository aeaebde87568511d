package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptWarningsTest {
    private static final String STUDY = """
            estimator('wary') { w -> w.warn 'Take care.'; w.allocate('historical') }
            estimator('outer') { w -> w.allocate('wary') }
            portfolio { simulate 'normal', days: 60, covariance: [[1, 0], [0, 1]], names: ['A', 'B'] }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "allocate using: 'wary'",
                "allocate using: 'outer', lessMean: true",
                "whatIf using: 'wary', without: ['A']",
                "backtest using: 'wary', window: 40",
                "backtest using: 'filtered', base: 'wary', window: 40",
                "compare using: ['wary', 'historical'], window: 40",
                "audit using: 'wary', window: 40, trials: 20",
                "portfolio { pnl([A: (1..60).collect { Math.sin(it) }]); horizon 2 }; backtest using: 'wary', window: 40"
            })
    void aWarningReachesTheResultOnce(String verb) {
        assertThat(Run.results(folder, STUDY + verb).at("/0/warnings").toString())
                .containsOnlyOnce("wary: Take care.");
    }

    @Test
    void aWarningForEachDayDoesNotFloodTheResult() {
        assertThat(Run.study(
                                folder,
                                STUDY
                                        + "backtest window: 40, using: { w -> w.warn \"Odd ${w.totals.last()}\"; [1, 1] }")
                        .err())
                .contains("more warnings than these 10");
    }

    @Test
    void anUndefinedTotalIsAnError() {
        Run run = Run.study(folder, STUDY + "allocate using: { w -> w.undefined 'There is no ratio.' }");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("There is no ratio.");
    }
}
