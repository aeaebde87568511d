package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.Samples;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    /** The expected values are from NumPy and SciPy, with the variance summed lag by lag. */
    @Test
    void scoresAndTheirTestsAgreeWithNumPy() {
        List<Backtest> models =
                List.of(Forecasts.wandering(1, 0.1), Forecasts.wandering(0.8, 0.3), Forecasts.wandering(1.1, 0.5));
        double[][] expected = {
            {1.3567419724893681, 1, 0.07275441810806596, 1},
            {1.673101014910654, 2.7121318241102803e-12, 0.08248657480085926, 0.00016727972075891983},
            {1.3670687906437848, 0.6498020324631422, 0.07734621351252087, 0.04731616862094347}
        };
        Comparison comparison = Comparison.of(models);
        for (int model = 0; model < 3; model++) {
            Score score = comparison.score(models.get(model)).orElseThrow();
            Score split = comparison.splitScore(models.get(model)).orElseThrow();
            double[] found = {score.value(), score.pValue(), split.value(), split.pValue()};
            for (int figure = 0; figure < 4; figure++) {
                assertThat(found[figure]).isCloseTo(expected[model][figure], withinPercentage(1e-6));
            }
            assertThat(score.inConfidenceSet()).isEqualTo(model != 1);
            assertThat(split.inConfidenceSet()).isEqualTo(model == 0);
        }
        assertThat(comparison.rankedBy(Comparison.Criterion.SCORE).ranked())
                .containsExactly(models.get(0), models.get(2), models.get(1));
    }

    @Test
    void roundingNeverTellsAModelFromItself() {
        List<Backtest> twins = List.of(Forecasts.wandering(0.8, 0.1), Forecasts.wandering(0.8 + 1e-15, 0.1));
        Comparison comparison = Comparison.of(twins);
        assertThat(twins)
                .flatMap(twin -> List.of(
                        comparison.score(twin).orElseThrow(),
                        comparison.splitScore(twin).orElseThrow()))
                .allMatch(score -> score.pValue() == 1 && score.inConfidenceSet());
    }

    @Test
    void aModelWithoutAScoreSaysWhyAndComesLast() {
        Portfolio pnl = Samples.portfolio(Samples.rows(1, 60, 2));
        Backtest negative = Forecasts.constant(pnl, new double[] {1, -1}, 1);
        Backtest bare = Forecasts.judged(DailyCapital.given(pnl, pnl, RiskMeasure.expectedShortfall(0.05)));
        Backtest lavish = Forecasts.constant(pnl, new double[] {100, 100}, 100);
        Comparison comparison = Comparison.of(List.of(negative, bare, lavish));
        assertThat(comparison.whyUnscored(negative)).hasValue("capital not positive on row 1");
        assertThat(comparison.whyUnscored(bare)).hasValue("no value-at-risk");
        assertThat(comparison.score(bare)).isEmpty();
        assertThat(comparison.score(lavish).orElseThrow().pValue())
                .as("a tail of four days")
                .isNaN();
        assertThat(comparison.ranked()).last().isSameAs(lavish);
        assertThat(comparison.rankedBy(Comparison.Criterion.SCORE).ranked())
                .first()
                .isSameAs(lavish);
    }

    @Test
    void equallyGoodModelsAreSeldomToldApart() {
        int runs = 400;
        int falseAlarms = 0;
        int covered = 0;
        for (int run = 0; run < runs; run++) {
            Random random = new Random(1_000_003L * run);
            Portfolio pnl = Samples.column(
                    DoubleStream.generate(random::nextGaussian).limit(250).toArray());
            List<Backtest> models = new ArrayList<>();
            for (int model = 0; model < 2; model++) {
                // The true figures of a standard normal law, with an error that lasts for ten days.
                double[] errors = DoubleStream.generate(() -> Math.exp(0.2 * random.nextGaussian()))
                        .limit(25)
                        .toArray();
                DoubleFunction<Portfolio> times = truth -> Samples.column(IntStream.range(0, 250)
                        .mapToDouble(day -> truth * errors[day / 10])
                        .toArray());
                models.add(Forecasts.judged(
                        DailyCapital.given(pnl, times.apply(2.0627), RiskMeasure.expectedShortfall(0.05))
                                .withValueAtRisk(times.apply(1.6449))));
            }
            Comparison comparison = Comparison.of(models);
            List<Score> scores = models.stream()
                    .map(model -> comparison.score(model).orElseThrow())
                    .toList();
            falseAlarms += scores.stream().anyMatch(score -> score.pValue() < 0.05) ? 1 : 0;
            covered += scores.stream().allMatch(Score::inConfidenceSet) ? 1 : 0;
        }
        assertThat(falseAlarms / (double) runs).isBetween(0.01, 0.08);
        assertThat(covered / (double) runs).isBetween(0.85, 0.96);
    }
}
