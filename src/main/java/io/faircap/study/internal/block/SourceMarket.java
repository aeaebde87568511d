package io.faircap.study.internal.block;

import static java.util.Objects.requireNonNull;

import io.faircap.input.internal.Loader;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Notices;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Horizon;
import io.faircap.portfolio.internal.book.Market;
import io.faircap.portfolio.internal.book.SameRows;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Reads the names that {@code whatIf} adds from the portfolio's own sources, since only those that are held were read. */
record SourceMarket(List<Source> sources, boolean inUnits, Horizon horizon, Limits limits, Notices notices)
        implements Market {
    @Override
    public Portfolio add(Portfolio window, Portfolio whole, Map<String, Double> amounts) {
        List<String> names = List.copyOf(amounts.keySet());
        Assembly.Read read = Loader.withGaps(sources, names, inUnits, limits, notices);
        GappedTable prices = read.prices();
        GappedTable moves = horizon.periodsOf(read.table(), prices == null ? List.of() : prices.names);
        double[][] columns = SameRows.columns(moves, window, whole);
        int[] places = Names.of(moves.names).indexesOf(names);
        for (int at = 0; at < places.length; at++) {
            double amount = requireNonNull(amounts.get(names.get(at)));
            columns[places[at]] = Arrays.stream(columns[places[at]])
                    .map(move -> amount * move)
                    .toArray();
        }
        return SameRows.plus(window, moves.names, columns);
    }
}
