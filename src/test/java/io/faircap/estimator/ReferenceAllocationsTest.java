package io.faircap.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Samples;
import io.faircap.measure.RiskMeasure;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceAllocationsTest {
    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(resources = "/reference/allocations.csv", numLinesToSkip = 1)
    void allocatesAsTheReferenceDoes(ArgumentsAccessor row) {
        String options = Objects.requireNonNullElse(row.getString(1), "");
        RiskMeasure measure = options.startsWith("weightedVar")
                ? RiskMeasure.weightedValueAtRisk(Map.of(0.01, 0.3, 0.05, 0.5, 1.0, 0.2))
                : RiskMeasure.expectedShortfall(0.05);
        Model model = Estimators.builtIn().model(row.getString(0), measure);
        if (!options.isEmpty() && !options.startsWith("weightedVar")) {
            String[] words = options.split(" ", -1);
            model = model.withOptions(Map.of(words[0], words[1]));
        }
        double[] capital = model.allocate(
                        Samples.paperPortfolio("paper-prices.csv").last(250))
                .toArray();
        for (int column = 0; column < 8; column++) {
            double expected = row.getDouble(3 + column);
            double tolerance = row.getString(2).equals("formula") ? 1e-10 * Math.abs(expected) : 1e-9;
            assertThat(capital[column]).isCloseTo(expected, within(tolerance));
        }
    }
}
