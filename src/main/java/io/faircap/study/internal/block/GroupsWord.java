package io.faircap.study.internal.block;

import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.internal.keyword.Signature;
import java.util.List;
import java.util.Map;

/** The word {@code groups}. */
final class GroupsWord extends BlockWord {
    GroupsWord() {
        super(
                "groups",
                "Sub-totals of constituents or of other groups, listed or from a file with a column for each layer",
                "portfolio { prices 'prices.csv'; groups Tech: ['AAPL', 'AMZN'], Book: ['Tech', 'JPM'] }",
                List.of());
    }

    @Override
    public Keyword.Offer entryValues() {
        return Keyword.Offer.COLUMNS;
    }

    @Override
    public void add(PortfolioDraft draft, List<?> raw) {
        Object last = raw.isEmpty() ? null : raw.get(raw.size() - 1);
        if (QueryKeywords.readsAsQuery(last)) {
            Arguments arguments = QueryKeywords.withSource(new OfFile(), raw);
            draft.addHierarchy(
                    draft.session().source(Quantity.PNL, arguments.values().get(0), arguments));
            return;
        }
        if (Given.isPath(last)
                && (raw.size() == 1
                        || (raw.size() == 2
                                && raw.get(0) instanceof Map<?, ?> options
                                && (hasOnlyFileOptions(options)
                                        || String.valueOf(last).matches("(?i).*\\.(csv|tsv|txt|xlsx?|parquet)"))))) {
            draft.addHierarchy(draft.session().source(Quantity.PNL, last, Arguments.of(new OfFile(), raw, 1)));
            return;
        }
        putEntries(raw, draft.groups(), (name, value) -> Given.names("the group " + name, value));
    }

    /** In {@code groups G: 'FX', 'Rates'} the last value is no path, but a name that lacks its brackets. */
    private static boolean hasOnlyFileOptions(Map<?, ?> options) {
        return Keyword.names(SourceKeywords.OF_HIERARCHIES)
                .containsAll(Given.named(options).keySet());
    }

    /** The word beside a path, where its names are options and not groups. */
    private static final class OfFile implements Signature {
        @Override
        public String name() {
            return "groups";
        }

        @Override
        public String example() {
            return "groups 'hierarchy.csv', by: ['Desk', 'Book', 'Trade']";
        }

        @Override
        public List<Keyword<?>> keywords() {
            return SourceKeywords.OF_HIERARCHIES;
        }
    }
}
