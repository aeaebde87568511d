package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Notices;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Market;
import io.faircap.portfolio.internal.book.SameRows;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the names that {@code whatIf} adds from the portfolio's own sources, since only those that are held were read. */
record SourceMarket(
        List<Source> sources,
        @Nullable Calendar calendar,
        boolean inUnits,
        Horizon horizon,
        Limits limits,
        Notices notices)
        implements Market {
    /** Under {@code missing: 'span'}, the names that set the rows. A new name's moves must span the same gaps. */
    record Calendar(List<String> held, Timeline rows, boolean keepsGaps) {}

    @Override
    public Portfolio add(Portfolio window, Portfolio whole, List<Trade> trades) {
        List<String> traded = trades.stream().map(Trade::instrument).distinct().toList();
        List<String> names = calendar == null
                ? traded
                : Stream.concat(calendar.held.stream(), traded.stream())
                        .distinct()
                        .toList();
        Assembly.Read read = Loader.read(
                        sources, names, calendar == null || calendar.keepsGaps, inUnits, limits, notices)
                .withGaps();
        if (calendar != null) {
            requireSameRows(calendar.rows, read.table().timeline, window.timeline(), traded);
        }
        GappedTable prices = read.prices();
        GappedTable moves = horizon.periodsOf(read.table(), prices == null ? List.of() : prices.names);
        Names known = Names.of(moves.names);
        Map<String, double[]> earned = new LinkedHashMap<>();
        for (Trade trade : trades) {
            int column = known.indexOf(trade.instrument());
            double[] own = SameRows.column(moves, column, window, whole);
            double[] sum = earned.computeIfAbsent(
                    Objects.requireNonNullElse(trade.constituent(), moves.names.get(column)),
                    first -> new double[own.length]);
            Arrays.setAll(sum, row -> sum[row] + trade.amount() * own[row]);
        }
        return SameRows.plus(
                window, List.copyOf(earned.keySet()), earned.values().toArray(double[][]::new));
    }

    /** From the row that opens the window to its last. */
    private void requireSameRows(Timeline own, Timeline shared, Timeline window, List<String> traded) {
        int last = own.rowLike(window, window.size() - 1);
        for (int row = Math.max(0, own.rowLike(window, 0) - horizon.rows()); row <= last; row++) {
            if (shared.rowLike(own, row) < 0) {
                throw new FaircapException(
                        "With " + Origin.quote(traded) + ", missing: 'span' would have no row for " + own.label(row)
                                + ", so before and after would not compare. Shorten the window, or give the portfolio a position of 0 in it, so that both keep only the dates that all have.");
            }
        }
    }
}
