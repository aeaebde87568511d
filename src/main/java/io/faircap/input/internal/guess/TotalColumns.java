package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Remarks;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Leaves out a column that is called a total, and is one. The checks judge those that stay.
 *
 * @param lines gives each row's line
 */
public record TotalColumns(StoredNumbers cells, int rows, IntUnaryOperator lines, Origin origin, Remarks remarks) {
    public List<Constituent> kept(List<Constituent> all, Quantity quantity) {
        List<Constituent> parts =
                all.stream().filter(column -> !isCalledTotal(column)).toList();
        return parts.isEmpty() || parts.size() == all.size() || quantity == Quantity.LIMITS
                ? all
                : all.stream()
                        .filter(column -> !isCalledTotal(column) || !isSum(column, all, parts, quantity))
                        .toList();
    }

    private static boolean isCalledTotal(Constituent column) {
        return ColumnWords.TOTAL.fits(column.name());
    }

    private boolean isSum(Constituent total, List<Constituent> all, List<Constituent> parts, Quantity quantity) {
        SumFit best = new SumFit(0, 0, 0, -1);
        for (List<Constituent> terms : List.of(parts, neighbours(all, total, -1), neighbours(all, total, 1))) {
            SumFit fit = SumFit.of(cells, rows, new int[] {total.index()}, Constituent.indexes(terms));
            if (fit.isSum()) {
                remarks.leftOut("the column " + Origin.quote(total.name()) + ", which is the sum of "
                        + (terms.size() == parts.size() ? "the others" : Phrases.list(Constituent.names(terms))));
                return true;
            }
            best = fit.matching() > best.matching() ? fit : best;
        }
        if (quantity != Quantity.PRICES && best.matching() > best.differing()) {
            throw origin.refusal(
                    lines.applyAsInt(best.firstDiffering()),
                    "the column " + Origin.quote(total.name()) + " is the sum of the others in "
                            + Phrases.count(best.matching(), "row") + ", but not in "
                            + Phrases.grouped(best.differing())
                            + ", such as this. Correct the file, or name the constituents with columns:.");
        }
        return false;
    }

    /** The columns on one side of a sub-total, up to the next total. */
    private static List<Constituent> neighbours(List<Constituent> all, Constituent total, int step) {
        List<Constituent> side = new ArrayList<>();
        for (int at = all.indexOf(total) + step;
                at >= 0 && at < all.size() && !isCalledTotal(all.get(at));
                at += step) {
            side.add(step < 0 ? 0 : side.size(), all.get(at));
        }
        return side;
    }
}
