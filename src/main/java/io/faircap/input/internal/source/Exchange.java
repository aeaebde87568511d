package io.faircap.input.internal.source;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.internal.book.Instants;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The study's currency, whose names are in which other, and the rates between them. */
public final class Exchange {
    /** The time of rows that have none. */
    public static final long LATEST = Long.MAX_VALUE;

    static final long DAY = 86_400;
    private static final int FRESH_DAYS = 7;
    private static final double NEARLY_DOUBLE = 1.8;

    /** What the study says, beside the rates. A return spans so many rows. */
    public record Terms(String currency, Map<String, String> ofNames, boolean linesNameTheirs, int span) {
        /** Whether a code is a listed currency's, or one that the study names. */
        public boolean knows(String code) {
            return CurrencyCodes.is(code)
                    || Stream.concat(
                                    Stream.of(currency),
                                    ofNames.values().stream().distinct())
                            .anyMatch(named -> CurrencyCodes.same(named, code));
        }
    }

    /** One step from a currency towards the study's. */
    private record Leg(RateSeries series, boolean inverted) {}

    public final String currency;

    /** Whether a source of prices, returns or P&amp;L has a column of currencies. */
    public final boolean linesNameTheirs;

    public final int span;
    private final String origin;
    private final Map<String, String> ofNames = new LinkedHashMap<>();
    private final Map<String, String> unmet = new LinkedHashMap<>();
    private final Map<String, List<Leg>> ways = new HashMap<>();
    private final Map<String, Rate> known = new TreeMap<>();
    private final long end;
    private final boolean daily;
    private final LocalDays ownDays;

    /** The first warning of each kind about each currency, and those that have not been told yet. */
    private final Set<String> warnedOf = new HashSet<>();

    private final Map<String, WarningKind> untold = new LinkedHashMap<>();

    /**
     * @param origin what messages call the rates
     * @param end the last time that they have, or {@link #LATEST} if they are constant
     */
    public Exchange(Terms terms, List<RateSeries> rates, String origin, long end, LocalDays ownDays) {
        this.ownDays = ownDays;
        this.currency = terms.currency();
        this.linesNameTheirs = terms.linesNameTheirs();
        this.span = terms.span();
        this.origin = origin;
        this.end = end;
        daily = rates.stream().allMatch(RateSeries::isDaily);
        terms.ofNames().forEach((name, code) -> {
            ofNames.put(Names.key(name), code);
            unmet.put(Names.key(name), name);
        });
        // Outwards from the study's currency, so that each other takes the fewest crosses.
        ways.put(CurrencyCodes.whole(currency), List.of());
        for (Deque<String> reached = new ArrayDeque<>(ways.keySet()); !reached.isEmpty(); ) {
            String from = reached.remove();
            // EURVOL and USDVOL look like pairs, but give no rate of the euro.
            boolean crossesToListed = terms.knows(from);
            for (RateSeries series : rates) {
                boolean inverted = series.base.equals(from);
                String other = inverted ? series.quote : series.base;
                if ((inverted || series.quote.equals(from))
                        && series.lastBy(LATEST) >= 0
                        && !ways.containsKey(other)
                        && (crossesToListed || !CurrencyCodes.is(other))) {
                    ways.put(
                            other,
                            Stream.concat(Stream.of(new Leg(series, inverted)), requireNonNull(ways.get(from)).stream())
                                    .toList());
                    reached.add(other);
                }
            }
        }
    }

    public static Exchange withoutRates(String currency) {
        return new Exchange(new Terms(currency, Map.of(), false, 1), List.of(), "rates:", LATEST, LocalDays.PLAIN);
    }

    /** Whether a code is a listed currency's, or one with a rate. */
    public boolean isCurrency(String code) {
        return CurrencyCodes.is(code) || (ways.size() > 1 && ways.containsKey(CurrencyCodes.whole(code)));
    }

    public boolean namesAny() {
        return !ofNames.isEmpty();
    }

    public boolean isConstant() {
        return end == LATEST;
    }

    /** The time whose rates go with an instant. A day on either side is the day that the other has written. */
    public long timeFor(long instant, LocalDays days) {
        if (!days.hasZone() && Math.floorMod(instant, DAY) == DAY - 1) {
            return ownDays.closeOf(Instants.dayOf(instant));
        }
        return daily && !days.areThoseOfUtc() ? LocalDays.PLAIN.closeOf(days.dayOf(instant)) : instant;
    }

    /** What {@code of:} says of a constituent, or else of the nearest of its groups; null for nothing. */
    public @Nullable String codeOf(Constituent column) {
        List<String> names = new ArrayList<>(Hierarchy.path(column));
        names.add(column.name());
        Collections.reverse(names);
        meet(names);
        return names.stream()
                .map(name -> ofNames.get(Names.key(name)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public void meet(Collection<String> names) {
        if (!unmet.isEmpty()) {
            names.forEach(name -> unmet.remove(Names.key(name)));
        }
    }

    /** The names in {@code of:} that no source has offered. */
    public Collection<String> unmet() {
        return unmet.values();
    }

    /** Whether amounts in this currency stand as they are. */
    public boolean isOwn(String code) {
        return CurrencyCodes.same(code, currency);
    }

    public Rate rate(String code) {
        return known.computeIfAbsent(code, Rate::new);
    }

    public void tellWarnings(ReadOptions options, Notices notices) {
        untold.forEach((message, kind) -> kind.tellOfCurrency(message, options, notices));
        untold.clear();
    }

    /** "1 EUR = 1.08 USD" for each currency, as it was last used. That shows a rate which is upside down. */
    public List<String> lastRates() {
        return known.values().stream()
                .filter(rate -> !isOwn(rate.code) && rate.last > 0)
                .map(rate -> "1 " + rate.code + " = " + Phrases.rounded(rate.last, 5) + " " + currency)
                .toList();
    }

    /** What one unit of a currency is worth in the study's. */
    public final class Rate {
        public final String code;
        private final @Nullable List<Leg> way;
        private long lastTime = Long.MIN_VALUE;
        private double last;
        private long oldest;
        private double step;

        private Rate(String code) {
            this.code = code;
            way = ways.get(CurrencyCodes.whole(code));
        }

        /** The last that is known by then; NaN if there is none. A rate that is not used for any result may be old. */
        public double at(long time, boolean used) {
            long then = time == LATEST ? end : time;
            if (then != lastTime) {
                lastTime = then;
                last = way == null ? Double.NaN : CurrencyCodes.unit(code) / CurrencyCodes.unit(currency);
                oldest = then;
                step = 1;
                for (Leg leg : way == null ? List.<Leg>of() : way) {
                    int place = leg.series().lastBy(then);
                    last = place < 0
                            ? Double.NaN
                            : leg.inverted()
                                    ? last / leg.series().rate(place)
                                    : last * leg.series().rate(place);
                    oldest = place < 0 || isConstant()
                            ? oldest
                            : Math.min(oldest, leg.series().time(place));
                    step = place < 1 ? step : Math.max(step, leg.series().step(place));
                }
            }
            if (used
                    && Math.floorDiv(then, DAY) - Math.floorDiv(oldest, DAY) > FRESH_DAYS
                    && warnedOf.add(WarningKind.STALE + code)) {
                untold.put(
                        "The rate of " + code + " for " + Instants.dayOf(then) + " is that of " + Instants.dayOf(oldest)
                                + ", the last before it in " + origin
                                + ". A rate more than a week old hides the currency's moves, so add the later ones.",
                        WarningKind.STALE);
            }
            if (used && step > NEARLY_DOUBLE && warnedOf.add(WarningKind.SCALE + code)) {
                untold.put(
                        "In " + origin + ", the rate of " + code + " for " + Instants.dayOf(then) + " is "
                                + Phrases.rounded(step, 3)
                                + " times as high or as low as the one before. Check it for a slip.",
                        WarningKind.SCALE);
            }
            return last;
        }

        /** The same for a constituent that cannot do without it. */
        public double required(long time, String source, String name) {
            double worth = at(time, true);
            if (Double.isNaN(worth)) {
                throw new FaircapException(source + ": " + Origin.quote(name) + " " + lacks(time));
            }
            return worth;
        }

        /** Why {@link #at} gave none, to follow the name of what is converted. */
        public String lacks(long time) {
            if (!isCurrency(code)) {
                return "has " + (code.isEmpty() ? "no currency" : "the currency " + Origin.quote(code))
                        + ". Write a code such as EUR, or GBp for pence. Any other needs a rate in rates:.";
            }
            return "is in " + code + ", but there is no rate of " + CurrencyCodes.whole(code)
                    + (way == null
                            ? " in " + currency
                                    + (ways.size() == 1 && isConstant()
                                            ? ". Give one on the word currency, as in rates: ["
                                                    + CurrencyCodes.whole(code) + ": 1.25]."
                                            : ": " + origin + " converts only "
                                                    + Phrases.list(new TreeSet<>(ways.keySet())) + ".")
                            : " on or before " + Instants.dayOf(time) + " in " + origin
                                    + ". Add earlier rates, or start later with from:.");
        }
    }
}
