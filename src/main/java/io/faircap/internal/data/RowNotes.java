package io.faircap.internal.data;

import java.time.LocalDate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a table's rows beside their order.
 *
 * @param night the close at which the rows were stored as scenarios
 * @param ids each undated row's id in its source, by the row's number; null for a row that has none
 */
public record RowNotes(RowGaps gaps, @Nullable LocalDate night, IntFunction<@Nullable String> ids) {
    public static final RowNotes NONE = new RowNotes(RowGaps.NONE, null, number -> null);

    public RowNotes withGaps(RowGaps between) {
        return new RowNotes(between, night, ids);
    }

    public RowNotes withNight(LocalDate stored) {
        return new RowNotes(gaps, stored, ids);
    }

    public RowNotes withIds(IntFunction<@Nullable String> byNumber) {
        return new RowNotes(gaps, night, byNumber);
    }
}
