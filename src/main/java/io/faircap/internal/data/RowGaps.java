package io.faircap.internal.data;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What lies between the rows of a table.
 *
 * @param spanned whether each row covers all the time since the one before, as under {@code missing: 'span'}
 * @param dropped the instants of the rows that were left out for a missing figure, in order
 * @param opened the instant at which the first row's move began, where the source has it
 */
public record RowGaps(boolean spanned, List<Long> dropped, OptionalLong opened) {
    public static final RowGaps NONE = new RowGaps(false, List.of(), OptionalLong.empty());

    public RowGaps alsoDropping(LongStream instants) {
        return new RowGaps(
                spanned,
                Stream.concat(dropped.stream(), instants.boxed()).sorted().toList(),
                opened);
    }
}
