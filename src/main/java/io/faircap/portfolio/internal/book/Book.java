package io.faircap.portfolio.internal.book;

import io.faircap.Execution;
import io.faircap.internal.HeapBudget;
import io.faircap.internal.data.LocalDays;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What a portfolio held at each of its closes. Times are {@link Instants}. */
public interface Book {
    static Book of(Portfolio portfolio) {
        return Storage.book(portfolio).map(Book.class::cast).orElseGet(() -> new ConstantBook(portfolio));
    }

    /** The last book that is known by then, under every move that is; empty before the first. */
    Optional<Exposure> at(long instant);

    /** The rows that {@link #at} would give. */
    default int rowsAt(long instant) {
        return at(instant).map(exposure -> exposure.rows).orElse(0);
    }

    /** The most numbers that {@link #at} brings into memory; 0 where all closes share theirs. */
    default long cellsFetched() {
        return 0;
    }

    /** With so few threads that each can hold one book in memory. */
    default Execution fitted(Execution execution) {
        return execution.withThreads(Math.min(execution.threads(), HeapBudget.tablesOf(cellsFetched())));
    }

    /** The last instant before the period whose profit and loss has this date; empty where that is not known. */
    OptionalLong opening(long end);

    /** The last instant at which anything becomes known. */
    long end();

    /** Those of its market. */
    LocalDays days();

    /** The window where a study names none, if the book has one of its own. */
    default OptionalInt window() {
        return OptionalInt.empty();
    }

    /** Why the portfolio's rows are not what the book earned, but only its last window; empty where they are. */
    default Optional<String> whyUntestable() {
        return Optional.empty();
    }
}
