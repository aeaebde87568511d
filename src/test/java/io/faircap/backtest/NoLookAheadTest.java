package io.faircap.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.Execution;
import io.faircap.Samples;
import io.faircap.estimator.Model;
import io.faircap.portfolio.Portfolio;
import io.faircap.study.Call;
import io.faircap.study.Study;
import java.io.Writer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NoLookAheadTest {
    private static final int DAYS = 60;
    private static final List<String> DATES = LocalDate.of(2024, 1, 1)
            .datesUntil(LocalDate.of(2024, 1, 1).plusDays(DAYS))
            .map(LocalDate::toString)
            .toList();

    /** Random until a day, and from that day on random under another seed. */
    private static Map<String, double[]> table(long seed, int changedFrom, double least) {
        Random before = new Random(seed);
        Random after = new Random(seed + 1);
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : List.of("A", "B", "C")) {
            columns.put(
                    name,
                    IntStream.range(0, DAYS)
                            .mapToDouble(day -> {
                                int usual = before.nextInt(9);
                                return least + (day < changedFrom ? usual : (usual + 1 + after.nextInt(8)) % 9);
                            })
                            .toArray());
        }
        return columns;
    }

    private static DailyCapital roll(long seed, int changedFrom, String word, int horizon, String estimator) {
        Study study = new Study(Writer.nullWriter(), Writer.nullWriter());
        Portfolio book = study.run(
                Call.of(
                        "portfolio",
                        Call.of("prices", table(seed, changedFrom, 50)).with("dates", DATES),
                        Call.of(word, table(seed + 2, changedFrom, -2)).with("dates", DATES),
                        Call.of("horizon", horizon)),
                Portfolio.class);
        return DailyCapital.roll(book, Model.of(estimator, 0.3), 12);
    }

    @Property(tries = 150, seed = "15")
    void nothingFromADayOnMovesTheCapitalOfAPeriodThatHasBegunByThen(
            @ForAll long seed,
            @ForAll @IntRange(min = 22, max = DAYS - 6) int day,
            @ForAll boolean units,
            @ForAll @IntRange(min = 1, max = 4) int horizon,
            @ForAll @IntRange(max = 2) int model) {
        String estimator = List.of("nonparametric", "ewma", "filtered").get(model);
        DailyCapital plain = roll(seed, DAYS, units ? "units" : "positions", horizon, estimator);
        DailyCapital changed = roll(seed, day, units ? "units" : "positions", horizon, estimator);
        boolean movedLater = false;
        for (int tested = 0; tested < plain.days(); tested++) {
            int begins = DATES.indexOf(plain.pnl().timeline().label(tested)) - horizon + 1;
            for (int column = 0; column < 3; column++) {
                if (begins <= day) {
                    assertThat(changed.capital(tested, column)).isEqualTo(plain.capital(tested, column));
                } else {
                    movedLater |= changed.capital(tested, column) != plain.capital(tested, column);
                }
            }
        }
        assertThat(movedLater).isTrue();
    }

    @Property(tries = 100, seed = "16")
    void norTheChallengerOfABookThatChanges(
            @ForAll long seed,
            @ForAll @IntRange(min = 22, max = DAYS - 6) int day,
            @ForAll boolean units,
            @ForAll @IntRange(min = 1, max = 4) int horizon) {
        DailyCapital plain = roll(seed, DAYS, units ? "units" : "positions", horizon, "historical");
        assertChallengersPartAfter(
                plain,
                roll(seed, day, units ? "units" : "positions", horizon, "historical"),
                tested -> DATES.indexOf(plain.pnl().timeline().label(tested)) - horizon + 1 <= day);
    }

    @Property(tries = 100, seed = "17")
    void norThatOfATableOrOfCapitalFromElsewhere(
            @ForAll long seed,
            @ForAll @IntRange(min = 100, max = 198) int day,
            @ForAll @IntRange(min = 5, max = 99) int window,
            @ForAll boolean elsewhere) {
        double[][] rows = Samples.rows(seed, 200, 3);
        double[][] changed = rows.clone();
        System.arraycopy(Samples.rows(seed + 1, 200, 3), day, changed, day, 200 - day);
        Model model = Model.of("historical", 0.3);
        Function<Portfolio, DailyCapital> last100 = pnl -> (elsewhere
                        ? DailyCapital.given(pnl, Samples.portfolio(rows), model.measure())
                        : DailyCapital.roll(pnl, model, window))
                .last(100);
        assertChallengersPartAfter(
                last100.apply(Samples.portfolio(rows)),
                last100.apply(Samples.portfolio(changed)),
                tested -> 100 + tested <= day);
    }

    private static void assertChallengersPartAfter(DailyCapital plain, DailyCapital changed, IntPredicate hasBegun) {
        String[] before = challenger(plain);
        String[] after = challenger(changed);
        int begun = (int) IntStream.range(0, before.length).filter(hasBegun).count();
        assertThat(Arrays.mismatch(before, after)).isGreaterThanOrEqualTo(begun);
    }

    /** All that it knows on each day. */
    private static String[] challenger(DailyCapital daily) {
        String[] known = new String[daily.days()];
        daily.challenger
                .past()
                .visit(
                        0,
                        daily.pnl().names().size(),
                        IntStream.range(0, known.length).toArray(),
                        Execution.standard(),
                        (sums, day) -> known[day] = Arrays.deepToString(
                                new double[][] {sums.products, sums.squares, {sums.totalSquares, sums.weight}}));
        assertThat(known).doesNotContainNull();
        Arrays.setAll(
                known,
                day -> known[day]
                        + Arrays.toString(daily.challenger
                                .past()
                                .rowsBefore(day)
                                .map(rows -> rows.matrix().copyTotals())
                                .orElse(null)));
        return known;
    }
}
