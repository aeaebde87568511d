package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.Sides;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;

/** Each date of a table of holdings is the whole book. One that lists only the changes, or has lost a line, would be read as selling out. */
final class ChangesAsBooks {
    private static final double STEADY = 0.25;

    private ChangesAsBooks() {}

    static void check(Evidence source) {
        if (!source.quantity.isHeld() || source.options.trades || !source.dated) {
            return;
        }
        Part part = source.part;
        long held = 0;
        long dropped = 0;
        long steady = 0;
        long holes = 0;
        String first = "";
        for (int row = source.period.first() + 1; row <= source.period.last(); row++) {
            for (int column = 0; column < source.columns; column++) {
                boolean before = Math.abs(part.get(row - 1, column)) > 0;
                boolean gone = before && !part.isWritten(row, column);
                held += before ? 1 : 0;
                steady += Math.abs(part.get(row, column) / part.get(row - 1, column) - 1) < STEADY ? 1 : 0;
                dropped += gone ? 1 : 0;
                if (gone && row < source.period.last() && Math.abs(part.get(row + 1, column)) > 0 && holes++ == 0) {
                    first = Origin.quote(part.name(column)) + " on " + source.join.label(row);
                }
            }
        }
        boolean bought = source.stated(SourceKeywords.SIDE)
                .has(side -> side.cells().stream().anyMatch(Sides::isTrade));
        // Some exchanges call any business day a trade date, but a book changes little from one to the next.
        boolean traded =
                2 * steady < held && !source.hasWarned(WarningKind.SIDES) && source.index.has(ColumnWords.TRADE_DATE);
        if ((bought || traded) && source.join.rows > 1 && !source.options.has(SourceKeywords.TRADES)) {
            source.ask(
                    (bought ? " has purchases and sales" : " has the dates of trades")
                            + ", but each date was taken for the whole book. If each line is a trade, add trades: true; if not, trades: false.");
        } else if (dropped > 1 && 2 * dropped > held) {
            source.warn(
                    WarningKind.SIDES,
                    " has few names on each date, and mostly others than on the date before. Each date is the whole book, so the rest were not held then."
                            + " If each line is a trade, add trades: true.");
        } else if (holes > 0 && !source.options.sum) {
            source.warn(
                    WarningKind.GAPS,
                    " has no amount of " + first + ", though it has one on the dates before and after"
                            + (holes == 1 ? "" : " (the first of " + Phrases.grouped(holes) + " such gaps)")
                            + ". Each date is the whole book, so it was not held then.");
        }
    }
}
