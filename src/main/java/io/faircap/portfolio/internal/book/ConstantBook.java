package io.faircap.portfolio.internal.book;

import io.faircap.internal.data.LocalDays;
import io.faircap.portfolio.Portfolio;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Constant positions, whose past profit and loss is itself the book under past moves. */
final class ConstantBook implements Book {
    private final GappedTable pnl;
    private final int horizon;
    private final int[] columns;
    private final double[] ones;

    ConstantBook(Portfolio portfolio) {
        this.pnl = GappedTable.of("the portfolio", portfolio);
        this.horizon = portfolio.horizon();
        this.columns = IntStream.range(0, portfolio.names().size()).toArray();
        this.ones = Arrays.stream(columns).mapToDouble(column -> 1).toArray();
    }

    @Override
    public Optional<Exposure> at(long instant) {
        int rows = Instants.countThrough(pnl.instants(), instant);
        return rows == 0
                ? Optional.empty()
                : Optional.of(new Exposure(pnl.timeline.label(rows - 1), columns, ones, pnl, columns, rows));
    }

    @Override
    public OptionalLong opening(long end) {
        return Instants.opening(pnl.instants(), end, horizon);
    }

    @Override
    public LocalDays days() {
        return pnl.days();
    }

    @Override
    public long end() {
        return pnl.instants()[pnl.rows() - 1];
    }
}
