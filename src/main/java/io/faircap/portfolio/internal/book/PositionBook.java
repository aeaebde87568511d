package io.faircap.portfolio.internal.book;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Notices;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Amounts or units that change from close to close, under the market's past moves. */
public final class PositionBook implements Book {
    private final GappedTable holdings;
    private final long[] closes;
    private final long lastRow;
    private final RowOpenings openings;
    private final GappedTable moves;
    private final @Nullable GappedTable prices;
    private final int horizon;

    /** For each column of the holdings, its column in the market. */
    private final int[] sources;

    /** The same among the prices; -1 where the holdings are amounts as they stand. */
    private final int[] priceColumns;

    private final @Nullable Sharing sharing;

    private PositionBook(Holdings held, GappedTable market, @Nullable GappedTable prices, Horizon horizon) {
        this.holdings = held.amounts;
        this.closes = Instants.closes(holdings.timeline, market.days());
        this.lastRow = market.instants()[market.rows() - 1];
        this.openings = new RowOpenings(market.timeline, closes);
        this.moves = horizon.periodsOf(market, prices == null ? List.of() : prices.names);
        this.prices = prices;
        this.horizon = horizon.rows();
        this.sharing = held.isShared() ? new Sharing(held, Names.of(market.names)) : null;
        this.sources = sharing == null ? Names.of(market.names).indexesOf(held.instruments) : sharing.sources;
        Names priced = Names.of(prices == null ? List.of() : prices.names);
        this.priceColumns = Arrays.stream(sources)
                .map(source -> priced.find(market.names.get(source)).orElse(-1))
                .toArray();
    }

    /**
     * The portfolio of what the books earned.
     *
     * @param market the move of one unit of amount
     * @param prices where the holdings are units: the last price known at each row, of the names whose moves are returns
     */
    public static Portfolio portfolio(
            Holdings holdings,
            GappedTable market,
            @Nullable GappedTable prices,
            Horizon horizon,
            boolean ofTrades,
            Notices notices) {
        PositionBook book = new PositionBook(holdings, market, prices, horizon);
        Staleness.ofPositions(holdings.amounts, market, book.openings, ofTrades, notices);
        return book.realised();
    }

    private Portfolio realised() {
        List<String> names = sharing != null
                ? sharing.constituents
                : Arrays.stream(sources).mapToObj(moves.names::get).toList();
        int first = firstEarning();
        if (first == moves.rows()) {
            return BookWindow.standIn(this, names, horizon);
        }
        double[] values = new double[Checks.cells(moves.rows() - first, names.size())];
        for (int row = first; row < moves.rows(); row++) {
            Exposure book = at(opening(moves.instants()[row]).orElseThrow()).orElseThrow();
            for (int source : book.sources) {
                requireMove(row, source, book);
            }
            double[] earned = new double[book.held.length];
            book.fillHeld(row, 1, earned);
            for (int place = 0; place < earned.length; place++) {
                values[(row - first) * names.size() + book.held[place]] = earned[place];
            }
        }
        Portfolio table = Storage.portfolio(names, Matrix.adopt(values, moves.rows() - first, names.size()))
                .withTimeline(Instants.range(moves.timeline, first, moves.rows()));
        return Storage.withHistory(table, horizon, this);
    }

    private int firstEarning() {
        int row = 0;
        while (row < moves.rows() && opening(moves.instants()[row]).orElse(Long.MIN_VALUE) < closes[0]) {
            row++;
        }
        return row;
    }

    private void requireMove(int row, int source, Exposure book) {
        if (Double.isNaN(moves.get(row, source))) {
            throw new FaircapException(moves.lacks(row, source) + ", but the book of " + book.book + " holds it. "
                    + (row > moves.lastValue(source)
                            ? "If it was delisted, give it a last price, and end the position in a book of that date."
                            : row < moves.firstValue(source)
                                    ? "Its history starts later. Start the positions later too, with from:, or give it another's with proxy:."
                                    : "Mend the gap, or add missing: 'drop' to leave its rows out."));
        }
    }

    @Override
    public Optional<Exposure> at(long instant) {
        int book = Instants.countThrough(closes, instant) - 1;
        if (book < 0) {
            return Optional.empty();
        }
        int priced = prices == null ? 0 : Instants.countThrough(prices.instants(), instant) - 1;
        int rows = Instants.countThrough(moves.instants(), instant);
        if (sharing != null) {
            IntToDoubleFunction amount = column -> holdings.get(book, column) == 0
                    ? 0
                    : holdings.get(book, column) * price(priced, priceColumns[column], book);
            return Optional.of(sharing.exposure(label(book, priced), amount, moves, rows));
        }
        int[] held = new int[sources.length];
        int[] heldSources = new int[sources.length];
        double[] amounts = new double[sources.length];
        int count = 0;
        for (int column = 0; column < sources.length; column++) {
            double size = holdings.get(book, column);
            if (size != 0) {
                held[count] = column;
                heldSources[count] = sources[column];
                amounts[count++] = size * price(priced, priceColumns[column], book);
            }
        }
        return Optional.of(new Exposure(
                label(book, priced),
                Arrays.copyOf(held, count),
                amounts,
                moves,
                Arrays.copyOf(heldSources, count),
                rows));
    }

    /** Units are worth something new at each price. */
    private String label(int book, int priced) {
        return prices != null && priced >= 0 && prices.instants()[priced] > closes[book]
                ? prices.timeline.label(priced)
                : holdings.timeline.label(book);
    }

    private double price(int row, int source, int book) {
        if (prices == null || source < 0) {
            return 1;
        }
        if (row < 0 || Double.isNaN(prices.get(row, source))) {
            throw new FaircapException(prices.origin + " has no price of '" + prices.names.get(source)
                    + "' yet when the book of " + label(book, row)
                    + " holds it. Give the units as a dated table that starts once it has one.");
        }
        return prices.get(row, source);
    }

    @Override
    public OptionalLong opening(long end) {
        return openings.of(end, horizon);
    }

    @Override
    public LocalDays days() {
        return moves.days();
    }

    @Override
    public long end() {
        return Math.max(closes[closes.length - 1], lastRow);
    }

    @Override
    public Optional<String> whyUntestable() {
        return firstEarning() < moves.rows()
                ? Optional.empty()
                : Optional.of("The first book is of " + holdings.timeline.label(0) + ", and " + moves.origin
                        + " has no " + (horizon == 1 ? "row" : "whole period") + " after it");
    }
}
