package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;

/** A heading that says that the numbers are of another kind than they are taken for. Their values alone cannot tell. */
final class OtherQuantities {
    /** Fewer cannot show that a column does not wander. */
    private static final int LEAST_ROWS = 30;

    private OtherQuantities() {}

    static void check(Evidence source) {
        String heading = source.amounts.size() == 1 ? source.amounts.get(0).name() : "";
        if (source.quantity.isMoney()) {
            boolean allToDate = ColumnWords.TO_DATE.fits(heading);
            source.judged().forEach(column -> judge(source, column, allToDate ? heading : source.part.name(column)));
        } else if (source.options.has(SourceKeywords.IN_MONEY)) {
            judgeHoldings(source, heading);
        }
    }

    private static void judge(Evidence source, int column, String name) {
        if (ColumnWords.TO_DATE.fits(name) && (source.rows < LEAST_ROWS || source.roughness(column) < 1)) {
            tell(
                    source,
                    name,
                    "may hold sums to date. Give each row's change in their place, or leave the column out.");
        } else if (source.quantity == Quantity.PNL
                && !source.named
                && source.columns > 1
                && ColumnWords.NO_PNL.fits(name)
                && source.range(column).getMin() >= 0) {
            source.leaveOut(name, "never loses, and may be no P&L.");
        }
    }

    private static void judgeHoldings(Evidence source, String heading) {
        boolean units = source.quantity == Quantity.UNITS;
        if (units && ColumnWords.WORTH.fits(heading)) {
            tell(
                    source,
                    heading,
                    "was taken for a number of units. If it is money, write positions in place of units.");
        } else if (!units && ColumnWords.COUNT.fits(heading)) {
            tell(
                    source,
                    heading,
                    "was taken for money. If it counts shares or contracts, write units in place of positions.");
        }
    }

    private static void tell(Evidence source, String name, String finding) {
        source.warn(name, WarningKind.SCALE, ": " + Origin.quote(name) + " " + finding);
    }
}
