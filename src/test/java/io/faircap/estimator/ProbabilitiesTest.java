package io.faircap.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Levels;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.simulation.Audit;
import io.faircap.simulation.Convergence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProbabilitiesTest {
    private static final Portfolio PERILS = Portfolio.of(
                    List.of("Wind", "Quake"), new double[][] {{0, 0}, {-99, 0}, {0, -100}, {-99, -100}})
            .withProbabilities(new double[] {0.76, 0.19, 0.04, 0.01});

    private static Model own(Function<Window, Allocation> rule) {
        Estimator estimator = new Estimator() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public Allocation allocate(Window window) {
                return rule.apply(window);
            }
        };
        return Estimators.builtIn().with(estimator, "test").model("own", RiskMeasure.expectedShortfall(0.05));
    }

    @Test
    void historicalTakesTheWorstScenariosUpToTheLevel() {
        Attribution result = Attribution.of(PERILS, Model.of("historical", 0.05));
        assertThat(result.allocation().toArray()).containsExactly(new double[] {19.8, 100}, within(1e-12));
        assertThat(result.allocation().valueAtRisk()).hasValue(99);
        assertThat(result.standAlone("Wind")).isCloseTo(99, within(1e-12));
        assertThat(result.drivers()).extracting(Attribution.Driver::day).containsExactly("row 3", "row 4");
        assertThat(result.total().standardError()).isNaN();
    }

    @Property(seed = "1", tries = 20)
    void aRowWithTwiceTheProbabilityCountsAsTwoRows(@ForAll long seed) {
        double[][] rows = seed % 2 == 0 ? Samples.rows(seed, 60, 3) : Samples.tiedRows(seed, 60, 3);
        rows[0][0] = -12;
        int[] copies = new Random(seed).ints(60, 0, 5).toArray();
        Portfolio repeated = Samples.portfolio(IntStream.range(0, 60)
                .boxed()
                .flatMap(row -> Collections.nCopies(copies[row], rows[row]).stream())
                .toArray(double[][]::new));
        Portfolio weighted = Samples.portfolio(rows)
                .withProbabilities(Arrays.stream(copies)
                        .mapToDouble(count -> (double) count / repeated.days())
                        .toArray());
        for (RiskMeasure measure : List.of(
                RiskMeasure.expectedShortfall(0.1),
                RiskMeasure.expectedShortfall(1),
                RiskMeasure.weightedValueAtRisk(Map.of(0.05, 0.4, 0.25, 0.6)),
                RiskMeasure.weightedValueAtRisk(level -> 2 * level))) {
            List<Model> models = new ArrayList<>();
            for (String name : List.of("mean", "historical", "gaussian-plugin", "student-t")) {
                models.add(Estimators.builtIn().model(name, measure));
            }
            models.add(models.get(3).withOptions(Map.of("df", "fit")));
            for (Model model : models) {
                Allocation expected = model.allocate(repeated);
                Allocation found = model.allocate(weighted);
                assertThat(found.toArray())
                        .as("%s, %s", model, measure)
                        .containsExactly(expected.toArray(), within(1e-7));
                assertThat(found.valueAtRisk().orElse(-1))
                        .as("%s, %s", model, measure)
                        .isCloseTo(expected.valueAtRisk().orElse(-1), within(1e-7));
            }
        }
    }

    @Test
    void whateverCannotHonourThemSaysWhatCan() {
        Model historical = Model.of("historical", 0.05);
        List<Runnable> refused = new ArrayList<>(List.of(
                () -> Backtest.of(PERILS, historical, 2),
                () -> DailyCapital.given(PERILS, PERILS, historical.measure()),
                () -> Audit.of(PERILS, historical, 2, 100, 1, Execution.standard()),
                () -> Convergence.of(
                        PERILS, historical, List.of(2), List.of(2), Levels.PUBLISHED, 1, Execution.standard()),
                () -> own(window -> window.allocate("ewma")).allocate(PERILS)));
        Estimators.builtIn().names().stream()
                .filter(name -> !List.of("mean", "historical", "gaussian-plugin", "student-t")
                        .contains(name))
                .forEach(name -> refused.add(() -> Model.of(name, 0.05).allocate(PERILS)));
        assertThat(refused)
                .allSatisfy(call -> assertThatThrownBy(call::run)
                        .hasMessageContaining("allocate with mean, gaussian-plugin, historical and student-t"));
        assertThatThrownBy(() -> Model.of("gaussian-plugin", 0.05)
                        .withOptions(Map.of("divisor", "n-1"))
                        .allocate(PERILS))
                .hasMessageContaining("no meaning");
    }

    @Test
    void aUsersEstimatorMustReadThemOrLeaveTheRowsToAnother() {
        assertThat(own(window -> window.weighted(window.probabilities()))
                        .allocate(PERILS)
                        .toArray())
                .containsExactly(new double[] {19.8, 5}, within(1e-12));
        assertThat(own(window -> Allocation.of(
                                window.names(),
                                window.only(List.of("Wind")).allocate("mean").total(),
                                0))
                        .allocate(PERILS)
                        .total())
                .isCloseTo(19.8, within(1e-12));
        assertThatThrownBy(() -> own(window -> window.weighted(new double[] {0.25, 0.25, 0.25, 0.25}))
                        .allocate(PERILS))
                .hasMessageContaining("never read them");
        assertThatThrownBy(() -> own(window -> Allocation.of(
                                window.names(),
                                window.allocate("mean").total(),
                                window.only(List.of("Quake")).totals()[3]))
                        .allocate(PERILS))
                .hasMessageContaining("never read them");
    }
}
