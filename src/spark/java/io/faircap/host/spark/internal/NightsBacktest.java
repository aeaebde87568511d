package io.faircap.host.spark.internal;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.Levels;
import io.faircap.backtest.Scale;
import io.faircap.estimator.Model;
import io.faircap.estimator.internal.WeightRule;
import io.faircap.internal.HeldNotices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Book;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.portfolio.internal.book.Night;
import io.faircap.portfolio.internal.book.ScenarioBook;
import io.faircap.portfolio.internal.book.TestedDays;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The driver's share of a changing book's backtest: which days are tested, on which night's weights, and the level. */
public final class NightsBacktest {
    private final List<LocalDate> nights;
    private final List<LocalDate> days;
    private final Map<String, Matrix> totals;
    private final Matrix earned;
    private final Portfolio wholeBook;

    /** For each day, the latest night before it; -1 where there is none. */
    private final int[] nightOf;

    private NightsBacktest(NightLayout book, boolean summed) {
        nights = book.nights.get();
        days = book.days.get();

        earned = book.realised.check(true).matrix;
        if (!summed) {
            book.realised.refuseRepeats(book.date.cast("string"), "P&L line");
        }
        totals = book.stored.totalsByNight(summed);
        wholeBook = wholeBook();
        Book stored = Book.of(wholeBook);
        nightOf = Arrays.stream(Instants.of(Timeline.ofDates(days)))
                .mapToInt(day -> stored.at(stored.opening(day).orElseThrow())
                        .map(night -> Collections.binarySearch(nights, LocalDate.parse(night.book)))
                        .orElse(-1))
                .toArray();
    }

    /** The totals alone, as one machine would hold them, so that its rules choose the days and their nights. */
    private Portfolio wholeBook() {
        List<String> total = List.of("Total");
        List<Night> stored = nights.stream()
                .map(night -> LineLayout.seen(totals, night.toString()))
                .map(rows -> new Night(
                        total,
                        rows.rows,
                        () -> new GappedTable("the vectors", total, Storage.numbered(rows.rows), rows.copyTotals())))
                .toList();
        // Spark's warnings are its own, since it has other options.
        return ScenarioBook.portfolio(
                Timeline.ofDates(nights),
                stored,
                new GappedTable("The P&L", total, Timeline.ofDates(days), earned.copyTotals()),
                Horizon.ONE_ROW,
                new HeldNotices());
    }

    public static Dataset<Row> run(NightLayout book, boolean summed, Model model, int window, List<String> parts) {

        List<String> names = TradeHistories.names(book, parts);
        NightsBacktest test = book.checked.computeIfAbsent(summed, key -> new NightsBacktest(book, summed));
        int first = test.firstDay(window);
        PartsBacktest.requireSendable(model.measure(), test.days.size() - first, window);
        Map<String, double[]> weights = new HashMap<>();
        double[] capital = test.weigh(model, window, first, weights);
        TradeHistories trades = new TradeHistories(book, names, summed, weights, test.nightOf);
        trades.checkCover(summed, test.earned);
        book.warnIfStale();
        int[] judged = test.withBook(first, capital);
        Backtest level = Backtest.of(
                PartsJob.total(
                        Arrays.stream(judged).mapToDouble(test.earned::total).toArray(),
                        Arrays.stream(judged).mapToDouble(day -> capital[day]).toArray(),
                        model.measure()),
                Scale.CAPITAL,
                Levels.PUBLISHED,
                1,
                Execution.standard());
        return PartsBacktest.judge(
                level,
                new double[0][],
                trades.ofParts(parts.size(), judged),
                book.schema(parts).toNullable(),
                book.session());
    }

    private String night(int day) {
        return nights.get(nightOf[day]).toString();
    }

    private Matrix scenarios(int day) {
        return LineLayout.seen(totals, night(day));
    }

    /** The first whose vectors have a whole window. */
    private int firstDay(int window) {
        int first = days.size() - TestedDays.of(wholeBook, window).count();
        IntSummaryStatistics lengths =
                totals.values().stream().mapToInt(night -> night.rows).summaryStatistics();
        if (lengths.getMin() < lengths.getMax()) {
            BookTotals.warn("The vectors have from " + Phrases.grouped(lengths.getMin()) + " to "
                    + Phrases.count(lengths.getMax(), "row") + ", depending on the date. The backtest uses the last "
                    + Phrases.grouped(window) + " of each, and starts on " + days.get(first) + ".");
        }
        return first;
    }

    /** Fills the weights of the nights that are tested, and returns each day's total capital; NaN where no trade can have any. */
    private double[] weigh(Model model, int window, int first, Map<String, double[]> weights) {
        WeightRule rule = BookTotals.rule(model, scenarios(first), window);
        BookTotals.warn(rule.warnings());
        TestedDays tested = TestedDays.of(wholeBook, window);
        double[] capital = new double[days.size()];
        for (int day = first; day < capital.length; day++) {
            Matrix all = scenarios(day);
            // It refuses a night that is too short.
            tested.exposure(day - first);
            Matrix rows = all.slice(all.rows - window, all.rows);
            double[] own = weights.computeIfAbsent(
                    night(day), night -> isEmpty(rows) ? new double[window] : rule.weights(rows));
            WeightRule.charge(rows, own, capital, day);
            if (IntStream.range(0, window).allMatch(row -> own[row] == 0 || rows.gross[rows.first + row] == 0)) {
                capital[day] = Double.NaN;
            }
        }
        return capital;
    }

    static boolean isEmpty(Matrix totals) {
        return Arrays.stream(totals.gross, totals.first, totals.first + totals.rows)
                .allMatch(size -> size == 0);
    }

    /** The days that can be judged in units of capital. Those with neither capital nor profit are left out. */
    private int[] withBook(int first, double[] capital) {
        int[] judged = IntStream.range(first, capital.length)
                .filter(day -> !Double.isNaN(capital[day]) || earned.gross[day] > 0)
                .toArray();
        if (judged.length == 0) {
            throw new FaircapException(
                    "The book holds nothing on any of the days tested, from " + days.get(first) + " on.");
        }
        for (int day : judged) {
            if (!(capital[day] > 0)) {
                throw new FaircapException(
                        "The total capital for " + days.get(day) + ", from the vectors of " + night(day) + ", is "
                                + Phrases.rounded(Double.isNaN(capital[day]) ? 0 : capital[day], 6)
                                + ", so that day cannot be judged in units of capital. Filter it out of the P&L.");
            }
        }
        if (first + judged.length < capital.length) {
            BookTotals.warn("The backtest leaves out " + Phrases.count(capital.length - first - judged.length, "day")
                    + " on which nothing was held.");
        }
        return judged;
    }
}
