package io.faircap.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Manual;
import io.faircap.cli.Run;
import io.faircap.dsl.internal.Interpreter;
import io.faircap.measure.RiskMeasure;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.session.Console;
import io.faircap.study.internal.session.ModelChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PluginsTest {
    @TempDir
    Path folder;

    private String plugin(String name, String code) {
        return Run.write(folder.resolve("plugins").resolve(name), code)
                .getParent()
                .toString();
    }

    private double[] capital(String portfolio, String options) {
        return Run.numbers(
                Run.results(folder, "portfolio { " + portfolio + " }; allocate " + options)
                        .get(0)
                        .get("constituents"),
                "capital");
    }

    @Test
    void thePluginInTheManualGivesTheBuiltInBacktest() {
        String code = Manual.blocks("docs/plugins.md", "groovy").stream()
                .filter(block -> block.contains("my-tail"))
                .findFirst()
                .orElseThrow();
        assertThat(code.lines().count()).isLessThan(10);
        JsonNode results = Run.results(
                folder,
                "portfolio { simulate 'student-t', covariance: [[4, 1], [1, 9]] }; backtest using: 'my-tail'; backtest using: 'nonparametric'",
                "--plugins",
                plugin("tail.groovy", code));
        for (String key : List.of("deviation", "shift", "meanCapital")) {
            assertThat(Run.numbers(results.get(0).get("constituents"), key))
                    .containsExactly(Run.numbers(results.get(1).get("constituents"), key), within(1e-12));
        }
        assertThat(results.get(0).get("upsilon")).isEqualTo(results.get(1).get("upsilon"));
        assertThat(results.get(0).at("/classic/exceedances"))
                .isEqualTo(results.get(1).at("/classic/exceedances"));
    }

    @Test
    void theShippedPluginsGiveValuesWorkedByHand() {
        // At this level a coalition's capital is its worst loss: A 6, B 3, C 2, AB 6, AC 4, BC 5, ABC 5.
        String book = "pnl([A: [-6, 0], B: [0, -3], C: [2, -2]])";
        assertThat(capital(book, "using: 'pro-rata', alpha: 0.5"))
                .containsExactly(new double[] {30 / 11.0, 15 / 11.0, 10 / 11.0}, within(1e-14));
        assertThat(capital(book, "using: 'shapley', alpha: 0.5"))
                .containsExactly(new double[] {17 / 6.0, 11 / 6.0, 2 / 6.0}, within(1e-14));
        // The chances are 1, 2 and 4 in 7, so a tail of a half takes the first two days, and an eighth of the last.
        assertThat(capital("pnl([A: [-14, -7, 7]])", "using: 'age-weighted', decay: 0.5, alpha: 0.5"))
                .containsExactly(new double[] {7}, within(1e-14));
        String tied = "pnl([A: [-6, -4, 2, 3], B: [-3, 0, -6, 4]])";
        assertThat(capital(tied, "using: 'age-weighted', decay: 1, alpha: 0.5"))
                .containsExactly(new double[] {3.5, 3}, within(1e-14));
        assertThat(Run.study(folder, "portfolio { pnl([(1..13).toList()]) }; allocate using: 'shapley'")
                        .err())
                .contains("at most 12 constituents", "plugins/shapley.groovy");
    }

    @Test
    void anEstimatorWorksInEveryVerbAndInsideOthers() {
        JsonNode results = Run.results(folder, """
                estimator('scaled', options: [by: 1]) { w -> w.allocate('historical') * w.options.by }
                portfolio 'desk.csv', last: 300
                allocate using: 'scaled', by: 2.5, standAlone: true
                allocate using: 'historical'
                allocate using: 'filtered', base: 'scaled'
                allocate using: 'filtered', base: 'historical'
                audit using: 'scaled', trials: 300
                audit using: 'historical', trials: 300
                convergence using: 'scaled'
                compare using: ['scaled', [name: 'scaled', by: 3], { w -> w.allocate('ewma', decay: 0.9) }]
                """);
        assertThat(results.at("/0/constituents/0/standAlone").doubleValue())
                .isCloseTo(2.5 * results.at("/1/constituents/0/standAlone").doubleValue(), within(1e-6));
        assertThat(results.at("/2/total").doubleValue())
                .isCloseTo(results.at("/3/total").doubleValue(), within(1e-6));
        assertThat(results.at("/4/deviation")).isEqualTo(results.at("/5/deviation"));
        assertThat(results.at("/7/backtests")).hasSize(3);
    }

    @Test
    void anEstimatorSeesOnlyThePastInOrderOnOneThreadAndCannotChangeIt() {
        Run.study(folder, """
                def seen = []
                def threads = [] as Set
                def p = portfolio { pnl([A: (1..3000).toList()]) }
                backtest window: 3, using: { w ->
                    seen << w.totals
                    threads << Thread.currentThread()
                    w.totals[0] = -1; w.column('A').clear(); w.row(0)[0] = -1; w.names.clear()
                    def held = w.engineWindow.rows.blocks[0].table.values
                    assert held.length == 3
                    held[0] = -1
                    [0]
                }
                assert seen == (1..2997).collect { [it, it + 1, it + 2] }
                assert threads == [Thread.currentThread()] as Set
                assert p.columns.A == (1..3000).toList()
                """).succeeded();
    }

    @Test
    void aFailureNamesTheEstimatorItsLineAndTheFirstDay() {
        String plugins = plugin(
                "bad.groovy",
                "// A comment\nestimator('bad', threadSafe: true) { w ->\n    if (w.totals[-1] > 600) throw new IOException('no feed')\n    [1]\n}");
        assertThat(Run.study(
                                folder,
                                "portfolio { pnl([A: (1..3000).toList()]) }; backtest using: 'bad'",
                                "--plugins",
                                plugins)
                        .err())
                .contains("bad.groovy:3\n", "The estimator 'bad' (", "bad.groovy:2) failed on row 602.\nno feed");
    }

    @Test
    void aBrokenPluginIsReportedAndLeavesTheOthersUsable() {
        plugin("broken.groovy", "estimator('half') { w -> [1] }\nestimator('x' { w -> ");
        plugin("nosy.groovy", "portfolio 'desk.csv'");
        String plugins = plugin("good.groovy", "estimator('good', about: 'Fine', options: [k: 2]) { w -> [1] }");
        Run run = Run.of("estimators", "--plugins", plugins).succeeded();
        assertThat(run.err()).contains("broken.groovy is left out", "broken.groovy:2", "nosy.groovy is left out");
        assertThat(run.out())
                .contains(
                        "Fine [" + Path.of(plugins, "good.groovy") + ":1]",
                        "k: 2",
                        "[built in]",
                        "[plugins/shapley.groovy:")
                .doesNotContain("half");
    }

    @Test
    void twoPluginsWithOneNameAreBothNamed() {
        plugin("a.groovy", "estimator('same') { w -> [1] }");
        Run run = Run.of("eval", "1", "--plugins", plugin("b.groovy", "\nestimator('same') { w -> [2] }"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("two estimators called 'same'", "a.groovy:1", "b.groovy:2");
    }

    @Test
    void anInstalledPluginCannotSilentlyLoseToABuiltInEstimator() {
        plugin("mine.groovy", "estimator('ewma') { w -> [1] }");
        Interpreter interpreter = new Interpreter(
                Settings.load(Optional.of(folder), Optional.empty(), List.of()), Map.of(), Console.silent(), false);
        assertThatThrownBy(() -> interpreter
                        .session()
                        .catalogue()
                        .bare(new ModelChoice("ewma", Map.of(), RiskMeasure.expectedShortfall(0.05))))
                .hasMessageContaining("built in, and plugins/mine.groovy:1");
    }

    @Test
    void anEstimatorKeepsAnOptionWhoseNameAVerbHasGainedSince() {
        JsonNode results = Run.results(folder, """
    portfolio { pnl([A: [1, -1, 2, -2]]) }
    estimator('own', options: [ties: 1, confidence: 1]) { w -> [w.options.ties * w.options.confidence] }
    allocate using: 'own', ties: 7, confidence: 3
    backtest window: 2, ties: 2
    """);
        assertThat(results.at("/0/total").doubleValue()).isEqualTo(21);
        assertThat(results.at("/1/meanCapital").doubleValue()).isEqualTo(6);
    }
}
