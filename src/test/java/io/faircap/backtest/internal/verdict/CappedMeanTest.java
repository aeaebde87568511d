package io.faircap.backtest.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CappedMeanTest {
    /** The plain t-test, with a floor on its error, as {value, error}. */
    private static double[] plain(double[] values, double cap, double leastError) {
        double[] capped =
                Arrays.stream(values).map(value -> Math.min(value, cap)).toArray();
        double mean = Arrays.stream(capped).average().orElseThrow();
        double variance = Arrays.stream(capped)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
        return new double[] {mean, Math.max(leastError, Math.sqrt(variance / values.length))};
    }

    private static CappedMean of(double[] values, double leastError) {
        int count = values.length;
        return new CappedMean(
                0,
                Arrays.stream(values).map(value -> value / count).toArray(),
                count,
                count / (count - 1.0),
                leastError);
    }

    @Property(seed = "1", tries = 100)
    void findsTheCapThatASearchOfAllCapsFinds(@ForAll long seed, @ForAll boolean floored) {
        Random random = new Random(seed);
        double[] values = new double[8 + random.nextInt(30)];
        Arrays.setAll(
                values,
                at -> 1
                        + random.nextGaussian()
                        + (random.nextInt(10) == 0 ? Math.pow(10, 3 * random.nextDouble()) : 0));
        values[0] = -0.1;
        double leastError = floored ? 0.2 : 0;
        List<double[]> all = IntStream.range(-3_000, 4_000)
                .mapToObj(step -> plain(values, Math.pow(10, step / 1e3), leastError))
                .toList();
        CappedMean mean = of(values, leastError);

        double statistic =
                all.stream().mapToDouble(one -> one[0] / one[1]).max().orElseThrow();
        double bound =
                all.stream().mapToDouble(one -> one[0] - 2 * one[1]).max().orElseThrow();
        assertThat(mean.statistic()).isBetween(statistic - 1e-6, statistic * 1.002);
        assertThat(mean.lowerBound(2)).isBetween(bound - 1e-6, bound + 0.003);
        CappedMean mirrored = of(Arrays.stream(values).map(value -> -value).toArray(), leastError);
        assertThat(mirrored.statistic()).isEqualTo(-mean.statistic());
        assertThat(mirrored.upperBound(2)).isEqualTo(-mean.lowerBound(2));
    }

    /** The best cap is Σy²/Σy over the values below it: (1 + 1 + 4 + 9)/5 = 3. The values −1, 1, 2, 3, 3 have t = 1.6/√0.56. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 100, 1e12, 1e90})
    void anOutlierCountsAsTheCapHoweverLargeItIs(double outlier) {
        assertThat(of(new double[] {-1, 1, 2, 3, outlier}, 0).statistic())
                .isCloseTo(1.6 / Math.sqrt(0.56), within(1e-9));
    }
}
