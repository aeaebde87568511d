package io.faircap.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.Ties;
import io.faircap.simulation.Audit;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Most totals are zero, so they tie at the edge of every tail. */
class RareLossesTest {
    private static double[][] rareLosses(Random random, int days) {
        double[][] rows = new double[days][2];
        for (double[] row : rows) {
            // Transfers between the two leave the total at zero, so the tied rows differ.
            row[0] = random.nextInt(41) - 20;
            row[1] = -row[0];
            if (random.nextDouble() < 0.02) {
                row[random.nextInt(2)] -= 50 + 100 * random.nextDouble();
            } else if (random.nextDouble() < 0.3) {
                row[0] += 500;
            }
        }
        return rows;
    }

    @Test
    void theTailKeepsItsSize() {
        double[][] rows = new double[100][2];
        rows[7][0] = -900;
        rows[41][0] = -300;
        rows[41][1] = -600;
        rows[77][1] = -120;
        Attribution shared = Attribution.of(Samples.portfolio(rows), Model.of("nonparametric", 0.05));
        assertThat(shared.allocation().toArray()).containsExactly(new double[] {200, 120}, within(1e-12));
        assertThat(shared.warnings()).isEmpty();
        Attribution literal = Attribution.of(
                Samples.portfolio(rows),
                Estimators.builtIn()
                        .model(
                                "nonparametric",
                                RiskMeasure.expectedShortfall(0.05).withTies(Ties.ALL)));
        assertThat(literal.total().capital()).isCloseTo(19.2, within(1e-12));
        assertThat(literal.warnings()).singleElement().asString().contains("swell the tail", "ties: 'share'");
    }

    @Test
    void standardErrorsMatchTheSpreadOverSamples() {
        Random random = new Random(1);
        List<Attribution> results = IntStream.range(0, 1_000)
                .mapToObj(sample ->
                        Attribution.of(Samples.portfolio(rareLosses(random, 1_000)), Model.of("nonparametric", 0.05)))
                .toList();
        for (int column = 0; column < 2; column++) {
            double sum = 0;
            double squares = 0;
            double claimed = 0;
            for (Attribution result : results) {
                Attribution.Charge charge = result.constituents().get(column);
                sum += charge.capital() / 1_000;
                squares += charge.capital() * charge.capital() / 1_000;
                claimed += charge.standardError() * charge.standardError() / 1_000;
            }
            assertThat(Math.sqrt(claimed)).isCloseTo(Math.sqrt(squares - sum * sum), withinPercentage(8));
        }
    }

    @Test
    void anAuditFindsCapitalThatIgnoresTheLosses() {
        // A fiftieth of the days lose 100, so without capital the worst 5% lose 40 on average, and all days lose 2.
        double[] days = new double[50];
        days[0] = -100;
        Estimator none = new Estimator() {
            @Override
            public String name() {
                return "none";
            }

            @Override
            public Allocation allocate(Window window) {
                return Allocation.of(window.names(), 0);
            }
        };
        for (Ties ties : Ties.values()) {
            Model model = Estimators.builtIn()
                    .with(none, "test")
                    .model("none", RiskMeasure.expectedShortfall(0.05).withTies(ties));
            assertThat(Audit.of(Samples.column(days), model, 1, 50_000, 1, Execution.standard())
                            .total()
                            .deviation()
                            .value())
                    .isCloseTo(ties == Ties.SHARE ? 40 : 2, withinPercentage(10));
        }
    }
}
