package io.faircap.study.internal.block;

import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.util.List;

/** The word {@code positions}. */
final class PositionsWord extends BlockWord {
    PositionsWord() {
        super(
                "positions",
                "The money held in each column; the others are left out",
                "portfolio { prices 'prices.csv'; positions AAPL: 1_000_000, JPM: -500_000 }",
                List.of());
    }

    @Override
    public Keyword.Offer entryNames() {
        return Keyword.Offer.COLUMNS;
    }

    @Override
    public void add(PortfolioDraft draft, List<?> raw) {
        putEntries(raw, draft.positions(), (name, value) -> Given.number("The position in " + name, value));
    }
}
