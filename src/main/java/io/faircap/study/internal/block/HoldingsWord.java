package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The words {@code positions} and {@code units}: constant entries such as {@code AAPL: 1}, or a source. */
final class HoldingsWord extends BlockWord {
    private final boolean inUnits;

    private HoldingsWord(String name, String about, String example, boolean inUnits) {
        super(
                name,
                about,
                example,
                Keyword.join(
                        List.of(
                                SourceKeywords.INSTRUMENT,
                                SourceKeywords.SIDE,
                                SourceKeywords.TRADES,
                                inUnits ? SourceKeywords.MULTIPLIER : SourceKeywords.CURRENCY),
                        QueryKeywords.WITH_SOURCES));
        this.inUnits = inUnits;
    }

    static HoldingsWord positions() {
        return new HoldingsWord(
                "positions",
                "The money held in each column, constant or from a dated table; the others are left out",
                "portfolio { prices 'prices.csv'; positions AAPL: 1_000_000, JPM: -500_000 }",
                false);
    }

    static HoldingsWord units() {
        return new HoldingsWord(
                "units",
                "The same in shares or contracts, whose worth drifts with their price",
                "portfolio { prices 'prices.csv'; units AAPL: 10_000, JPM: -5_000 }",
                true);
    }

    @Override
    public Keyword.Offer entryNames() {
        return Keyword.Offer.COLUMNS;
    }

    @Override
    public Optional<String> advice(String option, @Nullable Object value) {
        if (option.equals("multiplier")) {
            return Optional.of(" Positions are money already. For contracts, write units.");
        }
        return Optional.of(" Units have none. Say what their prices are in with of: on the word currency.")
                .filter(advice -> option.equals("currency"));
    }

    @Override
    public void add(PortfolioDraft draft, List<?> written) {
        List<?> raw = inUnits ? withoutMultiplier(written, draft.holdings(name(), true)) : written;
        Object last = raw.isEmpty() ? null : raw.get(raw.size() - 1);
        boolean hasSource = last instanceof Map<?, ?> map
                ? raw.size() > 1
                        || QueryKeywords.isQuery(map)
                        || (!map.isEmpty() && map.values().stream().allMatch(Given::isList))
                : last != null && !(last instanceof Number);
        PortfolioDraft.Held holdings = draft.holdings(name(), inUnits);
        if (hasSource) {
            Arguments arguments = QueryKeywords.withSource(this, raw);
            holdings.setSource(draft.session()
                    .source(
                            inUnits ? Quantity.UNITS : Quantity.POSITIONS,
                            arguments.values().get(0),
                            arguments));
        } else {
            putEntries(
                    raw,
                    holdings.constant(),
                    (name, value) -> Given.number((inUnits ? "The units of " : "The position in ") + name, value));
        }
    }

    /** Takes the one option that may stand beside units in the study, as in {@code units Index: 10, multiplier: [Index: 50]}. */
    private static List<?> withoutMultiplier(List<?> raw, PortfolioDraft.Held held) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (Object argument : raw) {
            if (!(argument instanceof Map<?, ?> map)) {
                return raw;
            }
            entries.putAll(Given.named(map));
        }
        Object multiplier = entries.remove(SourceKeywords.MULTIPLIER.name());
        if (multiplier == null
                || entries.isEmpty()
                || !entries.values().stream().allMatch(Number.class::isInstance)) {
            return raw;
        }
        if (multiplier instanceof CharSequence || held.options.has(SourceKeywords.MULTIPLIER)) {
            throw new FaircapException(
                    "Units in the study take one multiplier:, with numbers by name, as in: units Index: 10, multiplier: [Index: 50]");
        }
        held.options = held.options.with(SourceKeywords.MULTIPLIER, SourceKeywords.MULTIPLIER.read(multiplier));
        return List.of(entries);
    }
}
