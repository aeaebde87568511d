package io.faircap.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.estimator.Estimators;
import io.faircap.measure.internal.Ranking;
import io.faircap.measure.internal.Spectrum;
import io.faircap.measure.internal.StandardLaws;
import io.faircap.measure.internal.Tail;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiskMeasureTest {
    @ParameterizedTest
    @CsvSource({
        "100, 0.29, 30",
        "100, 0.07, 8",
        "250, 0.05, 13",
        "100, 1, 100",
        "10, 0.01, 1",
        "1000, 0.057, 58",
        "100, 0.2899, 29"
    })
    void theTailSizeFollowsTheDecimalThatWasWritten(int rows, double level, int size) {
        assertThat(Tail.size(rows, level)).isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 13, 50_001, 1_000_001})
    void equalWeightsCountAsTheirNumber(int size) {
        assertThat(Spectrum.effectiveRows(
                        Spectrum.tailMean(size, 2_000_000, Ties.SHARE).weights()))
                .isEqualTo(size);
    }

    @Property(seed = "1", tries = 60)
    void rankingIsAStableSort(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = new double[1 + random.nextInt(random.nextInt(10) == 0 ? 200_000 : 3_000)];
        double centre = random.nextBoolean() ? 0 : -1e9;
        Arrays.setAll(values, at -> centre + (random.nextInt(4) == 0 ? random.nextInt(3) - 1 : random.nextGaussian()));
        int[] expected = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> values[at]))
                .mapToInt(Integer::intValue)
                .toArray();
        assertThat(Ranking.of(values, Execution.standard()).order).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.05, 1.01, Double.NaN})
    void refusesALevelOutsideItsRange(double level) {
        assertThatThrownBy(() -> RiskMeasure.expectedShortfall(level)).hasMessageContaining("above 0 and at most 1");
    }

    @Test
    void refusesAMassOtherThanOne() {
        assertThatThrownBy(() -> RiskMeasure.weightedValueAtRisk(Map.of(0.01, 0.3, 0.05, 0.6)))
                .hasMessageContaining("sum to 0.9.");
        assertThatThrownBy(() -> RiskMeasure.weightedValueAtRisk(Map.of(0.01, -1.0, 0.05, 2.0)))
                .hasMessageContaining("zero or more");
        assertThatThrownBy(() -> RiskMeasure.weightedValueAtRisk(level -> level))
                .hasMessageContaining("integrates to 0.5.");
        assertThatThrownBy(() -> RiskMeasure.weightedValueAtRisk(level -> 4 * level - 1))
                .hasMessageContaining("zero or more");
    }

    @Test
    void integratesSmoothSteppedAndSingularDensities() {
        assertThat(RiskMeasure.weightedValueAtRisk(level -> 2 * level).mix(level -> level))
                .isCloseTo(2 / 3.0, within(1e-12));
        assertThat(RiskMeasure.weightedValueAtRisk(level -> level > 0.013 && level < 0.113 ? 10 : 0)
                        .mix(level -> level))
                .isCloseTo(0.063, within(1e-9));
        assertThat(RiskMeasure.weightedValueAtRisk(level -> 0.5 / Math.sqrt(level))
                        .mix(level -> level))
                .isCloseTo(1 / 3.0, within(1e-8));
    }

    @Test
    void theDensityTwoAlphaGivesTheExpectedLossOfTheWorseOfTwoDraws() {
        RiskMeasure measure = RiskMeasure.weightedValueAtRisk(level -> 2 * level);
        // For a standard normal law that is 1/√π. For the sample 1, 2, 3 the worse of two is 1, 2, 3 with chances 5, 3,
        // 1 in 9.
        assertThat(measure.mix(level -> StandardLaws.shortfall(Double.POSITIVE_INFINITY, level)))
                .isCloseTo(1 / Math.sqrt(Math.PI), within(1e-9));
        assertThat(Estimators.builtIn()
                        .model("historical", measure)
                        .allocate(Samples.column(3, 1, 2))
                        .total())
                .isCloseTo(-14 / 9.0, within(1e-12));
        // The tail sizes 1, 2, 3 have the masses 1, 3, 5 in 9, and the means 1, 1.5, 2.
        assertThat(Estimators.builtIn()
                        .model("nonparametric", measure)
                        .allocate(Samples.column(3, 1, 2))
                        .total())
                .isCloseTo(-15.5 / 9, within(1e-12));
    }
}
