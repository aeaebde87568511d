package io.faircap.input.internal.pnl;

import io.faircap.input.internal.join.CurrencyConversion;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.MissingCells;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.source.Doubt;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns one source's cells into profit and loss per unit of position, and refuses those that cannot be. */
final class PnlConversion {
    private static final int MANY_ZEROS = 10;

    private final Join join;
    private final Period period;
    private final Part part;
    private final Quantity quantity;
    private final @Nullable CurrencyConversion currency;
    private final int span;
    private final long[] zeros;
    private final boolean keepsGaps;
    private final boolean asWritten;
    private final double sign;
    private long bridges;
    private String firstBridge = "";

    PnlConversion(Join join, Period period, Part part) {
        this.join = join;
        this.period = period;
        this.part = part;
        quantity = part.quantity;
        currency = CurrencyConversion.of(join, part);
        Exchange exchange = part.options.exchange;
        span = exchange == null ? 1 : exchange.span;
        asWritten = currency == null && !quantity.hasMoves() && !part.options.log;
        sign = quantity == Quantity.LOSSES ? -1 : 1;
        zeros = new long[part.columns.length];
        keepsGaps = join.keepsGaps && part.options.missing != ReadOptions.Missing.ZERO;
    }

    /** Writes the source's columns of one row, and returns the place after them. */
    int write(int row, double[] target, int at) {

        for (int column = 0; column < part.columns.length; column++) {
            // Adding zero turns -0.0 into 0.0.
            target[at + column] = (quantity == Quantity.PRICES ? priceMove(row, column) : amount(row, column)) + 0.0;
        }
        return at + part.columns.length;
    }

    /** The same for amounts that need no thought, which any thread may write. False if the row has others. */
    boolean writePlain(int row, double[] target, int at) {
        if (!asWritten || !part.has(row)) {
            return false;
        }
        part.copy(row, target, at);
        double sum = 0;
        for (int place = at, end = at + part.columns.length; place < end; place++) {
            target[place] = sign * target[place] + 0.0;
            sum += target[place];
        }
        return !Double.isNaN(sum);
    }

    private double amount(int row, int column) {
        double value = checked(row, column);
        if (Double.isNaN(value) && !keepsGaps) {
            zeros[column]++;
            return 0;
        }
        if (part.options.log) {
            return converted(Math.expm1(value), row - span, row, column);
        }
        if (quantity == Quantity.RETURNS && value < -1 && part.options.percent == null) {
            throw part.refusal(
                    row,
                    column,
                    "has a return of " + Phrases.plain(value) + " for " + join.label(row)
                            + ", which is below -100%. Add percent: true if it means " + Phrases.plain(value)
                            + "%, or log: true if these are log returns. Only if they are simple returns, and more than everything was lost, add percent: false. For amounts of money, use pnl.");
        }
        return converted(sign * value, row - span, row, column);
    }

    /** A return since an earlier row is compounded with the currency's, and money is converted at its own row's rate. */
    private double converted(double move, int earlier, int row, int column) {
        if (currency == null || Double.isNaN(move)) {
            return move;
        }
        if (quantity != Quantity.RETURNS && !part.hasReturnsOfPrices()) {
            return move * currency.rate(row, column);
        }
        double growth = currency.growth(earlier, row, column);
        return move * growth + (growth - 1);
    }

    private double priceMove(int row, int column) {
        double before = price(row - 1, column);
        double price = price(row, column);
        if (keepsGaps && Double.isNaN(before + price)) {
            return Double.NaN;
        }
        if (Double.isNaN(price)) {
            zeros[column]++;
            return 0;
        }
        int earlier = row - 1;
        while (Double.isNaN(before) && earlier > 0) {
            before = price(--earlier, column);
        }
        if (Double.isNaN(before)) {
            zeros[column]++;
            return 0;
        }
        if (earlier < row - 1 && bridges++ == 0) {
            firstBridge = Origin.quote(part.name(column)) + " from " + join.label(earlier) + " to " + join.label(row);
        }
        // Prices are written in decimals, and equal steps must tie.
        return converted(
                part.hasReturnsOfPrices()
                        ? price / before - 1
                        : Rounding.tidy(price - before, Math.abs(price) + Math.abs(before)),
                earlier,
                row,
                column);
    }

    private double price(int row, int column) {
        double price = checked(row, column);
        if (price <= 0 && part.hasReturnsOfPrices()) {
            throw part.refusal(
                    row,
                    column,
                    "has a price of " + Phrases.plain(price) + " for " + join.label(row)
                            + ", and a price must be above zero. If it stands for no price, empty the cell. If it is right, as for yields, spreads or oil, add change: 'absolute', which takes differences and makes the positions sensitivities. If the numbers are"
                            + " not prices, use returns or pnl.");
        }
        return price;
    }

    /** The cell's number, or NaN for a missing one that is allowed. */
    private double checked(int row, int column) {
        double cell = part.get(row, column);
        if (Double.isNaN(cell)) {
            if (!Flaws.isMissing(cell)) {
                throw part.refusal(row, column, part.table.flaws().explanation(cell));
            }
            if (part.options.missing != ReadOptions.Missing.ZERO && !keepsGaps) {
                throw MissingCells.refusal(join, period, part, row, column);
            }
        }
        return cell;
    }

    int width() {
        return part.columns.length;
    }

    /** The number of results that are 0 for want of a value. */
    long zeros() {
        return Arrays.stream(zeros).sum();
    }

    /** An asset is not free of risk while it has no quotes. Amounts, though, may well be 0 where they are empty. */
    void warn() {
        String subject = part.origin.name() + ": missing: 'zero' ";
        if (bridges > 0) {
            part.warn(
                    Doubt.GAPS,
                    subject
                            + "keeps a price unchanged through a gap, so the return after the gap spans several days. That applies to "
                            + Phrases.count(bridges, "return") + ", such as that of " + firstBridge
                            + ". missing: 'drop' leaves them out.");
        }
        int rows = period.rows.cardinality();
        List<String> names = IntStream.range(0, zeros.length)
                .filter(column -> zeros[column] >= Math.max(MANY_ZEROS, rows / 10))
                .mapToObj(column -> part.name(column) + " (" + Phrases.grouped(zeros[column]) + ")")
                .toList();
        if (!names.isEmpty() && quantity.hasMoves()) {
            part.warn(
                    Doubt.GAPS,
                    subject + "made many of the " + Phrases.count(rows, "return")
                            + " 0, which understates the risk of " + Phrases.list(names)
                            + ". from: or missing: 'drop' leaves such days out.");
        }
    }
}
