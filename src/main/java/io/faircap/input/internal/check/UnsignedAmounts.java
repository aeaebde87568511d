package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Sides;
import io.faircap.input.internal.read.Tally;
import io.faircap.input.internal.source.Doubt;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import java.util.Arrays;
import java.util.List;

/** Holdings beside an unused column of long and short, or buy and sell, where the amounts do not carry the sign themselves. */
final class UnsignedAmounts {
    private UnsignedAmounts() {}

    static void check(Evidence source) {
        for (Tally tally : source.quantity.isHeld() ? source.table.seen().tallies() : List.<Tally>of()) {
            String name = tally.column.name();
            List<String> sides = tally.values().stream()
                    .filter(value -> Sides.sign(value, name) != 0)
                    .toList();
            List<String> unsigned = tally.shares().stream()
                    .filter(share -> Sides.sign(share.value, name) < 0 && share.sum > 0)
                    .map(share -> share.value)
                    .toList();
            // A lone S or V among other letters is more likely a rating or a class.
            boolean plain = sides.size() == tally.values().size()
                    || (2 * sides.size() > tally.values().size()
                            && sides.stream().anyMatch(side -> side.length() > 1));
            if (plain && !tally.column.is(ColumnWords.OPINION) && !unsigned.isEmpty()) {
                boolean trades =
                        source.dated && !source.options.trades && sides.stream().anyMatch(Sides::isTrade);
                source.warn(
                        name,
                        Doubt.SIDES,
                        ": the column " + Origin.quote(name) + " was left out, so the lines with "
                                + Origin.quote(unsigned.get(0)) + " are held long. Add side: " + StudyText.of(name)
                                + "."
                                + (trades
                                        ? " If each line is a trade, and not the whole holding, add trades: true too."
                                        : ""));
            } else if (tally.column.is(ColumnWords.SIDE)
                    && tally.values().size() > sides.size()
                    && tally.values().size() > 1
                    && tally.isFew()
                    && !tally.hasSigns()) {
                source.warn(
                        name,
                        Doubt.SIDES,
                        ": the column " + Origin.quote(name) + " was left out, so the lines with "
                                + Origin.quote(tally.values())
                                + " are all held long. Give the shorts their sign, in the file or with sql:.");
            }
        }
        if (source.quantity.isHeld()
                && source.amounts.size() == 1
                && !source.options.has(SourceKeywords.SIDE)
                && !hasShorts(source.amounts.get(0))) {
            // Statements give a short's sign to its quantity, and may leave it off its worth.
            for (Column count : source.unused.where(ColumnWords.COUNT).where(UnsignedAmounts::hasShorts)) {
                source.warn(
                        Doubt.SIDES,
                        ": the column " + count.quoted()
                                + " has shorts, but no amount is below zero, so they are held long. Give those amounts their sign.");
            }
        }
    }

    private static boolean hasShorts(Column column) {
        return Arrays.stream(column.numbers()).anyMatch(number -> number < 0);
    }
}
