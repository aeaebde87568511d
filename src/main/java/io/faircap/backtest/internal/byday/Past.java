package io.faircap.backtest.internal.byday;

import io.faircap.Execution;
import io.faircap.internal.data.CrossSums;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Book;
import io.faircap.portfolio.internal.book.TestedDays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** What was known before each day of a backtest: the rows that a challenger may learn from. */
public interface Past {
    /** Older rows weigh less than a double's last digit. */
    int MEMORY = 2_500;

    /**
     * The rows of one day's window.
     *
     * @param held for each of its columns, its place among the portfolio's
     */
    @SuppressWarnings("ArrayRecordComponent") // Nobody writes to it.
    record Rows(Matrix matrix, int[] held, Supplier<Timeline> labels) {}

    /** Whether the sums of some columns can be asked for without the others. */
    boolean isSeparable();

    /** The length of a whole window. */
    int window();

    /** Empty where the day has too short a past. */
    Optional<Rows> rowsBefore(int day);

    /** The threads that may work on it at once. */
    Execution fitted(Execution execution);

    /**
     * Gives the sums of so many columns, in which a row's weight falls with its age, on each of these rising days. They come with
     * the day's place among the days, from any thread, and last for the call. A day with too short a past is left out.
     */
    void visit(int firstColumn, int columns, int[] days, Execution execution, ObjIntConsumer<CrossSums> visitor);

    /** For some of the days, each of which knows its place among all. */
    Past only(IntUnaryOperator place);

    /** As if nothing had moved on these days. The moves under a changing book are no day's own P&amp;L, and stay. */
    Past without(int[] days);

    /** Day t sees the rows t to t + window − 1. */
    static Past ofWindows(Portfolio rows, int window) {
        return new PastOfRows(rows, Storage.of(rows), day -> day + window, window, Math.min(window, MEMORY), 1);
    }

    /** Each day sees its own book under the moves of the model's window. */
    static Past ofBooks(TestedDays tested) {
        return new PastOfBooks(tested::fitted, day -> Optional.of(tested.exposure(day)), tested.window());
    }

    /**
     * For capital from elsewhere. Each day sees the rows that were known when the period of its own row began, if there are 60;
     * for a changing book, with that day's positions. Its window is the last 250 of them.
     */
    static Past ofEarlierRows(Portfolio portfolio, int[] rowOfDay) {
        int window = 250;
        int leastRows = 60;
        return portfolio.changes()
                ? new PastOfBooks(
                        Book.of(portfolio)::fitted,
                        day -> TestedDays.before(portfolio, rowOfDay[day], MEMORY)
                                .filter(past -> past.rows >= leastRows),
                        window)
                : new PastOfRows(
                        portfolio,
                        Storage.of(portfolio),
                        day -> rowOfDay[day] - portfolio.horizon() + 1,
                        window,
                        MEMORY,
                        leastRows);
    }
}
