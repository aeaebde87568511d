package io.faircap.study.internal.block;

import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.util.List;

/** The word {@code groups}. */
final class GroupsWord extends BlockWord {
    GroupsWord() {
        super(
                "groups",
                "Sub-totals of constituents or of other groups",
                "portfolio { prices 'prices.csv'; groups Tech: ['AAPL', 'AMZN'], Book: ['Tech', 'JPM'] }",
                List.of());
    }

    @Override
    public Keyword.Offer entryValues() {
        return Keyword.Offer.COLUMNS;
    }

    @Override
    public void add(PortfolioDraft draft, List<?> raw) {
        putEntries(raw, draft.groups(), (name, value) -> Given.names("the group " + name, value));
    }
}
