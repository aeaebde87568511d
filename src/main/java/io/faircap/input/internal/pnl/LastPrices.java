package io.faircap.input.internal.pnl;

import io.faircap.input.internal.join.CurrencyConversion;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.internal.Checks;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a unit of each asset was last worth in the study's currency, on each row of a period and the one before it. */
final class LastPrices {
    private LastPrices() {}

    /** Of the columns whose moves are returns. Null if there are none. */
    static @Nullable GappedTable of(Join join, Period period) {
        List<Part> parts = join.parts.stream().filter(Part::hasReturnsOfPrices).toList();
        List<String> names =
                parts.stream().flatMap(part -> part.table.names().stream()).toList();
        if (names.isEmpty()) {
            return null;
        }
        List<@Nullable CurrencyConversion> currencies = new ArrayList<>();
        parts.forEach(part -> currencies.add(CurrencyConversion.of(join, part)));
        int[] rows = IntStream.rangeClosed(period.first() - 1, period.last()).toArray();
        double[] values = new double[Checks.cells(rows.length, names.size())];
        int at = 0;
        for (int row : rows) {
            for (int source = 0; source < parts.size(); source++) {
                Part part = parts.get(source);
                CurrencyConversion currency = currencies.get(source);
                for (int column = 0; column < part.columns.length; column++, at++) {
                    double price = part.get(row, column);
                    values[at] = price > 0
                            ? price * (currency == null ? 1 : currency.rate(row, column))
                            : at < names.size() ? Double.NaN : values[at - names.size()];
                }
            }
        }
        return new GappedTable(join.shownAs(), names, join.timeline(Arrays.stream(rows)), values);
    }
}
