package io.faircap.input.internal.join;

import io.faircap.FaircapException;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import java.util.BitSet;
import java.util.List;

/**
 * The joined rows that become profit and loss. The {@code from:}, {@code to:} and {@code last:} of any source bound
 * them all, since a portfolio has one set of dates.
 */
public final class Period {
    public final BitSet rows = new BitSet();

    /** How many rows within the period {@code missing: 'drop'} took out. */
    public final int dropped;

    public Period(Join join) {
        int first = join.hasPrices() ? 1 : 0;
        int end = join.rows;
        if (first == end) {
            throw new FaircapException(join.shownAs() + " has one row of prices, and a return takes two.");
        }
        int last = Integer.MAX_VALUE;
        for (Part part : join.parts) {
            ReadOptions options = part.options;
            LocalDays own = part.table.rows().days;
            if ((options.from != null || options.to != null) && !join.isDated()) {
                throw part.origin.refusal("has no dates, so from: and to: cannot apply. Use last:, or say how"
                        + " its dates are written with dateFormat:.");
            }
            first = options.from == null ? first : Math.max(first, join.firstRowOf(own.startOf(options.from)));
            end = options.to == null ? end : Math.min(end, join.firstRowOf(own.startOf(options.to.plusDays(1))));
            last = options.last == null ? last : Math.min(last, Checks.atLeast(1, options.last, "last"));
        }
        if (first >= end) {
            throw new FaircapException("No row of " + join.shownAs() + " is left by from: and to:. The "
                    + (join.hasPrices() ? "returns run from " + join.label(1) : "dates run from " + join.label(0))
                    + " to " + join.label(join.rows - 1) + ".");
        }
        List<Part> dropping = join.parts.stream()
                .filter(part -> part.options.missing == ReadOptions.Missing.DROP)
                .toList();
        if (join.keepsGaps) {
            dropping.forEach(part -> part.allowLateAndEarlyEnds(join.rows));
        }
        int kept = dropping.isEmpty() ? Math.min(last, end - first) : 0;
        int row = end - kept;
        rows.set(row, end);
        while (row > first && kept < last) {
            row--;
            if (isComplete(dropping, row)) {
                rows.set(row);
                kept++;
            }
        }
        dropped = end - row - kept;
        if (kept == 0) {
            throw new FaircapException("missing: 'drop' leaves no row of " + join.shownAs() + ", as values are missing"
                    + " in " + MissingCells.byColumn(dropping, row - (join.hasPrices() ? 1 : 0), end)
                    + ". Choose the columns to use with columns:.");
        }
        if (kept < last && last != Integer.MAX_VALUE) {
            throw new FaircapException("last: " + last + " asks for more than the "
                    + Phrases.count(kept, join.hasPrices() ? "return" : "row") + " that " + join.shownAs()
                    + " can give. Lower it, or remove it.");
        }
    }

    private static boolean isComplete(List<Part> dropping, int row) {
        for (int at = 0; at < dropping.size(); at++) {
            if (dropping.get(at).lacksValue(row)) {
                return false;
            }
        }
        return true;
    }

    public int first() {
        return rows.nextSetBit(0);
    }

    public int last() {
        return rows.length() - 1;
    }

    /** The first row in use from this one on, or -1. */
    public int next(int row) {
        return rows.nextSetBit(row);
    }
}
