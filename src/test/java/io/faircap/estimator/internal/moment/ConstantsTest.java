package io.faircap.estimator.internal.moment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.faircap.estimator.internal.Setup;
import io.faircap.estimator.internal.tail.AdjustedMass;
import io.faircap.measure.RiskMeasure;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/reference/fair-constant.csv", numLinesToSkip = 1)
    void solvesForTheFairConstant(int n, double alpha, double b) {
        assertThat(FairConstant.of(n, RiskMeasure.expectedShortfall(alpha))).isCloseTo(b, within(1e-8 * b));
    }

    @Test
    void theFairConstantOfTheMeanIsZero() {
        assertThat(FairConstant.of(50, RiskMeasure.expectedShortfall(1))).isZero();
    }

    @Test
    void theFairConstantOfADensityNearsTheNormalOne() {
        assertThat(FairConstant.of(1_000_000, RiskMeasure.weightedValueAtRisk(level -> 2 * level)))
                .isGreaterThan(1 / Math.sqrt(Math.PI))
                .isCloseTo(1 / Math.sqrt(Math.PI), within(1e-5));
    }

    /** The expected masses come from a plain simulation outside faircap, and are good to about 0.05. */
    @ParameterizedTest
    @CsvSource({"100, 0.05, 3.59", "250, 0.05, 11.17", "250, 0.025, 4.82", "500, 0.05, 23.66"})
    void findsTheAdjustedTailMass(int n, double alpha, double mass) {
        assertThat(AdjustedMass.of(n, alpha, Double.POSITIVE_INFINITY)).isCloseTo(mass, within(0.05));
    }

    @Test
    void namesTheWindowThatWouldBeEnough() {
        Pattern window = Pattern.compile("at least (\\d+) rows");
        assertThatThrownBy(() -> AdjustedMass.of(250, 0.01, Double.POSITIVE_INFINITY))
                .satisfies(error -> {
                    Matcher found = window.matcher(error.getMessage());
                    assertThat(found.find()).isTrue();
                    int enough = Integer.parseInt(found.group(1));
                    assertThat(AdjustedMass.of(enough, 0.01, Double.POSITIVE_INFINITY))
                            .isBetween(1.0, 1.05);
                    assertThatThrownBy(() -> AdjustedMass.of(enough - 1, 0.01, Double.POSITIVE_INFINITY))
                            .hasMessageContaining("at least " + enough);
                });
    }

    @Test
    void fitsTheDegreesOfFreedomAsSciPyDoes() {
        // scipy.stats.t.fit, with a tight tolerance, on the same numbers.
        double[] totals = IntStream.rangeClosed(1, 200)
                .mapToDouble(k -> Math.tan(1.35 * Math.sin(k)) * Math.cos(k * k) + Math.sin(7 * k))
                .toArray();
        StudentFit fit = new StudentFit(
                new Setup("student-t", RiskMeasure.expectedShortfall(0.05), Map.of(), 200, null, null, null));
        assertThat(fit.degrees(totals)).isCloseTo(4.05585, within(1e-4));
    }

    /** The expected masses come from 300,000 samples in NumPy, with SciPy's exact quantiles, and are good to about 0.05. */
    @ParameterizedTest
    @CsvSource({"100, 0.05, 5, 3.23", "250, 0.05, 5, 10.76", "250, 0.025, 3, 3.81"})
    void findsItUnderATLaw(int n, double alpha, double degrees, double mass) {
        assertThat(AdjustedMass.of(n, alpha, degrees)).isCloseTo(mass, within(0.05));
    }
}
