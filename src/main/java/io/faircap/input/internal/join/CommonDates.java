package io.faircap.input.internal.join;

import io.faircap.FaircapException;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.internal.book.Instants;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The rows under {@code missing: 'span'}: the dates on which every series has a value. Where one is monthly or slower, its dates
 * are the rows, and the others' last values before them count, since a month may end on a weekend.
 */
final class CommonDates {
    private static final double DAYS_IN_A_MONTH = 30.4;

    /** Each ends one row, and opens the next. */
    final BitSet rows = new BitSet();

    /** The first that ends a row whose opening is known. */
    final int firstWhole;

    private final Join join;

    /** The longest usual step in whole months, or 0. */
    private final long months;

    CommonDates(Join join) {
        this.join = join;
        refuseUnsuited();
        List<Series> all = join.series()
                .filter(series -> !series.isOnlyProxy && !series.part.isCash)
                .toList();
        months = all.stream().mapToLong(CommonDates::months).max().orElse(0);
        List<Series> dating =
                all.stream().filter(series -> months == 0 || months(series) > 0).toList();
        for (int at = 0; at < join.rows; at++) {
            int row = at;
            int before = rows.length() - 1;
            if ((all.isEmpty()
                            || dating.stream()
                                    .map(series -> serving(series, row))
                                    .anyMatch(series -> series.has(row)))
                    && all.stream()
                            .map(series -> serving(series, row))
                            .allMatch(series -> hasNewValue(series, before, row))) {
                rows.set(row);
            }
        }
        int first = rows.nextSetBit(0);
        boolean whole = months == 0 ? first == 0 && !join.hasPrices() : first >= 0 && openFirstMonth(all, first);
        firstWhole = whole ? first : rows.nextSetBit(first + 1);
        if (firstWhole < 0) {
            throw new FaircapException(
                    "missing: 'span' leaves no row of " + join.shownAs()
                            + ", since the columns have too few dates in common. Check that they cover the same time, and date it alike.");
        }
    }

    private void refuseUnsuited() {
        for (Part part : join.parts) {
            if (!join.isDated() || !(part.quantity.hasMoves() || part.quantity.isMoney())) {
                throw part.origin.refusal(
                        0, "missing: 'span' is for prices, returns or P&L with a date on each row. Remove it.");
            }
            if (part.options.has(SourceKeywords.MISSING) && part.options.missing != ReadOptions.Missing.SPAN) {
                throw part.origin.refusal(
                        0,
                        "missing: 'span' on another source sets the dates of all, so this one can have no other missing:.");
            }
        }
    }

    private static long months(Series series) {
        return series.usualStep() < 28L * Times.DAY
                ? 0
                : Math.round(series.usualStep() / (DAYS_IN_A_MONTH * Times.DAY));
    }

    /** Before its first value and after its last, a series has its proxy's dates. */
    private static Series serving(Series series, int row) {
        return series.proxy == null || series.isListed(row) ? series : series.proxy;
    }

    private boolean hasNewValue(Series series, int before, int row) {
        int value = valueRow(series, row);
        return (series.has(value) && value > before)
                || (join.keepsGaps && !series.isListed(row) && !endsWithTheOthers(series, row));
    }

    /** A source that ends on a Friday, beside another that has the weekend, was not delisted. Nor was a name that is still held. */
    private boolean endsWithTheOthers(Series series, int row) {
        return series.last >= 0
                && row > series.last
                && (!series.part.has(row) || isHeldAfterItsEnd(series))
                && join.time(join.rows - 1) - join.time(series.last) <= Period.LONGEST_BREAK;
    }

    private boolean isHeldAfterItsEnd(Series series) {
        return series.part
                .options
                .get(SourceKeywords.HELD_UNTIL)
                .map(until -> until.get(Names.key(series.name())))
                .filter(closed -> closed > join.time(series.last))
                .isPresent();
    }

    /** The row whose value counts for this one. That is the row itself, unless the rows are months and it has none. */
    int valueRow(Series series, int row) {
        if (months == 0 || row < 0) {
            return row;
        }
        int latest = series.latest(row);
        return latest >= 0 && reaches(series, latest, join.time(row)) ? latest : row;
    }

    /** Amid a series a short gap is a holiday. After its end, it is more likely a month that is not over. */
    private boolean reaches(Series series, int row, long time) {
        return row == series.last
                ? workingDays(join.time(row), time) <= 1
                : time - join.time(row) <= Period.LONGEST_BREAK;
    }

    /** No date opens the first month, so it is counted back. It is a row only if every series covers it. */
    private boolean openFirstMonth(List<Series> all, int first) {
        LocalDate end = Instants.dayOf(join.time(first));
        LocalDate start = end.minusMonths(months);
        // The last working day of a month stands for its end.
        long opening = Times.of(
                end.lengthOfMonth() - end.getDayOfMonth() < 4
                        ? YearMonth.from(start).atEndOfMonth()
                        : start);
        int row = join.firstRowOf(opening + 1) - 1;
        boolean covered = all.stream()
                .map(series -> serving(series, first))
                .filter(series -> series.first <= first)
                .allMatch(
                        series -> series.part.isPrices() ? series.has(valueRow(series, row)) : covers(series, opening));
        if (covered && row >= 0) {
            rows.set(row);
        }
        return covered;
    }

    /** Whether returns or P&amp;L go back to a row's opening. */
    boolean covers(Series series, int opening) {
        return series.first <= opening + 1 || (months > 0 && (opening < 0 || covers(series, join.time(opening))));
    }

    private boolean covers(Series series, long opening) {
        long first = join.time(series.first);
        return months(series) == 0
                ? workingDays(opening, first - Times.DAY) <= 1
                : !YearMonth.from(Instants.dayOf(first))
                        .minusMonths(months(series))
                        .isAfter(YearMonth.from(Instants.dayOf(opening)));
    }

    /** After one time, up to and on the other. Only the first week is counted. */
    private static long workingDays(long after, long through) {
        return LongStream.iterate(after + Times.DAY, time -> time <= through, time -> time + Times.DAY)
                .limit(7)
                .filter(time -> Instants.dayOf(time).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                .count();
    }
}
