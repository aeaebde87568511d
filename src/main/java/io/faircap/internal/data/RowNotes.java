package io.faircap.internal.data;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a table's rows beside their order.
 *
 * @param night the close at which the rows were stored as scenarios
 * @param ids each undated row's id in its source, by the row's number; null for a row that has none
 * @param wholeBook where the table is one close's book, or a part of one, the names of the portfolio that it is taken from
 */
public record RowNotes(
        RowGaps gaps, @Nullable LocalDate night, IntFunction<@Nullable String> ids, List<String> wholeBook) {
    public static final RowNotes NONE = new RowNotes(RowGaps.NONE, null, number -> null, List.of());

    public RowNotes withGaps(RowGaps between) {
        return new RowNotes(between, night, ids, wholeBook);
    }

    public RowNotes withNight(LocalDate stored) {
        return new RowNotes(gaps, stored, ids, wholeBook);
    }

    public RowNotes withIds(IntFunction<@Nullable String> byNumber) {
        return new RowNotes(gaps, night, byNumber, wholeBook);
    }

    public RowNotes withWholeBook(List<String> names) {
        return new RowNotes(gaps, night, ids, names);
    }
}
