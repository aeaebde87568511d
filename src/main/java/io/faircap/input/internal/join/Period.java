package io.faircap.input.internal.join;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The joined rows that become profit and loss. The {@code from:}, {@code to:} and {@code last:} of any source bound
 * them all, since a portfolio has one set of dates.
 */
public final class Period {
    /** Longer than Easter or Christmas closes a market. */
    public static final long LONGEST_BREAK = 6L * Times.DAY;

    public final BitSet rows = new BitSet();

    /** How many rows within the period {@code missing: 'drop'} took out, or under 'span' a change of contract. */
    public final int dropped;

    /** Which those are. */
    public final BitSet incomplete = new BitSet();

    /** The joined row after the last that {@code to:} allows. */
    public final int end;

    private final Join join;
    private final @Nullable CommonDates common;

    public Period(Join join) {
        this.join = join;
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
        this.end = end;
        common = join.parts.stream().anyMatch(part -> part.options.missing == ReadOptions.Missing.SPAN)
                ? new CommonDates(join)
                : null;
        List<Part> dropping = join.parts.stream()
                .filter(part -> spans() || part.options.missing == ReadOptions.Missing.DROP)
                .toList();
        first = common == null ? first : Math.max(first, common.firstWhole);
        int kept = dropping.isEmpty() ? Math.min(last, end - first) : 0;
        int row = end - kept;

        rows.set(row, end);
        while (row > first && kept < last) {
            row--;
            if (common == null || common.rows.get(row)) {
                rows.set(row, isComplete(dropping, row));
                kept += rows.get(row) ? 1 : 0;
                incomplete.set(row, !rows.get(row));
            }
        }
        dropped = incomplete.cardinality();
        if (kept == 0 && spans()) {
            throw new FaircapException("missing: 'span' leaves no row of " + join.shownAs()
                    + (dropped > 0 ? ", since a contract changes in each." : " between from: and to:."));
        }
        if (kept == 0) {
            throw new FaircapException("missing: 'drop' leaves no row of " + join.shownAs() + ", as values are missing"
                    + " in " + MissingCells.byColumn(dropping, row - (join.hasPrices() ? 1 : 0), end)
                    + ". Choose the columns to use with columns:"
                    + (join.isDated() ? ", or write missing: 'span' if their calendars differ." : "."));
        }
        if (kept < last && last != Integer.MAX_VALUE) {
            throw new FaircapException("last: " + last + " asks for more than the "
                    + Phrases.count(kept, join.hasPrices() ? "return" : "row") + " that " + join.shownAs()
                    + " can give. Lower it, or remove it.");
        }
    }

    private boolean isComplete(List<Part> dropping, int row) {
        for (Part part : dropping) {
            for (Series series : part.series()) {
                Series proxy = series.proxy;
                boolean lacks = proxy == null
                        ? hasGap(series, row)
                        : !hasMove(series, row) && !hasMove(proxy, row) && (hasGap(series, row) || hasGap(proxy, row));
                if (lacks && !series.isOnlyProxy) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the row's move lacks a value. A book that changes needs none before a name is listed, or after. */
    private boolean hasGap(Series series, int row) {
        return isGap(series, row) || (series.part.isPrices() && (isGap(series, opening(row)) || rolls(series, row)));
    }

    private boolean isGap(Series series, int row) {
        return !series.has(valueRow(series, row)) && (!join.keepsGaps || series.isListed(row));
    }

    public boolean rolls(Series series, int row) {
        return series.rolls(valueRow(series, opening(row)), valueRow(series, row));
    }

    /** Whether a series has all that its move on this row takes. */
    public boolean hasMove(Series series, int row) {
        return series.has(valueRow(series, row))
                && (series.part.isPrices()
                        ? series.has(valueRow(series, opening(row))) && !rolls(series, row)
                        : common == null || common.covers(series, opening(row)));
    }

    /** Whether a row may cover several of the join's. */
    public boolean spans() {
        return common != null;
    }

    /** The joined row after which a row's period begins; -1 before the first. */
    public int opening(int row) {
        return common == null ? row - 1 : common.rows.previousSetBit(row - 1);
    }

    /** The row with a series' last value in the period that ends on this one. */
    public int valueRow(Series series, int row) {
        return common == null ? row : common.valueRow(series, row);
    }

    /** The rows on which a period opens or ends, from the first to the last in use. */
    public IntStream closes() {
        return IntStream.rangeClosed(opening(first()), last()).filter(row -> common == null || common.rows.get(row));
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
