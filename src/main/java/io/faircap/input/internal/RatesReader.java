package io.faircap.input.internal;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.CurrencyCodes;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.RateSeries;
import io.faircap.input.internal.source.Source;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rates of the word {@code currency}. An inverted rate looks like any other, so its direction is never guessed: a bare code's
 * rate is its units for one of {@code per}, or else its price in {@code pricedIn}.
 */
public record RatesReader(
        Exchange.Terms terms,
        @Nullable String per,
        @Nullable String pricedIn) {

    /** Unless the study says otherwise, each is what one unit is worth in the study's currency. */
    public Exchange constant(Map<String, Double> rates) {
        List<RateSeries> series = new ArrayList<>();
        rates.forEach((heading, rate) -> series.add(series(
                        heading,
                        Objects.requireNonNullElse(pricedIn, terms.currency()),
                        "rates:",
                        new long[] {Long.MIN_VALUE},
                        new double[] {rate})
                .orElseThrow(() -> new FaircapException("rates: has '" + heading
                        + "', which is neither a currency's code nor a pair such as EURUSD."))));
        return new Exchange(terms, series, "rates:", Exchange.LATEST, LocalDays.PLAIN);
    }

    public Exchange read(List<Source> sources, Limits limits, Notices notices) {
        GappedTable table =
                Loader.withGaps(sources, List.of(), false, limits, notices).table();
        if (!table.timeline.isDated() && table.rows() > 1) {
            throw new FaircapException(table.origin + " has " + Phrases.count(table.rows(), "row")
                    + " of rates, but no dates. Give each its date.");
        }
        long[] times = table.timeline.isDated() ? Instants.of(table.timeline) : new long[] {Long.MIN_VALUE};
        List<RateSeries> series = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (int column = 0; column < table.names.size(); column++) {
            int at = column;
            int[] rows = IntStream.range(0, table.rows())
                    .filter(row -> !Double.isNaN(table.get(row, at)))
                    .toArray();
            series(
                            table.names.get(column),
                            pricedIn,
                            table.origin,
                            Arrays.stream(rows).mapToLong(row -> times[row]).toArray(),
                            Arrays.stream(rows)
                                    .mapToDouble(row -> table.get(row, at))
                                    .toArray())
                    .ifPresentOrElse(series::add, () -> others.add(Origin.quote(table.names.get(at))));
        }
        if (series.isEmpty()) {
            throw new FaircapException(table.origin + " has " + Phrases.list(others)
                    + ", but no currency's code and no pair such as EURUSD. "
                    + (others.size() == 1
                            ? "Say what its one column is with name:"
                            : "Head each column with its pair, as in EUR/USD")
                    + ", or name a column of codes with by:.");
        }
        if (!others.isEmpty()) {
            notices.note(
                    "Left out " + Phrases.list(others) + " of " + table.origin + ", as no currency or pair of them.");
        }
        return new Exchange(
                terms,
                series,
                table.origin,
                table.timeline.isDated() ? times[times.length - 1] : Exchange.LATEST,
                table.days());
    }

    private boolean isKnown(String code) {
        return terms.knows(code) || Stream.of(per, pricedIn).anyMatch(code::equalsIgnoreCase);
    }

    private Optional<RateSeries> series(
            String heading, @Nullable String price, String origin, long[] times, double[] rates) {
        Optional<CurrencyPair> pair = isKnown(heading) ? Optional.empty() : CurrencyPair.of(heading, this::isKnown);
        boolean paired = pair.isPresent();
        boolean known = paired ? pair.get().codes().allMatch(this::isKnown) : isKnown(heading);
        // A source's lines may be in a currency that the study does not name, but other columns must not stop it.
        boolean possible = (paired || ((per != null || price != null) && CurrencyCodes.isSpeltAsOther(heading)))
                && Arrays.stream(rates).allMatch(rate -> rate > 0);
        if (!known && !possible) {
            return Optional.empty();
        }
        if (!paired && per == null && price == null) {
            throw new FaircapException(
                    origin + " has the bare code '" + heading
                            + "', which does not say which way its rates go. If they are its units for one euro, add"
                            + " per: 'EUR'. If they are what one unit costs in dollars, add pricedIn: 'USD'. Either takes any currency.");
        }
        if (!paired
                && CurrencyCodes.same(heading, per != null ? per : requireNonNull(price))
                && Arrays.stream(rates).anyMatch(rate -> rate != 1)) {
            throw new FaircapException(origin + " has rates of " + heading + " that are not 1, so they cannot be "
                    + (per != null ? "per " : "priced in ") + heading + ". Name the currency that they are against.");
        }
        IntStream.range(0, rates.length)
                .filter(at -> !(rates[at] > 0))
                .findFirst()
                .ifPresent(at -> {
                    throw new FaircapException(origin + " has " + Phrases.plain(rates[at]) + " for " + heading
                            + (times[at] == Long.MIN_VALUE ? "" : " on " + Times.label(times[at]))
                            + ", and a rate must be above zero. If it stands for no rate, leave it out.");
                });
        return Optional.of(
                paired
                        ? new RateSeries(pair.get().base(), pair.get().quote(), times, rates)
                        : per != null
                                ? new RateSeries(per, heading, times, rates)
                                : new RateSeries(heading, requireNonNull(price), times, rates));
    }
}
