package io.faircap.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.backtest.SplitVerdict;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Model;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTest {
    private static final Portfolio NORMAL = Samples.simulated(Double.POSITIVE_INFINITY, 10, 1);

    private static Audit audit(Model model, int window, int trials) {
        return Audit.of(NORMAL, model, window, trials, 1, Execution.standard());
    }

    private static void assertFair(Audit audit) {
        assertThat(Stream.concat(audit.constituents().stream(), Stream.of(audit.total())))
                .allSatisfy(finding -> assertThat(Math.abs(finding.deviation().value()))
                        .isLessThan(3.5 * finding.deviation().standardError()));
    }

    /** The expected values are from 1,000,000 days simulated outside faircap: good to 1e-4 in G and 4e-4 in Υ. */
    @ParameterizedTest
    @CsvSource({
        "gaussian-fair, 50, 0, 0.050",
        "gaussian-plugin, 50, 0.0039, 0.062",
        "nonparametric, 50, 0.0102, 0.086",
        "gaussian-fair, 250, 0, 0.050",
        "gaussian-plugin, 250, 0.0007, 0.052",
        "nonparametric, 250, 0.0023, 0.057"
    })
    void findsTheKnownDeviations(String estimator, int window, double deviation, double upsilon) {
        int trials = window == 50 ? 400_000 : 100_000;
        Audit audit = audit(Model.of(estimator, 0.05), window, trials);
        double errors = 3 * Math.sqrt(1 + 1e6 / trials);
        assertThat(audit.total().deviation().value()).isCloseTo(deviation, within(errors * 1e-4 + 5e-5));
        assertThat(audit.upsilon()).isCloseTo(upsilon, within(errors * 4e-4 + 5e-4));
        if (deviation == 0) {
            assertFair(audit);
        } else if (window == 50) {
            assertThat(audit.constituents()).allMatch(Audit.Finding::unfair);
            assertThat(audit.verdict()).isEqualTo(SplitVerdict.UNFAIR);
        }
    }

    @Test
    void gaussianFairIsFairUnderMixturesAndThePluginIsNot() {
        for (RiskMeasure measure : List.of(
                RiskMeasure.weightedValueAtRisk(Map.of(0.01, 0.3, 0.05, 0.5, 1.0, 0.2)),
                RiskMeasure.weightedValueAtRisk(level -> level < 0.1 ? 10 : 0))) {
            assertFair(audit(Estimators.builtIn().model("gaussian-fair", measure), 20, 200_000));
            assertThat(audit(Estimators.builtIn().model("gaussian-plugin", measure), 20, 50_000)
                            .total()
                            .unfair())
                    .isTrue();
        }
    }

    @Test
    void theMeanIsFairAtLevelOne() {
        assertFair(audit(Model.of("mean", 1), 20, 100_000));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 250})
    void theAdjustedEstimatorIsFair(int window) {
        assertFair(audit(Model.of("nonparametric-adjusted", 0.05), window, 200_000));
    }

    @Test
    void theTrueAllocationOfTheTLawIsFair() {
        assertFair(Audit.of(Samples.simulated(5, 10, 1), Model.of("true", 0.05), 1, 500_000, 1, Execution.standard()));
    }

    @Test
    void withoutALawItResamplesTheRows() {
        // Half the days lose 1 and half gain 1. From one row, the mean rule leaves a secured −2 in a quarter of the
        // trials.
        Audit audit = Audit.of(Samples.column(-1, 1), Model.of("mean", 0.05), 1, 2_000, 1, Execution.standard());
        assertThat(audit.law()).isEmpty();
        assertThat(audit.total().deviation().value()).isCloseTo(2, within(1e-12));
    }

    @Test
    void theThreadsDoNotMatter() {
        Model model = Model.of("nonparametric", 0.05);
        assertThat(Audit.of(NORMAL, model, 50, 5_000, 7, Execution.standard().withThreads(1))
                        .constituents())
                .isEqualTo(Audit.of(
                                NORMAL,
                                model,
                                50,
                                5_000,
                                7,
                                Execution.standard().withThreads(5))
                        .constituents());
    }

    @Test
    void underFatTailsTheAdjustedEstimatorNeedsTheirDegrees() {
        Portfolio fat = Samples.simulated(5, 10, 1);
        Model adjusted = Model.of("nonparametric-adjusted", 0.05);
        Audit told = Audit.of(fat, adjusted.withOptions(Map.of("df", 5)), 70, 300_000, 1, Execution.standard());
        assertFair(told);
        assertThat(told.verdict()).isEqualTo(SplitVerdict.FAIR);
        assertThat(Audit.of(fat, adjusted, 70, 300_000, 1, Execution.standard())
                        .total()
                        .unfair())
                .isTrue();
    }
}
