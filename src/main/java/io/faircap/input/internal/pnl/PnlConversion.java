package io.faircap.input.internal.pnl;

import io.faircap.input.internal.join.CurrencyConversion;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.MissingCells;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.join.Series;
import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.input.internal.source.StudyText;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    private final Map<Part, PnlConversion> ofProxies = new HashMap<>();

    /** For how many rows each series has taken its proxy's move. */
    final Map<Series, Integer> proxied = new LinkedHashMap<>();

    PnlConversion(Join join, Period period, Part part) {
        this(join, period, part, CurrencyConversion.of(join, part));
    }

    private PnlConversion(Join join, Period period, Part part, @Nullable CurrencyConversion currency) {
        this.join = join;
        this.period = period;
        this.part = part;
        quantity = part.quantity;
        this.currency = currency;
        Exchange exchange = part.options.exchange;
        span = exchange == null ? 1 : exchange.span;
        asWritten = currency == null && !quantity.hasMoves() && !part.options.log && !period.spans();
        sign = quantity == Quantity.LOSSES ? -1 : 1;
        zeros = new long[part.columns.length];
        keepsGaps = join.keepsGaps && part.options.missing != ReadOptions.Missing.ZERO;
    }

    /** Writes the source's columns of one row, and returns the place after them. */
    int write(int row, double[] target, int at) {

        for (int column = 0; column < part.columns.length; column++) {
            // Adding zero turns -0.0 into 0.0.
            target[at + column] =
                    (quantity.hasMoves() ? moveOrProxy(part.series().get(column), row) : move(row, column)) + 0.0;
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

    private double moveOrProxy(Series series, int row) {
        Series proxy = series.proxy();
        if (proxy == null || period.hasMove(series, row) || !period.hasMove(proxy, row)) {
            return series.isOnlyProxy() ? 0 : move(row, series.column);
        }
        proxied.merge(series, 1, Integer::sum);
        // The name keeps its own currency's moves, unless the lines name currencies and may be converted already.
        boolean byLine = part.options.has(SourceKeywords.CURRENCY) || proxy.part.options.has(SourceKeywords.CURRENCY);
        double move = ofProxies
                .computeIfAbsent(
                        proxy.part,
                        other -> new PnlConversion(
                                join, period, other, byLine ? CurrencyConversion.of(join, other) : null))
                .move(row, proxy.column);
        return byLine ? move : converted(move, opening(row), row, series.column);
    }

    private double move(int row, int column) {
        if (quantity == Quantity.PRICES) {
            return priceMove(part.series().get(column), row);
        }
        if (period.spans()) {
            return spanned(part.series().get(column), row);
        }
        double value = checked(row, column);
        if (Double.isNaN(value) && !keepsGaps) {
            zeros[column]++;
            return 0;
        }
        return converted(simple(value, row, column), opening(row), row, column);
    }

    private int opening(int row) {
        return period.spans() || part.isPrices() ? period.opening(row) : row - span;
    }

    /** Over the rows since the opening, returns compound, and money adds up at each row's own rate. */
    private double spanned(Series series, int row) {
        if (!period.hasMove(series, row)) {
            if (keepsGaps) {
                return Double.NaN;
            }
            throw MissingCells.refusal(join, period, part, opening(row) + 1, series.column);
        }
        double sum = 0;
        for (int at = series.next(opening(row) + 1); at <= row; at = series.next(at + 1)) {
            double move = simple(checked(at, series.column), at, series.column);
            sum += quantity == Quantity.RETURNS ? move * (1 + sum) : converted(move, at, at, series.column);
        }
        return quantity == Quantity.RETURNS ? converted(sum, opening(row), row, series.column) : sum;
    }

    /** A cell as a simple return, or as a profit. */
    private double simple(double value, int row, int column) {
        if (part.options.log) {
            return Math.expm1(value);
        }
        if (quantity == Quantity.RETURNS && value < -1 && part.options.percent == null) {
            throw part.refusal(
                    row,
                    column,
                    "has a return of " + Phrases.plain(value) + " for " + join.label(row)
                            + ", which is below -100%. Add percent: true if it means " + Phrases.plain(value)
                            + "%, or log: true if these are log returns. Only if they are simple returns, and more than everything was lost, add percent: false. For amounts of money, use pnl."
                            + (looksLikeCode(value)
                                    ? " If it is a code for no value, add na: " + Phrases.plain(value) + "."
                                    : ""));
        }
        return sign * value;
    }

    /** A return since an earlier row is compounded with the currency's, and money is converted at its own row's rate. */
    private double converted(double move, int earlier, int row, int column) {
        if (currency == null || Double.isNaN(move)) {
            return move;
        }
        if (quantity != Quantity.RETURNS && !(part.isPrices() && part.series().get(column).hasReturnsOfPrices)) {
            return move * currency.rate(row, column);
        }
        double growth = currency.growth(earlier, row, column);
        return move * growth + (growth - 1);
    }

    private double priceMove(Series series, int row) {
        int column = series.column;
        int opening = period.valueRow(series, opening(row));
        int close = period.valueRow(series, row);
        double before = price(series, opening);
        double price = price(series, close);
        if (keepsGaps && Double.isNaN(before + price)) {
            return Double.NaN;
        }
        if (Double.isNaN(price)) {
            zeros[column]++;
            return 0;
        }
        int earlier = opening;
        while (Double.isNaN(before) && earlier > 0) {
            before = price(series, --earlier);
        }
        if (series.rolls(earlier, close) && part.options.missing != ReadOptions.Missing.ZERO) {
            throw part.refusal(
                    close,
                    column,
                    "changes its contract on " + join.label(close)
                            + ", so it has no return there. Add missing: 'drop' to leave such rows out, or missing: 'zero' to take them as 0.");
        }
        if (Double.isNaN(before) || series.rolls(earlier, close)) {
            zeros[column]++;
            return 0;
        }
        if (earlier < opening && bridges++ == 0) {
            firstBridge = Origin.quote(part.name(column)) + " from " + join.label(earlier) + " to " + join.label(row);
        }
        double worth = price + series.income(earlier, close);
        // Prices are written in decimals, and equal steps must tie.
        return converted(
                series.hasReturnsOfPrices
                        ? worth / before - 1
                        : Rounding.tidy(worth - before, Math.abs(worth) + Math.abs(before)),
                period.spans() ? opening(row) : earlier,
                row,
                column);
    }

    private double price(Series series, int row) {
        double price = checked(row, series.column);
        if (price <= 0 && series.hasReturnsOfPrices) {
            Map<String, ReadOptions.Change> changes = new LinkedHashMap<>(part.options.change.entries);
            changes.put(series.name(), ReadOptions.Change.ABSOLUTE);
            throw part.refusal(
                    row,
                    series.column,
                    "has a price of " + Phrases.plain(price) + " for " + join.label(row)
                            + ", and a price must be above zero. If it stands for no price, "
                            + (looksLikeCode(price) ? "add na: " + Phrases.plain(price) : "empty the cell")
                            + ". If it is right, as for yields, spreads or oil, add change: "
                            + StudyText.of(changes)
                            + ", which takes its differences. Its position is then no money, but the P&L for a rise of 1. If the numbers are not prices, use returns or pnl.");
        }
        return price;
    }

    /** As 0, -99.99 and -999 do. To call any other number missing would only hide a fault. */
    private static boolean looksLikeCode(double value) {
        return Phrases.plain(value).matches("0|-99[9.]*");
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
                    WarningKind.GAPS,
                    subject
                            + "keeps a price unchanged through a gap, so the return after the gap spans several rows. That applies to "
                            + Phrases.count(bridges, "return") + ", such as that of " + firstBridge
                            + ". missing: 'span' lets all the columns span it, and missing: 'drop' leaves them out.");
        }
        int rows = period.rows.cardinality();
        List<String> names = IntStream.range(0, zeros.length)
                .filter(column -> zeros[column] >= Math.max(MANY_ZEROS, rows / 10))
                .mapToObj(column -> part.name(column) + " (" + Phrases.grouped(zeros[column]) + ")")
                .toList();
        if (!names.isEmpty() && quantity.hasMoves()) {
            part.warn(
                    WarningKind.GAPS,
                    subject + "made many of the " + Phrases.count(rows, "return")
                            + " 0, which understates the risk of " + Phrases.list(names)
                            + ". from: or missing: 'drop' leaves such rows out.");
        }
    }
}
