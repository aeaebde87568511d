package io.faircap.input.internal.shape;

import io.faircap.input.internal.cell.CellKind;
import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.cell.DatePattern;
import io.faircap.input.internal.cell.NumericDate;
import io.faircap.input.internal.cell.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that date a table's rows.
 *
 * @param parts the date alone, the date and the time of day, or year, month and perhaps day
 * @param numeric how to read a date that looks like a number
 */
public record DateColumns(
        List<Integer> parts, boolean yearMonthDay, @Nullable NumericDate numeric) {
    private static final int LEAST_MONTHS_AS_PROOF = 3;

    /** Where the parts of a date are looked for. */
    private static final int LEADING_COLUMNS = 1000;

    /** The dates in the columns of {@code index:}, or null where they hold ids. */
    public static @Nullable DateColumns among(
            List<Integer> index, Outline outline, Header header, @Nullable DatePattern pattern) {
        for (int column : index) {
            String name = header.name(column);
            NumericDate numeric =
                    ColumnWords.isId(name) || isWritten(column, outline) ? null : numericForm(column, outline, header);
            boolean dates = isWritten(column, outline)
                    || (pattern != null && (index.size() == 1 || mostly(outline.cells(column), pattern::time)))
                    || (numeric != null && (rank(name) < 3 || numeric == NumericDate.YEAR_MONTH_DAY))
                    || (ColumnWords.isDate(name) && holdsUnreadDates(column, outline, header));
            DateColumns found = index.size() == 1
                    ? new DateColumns(index, false, numeric)
                    : withClock(column, numeric, outline, header);
            if (dates && found.parts().containsAll(index)) {
                return found;
            }
        }
        DateColumns split = yearMonthDay(outline, header);
        return split != null && Set.copyOf(split.parts()).equals(Set.copyOf(index)) ? split : null;
    }

    /** Null for a table without dates, beside the columns that are taken. */
    static @Nullable DateColumns find(
            Outline outline, Header header, @Nullable DatePattern pattern, Set<Integer> taken) {
        List<Integer> columns = new ArrayList<>(IntStream.range(0, outline.width())
                .filter(column -> outline.filled(column) > 0 && !taken.contains(column))
                .boxed()
                .toList());
        int[] ranks = IntStream.range(0, outline.width())
                .map(column -> rank(header.name(column)))
                .toArray();
        columns.removeIf(
                column -> ranks[column] == 3 && column != outline.firstColumn() && !isWritten(column, outline));
        columns.sort(Comparator.comparing(column -> ranks[column]));
        boolean written = columns.stream().anyMatch(column -> isWritten(column, outline));
        for (int column : columns) {

            if (isWritten(column, outline) || (pattern != null && mostly(outline.cells(column), pattern::time))) {
                return withClock(column, null, outline, header);
            }
            // DT and DAY are also tickers.
            NumericDate numeric = (!written || ranks[column] == 0) ? numericForm(column, outline, header) : null;
            if (numeric != null) {
                return withClock(column, numeric, outline, header);
            }
        }
        DateColumns split = yearMonthDay(outline, header);
        if (split != null && Collections.disjoint(split.parts(), taken)) {
            return split;
        }
        // Dates that cannot be read must be refused: taken as labels, they might be newest first.
        return columns.stream()
                .filter(column -> holdsUnreadDates(column, outline, header))
                .findFirst()
                .map(column -> new DateColumns(List.of(column), false, null))
                .orElse(null);
    }

    private static boolean isWritten(int column, Outline outline) {
        return 2 * outline.count(column, CellKind.DATE) >= outline.filled(column);
    }

    /** 0 for "Date", 1 for names like it, 2 for "Day" and the like, and 3 for all others. */
    private static int rank(String name) {
        if (ColumnWords.isDate(name)) {
            return name.equalsIgnoreCase("date") ? 0 : 1;
        }
        return ColumnWords.isCalendar(name) ? 2 : 3;
    }

    private static boolean holdsUnreadDates(int column, Outline outline, Header header) {
        List<String> cells = outline.cells(column);
        if (ColumnWords.isDate(header.name(column))) {
            boolean heading = column == outline.firstColumn() || rank(header.name(column)) == 0;
            return heading && !cells.stream().allMatch(cell -> cell.matches("\\d{1,4}|\\D*"));
        }
        return column == outline.firstColumn()
                && outline.count(column, CellKind.NUMBER) == 0
                && cells.stream().anyMatch(cell -> cell.matches("\\d{1,4}[-/. ]+\\w+[-/. ]+\\d{2,4}\\b.*"));
    }

    private static @Nullable NumericDate numericForm(int column, Outline outline, Header header) {
        String name = header.name(column);
        List<String> cells = outline.cells(column);
        for (NumericDate form : NumericDate.values()) {
            long[] times = cells.stream().mapToLong(form::time).toArray();
            boolean proven = Arrays.stream(times).allMatch(time -> time != Times.NONE) && isOrdered(times);
            boolean found = switch (form) {
                case YEAR_MONTH_DAY, YEAR_MONTH ->
                    (rank(name) < 3 || (name.isEmpty() && !header.rows().isEmpty()))
                            ? mostly(cells, form::time)
                            : proven && times.length >= (form == NumericDate.YEAR_MONTH ? LEAST_MONTHS_AS_PROOF : 2);
                case YEAR -> rank(name) < 3 && proven && place(header, "month", "monat") < 0;
                default -> rank(name) < 2 ? mostly(cells, form::time) : rank(name) == 2 && proven;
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

    private static boolean mostly(List<String> cells, Function<String, Long> reading) {
        return 2
                        * cells.stream()
                                .filter(cell -> reading.apply(cell) != Times.NONE)
                                .count()
                > cells.size();
    }

    private static DateColumns withClock(int column, @Nullable NumericDate numeric, Outline outline, Header header) {
        int clock = place(header, "time", "zeit", "uhrzeit");
        boolean timed = clock >= 0
                && clock != column
                && outline.filled(clock) > 0
                && outline.cells(clock).stream().allMatch(cell -> Times.secondOfDay(cell) >= 0);
        return new DateColumns(timed ? List.of(column, clock) : List.of(column), false, numeric);
    }

    private static @Nullable DateColumns yearMonthDay(Outline outline, Header header) {
        int year = place(header, "year", "jahr");
        int month = place(header, "month", "monat");
        int day = place(header, "day", "tag");
        if (year < 0
                || month < 0
                || !mostly(outline.cells(year), NumericDate.YEAR::time)
                || outline.count(month, CellKind.NUMBER) == 0) {
            return null;
        }
        return new DateColumns(day < 0 ? List.of(year, month) : List.of(year, month, day), true, null);
    }

    private static int place(Header header, String... names) {
        return IntStream.range(0, Math.min(header.names().size(), LEADING_COLUMNS))
                .filter(column -> Arrays.asList(names).contains(ColumnWords.plain(header.name(column))))
                .findFirst()
                .orElse(-1);
    }

    public int column() {
        return parts.get(0);
    }
}
