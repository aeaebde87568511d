package io.faircap.input.internal.pnl;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.internal.Checks;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import java.util.Arrays;

/** The books that some trades leave at the close of each of their dates. */
public final class TradeBooks {
    private TradeBooks() {}

    public static GappedTable of(Assembly.Read read, ReadOptions options) {
        GappedTable trades = read.table();
        int width = trades.names.size();
        long[] dates = trades.timeline.isDated() ? Instants.of(trades.timeline) : new long[] {Exchange.LATEST};
        int first = first(trades, dates, options);
        double[] books = new double[Checks.cells(dates.length - first, width)];
        for (int column = 0; column < width; column++) {
            String name = trades.names.get(column);
            String code = read.currencies().get(name);
            Exchange.Rate rate =
                    code == null ? null : requireNonNull(options.exchange).rate(code);
            double held = 0;
            double gross = 0;
            for (int row = 0; row < dates.length; row++) {
                double trade = trades.get(row, column);
                if (Double.isNaN(trade)) {
                    throw new FaircapException(trades.origin + " has no amount for a trade in '" + name + "'"
                            + (trades.timeline.isDated() ? " on " + trades.timeline.label(row) : "")
                            + ". If an empty cell is no trade, add missing: 'zero'.");
                }
                gross += Math.abs(trade);
                // 0.1 and 0.2 are closed by 0.3.
                held = Rounding.tidy(held + trade, gross);
                if (row >= first && held != 0) {
                    long close = dates[row] == Exchange.LATEST ? dates[row] : Times.close(dates[row]);
                    books[(row - first) * width + column] =
                            held * (rate == null ? 1 : rate.required(close, trades.origin, name));
                }
            }
        }
        if (!trades.timeline.isDated()) {
            return new GappedTable(trades.origin, trades.names, trades.timeline, books);
        }
        long[] kept = Arrays.copyOfRange(dates, first, dates.length);
        kept[0] = options.from == null ? kept[0] : Math.max(kept[0], Times.of(options.from));
        return new GappedTable(trades.origin, trades.names, Timeline.ofEpochSeconds(kept), books);
    }

    /** The book that stands when from: begins, or the first of the last so many. */
    private static int first(GappedTable trades, long[] dates, ReadOptions options) {
        if (!trades.timeline.isDated() && (options.from != null || options.last != null)) {
            throw new FaircapException(trades.origin + " has no dates, so from: and last: cannot apply.");
        }
        int standing =
                options.from == null ? 0 : RowIndex.firstAtOrAfter(dates, dates.length, Times.of(options.from) + 1) - 1;
        return Math.max(0, Math.max(standing, options.last == null ? 0 : dates.length - options.last));
    }
}
