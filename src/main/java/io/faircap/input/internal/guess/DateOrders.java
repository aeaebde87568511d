package io.faircap.input.internal.guess;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.DateText;
import io.faircap.input.internal.cell.DateText.Order;
import io.faircap.input.internal.cell.DateText.Unordered;
import io.faircap.input.internal.cell.Row;
import io.faircap.input.internal.cell.RowCursor;
import io.faircap.input.internal.cell.RowSource;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.Origin;
import org.jspecify.annotations.Nullable;

/** Decides between day first, month first and year first, by reading ahead through the whole column if need be. */
final class DateOrders {
    /** Once this many dates have left one order, a date that contradicts it is a fault of its own row. */
    private static final int ENOUGH = 500;

    private record Seen(int line, String cell, Unordered date) {}

    /** The column as one order would have it. */
    private static final class Reading {
        private @Nullable Seen impossible;
        private long first = Times.NONE;
        private long last;
        private boolean rises;
        private boolean falls;

        void add(long time, Seen seen) {
            if (time == Times.NONE) {
                impossible = impossible == null ? seen : impossible;
                return;
            }
            rises |= first != Times.NONE && time > last;
            falls |= first != Times.NONE && time < last;
            first = first == Times.NONE ? time : first;
            last = time;
        }

        boolean fitsBetterThan(Reading other) {
            return !(rises && falls) && ((other.rises && other.falls) || span() < other.span());
        }

        long span() {
            return Math.abs(last - first);
        }
    }

    private final Reading dayFirst = new Reading();
    private final Reading monthFirst = new Reading();
    private final Reading yearFirst = new Reading();
    private @Nullable Seen telling;

    private DateOrders() {}

    static Order decide(RowSource input, int firstLine, int column) {
        DateOrders orders = new DateOrders();
        int count = 0;
        try (RowCursor rows = input.open()) {
            for (Row row = rows.next(); row != null && (count < ENOUGH || orders.isOpen()); row = rows.next()) {
                if (row.line() >= firstLine && DateText.parse(row.cell(column)) instanceof Unordered date) {
                    orders.add(new Seen(row.line(), row.cell(column), date));
                    count++;
                }
            }
        }
        return orders.verdict(input.origin);
    }

    private boolean isOpen() {
        return dayFirst.impossible == null && monthFirst.impossible == null;
    }

    private void add(Seen seen) {
        long day = seen.date().time(Order.DAY_FIRST);
        long month = seen.date().time(Order.MONTH_FIRST);
        long year = seen.date().time(Order.YEAR_FIRST);
        if (day != Times.NONE || month != Times.NONE || year != Times.NONE) {
            dayFirst.add(day, seen);
            monthFirst.add(month, seen);
            yearFirst.add(year, seen);
            telling = telling == null && (day != month || day == Times.NONE || year != Times.NONE) ? seen : telling;
        }
    }

    private Order verdict(Origin origin) {
        if (telling == null) {
            return Order.DAY_FIRST;
        }
        Seen notDay = dayFirst.impossible;
        Seen notMonth = monthFirst.impossible;
        if (notDay != null && notMonth != null) {
            if (yearFirst.impossible == null) {
                return Order.YEAR_FIRST;
            }
            throw origin.refusal(
                    notDay.line(),
                    Origin.quote(notDay.cell()) + " cannot have the day first, and "
                            + Origin.quote(notMonth.cell()) + " on " + origin.line(notMonth.line())
                            + " cannot have the month"
                            + " first. Write all dates in one way, or give their dateFormat:.");
        }
        // Nobody writes the month first between points.
        if (isOpen() && telling.date().mark() != '.') {
            throw ambiguous(origin, telling, Order.DAY_FIRST, Order.MONTH_FIRST);
        }
        Order order = notDay == null ? Order.DAY_FIRST : Order.MONTH_FIRST;
        if (yearFirst.impossible == null && yearFirst.fitsBetterThan(notDay == null ? dayFirst : monthFirst)) {
            throw ambiguous(origin, telling, order, Order.YEAR_FIRST);
        }
        return order;
    }

    private static FaircapException ambiguous(Origin origin, Seen seen, Order one, Order other) {
        Unordered date = seen.date();
        return origin.refusal(
                seen.line(),
                Origin.quote(seen.cell()) + " could be " + Times.label(date.time(one))
                        + " or " + Times.label(date.time(other)) + ", and no other date settles it. Add dateFormat: '"
                        + date.format(one) + "' or dateFormat: '" + date.format(other) + "'.");
    }
}
