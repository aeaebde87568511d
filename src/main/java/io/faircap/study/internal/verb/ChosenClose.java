package io.faircap.study.internal.verb;

import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.BookWindow;
import java.time.LocalDate;
import java.util.Optional;

/**
 * The book and window that a verb works on.
 *
 * @param book the date of the positions, where they change
 */
record ChosenClose(Portfolio window, Optional<String> book) {
    static final Keyword<LocalDate> ON = Keyword.of(
            "on", "the close whose book and window to use, such as '2020-03-16'; the last without it", Given::date);

    static ChosenClose of(Portfolio portfolio, Arguments arguments, Optional<Integer> window) {
        if (!portfolio.changes() && !arguments.has(ON)) {
            return new ChosenClose(window.map(portfolio::last).orElse(portfolio), Optional.empty());
        }
        BookWindow close = BookWindow.of(portfolio, arguments.get(ON), window);
        return new ChosenClose(close.table(), Optional.of(close.book()).filter(date -> portfolio.changes()));
    }
}
