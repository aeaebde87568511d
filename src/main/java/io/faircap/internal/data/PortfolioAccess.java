package io.faircap.internal.data;

import io.faircap.internal.Access;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the engine may do with a portfolio and its timeline, whose types stand above this package. */
public interface PortfolioAccess<P, T> extends Access<P> {
    Matrix matrix(P portfolio);

    P adopt(List<String> names, Matrix matrix);

    P pick(P portfolio, int[] rows);

    @Nullable
    Object book(P portfolio);

    P withHistory(P portfolio, int horizon, @Nullable Object book);

    List<int[]> groupColumns(P portfolio);

    T numbered(int rows);

    LocalDays days(T timeline);

    T withDays(T timeline, LocalDays days);

    RowNotes notes(T timeline);

    T withNotes(T timeline, RowNotes notes);

    P withRowNotes(P portfolio, RowNotes notes);
}
