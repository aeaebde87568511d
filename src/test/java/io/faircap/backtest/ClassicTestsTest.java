package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.SharedData;
import io.faircap.measure.RiskMeasure;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicTestsTest {
    private static ClassicTests classic(double[] pnl, double[] valueAtRisk, double[] capital, double alpha) {
        DailyCapital daily = DailyCapital.given(
                        Samples.column(pnl), Samples.column(capital), RiskMeasure.expectedShortfall(alpha))
                .withValueAtRisk(Samples.column(valueAtRisk));
        return Backtest.of(daily, Levels.PUBLISHED, 1, Execution.standard())
                .classic()
                .orElseThrow();
    }

    private static ClassicTests withExceedances(int days, int exceedances, double alpha) {
        return classic(
                IntStream.range(0, days)
                        .mapToDouble(day -> day < exceedances ? -2 : 0)
                        .toArray(),
                DoubleStream.generate(() -> 1).limit(days).toArray(),
                DoubleStream.generate(() -> 1.5).limit(days).toArray(),
                alpha);
    }

    @Test
    void agreesWithRugarchAndEsback() {
        double[][] rows = Samples.numbers(SharedData.file("es-forecasts.csv"), 0);
        ClassicTests tests = classic(
                Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> -row[1]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> -row[2]).toArray(),
                0.025);
        // rugarch 1.5-6, esback 0.3.1, and Z2 by its formula.
        assertThat(tests.exceedances()).isEqualTo(155);
        assertThat(tests.kupiec().value()).isCloseTo(14.239433, within(5e-7));
        assertThat(tests.christoffersen().value()).isCloseTo(29.754611, within(5e-7));
        assertThat(tests.noldeZiegel().pValue()).isCloseTo(0.0008980777, within(5e-11));
        assertThat(tests.z2().value()).isCloseTo(-0.435354, within(5e-7));
    }

    /** The expected values were simulated outside faircap; −0.70 is also Acerbi and Székely's. */
    @ParameterizedTest
    @CsvSource({"250, 0.025, -0.70", "250, 0.05, -0.48", "5000, 0.05, -0.10"})
    void theCriticalValueOfZ2SuitsTheRun(int days, double alpha, double critical) {
        assertThat(withExceedances(days, 1, alpha).z2Critical()).isCloseTo(critical, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0, GREEN", "4, GREEN", "5, YELLOW", "9, YELLOW", "10, RED"})
    void theZonesAreBasels(int exceedances, ClassicTests.Zone zone) {
        assertThat(withExceedances(250, exceedances, 0.01).zone()).isEqualTo(zone);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 250, 5_000})
    void worksWithNoExceedance(int days) {
        ClassicTests tests = withExceedances(days, 0, 0.01);
        assertThat(tests.kupiec().value()).isCloseTo(-2 * days * Math.log(0.99), within(1e-9));
        assertThat(tests.independence().value()).isZero();
        assertThat(tests.z2().value()).isEqualTo(1);
        assertThat(tests.z2().pValue()).isCloseTo(1, within(1e-6));
        assertThat(tests.zone()).isEqualTo(ClassicTests.Zone.GREEN);
        assertThat(tests.noldeZiegel().pValue() < 0.05).isEqualTo(days == 5_000);
    }
}
