package io.faircap.input.internal.join;

import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.source.Origin;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of a source, on the rows of the join. */
public final class Series {
    public final Part part;
    public final int column;

    /** Whether it is prices whose moves are returns, and not differences. */
    public final boolean hasReturnsOfPrices;

    /** The rows of its first and last value. Without any, the first comes after the last. */
    public final int first;

    public final int last;

    @Nullable
    Series proxy;

    boolean isOnlyProxy;
    private final Join join;
    private final boolean hasTerms;
    private long usualStep = -1;

    Series(Join join, Part part, int column) {
        this.join = join;
        this.part = part;
        this.column = column;
        hasReturnsOfPrices = part.isPrices() && !part.options.isAbsolute(part.name(column));
        hasTerms = !part.table.seen().terms().isIdle();
        first = next(0);
        int end = join.rows - 1;
        while (end >= 0 && !has(end)) {
            end--;
        }
        last = end;
    }

    public String name() {
        return part.name(column);
    }

    public @Nullable Series proxy() {
        return proxy;
    }

    /** Whether it was read only to stand in for another, and is not held itself. */
    public boolean isOnlyProxy() {
        return isOnlyProxy;
    }

    public boolean has(int row) {
        return row >= 0 && !Flaws.isMissing(part.get(row, column));
    }

    /** The last row up to this one that has a value, or -1. */
    public int latest(int row) {
        int found = row < first ? -1 : Math.min(row, last);
        while (found >= 0 && !has(found)) {
            found--;
        }
        return found;
    }

    /** The first from this one on, or the number of rows. */
    public int next(int row) {
        int found = row;
        while (found < join.rows && !has(found)) {
            found++;
        }
        return found;
    }

    /** Whether the row lies between its first value and its last. */
    boolean isListed(int row) {
        return row >= first && row <= last;
    }

    /** The median time from one value to the next, in seconds; 0 for fewer than two values. */
    public long usualStep() {
        if (usualStep < 0) {
            long[] times = IntStream.rangeClosed(first, last)
                    .filter(this::has)
                    .mapToLong(join::time)
                    .toArray();
            long[] steps = IntStream.range(1, times.length)
                    .mapToLong(at -> times[at] - times[at - 1])
                    .sorted()
                    .toArray();
            usualStep = steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
        }
        return usualStep;
    }

    /** Whether both rows have a price, and these are of different contracts. */
    public boolean rolls(int earlier, int row) {
        return hasTerms
                && has(earlier)
                && has(row)
                && part.table
                        .seen()
                        .terms()
                        .differInContract(part.stored(earlier), part.stored(row), part.columns[column]);
    }

    /** What is paid out after the earlier row, up to and on the other. */
    public double income(int earlier, int row) {
        double sum = 0;
        for (int at = earlier + 1; hasTerms && at <= row; at++) {
            double paid = part.has(at) ? part.table.seen().terms().income(part.stored(at), part.columns[column]) : 0;
            if (Double.isNaN(paid)) {
                throw part.origin.refusal(
                        Flaws.line(paid),
                        "the income of " + Origin.quote(name()) + " "
                                + part.table.flaws().explanation(paid));
            }
            sum += paid;
        }
        return sum;
    }
}
