package io.faircap.input.internal;

import io.faircap.input.internal.source.CurrencyCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The heading of rates that say what one unit of the base costs in the quote. */
record CurrencyPair(String base, String quote) {
    /** Yahoo's ending, and Bloomberg's, which may name a source of prices. */
    private static final Pattern PAIR =
            Pattern.compile("(\\p{Alnum}{3,12})(?:[ /_.-](\\p{Alnum}{3,6}))??(?:=X|(?: \\w{3,4})? (?i:Curncy))?");

    /** The daily rates of the Federal Reserve's release H.10. DEXUSEU is dollars for a euro. */
    private static final Pattern FRED = Pattern.compile("DEX([A-Z]{2})([A-Z]{2})");

    /** Its countries, with their currencies. Venezuela's series joins three currencies, so it is not among them. */
    private static final List<String> FRED_COUNTRIES = List.of(
            ("AL AUD,BZ BRL,CA CAD,CH CNY,DN DKK,EU EUR,HK HKD,IN INR,JP JPY,KO KRW,MA MYR,MX MXN,NO NOK,NZ NZD,"
                            + "SD SEK,SF ZAR,SI SGD,SL LKR,SZ CHF,TA TWD,TH THB,UK GBP,US USD")
                    .split(","));

    /** One side must be a known currency. A heading that parts in two ways, as USDTUSD may, is none. */
    static Optional<CurrencyPair> of(String heading, Predicate<String> isKnown) {
        Matcher fred = FRED.matcher(heading);
        if (fred.matches()) {
            return ofCountry(fred.group(2))
                    .flatMap(base -> ofCountry(fred.group(1)).map(quote -> new CurrencyPair(base, quote)));
        }
        // Yahoo leaves the dollar out of USDJPY=X.
        Matcher pair = PAIR.matcher(heading.matches("[A-Z]{3}=X") ? "USD" + heading : heading);
        if (!pair.matches()) {
            return Optional.empty();
        }
        String first = pair.group(1);
        List<CurrencyPair> readings = new ArrayList<>();
        if (pair.group(2) != null) {
            readings.add(new CurrencyPair(first, pair.group(2)));
        }
        for (int cut = 3; pair.group(2) == null && cut <= first.length() - 3; cut++) {
            readings.add(new CurrencyPair(first.substring(0, cut), first.substring(cut)));
        }
        List<CurrencyPair> sure =
                readings.stream().filter(each -> each.codes().allMatch(isKnown)).toList();
        List<CurrencyPair> found = !sure.isEmpty()
                ? sure
                : readings.stream()
                        .filter(each -> each.codes().anyMatch(isKnown)
                                && each.codes().allMatch(isKnown.or(CurrencyCodes::isSpeltAsOther)))
                        .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Optional<String> ofCountry(String country) {
        return FRED_COUNTRIES.stream()
                .filter(each -> each.startsWith(country))
                .map(each -> each.substring(3))
                .findFirst();
    }

    Stream<String> codes() {
        return Stream.of(base, quote);
    }
}
