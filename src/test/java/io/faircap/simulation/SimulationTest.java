package io.faircap.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.Levels;
import io.faircap.estimator.Model;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static Portfolio draw(Law law, int days, long seed, int threads) {
        return Simulation.draw(
                law,
                Names.numbered(law.dimension()),
                days,
                seed,
                Execution.standard().withThreads(threads));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.POSITIVE_INFINITY, 8})
    void hasTheGivenMeanAndCovariance(double degrees) {
        Portfolio drawn = draw(Samples.threeStocks(degrees), 400_000, 1, 2);
        double[] first = drawn.column("X1");
        double[] second = drawn.column("X2");
        assertThat(Arrays.stream(second).average().orElseThrow())
                .isCloseTo(0.001549, within(4 * Math.sqrt(0.000346 / 400_000)));
        double covariance = IntStream.range(0, first.length)
                .mapToDouble(row -> (first[row] - 0.000786) * (second[row] - 0.001549))
                .average()
                .orElseThrow();
        assertThat(covariance).isCloseTo(0.000174, withinPercentage(1.5));
    }

    @Test
    void aSeedGivesTheSameDaysWhateverTheThreadsOrTheLength() {
        Law law = Samples.threeStocks(5);
        assertThat(draw(law, 20_000, 3, 4).slice(0, 9_000).totals())
                .isEqualTo(draw(law, 9_000, 3, 1).totals());
        assertThat(draw(law, 10, 4, 1).totals())
                .isNotEqualTo(draw(law, 10, 3, 1).totals());
    }

    @Test
    void aSingularCovarianceWorks() {
        Portfolio hedge = draw(
                Law.normal(new double[] {1, 0, 0}, new double[][] {{0.3, -0.3, 0}, {-0.3, 0.3, 0}, {0, 0, 0}}),
                50,
                1,
                1);
        assertThat(hedge.totals()).containsOnly(new double[] {1}, within(1e-14));
        assertThat(hedge.value(0, 1)).isNotZero();
        assertThat(Model.of("true", 0.05).allocate(hedge).toArray()).containsExactly(-1, 0, 0);
    }

    @Test
    void aBadCovarianceSaysWhy() {
        assertThatThrownBy(() -> Law.normal(new double[2], new double[][] {{1, 0.5}, {0.4, 1}}))
                .hasMessageContaining("not symmetric: row 1, column 2 is 0.5");
        assertThatThrownBy(() -> Law.normal(new double[2], new double[][] {{1, 2}, {2, 1}}))
                .hasMessageContaining("correlation outside");
        assertThatThrownBy(() -> Law.normal(new double[2], new double[][] {{1, 0}, {0, -1}}))
                .hasMessageContaining("row 2 is negative");
        assertThatThrownBy(() ->
                        Law.normal(new double[3], new double[][] {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}}))
                .hasMessageContaining("contradict");
        assertThatThrownBy(() -> Law.studentT(2, new double[1], new double[][] {{1}}))
                .hasMessageContaining("above 2");
    }

    @Test
    void convergenceBacktestsEverLongerRunsOfTheSameDays() {
        Portfolio drawn = draw(Samples.threeStocks(5), 900, 1, 1);
        Model model = Model.of("historical", 0.05);
        assertThat(Convergence.lengthsUpTo(700)).containsExactly(100, 200, 500, 700);
        List<Convergence.Point> points = Convergence.of(
                        drawn, model, List.of(100, 200), List.of(200, 700), Levels.PUBLISHED, 1, Execution.standard())
                .points();
        assertThat(points).hasSize(4);
        assertThat(points.get(0).deviation().value())
                .isCloseTo(
                        Backtest.of(drawn.slice(100, 400), model, 100)
                                .deviation()
                                .value(),
                        within(1e-15));
        assertThat(points.get(3).upsilon())
                .isEqualTo(Backtest.of(drawn, model, 200).upsilon());
    }
}
