package io.faircap.backtest.internal.byday;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.Execution;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastTest {
    /** Days are dense, sparse or further apart than a window, over several blocks, and one row dwarfs all others. */
    @ParameterizedTest
    @CsvSource({"1, 1", "7, 0.05", "40, 1", "250, 0.05", "250, 0.003", "3000, 0.02"})
    void eachDayGetsTheSumsOfItsOwnWindow(int window, double shareOfDays) {
        Random random = new Random(window);
        int rows = 12_000;
        double[] values = random.doubles(2L * rows, 0.5, 2).toArray();
        values[2 * 300] = 1e12;
        int[] days = IntStream.range(0, rows - window)
                .filter(day -> random.nextDouble() < shareOfDays)
                .toArray();
        double[][] found = new double[days.length][];
        Past.ofWindows(Storage.portfolio(List.of("A", "B"), Matrix.adopt(values, rows, 2)), window)
                .visit(
                        0,
                        2,
                        days,
                        Execution.standard(),
                        (sums, at) -> found[at] = Arrays.stream(
                                        new double[] {sums.products[1], sums.squares[0], sums.totalSquares})
                                .map(sum -> sum / sums.weight)
                                .toArray());
        assertThat(days).hasSizeGreaterThan(20);
        for (int at = 0; at < days.length; at++) {
            double[] expected = new double[3];
            double weights = 0;
            for (int age = 0; age < Math.min(window, 2_500); age++) {
                int row = days[at] + window - 1 - age;
                double weight = Math.pow(0.985, age);
                double total = values[2 * row] + values[2 * row + 1];
                expected[0] += weight * values[2 * row + 1] * total;
                expected[1] += weight * values[2 * row] * values[2 * row];
                expected[2] += weight * total * total;
                weights += weight;
            }
            for (int sum = 0; sum < 3; sum++) {
                assertThat(found[at][sum]).isCloseTo(expected[sum] / weights, withinPercentage(1e-9));
            }
        }
    }
}
