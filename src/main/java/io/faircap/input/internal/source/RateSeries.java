package io.faircap.input.internal.source;

import java.util.Arrays;

/** What one unit of a currency was worth in another, from each of some times on. */
public final class RateSeries {
    final String base;
    final String quote;
    private final long[] times;
    private final double[] rates;

    /** The codes may be those of hundredths. A constant rate has the one time {@link Long#MIN_VALUE}. */
    public RateSeries(String base, String quote, long[] times, double[] rates) {
        this.base = CurrencyCodes.whole(base);
        this.quote = CurrencyCodes.whole(quote);
        this.times = times;
        double units = CurrencyCodes.unit(quote) / CurrencyCodes.unit(base);
        this.rates = Arrays.stream(rates).map(rate -> rate * units).toArray();
    }

    /** The place of the last rate at or before a time, or −1. */
    int lastBy(long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    boolean isDaily() {
        return Arrays.stream(times).allMatch(time -> time % Exchange.DAY == 0);
    }

    long time(int place) {
        return times[place];
    }

    double rate(int place) {
        return rates[place];
    }

    /** The factor by which a rate is above or below the one before it. */
    double step(int place) {
        return Math.max(rates[place] / rates[place - 1], rates[place - 1] / rates[place]);
    }
}
