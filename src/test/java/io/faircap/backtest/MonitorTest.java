package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.Samples;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorTest {
    /** The expected values are from a plain loop in NumPy. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.1, 606786.6327626103, 189, 13.088781567454998",
        "0.8, 0.3, 2156166677730969.8, 57, 35.09606090580451",
        "1.1, 0.5, 27066.860482040767, 205, 9.761733187874858"
    })
    void followsItsDefinition(double factor, double swing, double peak, int alarm, double lastLog) {
        Monitor monitor = Forecasts.wandering(factor, swing).monitor().orElseThrow();
        assertThat(monitor.peak()).isCloseTo(peak, withinPercentage(1e-7));
        assertThat(monitor.alarm()).hasValue(alarm);
        assertThat(monitor.logEvidence(Forecasts.DAYS - 1)).isCloseTo(lastLog, within(1e-9));
    }

    private static Monitor watch(double[] pnl, double capital, double valueAtRisk) {
        return Forecasts.constant(Samples.column(pnl), new double[] {capital}, valueAtRisk)
                .monitor()
                .orElseThrow();
    }

    @Test
    void evidenceBeyondTheRangeOfDoublesStaysFinite() {
        double[] losses = new double[2_000];
        Arrays.fill(losses, -1.1);
        // E is 2 on every day, so the bet is a half from the second day on.
        Monitor monitor = watch(losses, 2, 1);
        assertThat(monitor.logEvidence(1_999)).isCloseTo(1_999 * Math.log(1.5), within(1e-8));
        assertThat(monitor.peak()).isEqualTo(Double.MAX_VALUE);
        assertThat(monitor.alarm()).hasValue(8);
    }

    @Test
    void anOutlierLeavesNoTraceInTheBets() {
        double[] losses = new double[400];
        Arrays.fill(losses, -1.3);
        losses[0] = -1e15;
        // E is 6, so the bet is a fifth, and each day doubles the evidence.
        Monitor monitor = watch(losses, 2, 1);
        assertThat(monitor.logEvidence(399) - monitor.logEvidence(250)).isCloseTo(149 * Math.log(2), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5})
    void capitalThatIsNotAboveTheValueAtRiskIsDoubtedByEachLossBeyondIt(double capital) {
        Monitor monitor = watch(new double[] {0, -2, 0, -2, -2, -1, -2, -2, -2, 0}, capital, 1);
        assertThat(monitor.flatDays()).isEqualTo(10);
        assertThat(monitor.peak()).isCloseTo(32, within(1e-12));
        assertThat(monitor.alarm()).hasValue(8);
        assertThat(watch(new double[10], capital, 1).peak()).isEqualTo(1);
    }
}
