package io.faircap.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.backtest.DailyCapital;
import io.faircap.portfolio.Portfolio;
import io.faircap.study.Call;
import io.faircap.study.Study;
import java.io.Writer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A changing book's totals come from one matrix product. It must give what each day's own window gives. */
class BookFastPathTest {
    private static final int WINDOW = 60;
    private static final int ROWS = 400;
    private static final int NAMES = 6;

    private static Arguments data(String name, double[][] returns, Consumer<double[][]> change) {
        change.accept(returns);
        return Arguments.of(name, returns);
    }

    static Stream<Arguments> awkwardReturns() {
        return Stream.of(
                data("plain", Samples.rows(7, ROWS, NAMES), rows -> {}),
                data("ties", Samples.tiedRows(7, ROWS, NAMES), rows -> {}),
                data("a loss of 1e9", Samples.rows(7, ROWS, NAMES), rows -> rows[150][1] = -1e9),
                data(
                        "the worst day comes again",
                        Samples.rows(7, ROWS, NAMES),
                        rows -> IntStream.range(0, 8)
                                .forEach(at -> rows[50 * at] = new double[] {-3.1, -3.2, -3.3, 0.1, 0.2, 0.3})),
                data(
                        "the first two names hedge each other",
                        Samples.rows(7, ROWS, NAMES),
                        rows -> Arrays.stream(rows).forEach(row -> row[1] = -row[0])));
    }

    /** Tenths, whose sums are rounded. Some days hold nothing, and some only one of each of the first two names. */
    private static double[][] positions() {
        Random random = new Random(3);
        double[][] positions = new double[ROWS][NAMES];
        for (int day = 0; day < ROWS; day++) {
            if (day % 17 == 0) {
                Arrays.fill(positions[day], 0, 2, 0.7);
            } else if (day % 29 != 0) {
                Arrays.setAll(positions[day], name -> (random.nextInt(6) - 2) / 10.0);
            }
        }
        return positions;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("awkwardReturns")
    void equalsEachDaysOwnWindow(String name, double[][] moves) {
        double[][] returns = Arrays.stream(moves)
                .map(row -> Arrays.stream(row).map(move -> -move / 100).toArray())
                .toArray(double[][]::new);
        double[][] positions = positions();
        List<LocalDate> dates = Stream.iterate(LocalDate.of(2020, 1, 1), day -> day.plusDays(1))
                .limit(ROWS)
                .toList();
        Portfolio book = new Study(Writer.nullWriter(), Writer.nullWriter())
                .run(
                        Call.of(
                                "portfolio",
                                Call.of("returns", (Object) returns).with("dates", dates),
                                Call.of("positions", (Object) positions).with("dates", dates)),
                        Portfolio.class);
        for (String estimator : List.of("nonparametric", "historical", "gaussian-fair", "ewma", "filtered")) {
            Model model = Model.of(estimator, 0.1);
            DailyCapital rolled = DailyCapital.roll(
                    book, model, WINDOW, ROWS - WINDOW, Execution.standard().withThreads(1));
            DailyCapital shared = DailyCapital.roll(
                    book, model, WINDOW, ROWS - WINDOW, Execution.standard().withThreads(4));
            for (int day = 0; day < rolled.days(); day++) {
                Allocation plain = model.allocate(window(returns, day, positions[day + WINDOW - 1]));
                double size = Arrays.stream(plain.toArray()).map(Math::abs).sum();
                for (int column = 0; column < NAMES; column++) {
                    assertThat(rolled.capital(day, column))
                            .as("%s, day %d", estimator, day)
                            .isCloseTo(plain.toArray()[column], within(1e-9 * size + 1e-16))
                            .isEqualTo(shared.capital(day, column));
                }
                double room = estimator.equals("nonparametric") ? 0 : 1e-9 * size + 1e-16;
                assertThat(rolled.valueAtRisk(day))
                        .as("%s, day %d", estimator, day)
                        .isCloseTo(plain.valueAtRisk().orElseThrow(), within(room));
            }
        }
    }

    private static Portfolio window(double[][] returns, int first, double[] held) {
        return Samples.portfolio(Arrays.stream(returns, first, first + WINDOW)
                .map(row -> IntStream.range(0, NAMES)
                        .mapToDouble(name -> held[name] * row[name])
                        .toArray())
                .toArray(double[][]::new));
    }
}
