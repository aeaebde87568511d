package io.faircap.input.internal.join;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.data.LocalDays;
import io.faircap.portfolio.internal.book.Instants;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The rates of a source's columns, for the rows of the join. Lines that were converted as they were read need none. */
public final class CurrencyConversion {
    private static final int LEAST_DAYS_IN_A_MONTH = 28;

    private final Join join;
    private final Part part;
    private final Exchange.@Nullable Rate[] rates;
    private final Exchange exchange;
    private final LocalDays days;
    private final long night;
    private final boolean daily;

    private CurrencyConversion(Join join, Part part, Exchange exchange, Exchange.@Nullable Rate[] rates) {
        this.exchange = exchange;
        this.join = join;
        this.part = part;
        this.rates = rates;
        night = part.options.night;
        days = night == Exchange.LATEST ? join.days() : LocalDays.PLAIN;
        daily = join.isDated() && IntStream.range(0, join.rows).allMatch(row -> join.time(row) % Times.DAY == 0);
    }

    /** Null where there is nothing to convert. */
    public static @Nullable CurrencyConversion of(Join join, Part part) {
        Exchange exchange = part.options.exchange;
        boolean byLine = part.options.has(SourceKeywords.CURRENCY);
        if (exchange == null
                || part.quantity.isHeld()
                || (byLine && part.table.source().convertsLines())) {
            return null;
        }
        Exchange.@Nullable Rate[] rates = new Exchange.Rate[part.columns.length];
        for (int at = 0; at < rates.length; at++) {
            Constituent column = part.table.columns().get(at);
            String code = part.isCash
                    ? column.name()
                    : byLine ? part.table.seen().currencies().get(column.index()) : exchange.codeOf(column);
            rates[at] = code == null || exchange.isOwn(code) ? null : exchange.rate(code);
            if (rates[at] != null
                    && !join.isDated()
                    && !exchange.isConstant()
                    && (part.hasReturnsOfPrices() || part.quantity == Quantity.RETURNS)) {
                throw part.origin.refusal("has no dates, so the moves of " + Origin.quote(column.name())
                        + " cannot be matched with those of its currency.");
            }
        }
        return Arrays.stream(rates).allMatch(Objects::isNull)
                ? null
                : new CurrencyConversion(join, part, exchange, rates);
    }

    /** What one unit of the column's currency is worth on a row. */
    public double rate(int row, int column) {
        return rateAt(column, night != Exchange.LATEST || !join.isDated() ? night : known(join.time(row)));
    }

    /** By what factor that has grown since an earlier row, which may lie before the first. */
    public double growth(int earlier, int row, int column) {
        return !join.isDated()
                ? 1
                : rate(row, column) / rateAt(column, known(earlier < 0 ? before(-earlier) : join.time(earlier)));
    }

    private double rateAt(int column, long time) {
        Exchange.Rate rate = rates[column];
        return rate == null
                ? 1
                : rate.required(
                        exchange.timeFor(time, days), part.isCash ? "Cash" : part.origin.name(), part.name(column));
    }

    private long known(long time) {
        return daily ? Times.close(time) : time;
    }

    /** No row dates the start of the first returns, so the steps before the first row are taken to be like the shortest after it. */
    private long before(int rows) {
        int known = Math.min(join.rows, 10);
        long step = IntStream.range(1, known)
                .mapToLong(row -> join.time(row) - join.time(row - 1))
                .min()
                .orElse(Times.DAY);
        LocalDate day = Instants.dayOf(join.time(0));
        if (step >= LEAST_DAYS_IN_A_MONTH * Times.DAY) {
            LocalDate before = day.minusMonths(rows * Math.round(step / (30.4 * Times.DAY)));
            // The last working day of a month stands for its end.
            return Times.of(
                    day.lengthOfMonth() - day.getDayOfMonth() < 4
                            ? before.withDayOfMonth(before.lengthOfMonth())
                            : before);
        }
        boolean workingDays =
                step == Times.DAY && IntStream.range(0, known).noneMatch(row -> isWeekend(join.time(row)));
        return LongStream.iterate(join.time(0), time -> time - step)
                .filter(time -> !(workingDays && isWeekend(time)))
                .skip(rows)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isWeekend(long time) {
        return Instants.dayOf(time).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    }
}
