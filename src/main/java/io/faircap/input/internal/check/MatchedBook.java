package io.faircap.input.internal.check;

import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.data.RoundedSum;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/** A total that is only the rounding of its parts. Its worst rows are then chance, and so is its split. */
final class MatchedBook {
    private MatchedBook() {}

    static void check(Join join, Period period) {

        PrimitiveIterator.OfInt rows = period.rows.stream().iterator();
        if (join.parts.stream().allMatch(part -> part.quantity.isMoney())
                && RoundedSum.cancel(period.rows.cardinality(), next -> earned(join, rows.nextInt()))) {
            join.warn(
                    WarningKind.MATCHED,
                    join.shownAs()
                            + ": the constituents cancel in every row but for their rounding, as in a matched book."
                            + " Such a total has no risk to split, so use each one's stand-alone capital, or keep one side with columns:.");
        }
    }

    private static double[] earned(Join join, int row) {
        return join.parts.stream()
                .flatMapToDouble(part -> IntStream.range(0, part.columns.length)
                        .mapToDouble(column -> (part.quantity == Quantity.LOSSES ? -1 : 1) * part.get(row, column)))
                .toArray();
    }
}
