package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.SharedData;
import io.faircap.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The untouched output of the Open Source Risk Engine and of Oasis, against their own figures. */
class EngineOutputTest {
    private static String ore(String classes) {
        return "pnl '" + SharedData.file("engines/ore-historical_PnL.csv")
                + "', index: 'PLDate2', by: 'RiskClass', value: 'PLAmount', where: [" + classes + "RiskType: 'All']";
    }

    private static Run allocate(String source, String estimator, double alpha) {
        return Run.of(
                "eval",
                "portfolio { " + source + " }; allocate using: '" + estimator + "', alpha: " + alpha,
                "--format",
                "json");
    }

    private static double[] column(Run run, String key) {
        return Run.numbers(run.json().at("/results/0/constituents"), key);
    }

    @ParameterizedTest
    @CsvSource({"0.01,949845.987415,7", "0.05,777808.702398,8"})
    void theRiskEnginesExpectedShortfall(double alpha, double total, int place) {
        Run whole = allocate(ore("RiskClass: 'All', "), "nonparametric", alpha);
        assertThat(column(whole, "capital")).containsExactly(new double[] {total}, within(1e-6));
        double[] own = Run.read(SharedData.file("engines/ore-var.csv"))
                .lines()
                .filter(line -> line.matches("All,(InterestRate|FX),All,.*"))
                .mapToDouble(line -> -Double.parseDouble(line.split(",", -1)[place]))
                .toArray();
        Run parts = allocate(ore("RiskClass: ['FX', 'InterestRate'], "), "nonparametric", alpha);
        assertThat(column(parts, "standAlone")).hasSize(2).containsExactly(own, within(1e-6));
        assertThat(whole.err() + parts.err()).doesNotContain("warning: /").contains("horizon 10, given: true");
    }

    @Test
    void theWholeBesideItsParts() {
        assertThat(allocate(ore(""), "nonparametric", 0.05).succeeded().err())
                .contains("warning", "'All' is nearly the sum of InterestRate and FX");
    }

    @ParameterizedTest
    @CsvSource({"0.005,4496160", "0.01,3948080", "0.02,3480240"})
    void theCatastropheModelsTailMeans(double alpha, double mean) {
        String source = "losses '" + SharedData.file("engines/oasis-mplt.csv")
                + "', index: 'Period', by: 'SummaryId', value: 'MeanLoss', where: [SampleType: 1], sum: true, rows: 1000";
        for (String weights : List.of("", ", probability: 'PeriodWeight'")) {
            assertThat(column(allocate(source + weights, "historical", alpha), "capital"))
                    .containsExactly(new double[] {mean}, within(1e-6));
        }
    }

    @Test
    void unaskedEachIsRefusedWithTheLineThatReadsIt() {
        assertThat(Request.of(SharedData.file("engines/ore-historical_PnL.csv")).refusal())
                .contains(
                        "All, InterestRate, FX",
                        "by: 'RiskClass', value: 'PLAmount', where: [RiskClass: ['InterestRate', 'FX'], RiskType: 'All']")
                .doesNotContain("sum: true");
        assertThat(Request.of(SharedData.file("engines/oasis-mplt.csv")).refusal())
                .contains(
                        "losses 'oasis-mplt.csv', index: 'Period', by: 'SummaryId', value: 'MeanLoss', where: [SampleType: 1], sum: true");
    }
}
