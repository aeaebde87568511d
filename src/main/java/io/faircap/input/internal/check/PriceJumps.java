package io.faircap.input.internal.check;

import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.join.Series;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.RoundedSum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A price that about halves or doubles in one row, or more, far outside its usual moves: a split, or pence among pounds. */
final class PriceJumps {
    /** A split of two for one may fall on a day on which the price moves too. */
    private static final double NEARLY_DOUBLE = 1.8;

    private static final double TIMES_USUAL = 10;
    private static final int MOST_TOLD = 5;

    private PriceJumps() {}

    static void check(Evidence source) {
        Part part = source.part;
        if (!part.hasReturnsOfPrices() || source.options.has(SourceKeywords.JUMPS)) {
            return;
        }
        boolean hasIncome = source.options.has(SourceKeywords.INCOME);
        List<String> jumps = new ArrayList<>();
        Map<Integer, Double> usual = new HashMap<>();
        double[] before = new double[source.columns];
        double[] prices = new double[source.columns];
        for (int row = source.period.opening(source.period.first()); row <= source.period.last(); row++) {
            if (!part.has(row)) {
                continue;
            }
            part.copy(row, prices, 0);
            for (int column = 0; column < prices.length; column++) {
                double quoted = prices[column];
                double paid = hasIncome && before[column] > 0
                        ? part.series().get(column).income(row - 1, row)
                        : 0;
                double price = quoted + paid;
                if ((price > NEARLY_DOUBLE * before[column] || price * NEARLY_DOUBLE < before[column])
                        && isUsed(source, row, column)
                        && before[column] > 0
                        && Math.abs(Math.log(price / before[column]))
                                > TIMES_USUAL
                                        * usual.computeIfAbsent(column, first -> usualMove(source.numbers(first)))) {
                    jumps.add(Origin.quote(part.name(column)) + " goes from " + Phrases.rounded(before[column], 6)
                            + " to " + Phrases.rounded(price, 6)
                            + (paid == 0 ? "" : ", with its income of " + Phrases.rounded(paid, 6) + ",") + " on "
                            + source.join.label(row));
                }
                before[column] = quoted > 0 ? quoted : before[column];
            }
        }
        if (!jumps.isEmpty()) {
            source.ask(
                    ": "
                            + String.join("; ", jumps.subList(0, Math.min(jumps.size(), MOST_TOLD)))
                            + (jumps.size() > MOST_TOLD
                                    ? "; and there are " + Phrases.grouped(jumps.size() - MOST_TOLD)
                                            + " more such jumps"
                                    : "")
                            + ". That is far outside the usual moves. After a split, or with pence among pounds, use adjusted prices. If the market did move so, add jumps: 'real'.");
        }
    }

    /** Only missing: 'zero' and 'span' let a return span a gap. */
    private static boolean isUsed(Evidence source, int row, int column) {
        Series series = source.part.series().get(column);
        Period period = source.period;
        return series.hasReturnsOfPrices
                && !series.rolls(series.latest(row - 1), row)
                && (period.spans()
                        ? period.opening(period.next(row)) < row
                        : period.rows.get(row)
                                && (source.options.missing == ReadOptions.Missing.ZERO
                                        || source.part.get(row - 1, column) > 0));
    }

    /** The median, which the jumps do not raise. Infinite where the prices are too few to tell. */
    private static double usualMove(double[] prices) {
        double[] moves = IntStream.range(1, prices.length)
                .mapToDouble(at -> Math.abs(Math.log(prices[at] / prices[at - 1])))
                .sorted()
                .toArray();
        return moves.length < RoundedSum.LEAST_ROWS ? Double.POSITIVE_INFINITY : moves[moves.length / 2];
    }
}
