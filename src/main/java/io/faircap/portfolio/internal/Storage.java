package io.faircap.portfolio.internal;

import io.faircap.internal.Access;
import io.faircap.internal.Lazily;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.PortfolioAccess;
import io.faircap.internal.data.RowGaps;
import io.faircap.internal.data.RowNotes;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The arrays behind a portfolio, which the engine shares and its users never see. */
public final class Storage {
    @SuppressWarnings("unchecked") // As Portfolio grants it.
    static final PortfolioAccess<Portfolio, Timeline> ACCESS =
            (PortfolioAccess<Portfolio, Timeline>) Access.to(Portfolio.class);

    private Storage() {}

    public static Matrix of(Portfolio portfolio) {
        return ACCESS.matrix(portfolio);
    }

    /** Without a copy. */
    public static Portfolio portfolio(List<String> names, Matrix matrix) {
        return ACCESS.adopt(names, matrix);
    }

    /** Some of the rows, in rising order. */
    public static Portfolio rows(Portfolio portfolio, int[] rows) {
        return ACCESS.pick(portfolio, rows);
    }

    /** Undated rows, counted from 1. */
    public static Timeline numbered(int rows) {
        return ACCESS.numbered(rows);
    }

    /** What a plain date means among these rows. */
    public static LocalDays days(Timeline timeline) {
        return ACCESS.days(timeline);
    }

    public static Timeline withDays(Timeline timeline, LocalDays days) {
        return ACCESS.withDays(timeline, days);
    }

    public static RowGaps gaps(Timeline timeline) {
        return notes(timeline).gaps();
    }

    public static RowNotes notes(Timeline timeline) {
        return ACCESS.notes(timeline);
    }

    public static Timeline withNotes(Timeline timeline, RowNotes notes) {
        return ACCESS.withNotes(timeline, notes);
    }

    public static Timeline withGaps(Timeline timeline, RowGaps gaps) {
        return withNotes(timeline, notes(timeline).withGaps(gaps));
    }

    public static Portfolio withGaps(Portfolio portfolio, RowGaps gaps) {
        return ACCESS.withRowNotes(portfolio, notes(portfolio.timeline()).withGaps(gaps));
    }

    /** Lets a table of some constituents know the names of the others. */
    public static Portfolio asPartOf(Portfolio whole, Portfolio part) {
        return ACCESS.withRowNotes(part, notes(part.timeline()).withWholeBook(everHeld(whole)));
    }

    /** Its names, and those of any portfolio that it is a part of. A name may stand twice. */
    public static List<String> everHeld(Portfolio portfolio) {
        List<String> others = notes(portfolio.timeline()).wholeBook();
        List<String> own = portfolio.names();
        return Lazily.list(
                others.size() + own.size(), at -> at < others.size() ? others.get(at) : own.get(at - others.size()));
    }

    public static Optional<Object> book(Portfolio portfolio) {
        return Optional.ofNullable(ACCESS.book(portfolio));
    }

    /** The same rows, as overlapping periods or as what a changing book earned. */
    public static Portfolio withHistory(Portfolio portfolio, int horizon, @Nullable Object book) {
        return ACCESS.withHistory(portfolio, horizon, book);
    }
}
