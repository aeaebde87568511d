package io.faircap.portfolio.internal.book;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.Storage;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A portfolio's book at one close, as constant positions under the moves up to that close. */
public final class BookWindow {
    private final Portfolio portfolio;
    private final Exposure exposure;
    private final long close;

    private BookWindow(Portfolio portfolio, Exposure exposure, long close) {
        this.portfolio = portfolio;
        this.exposure = exposure;
        this.close = close;
    }

    /** Without a day, the last close. Without a window, every row since all the names held have had values. */
    public static BookWindow of(Portfolio portfolio, Optional<LocalDate> day, Optional<Integer> window) {
        Book book = Book.of(portfolio);
        long close = day.map(date -> checkedClose(portfolio, book, date)).orElseGet(book::end);
        Exposure all = book.at(close)
                .orElseThrow(() -> new FaircapException("The portfolio has no " + (portfolio.changes() ? "book" : "row")
                        + " yet at the close of " + book.days().dayOf(close) + "."));
        return new BookWindow(portfolio, window.map(all::last).orElseGet(all::sinceAllListed), close);
    }

    private static long checkedClose(Portfolio portfolio, Book book, LocalDate day) {
        if (!portfolio.timeline().isDated() && !(book instanceof ScenarioBook)) {
            throw new FaircapException("The portfolio has no dates, so it has no close of " + day + ".");
        }
        if (day.isAfter(book.days().dayOf(book.end()))) {
            throw new FaircapException(
                    "The portfolio ends on " + book.days().dayOf(book.end()) + ", so it has no close of " + day + ".");
        }
        return book.days().closeOf(day);
    }

    /** Where a book has earned nothing yet, its last window stands in for the portfolio's rows. */
    static Portfolio standIn(Book book, List<String> names, int horizon) {
        Exposure last = book.at(book.end()).orElseThrow().sinceAllListed();
        Matrix held = last.matrix();
        double[] values = new double[Checks.cells(last.rows, names.size())];
        for (int row = 0; row < last.rows; row++) {
            for (int place = 0; place < last.held.length; place++) {
                values[row * names.size() + last.held[place]] = held.get(row, place);
            }
        }
        return Storage.withHistory(
                last.labelled(Storage.portfolio(names, Matrix.adopt(values, last.rows, names.size()))), horizon, book);
    }

    /** The last date of the window, or of the book if that is later. */
    public String close() {
        if (isStored()) {
            return exposure.book;
        }
        String last = exposure.timeline().label(exposure.rows - 1);
        return last.compareTo(exposure.book) > 0 ? last : exposure.book;
    }

    /** The date of the book. */
    public String book() {
        return exposure.book;
    }

    public int rows() {
        return exposure.rows;
    }

    /** Whether the book is an engine's vectors, which cannot be put under another close's moves. */
    public boolean isStored() {
        return portfolio.changes() && Book.of(portfolio) instanceof ScenarioBook;
    }

    public boolean isEmpty() {
        return exposure.held.length == 0;
    }

    /** This book under the window of another close. */
    public BookWindow underWindowOf(BookWindow other) {
        return new BookWindow(portfolio, exposure.underRowsOf(other.exposure), other.close);
    }

    /** The names held, with the groups that they are in. */
    public Portfolio table() {
        if (!portfolio.changes()) {
            int end = Instants.countThrough(Instants.of(portfolio.timeline()), close);
            return portfolio.slice(end - exposure.rows, end);
        }
        if (isEmpty()) {
            throw new FaircapException(
                    "The book of " + exposure.book + " holds nothing. Name an earlier close with on:.");
        }
        Portfolio table = exposure.labelled(Storage.portfolio(
                Arrays.stream(exposure.held).mapToObj(portfolio.names()::get).toList(), exposure.matrix()));
        return Storage.asPartOf(
                portfolio, Storage.withHistory(GroupColumns.copy(portfolio, table), portfolio.horizon(), null));
    }
}
