package io.faircap.estimator.internal.followup;

import io.faircap.estimator.Model;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.BookWindow;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Why the capital moved between two closes. The effect of the positions is the mean of their effect under the first window
 * and under the second, and the market's is the rest. An engine's vectors cannot be put under another window, so there the
 * positions are the names that are new or closed, and the rest is the names that were kept.
 */
public final class Explanation {
    /** At which of the two closes a name is held. */
    public enum Status {
        NEW,
        CLOSED,
        KEPT
    }

    private final BookWindow first;
    private final BookWindow second;
    private final Change.Side before;
    private final Change.Side after;
    private final Change change;

    public Explanation(Model model, Portfolio portfolio, BookWindow first, BookWindow second) {
        this.first = first;
        this.second = second;
        this.before = side(model, first);
        this.after = side(model, second);
        this.change = new Change(model, portfolio, before, after, positions(model, portfolio));
    }

    private ToDoubleFunction<String> positions(Model model, Portfolio portfolio) {
        if (!portfolio.changes()) {
            return name -> 0;
        }
        if (isByStatus()) {
            return name -> status(name) == Status.KEPT ? 0 : after.capital(name) - before.capital(name);
        }
        Change.Side newBookThen = side(model, second.underWindowOf(first));
        Change.Side oldBookNow = side(model, first.underWindowOf(second));
        return name ->
                (newBookThen.capital(name) - before.capital(name) + (after.capital(name) - oldBookNow.capital(name)))
                        / 2;
    }

    private static Change.Side side(Model model, BookWindow book) {
        return Change.Side.of(model, book.isEmpty() ? Optional.empty() : Optional.of(book.table()));
    }

    public Change change() {
        return change;
    }

    public BookWindow first() {
        return first;
    }

    public BookWindow second() {
        return second;
    }

    /** Whether the change is split by new, closed and kept names. */
    public boolean isByStatus() {
        return first.isStored();
    }

    public Status status(String constituent) {
        return !before.names().contains(constituent)
                ? Status.NEW
                : after.names().contains(constituent) ? Status.KEPT : Status.CLOSED;
    }

    /** The change of the names that have this status. */
    public double changeOf(Status status) {
        return Change.sum(
                        "",
                        change.constituents().stream()
                                .filter(line -> status(line.name()) == status)
                                .toList())
                .change();
    }
}
