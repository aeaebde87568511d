package io.faircap.input.internal.guess;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.Column;
import io.faircap.input.internal.cell.ColumnList;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DateForm;
import io.faircap.input.internal.cell.DatePattern;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.cell.Times;
import io.faircap.internal.Lazily;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that date a table's rows.
 *
 * @param stated one that the study says holds dates, whatever its heading
 */
record DateColumns(Outline outline, @Nullable DatePattern pattern, ColumnList stated) {
    private static final int LEAST_MONTHS_AS_PROOF = 3;

    /** Where the parts of a date are looked for. */
    private static final int LEADING_COLUMNS = 1000;

    /** The dates in the columns of {@code index:}, or null where they hold ids. */
    @Nullable
    DateForm among(ColumnList index) {
        for (Column column : index) {
            NumericDate numeric = (column.is(ColumnWords.ID) && !stated.contains(column)) || isWritten(column)
                    ? null
                    : numericForm(column);
            boolean dates = isWritten(column)
                    || (pattern != null && (index.size() == 1 || mostly(column, pattern::time)))
                    || (numeric != null && (rank(column) < 3 || numeric == NumericDate.YEAR_MONTH_DAY))
                    || (rank(column) < 2 && holdsUnreadDates(column));
            DateForm found = index.size() == 1 ? form(index, false, numeric) : withClock(column, numeric);
            if (dates && found.parts().containsAll(index)) {
                return found;
            }
        }
        DateForm split = yearMonthDay();
        return split != null && split.parts().containsAll(index) && index.containsAll(split.parts()) ? split : null;
    }

    /** Null for a table without dates, beside the columns that are taken. */
    @Nullable
    DateForm find(ColumnList taken) {
        int first = outline.firstColumn();
        ColumnList columns = ColumnList.of(outline
                .columns(outline.width())
                .without(taken)
                .where(column ->
                        column.isFilled() && (column.index() == first || isWritten(column) || rank(column) < 3))
                .stream()
                .sorted(Comparator.comparing(this::rank)));
        boolean written = columns.has(DateColumns::isWritten);
        for (Column column : columns) {
            if (isWritten(column) || (pattern != null && mostly(column, pattern::time))) {
                return withClock(column, null);
            }
            // DT and DAY are also tickers.
            NumericDate numeric = !written || rank(column) == 0 ? numericForm(column) : null;
            if (numeric != null) {
                return withClock(column, numeric);
            }
        }
        DateForm split = yearMonthDay();
        if (split != null && !split.parts().has(taken::contains)) {
            return split;
        }
        // Dates that cannot be read must be refused: taken as labels, they might be newest first.
        ColumnList unread = columns.where(this::holdsUnreadDates);
        return unread.isEmpty() ? null : form(unread.first(1), false, null);
    }

    private static boolean isWritten(Column column) {
        return 2 * column.count(CellKind.DATE) >= column.filled();
    }

    /** 0 for "Date", 1 for names like it, 2 for "Day" and the like, and 3 for all others. */
    private int rank(Column column) {
        if (stated.contains(column) || column.name().equalsIgnoreCase("date")) {
            return 0;
        }
        return column.is(ColumnWords.DATE) ? 1 : column.is(ColumnWords.CALENDAR) ? 2 : 3;
    }

    private boolean holdsUnreadDates(Column column) {
        boolean first = column.index() == outline.firstColumn();
        if (column.is(ColumnWords.DATE)) {
            return (first || column.name().equalsIgnoreCase("date")) && !column.allMatch("\\d{1,4}|\\D*");
        }
        return first
                && !column.has(CellKind.NUMBER)
                && column.cells().stream().anyMatch(cell -> cell.matches("\\d{1,4}[-/. ]+\\w+[-/. ]+\\d{2,4}\\b.*"));
    }

    private @Nullable NumericDate numericForm(Column column) {
        int rank = rank(column);
        boolean corner = column.heading().isEmpty() && !outline.header.rows().isEmpty();
        for (NumericDate form : NumericDate.values()) {
            long[] times = column.cells().stream().mapToLong(form::time).toArray();
            boolean proven = Arrays.stream(times).allMatch(time -> time != Times.NONE) && isOrdered(times);
            boolean found = switch (form) {
                case YEAR_MONTH_DAY, YEAR_MONTH ->
                    (rank < 3 || corner)
                            ? mostly(column, form::time)
                            : proven && times.length >= (form == NumericDate.YEAR_MONTH ? LEAST_MONTHS_AS_PROOF : 2);
                case YEAR -> rank < 3 && proven && called("month", "monat").isEmpty();
                default -> rank < 2 ? mostly(column, form::time) : rank == 2 && proven;
            };
            if (found) {
                return form;
            }
        }
        return null;
    }

    private static boolean isOrdered(long[] times) {
        boolean rises = false;
        boolean falls = false;
        for (int at = 1; at < times.length; at++) {
            rises |= times[at] > times[at - 1];
            falls |= times[at] < times[at - 1];
        }
        return rises != falls;
    }

    private static boolean mostly(Column column, ToLongFunction<String> reading) {
        List<String> cells = column.cells();
        return 2
                        * cells.stream()
                                .mapToLong(reading)
                                .filter(time -> time != Times.NONE)
                                .count()
                > cells.size();
    }

    private DateForm withClock(Column column, @Nullable NumericDate numeric) {
        Predicate<String> isClock = cell -> Times.secondOfDay(Times.startOfInterval(cell)) >= 0;
        ColumnList clock = called("time", "zeit", "uhrzeit")
                .where(time -> time.isFilled() && time.cells().stream().allMatch(isClock));
        return form(ColumnList.of(column).and(clock), false, numeric);
    }

    private @Nullable DateForm yearMonthDay() {
        ColumnList year = called("year", "jahr");
        ColumnList month = called("month", "monat");
        return year.has(column -> mostly(column, NumericDate.YEAR::time))
                        && month.has(column -> column.has(CellKind.NUMBER))
                ? form(year.and(month).and(called("day", "tag")), true, null)
                : null;
    }

    private ColumnList called(String... names) {
        return outline.columns
                .first(LEADING_COLUMNS)
                .without(stated)
                .where(column -> List.of(names).contains(ColumnWords.plain(column.name())))
                .first(1);
    }

    private DateForm form(ColumnList parts, boolean yearMonthDay, @Nullable NumericDate numeric) {
        return new DateForm(
                parts,
                yearMonthDay,
                numeric,
                pattern,
                Lazily.value(() -> DateOrders.decide(
                        outline.input, outline.firstLine, parts.get(0).index())));
    }
}
