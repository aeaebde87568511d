package io.faircap.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The options and results with which a validator ranks models and dates their faults. */
class ValidationTest {
    @TempDir
    Path folder;

    private JsonNode results(String code) {
        return Run.results(folder, "portfolio 'desk.csv'\n" + code);
    }

    @Test
    void aPeriodIsTheBacktestOfItsOwnDays() {
        JsonNode results = results("""
                backtest periods: 'year'
                backtest periods: [2023: ['2023-01-01', '2023-12-31'], Day: [from: '2024-06-03', to: '2024-06-03']]
                backtest periods: 'quarter'
                export 'periods.csv', table: 'periods'
                export 'parts.csv', table: 'period-parts'
                portfolio 'desk.csv', to: '2023-12-31'
                backtest days: 260
                """);
        JsonNode years = results.at("/0/periods");
        assertThat(years.valueStream().map(year -> year.get("name").stringValue()))
                .containsExactly("2021", "2022", "2023", "2024");
        assertThat(Arrays.stream(Run.numbers(years, "days")).sum()).isEqualTo(750);
        for (String key : List.of(
                "from",
                "to",
                "days",
                "deviation",
                "pValue",
                "upsilon",
                "verdict",
                "split",
                "detectable",
                "constituents")) {
            assertThat(years.get(2).get(key))
                    .as(key)
                    .isNotNull()
                    .isEqualTo(results.get(3).get(key));
        }
        assertThat(results.at("/1/periods/0")).isEqualTo(years.get(2));
        assertThat(results.at("/1/periods/1/days").intValue()).isEqualTo(1);
        assertThat(Run.read(folder.resolve("periods.csv")).lines())
                .hasSize(14)
                .element(2)
                .asString()
                .startsWith("2022-Q1,2022-01-03,2022-03-31,64,");
        assertThat(Run.read(folder.resolve("parts.csv")).lines())
                .hasSize(1 + 13 * 6)
                .element(1)
                .asString()
                .startsWith("2021-Q4,Equities,");
    }

    @Test
    void anotherSystemIsComparedOnTheDaysThatAllHave() {
        results("backtest using: 'ewma'; export 'a.csv', table: 'capital'; export 'v.csv', table: 'totals'");
        List<String> lines =
                new ArrayList<>(Run.read(folder.resolve("a.csv")).lines().toList());
        lines.remove(600);
        Run.write(folder.resolve("a.csv"), String.join("\n", lines));
        JsonNode results = results("""
                def production = [name: 'Production', capital: 'a.csv', valueAtRisk: 'v.csv']
                compare using: ['mean', 'ewma', production], window: 400, rankBy: 'score'
                compare using: ['ewma', production], days: 300
                compare using: [production]
                """);
        assertThat(results.at("/0/days").intValue()).isEqualTo(599);
        assertThat(results.at("/0/rankedBy").stringValue()).isEqualTo("score");
        assertThat(results.at("/0/backtests")
                        .valueStream()
                        .map(backtest -> backtest.get("estimator").stringValue()))
                .containsOnly("ewma", "Production", "mean")
                .endsWith("mean");
        assertThat(results.at("/0/backtests/2/inConfidenceSet").isNull()).isTrue();
        assertThat(results.at("/1/days").intValue()).isEqualTo(300);
        for (String key : List.of(
                "score",
                "scorePValue",
                "inConfidenceSet",
                "splitScore",
                "splitScorePValue",
                "inSplitConfidenceSet",
                "monitor",
                "deviation")) {
            assertThat(results.at("/1/backtests/0").get(key))
                    .as(key)
                    .isNotNull()
                    .isEqualTo(results.at("/1/backtests/1").get(key));
        }
        assertThat(results.at("/2/window").isNull()).isTrue();
    }

    private String printed(String code) {
        return Run.study(folder, "portfolio 'desk.csv'\n" + code)
                .succeeded()
                .out()
                .replace('\n', ' ');
    }

    @Test
    void theClosingWordsNeverCommendARejectedModel() {
        assertThat(printed("compare using: ['ewma', 'gaussian-fair', 'mean'], rankBy: 'score'"))
                .contains("Winner, by score: ewma. But its level is too low", "no value-at-risk")
                .containsOnlyOnce("Winner, by");
        assertThat(printed("compare using: ['filtered', 'gaussian-fair'], rankBy: 'score'"))
                .contains("Winner, by score: filtered.");
    }

    @Test
    void theTextNamesTheAlarmAndTheWorthOfAPass() {
        String alarm = results("backtest days: 250").at("/0/monitor/alarm").stringValue();
        assertThat(printed("backtest days: 250")).contains("Monitor: alarm on " + alarm);
        assertThat(printed("backtest using: 'filtered'"))
                .contains("Monitor: no alarm")
                .containsPattern("A shortfall of 1\\d% of the mean total capital")
                .containsPattern("Mischarging any one by [\\d.]+%");
        assertThat(results("backtest using: 'mean'").at("/0/monitor").isNull()).isTrue();
    }

    @Test
    void filteredPassesOptionsToItsBase() {
        // With a decay of 1 the volatility never changes, and the base is all that is left.
        double[] totals = Run.numbers(results("""
                allocate using: 'filtered', decay: 1, df: 5
                allocate using: 'nonparametric-adjusted', df: 5
                allocate using: 'filtered', decay: 1, base: 'gaussian-plugin', divisor: 'n-1'
                allocate using: 'gaussian-plugin', divisor: 'n-1'
                allocate using: 'nonparametric-adjusted'
                """), "total");
        assertThat(totals[0]).isCloseTo(totals[1], within(1e-6)).isGreaterThan(totals[4] + 1);
        assertThat(totals[2]).isCloseTo(totals[3], within(1e-6));
    }
}
