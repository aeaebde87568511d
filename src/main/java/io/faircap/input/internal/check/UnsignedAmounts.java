package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Sides;
import io.faircap.input.internal.read.ColumnDigest;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import java.util.Arrays;
import java.util.List;

/** Holdings beside an unused column of long and short, or buy and sell, where the amounts do not carry the sign themselves. */
final class UnsignedAmounts {
    private UnsignedAmounts() {}

    static void check(Evidence source) {
        for (ColumnDigest digest :
                source.quantity.isHeld() ? source.table.seen().digests() : List.<ColumnDigest>of()) {
            String name = digest.column.name();
            List<String> sides = digest.values().stream()
                    .filter(value -> Sides.sign(value, name) != 0)
                    .toList();
            List<String> unsigned = digest.shares().stream()
                    .filter(share -> Sides.sign(share.value, name) < 0 && share.sum > 0)
                    .map(share -> share.value)
                    .toList();
            // A lone S or V among other letters is more likely a rating or a class.
            boolean plain = sides.size() == digest.values().size()
                    || (2 * sides.size() > digest.values().size()
                            && sides.stream().anyMatch(side -> side.length() > 1));
            if (plain && !digest.column.is(ColumnWords.OPINION) && !unsigned.isEmpty()) {
                boolean trades =
                        source.dated && !source.options.trades && sides.stream().anyMatch(Sides::isTrade);
                source.warn(
                        name,
                        WarningKind.SIDES,
                        ": the column " + Origin.quote(name) + " was left out, so the lines with "
                                + Origin.quote(unsigned.get(0)) + " are held long. Add side: " + StudyText.of(name)
                                + "."
                                + (trades
                                        ? " If each line is a trade, and not the whole holding, add trades: true too."
                                        : ""));
            } else if (digest.column.is(ColumnWords.SIDE)
                    && digest.values().size() > sides.size()
                    && digest.values().size() > 1
                    && digest.isFew()
                    && !digest.hasSigns()) {
                source.warn(
                        name,
                        WarningKind.SIDES,
                        ": the column " + Origin.quote(name) + " was left out, so the lines with "
                                + Origin.quote(digest.values())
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
                        WarningKind.SIDES,
                        ": the column " + count.quoted()
                                + " has shorts, but no amount is below zero, so they are held long. Give those amounts their sign.");
            }
        }
    }

    private static boolean hasShorts(Column column) {
        return Arrays.stream(column.numbers()).anyMatch(number -> number < 0);
    }
}
