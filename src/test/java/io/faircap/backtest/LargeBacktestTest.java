package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.backtest.internal.capital.RolledCapital;
import io.faircap.estimator.Model;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.Ties;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A large backtest keeps only the total capital, and judges a strip of columns or the worst days at a time. */
class LargeBacktestTest {
    private static final int WINDOW = 100;

    private static Arguments data(String name, double[][] rows, Consumer<double[][]> change) {
        change.accept(rows);
        return Arguments.of(name, Samples.portfolio(rows));
    }

    static Stream<Arguments> awkwardBooks() {
        return Stream.of(
                data("wide", Samples.rows(1, 1_300, 250), rows -> {}),
                data("wide, with ties", Samples.tiedRows(2, 1_300, 125), rows -> {}),
                data("long, with an outlier", Samples.rows(3, 30_000, 9), rows -> rows[2_500][1] = -1e9),
                data("long, with ties", Samples.tiedRows(4, 30_000, 9), rows -> {}),
                data(
                        "a hedge and cash",
                        Samples.rows(5, 3_000, 4),
                        rows -> Arrays.stream(rows).forEach(row -> {
                            row[1] = -row[0];
                            row[2] = 0.1;
                        })));
    }

    private static Backtest backtest(Portfolio book, Model model, int mostCellsHeld, int threads) {
        Execution execution = Execution.standard().withThreads(threads);
        return Backtest.of(
                DailyCapital.roll(book, model, WINDOW, book.days() - WINDOW, mostCellsHeld, execution),
                Levels.PUBLISHED,
                1,
                execution);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("awkwardBooks")
    void rollingAgainGivesWhatKeepingGives(String name, Portfolio book) {
        // A narrow book under filtered is always kept.
        for (String estimator :
                List.of("gaussian-plugin", "nonparametric", book.names().size() > 100 ? "filtered" : "ewma")) {
            Model model = Model.of(estimator, 0.05);
            Backtest kept = backtest(book, model, Integer.MAX_VALUE, 1);
            Backtest rolled = backtest(book, model, 0, 1);
            assertThat(rolled.daily().run.capital()).isInstanceOf(RolledCapital.class);
            assertThat(backtest(book, model, 0, 4).constituents()).isEqualTo(rolled.constituents());
            assertThat(rolled.daily().run.capital().values())
                    .isEqualTo(kept.daily().run.capital().values());
            assertThat(rolled.daily().run.valueAtRisk())
                    .isEqualTo(kept.daily().run.valueAtRisk());
            assertThat(rolled.upsilon()).isEqualTo(kept.upsilon());
            assertClose(rolled.deviation(), kept.deviation());
            assertThat(rolled.dailySplit().days()).isEqualTo(kept.dailySplit().days());
            assertThat(rolled.dailySplit().pValue()).isCloseTo(kept.dailySplit().pValue(), within(1e-9));
            for (int column = 0; column < book.names().size(); column++) {
                Fairness expected = kept.constituents().get(column);
                Fairness found = rolled.constituents().get(column);
                assertThat(found.shift()).as("%s, column %d", estimator, column).isEqualTo(expected.shift());
                assertThat(found.meanCapital())
                        .isCloseTo(expected.meanCapital(), within(1e-9 * Math.abs(expected.meanCapital())));
                assertClose(found.deviation(), expected.deviation());
                assertClose(found.split(), expected.split());
            }
        }
    }

    /** Names that hold nothing have no say, so four names that they push into three strips must be judged as when alone. */
    @Test
    void theSplitByDayIsTheSameAcrossStrips() {
        int[] places = {3, 119, 120, 249};
        double[][] narrow = Samples.rows(6, 2_000, places.length);
        double[][] wide = new double[narrow.length][250];
        for (int day = 0; day < narrow.length; day++) {
            for (int name = 0; name < places.length; name++) {
                narrow[day][name] *= Math.exp(Math.sin(day / 40.0 + 2 * name));
                wide[day][places[name]] = narrow[day][name];
            }
        }
        Model model = Model.of("nonparametric", 0.05);
        Portfolio book = Samples.portfolio(wide);
        DailySplit alone = backtest(Samples.portfolio(narrow), model, 0, 1).dailySplit();
        DailySplit apart = backtest(book, model, 0, 1).dailySplit();
        assertThat(apart.days()).isEqualTo(alone.days());
        assertThat(apart.pValue()).isCloseTo(alone.pValue(), within(1e-9 * alone.pValue()));
        assertThat(apart.misplaced()).isPositive().isCloseTo(alone.misplaced(), within(1e-12));
        Function<Optional<String>, String> moved = name ->
                book.names().get(places[Samples.portfolio(narrow).names().indexOf(name.orElseThrow())]);
        assertThat(apart.undercharged()).contains(moved.apply(alone.undercharged()));
        assertThat(apart.overcharged()).contains(moved.apply(alone.overcharged()));
        assertThat(backtest(book, model, 0, 4).dailySplit()).isEqualTo(apart);
    }

    @Test
    void groupsHaveTheCapitalOfTheirMembersThoughItIsNotKept() {
        Portfolio book = Samples.portfolio(Samples.rows(1, 1_300, 250));
        List<String> names = book.names();
        Map<String, List<String>> groups = new LinkedHashMap<>();
        groups.put("Few", List.of(names.get(249), names.get(3), names.get(120)));
        groups.put("Many", names.subList(4, 119));

        Backtest rolled = backtest(book.withGroups(groups), Model.of("nonparametric", 0.05), 0, 2);

        assertThat(rolled.groups()).hasSize(2).allSatisfy(group -> {
            List<Fairness> members = rolled.constituents().stream()
                    .filter(row -> groups.get(group.name()).contains(row.name()))
                    .toList();
            assertThat(group.meanCapital())
                    .isCloseTo(
                            members.stream().mapToDouble(Fairness::meanCapital).sum(), within(1e-9));
            assertThat(group.deviation().value())
                    .isCloseTo(
                            members.stream()
                                    .mapToDouble(row -> row.deviation().value())
                                    .sum(),
                            within(1e-9));
        });
    }

    private static void assertClose(Estimate found, Estimate expected) {
        double room = 1e-9 * (Math.abs(expected.value()) + expected.standardError());
        assertThat(found.value()).isCloseTo(expected.value(), within(room));
        assertThat(found.standardError()).isCloseTo(expected.standardError(), within(room));
    }

    /** Whole numbers from a range of 1 tie in runs that are longer than a stretch. */
    @ParameterizedTest
    @CsvSource({
        "60000, 5, 1, ALL",
        "60000, 5, 1, SHARE",
        "60000, 5, 300, ALL",
        "60000, 5, 300, SHARE",
        "2500, 130, 1, ALL",
        "2500, 130, 2, SHARE"
    })
    void followsTheDefinitions(int days, int columns, int range, Ties ties) {
        Random random = new Random(days + range);
        double[][] pnl = new double[days][columns];
        Arrays.stream(pnl).forEach(row -> Arrays.setAll(row, column -> random.nextInt(2 * range + 1) - range));
        double[] held = IntStream.range(0, columns)
                .mapToDouble(column -> column % 5 * range / 4.0)
                .toArray();
        double[][] capital = new double[days][];
        Arrays.fill(capital, held);
        Backtest backtest = Backtest.of(
                DailyCapital.given(
                        Samples.portfolio(pnl),
                        Samples.portfolio(capital),
                        RiskMeasure.expectedShortfall(0.05).withTies(ties)),
                Levels.PUBLISHED,
                1,
                Execution.standard());
        FairnessCurve curve = backtest.curve();
        Collection<List<double[]>> runs = Arrays.stream(pnl)
                .collect(Collectors.groupingBy(row -> Arrays.stream(row).sum(), TreeMap::new, Collectors.toList()))
                .values();
        int size = days / 20 + 1;
        for (int column = 0; column < columns; column++) {
            int i = column;
            double[] expected = deviations(runs, days, row -> row[i] + held[i], ties);
            assertThat(IntStream.rangeClosed(1, days)
                            .mapToDouble(k -> Math.abs(curve.deviation(k, i) - expected[k]))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-9);
            Fairness row = backtest.constituents().get(i);
            assertThat(row.deviation().value()).isCloseTo(expected[size], within(1e-9));
            int crossing = IntStream.rangeClosed(size + 1, days)
                    .filter(k -> expected[k] * expected[size] <= 0)
                    .findFirst()
                    .orElse(days);
            assertThat(row.shift().up())
                    .as("column %d", i)
                    .isCloseTo(expected[size] == 0 ? 0 : (double) crossing / days - 0.05, within(1e-12));
        }
    }

    /** By tail size, from the runs of tied days, worst first. The sums are of quarters, and so exact. */
    private static double[] deviations(
            Collection<List<double[]>> runs, int days, ToDoubleFunction<double[]> secured, Ties ties) {
        double[] deviations = new double[days + 1];
        double below = 0;
        int count = 0;
        for (List<double[]> run : runs) {
            double tied = run.stream().mapToDouble(secured).sum();
            for (int taken = 1; taken <= run.size(); taken++) {
                int places = ties == Ties.ALL ? run.size() : taken;
                deviations[count + taken] = -(below * run.size() + tied * places) / run.size() / (count + places);
            }
            below += tied;
            count += run.size();
        }
        return deviations;
    }
}
