package io.faircap.input.internal.cell;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where a line's date stands, and how it is written.
 *
 * @param parts the date alone, the date and the time of day, or year, month and perhaps day
 * @param numeric how to read a date that looks like a number
 * @param order of day and month. It may take the whole column to tell, so it is only asked for where a date needs it
 */
public record DateForm(
        ColumnList parts,
        boolean yearMonthDay,
        @Nullable NumericDate numeric,
        @Nullable DatePattern pattern,
        Supplier<DateText.Order> order) {
    public Column column() {
        return parts.get(0);
    }
}
