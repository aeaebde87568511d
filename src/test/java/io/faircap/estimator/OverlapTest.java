package io.faircap.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.Execution;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Law;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlapTest {
    private static final Law LAW = Law.normal(new double[2], new double[][] {{4, 1}, {1, 9}});
    private static final int SAMPLES = 400;

    /** The stated errors of a constituent and of the total, each over the spread of its capital among samples. */
    private static double[] ratios(Model model, int horizon, int rows) {
        double[][] capital = new double[2][SAMPLES];
        double[] variances = new double[2];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Attribution result = Attribution.of(
                    new Horizon(horizon, false)
                            .periodsOf(Simulation.draw(LAW, List.of("A", "B"), rows, sample, Execution.standard())),
                    model);
            List<Attribution.Charge> charges = List.of(result.constituents().get(0), result.total());
            for (int at = 0; at < 2; at++) {
                capital[at][sample] = charges.get(at).capital();
                variances[at] += Math.pow(charges.get(at).standardError(), 2) / SAMPLES;
            }
        }
        return IntStream.range(0, 2)
                .mapToDouble(
                        at -> Math.sqrt(variances[at] / org.apache.commons.math3.stat.StatUtils.variance(capital[at])))
                .toArray();
    }

    // Errors that took the rows for independent would be about half of the spread.
    @ParameterizedTest
    @ValueSource(strings = {"historical", "gaussian-plugin", "ewma", "filtered"})
    void errorsOfOverlappingRowsMatchTheSpreadOverSamples(String estimator) {
        assertThat(Arrays.stream(ratios(Model.of(estimator, 0.05), 10, 1_000)))
                .allSatisfy(ratio -> assertThat(ratio).isBetween(0.75, 1.25));
    }

    @Test
    void soDoThoseOfAValueAtRisk() {
        assertThat(Arrays.stream(
                        ratios(Estimators.builtIn().model("historical", RiskMeasure.valueAtRisk(0.02)), 1, 1_000)))
                .allSatisfy(ratio -> assertThat(ratio).isBetween(0.75, 1.25));
    }
}
