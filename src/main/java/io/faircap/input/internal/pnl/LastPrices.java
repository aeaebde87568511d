package io.faircap.input.internal.pnl;

import io.faircap.input.internal.join.CurrencyConversion;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.join.Series;
import io.faircap.internal.Checks;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a unit of each asset was last worth in the study's currency, on each row of a period and the one before it. */
final class LastPrices {
    private LastPrices() {}

    /** Of the columns whose moves are returns. Null if there are none. */
    static @Nullable GappedTable of(Join join, Period period) {
        List<Series> priced =
                join.series().filter(series -> series.hasReturnsOfPrices).toList();
        if (priced.isEmpty()) {
            return null;
        }
        List<String> names = priced.stream().map(Series::name).toList();
        Map<Part, @Nullable CurrencyConversion> currencies = new HashMap<>();
        join.parts.forEach(part -> currencies.put(part, CurrencyConversion.of(join, part)));
        int[] rows = period.closes().toArray();
        double[] values = new double[Checks.cells(rows.length, names.size())];
        int at = 0;
        for (int row : rows) {
            for (Series series : priced) {
                CurrencyConversion currency = currencies.get(series.part);
                double price = series.part.get(period.valueRow(series, row), series.column);
                values[at] = price > 0
                        ? price * (currency == null ? 1 : currency.rate(row, series.column))
                        : at < names.size() ? Double.NaN : values[at - names.size()];
                at++;
            }
        }
        return new GappedTable(join.shownAs(), names, join.timeline(Arrays.stream(rows)), values);
    }
}
