package io.faircap.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.backtest.DailyCapital;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rolling must give what one window at a time gives, however awkward the data. */
class FastPathTest {
    private static final int WINDOW = 100;
    private static final int ROWS = 730;

    private static Arguments data(String name, Consumer<double[][]> change) {
        double[][] rows = Samples.rows(7, ROWS, 3);
        change.accept(rows);
        return Arguments.of(name, Samples.portfolio(rows));
    }

    private static Consumer<double[][]> eachRow(Consumer<double[]> change) {
        return rows -> Arrays.stream(rows).forEach(change);
    }

    static Stream<Arguments> awkwardData() {
        return Stream.of(
                data("plain", rows -> {}),
                Arguments.of("ties", Samples.portfolio(Samples.tiedRows(7, ROWS, 3))),
                data("a mean a million times the deviation", eachRow(row -> row[0] += 1e6)),
                data("a loss of 1e9", rows -> rows[250][1] = -1e9),
                data("a gain of 1e9 where a block of windows turns", rows -> rows[299][1] = 1e9),
                data(
                        "ever smaller outliers",
                        rows -> IntStream.range(0, 4).forEach(at -> rows[250 + at][1] = -Math.pow(1e9, 4 - at) / 3)),
                data("a constant column", eachRow(row -> row[2] = 0.1)),
                data("a perfect hedge", eachRow(row -> row[2] = -(row[0] + row[1]))),
                data("a hedge that leaves a constant", eachRow(row -> row[2] = 0.25 - (row[0] + row[1]))),
                data("mostly zeros", eachRow(row -> Arrays.fill(row, row[0] < -2 ? row[1] : 0))),
                data("a rising trend", rows -> IntStream.range(0, ROWS).forEach(at -> rows[at][0] += 5 * at)),
                data("a falling trend", rows -> IntStream.range(0, ROWS).forEach(at -> rows[at][0] -= 5 * at)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("awkwardData")
    void equalsThePlainPath(String name, Portfolio portfolio) {
        for (Model model : EstimatorContractTest.models()) {
            if (model.rule(portfolio, WINDOW).fastPath().isEmpty()) {
                continue;
            }
            DailyCapital rolled = DailyCapital.roll(portfolio, model, WINDOW);
            for (int day = 0; day < rolled.days(); day++) {
                Allocation plain = model.allocate(portfolio.slice(day, day + WINDOW));
                double[] capital = plain.toArray();
                for (int column = 0; column < capital.length; column++) {
                    assertClose(rolled.capital(day, column), capital[column], model, day);
                }
                assertThat(Double.isNaN(rolled.valueAtRisk(day)))
                        .isEqualTo(plain.valueAtRisk().isEmpty());
                if (plain.valueAtRisk().isPresent()) {
                    assertClose(rolled.valueAtRisk(day), plain.valueAtRisk().getAsDouble(), model, day);
                }
            }
        }
    }

    /** To 1e-9 relative; the rows are of size 1, so capital that cancels to zero is held to their rounding. */
    private static void assertClose(double fast, double plain, Model model, int day) {
        assertThat(fast)
                .as("%s, %s, day %d", model, model.measure(), day)
                .isCloseTo(plain, within(1e-9 * Math.abs(plain) + 1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mean",
                "gaussian-fair",
                "gaussian-plugin",
                "nonparametric",
                "nonparametric-scaled",
                "historical",
                "nonparametric-adjusted",
                "student-t",
                "ewma",
                "filtered"
            })
    void isThereAndDoesNotDependOnTheThreads(String estimator) {
        Portfolio wide = Samples.portfolio(Samples.rows(3, 500, 1_500));
        Model model = Model.of(estimator, 0.05);
        assertThat(model.rule(wide, WINDOW).fastPath()).isPresent();
        DailyCapital one =
                DailyCapital.roll(wide, model, WINDOW, 350, Execution.standard().withThreads(1));
        DailyCapital four =
                DailyCapital.roll(wide, model, WINDOW, 350, Execution.standard().withThreads(4));
        for (int day = 0; day < 350; day++) {
            assertThat(four.total(day)).isEqualTo(one.total(day));
            assertClose(
                    four.total(day),
                    model.allocate(wide.slice(50 + day, 150 + day)).total(),
                    model,
                    day);
        }
    }
}
