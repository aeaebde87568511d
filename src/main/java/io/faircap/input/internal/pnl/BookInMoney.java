package io.faircap.input.internal.pnl;

import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Holdings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Says what the last book is worth, in which a wrong multiplier is plain at a glance. */
public final class BookInMoney {
    private static final int LARGEST = 3;

    private BookInMoney() {}

    /** The function gives what one unit of an instrument is worth, or NaN where its amounts are sensitivities. */
    public static void tell(Holdings holdings, ToDoubleFunction<String> unit, Notices notices) {
        GappedTable amounts = holdings.amounts;
        int last = amounts.rows() - 1;
        double[] worth = IntStream.range(0, amounts.names.size())
                .mapToDouble(holding -> amounts.get(last, holding) == 0
                        ? 0
                        : amounts.get(last, holding) * unit.applyAsDouble(holdings.instruments.get(holding)))
                .toArray();
        List<String> largest = IntStream.range(0, worth.length)
                .filter(holding -> Math.abs(worth[holding]) > 0)
                .boxed()
                .sorted(Comparator.comparing(holding -> -Math.abs(worth[holding])))
                .limit(LARGEST)
                .map(holding -> amounts.names.get(holding) + " (" + money(worth[holding]) + ")")
                .toList();
        if (largest.isEmpty()) {
            return;
        }
        double gross =
                Arrays.stream(worth).filter(Double::isFinite).map(Math::abs).sum();
        double net = Rounding.zeroIfNoise(
                Arrays.stream(worth).filter(Double::isFinite).sum(), gross);
        notices.note((amounts.rows() > 1 ? "The book of " + amounts.timeline.label(last) : "The book") + " is worth "
                + money(gross) + " gross and " + money(net) + " net"
                + (Arrays.stream(worth).anyMatch(Double::isNaN) ? ", without its sensitivities" : "") + ". The largest "
                + (largest.size() == 1 ? "holding is " : "holdings are ") + Phrases.list(largest) + ".");
    }

    static String money(double amount) {
        return Math.abs(amount) >= 1000 && Math.abs(amount) < 1e18
                ? Phrases.grouped(Math.round(amount))
                : Phrases.rounded(amount, 4);
    }
}
