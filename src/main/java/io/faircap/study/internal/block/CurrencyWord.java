package io.faircap.study.internal.block;

import io.faircap.FaircapException;
import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.RatesReader;
import io.faircap.input.internal.source.CurrencyCodes;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Notices;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The word {@code currency}. */
final class CurrencyWord extends BlockWord {
    private static final String CODE =
            "a currency's code, such as 'EUR', or 'GBp' for pence, or one that has a rate in rates:";

    private static final Keyword<Object> RATES = Keyword.any(
                    "rates", "what one unit is worth, as [EUR: 1.08]; or a source of dated rates")
            .offering(Keyword.Offer.PATHS);
    private static final Keyword<Map<String, String>> OF = Keyword.of(
            "of", "the currency of a name's prices, returns or P&L, as [SAP: 'EUR', VOD: 'GBp']", CurrencyWord::byName);
    private static final Keyword<String> PER =
            Keyword.of("per", "rates under a bare code are its units for one of this currency", CurrencyWord::code);
    private static final Keyword<String> PRICED_IN =
            Keyword.of("pricedIn", "rates under a bare code are its price in this currency", CurrencyWord::code);

    /** What the word said. Its rates are read when the block is whole. */
    record Choice(String code, Arguments arguments) {
        /** A code that is on no list is a slip, unless it has a rate. */
        Exchange exchange(PortfolioDraft draft, Limits limits, Notices notices) {
            Exchange exchange = read(draft, limits, notices);
            if (!exchange.isCurrency(code) && !draft.lentCurrencies.containsValue(code)) {
                throw noResultsCurrency(code);
            }
            arguments.get(OF).orElse(Map.of()).forEach((name, own) -> {
                if (!exchange.isCurrency(own)) {
                    throw Given.wrong("The currency of " + name, CODE, own);
                }
            });
            for (Keyword<String> side : List.of(PER, PRICED_IN)) {
                arguments.get(side).filter(own -> !exchange.isCurrency(own)).ifPresent(own -> {
                    throw Given.wrong(side.name(), CODE, own);
                });
            }
            return exchange;
        }

        private Exchange read(PortfolioDraft draft, Limits limits, Notices notices) {
            Map<String, String> ofNames = new LinkedHashMap<>(draft.lentCurrencies);
            Map<String, String> stated = arguments.get(OF).orElse(Map.of());
            stated.forEach((name, own) -> members(name, draft.groups, 0)
                    .forEach(member -> ofNames.put(member, stated.getOrDefault(member, own))));
            boolean byLine = draft.sources.stream()
                    .anyMatch(source ->
                            source.options().get(SourceKeywords.CURRENCY).isPresent());
            RatesReader reader = new RatesReader(
                    new Exchange.Terms(code, ofNames, byLine, draft.horizon.given() ? draft.horizon.rows() : 1),
                    arguments.get(PER).orElse(null),
                    arguments.get(PRICED_IN).orElse(null));
            Object rates = arguments.get(RATES).orElse(Map.of());
            if (rates instanceof Map<?, ?> map
                    && !QueryKeywords.isQuery(map)
                    && map.values().stream().noneMatch(Given::isList)) {
                arguments.refuse(
                        SourceKeywords.OF_SOURCES.stream()
                                .filter(option -> !option.equals(SourceKeywords.ACCEPT))
                                .toList(),
                        "is for a source of rates");
                Map<String, Double> constant = new LinkedHashMap<>();
                Given.named(map).forEach((name, rate) -> constant.put(name, Given.number("The rate of " + name, rate)));
                return reader.constant(constant);
            }
            List<?> sources = Given.isList(rates)
                            && Given.filled(RATES.name(), rates).stream().allMatch(Given::isPath)
                    ? Given.list(rates)
                    : List.of(rates);
            return reader.read(
                    sources.stream()
                            .map(source -> draft.session().source(Quantity.RATES, source, arguments))
                            .toList(),
                    limits,
                    notices);
        }

        /** Groups that hold each other are refused later. */
        private static Stream<String> members(String name, Map<String, List<String>> groups, int depth) {
            List<String> members = groups.get(name);
            return members == null || depth > groups.size()
                    ? Stream.of(name)
                    : members.stream().flatMap(member -> members(member, groups, depth + 1));
        }

        ReadOptions options() {
            return ReadOptions.of(arguments);
        }
    }

    CurrencyWord() {
        super(
                "currency",
                "The currency of every result, and the rates that convert the others",
                "portfolio { pnl([Bund: [-3, 1, 2]]); currency 'USD', of: [Bund: 'EUR'], rates: [EUR: 1.08] }",
                Keyword.join(List.of(RATES, OF, PER, PRICED_IN), SourceKeywords.OF_SOURCES));
    }

    @Override
    public void add(PortfolioDraft draft, List<?> raw) {
        Arguments arguments = Arguments.of(this, raw, 1);
        if (arguments.values().isEmpty()) {
            throw new FaircapException(
                    "currency needs the code of the results' currency, as in: currency 'USD', rates: [EUR: 1.08]");
        }
        if (arguments.has(PER)) {
            arguments.refuse(List.of(PRICED_IN), "says the opposite of per:. Keep one of the two");
        }
        Object written = arguments.values().get(0);
        if (written instanceof CharSequence text
                && !CurrencyCodes.is(text.toString())
                && !CurrencyCodes.isSpeltAsOther(text.toString())) {
            throw noResultsCurrency(text);
        }
        draft.setCurrency(new Choice(code("currency", written), arguments));
    }

    private static FaircapException noResultsCurrency(CharSequence text) {
        return new FaircapException(
                "The results' currency must be a code such as 'USD', or one in capitals that has a rate, but is '"
                        + text + "'. For a column of currencies, add currency: '" + text + "' to the source.");
    }

    private static String code(String name, @Nullable Object value) {
        String code = Given.text(name, value);
        return CurrencyCodes.is(code) && CurrencyCodes.unit(code) == 1 ? CurrencyCodes.whole(code) : code;
    }

    private static Map<String, String> byName(String option, Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw Given.wrong(option, "a map from names to currencies, such as [SAP: 'EUR']", value);
        }
        Map<String, String> codes = new LinkedHashMap<>();
        Given.named(map).forEach((name, code) -> codes.put(name, code("The currency of " + name, code)));
        return codes;
    }
}
