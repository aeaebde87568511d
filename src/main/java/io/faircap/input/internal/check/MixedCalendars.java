package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.join.Series;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.internal.book.Instants;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Series whose calendars differ, where the way in which they were joined pairs unlike periods, or loses moves. */
final class MixedCalendars {
    /** A week is five working days. */
    private static final int TIMES_SLOWER = 3;

    private static final int LEAST_WEEKS = 4;

    private MixedCalendars() {}

    static void check(Join join, Period period) {
        if (!join.isDated()
                || (period.dropped == 0 && !period.spans())
                || !join.parts.stream().allMatch(part -> part.quantity.hasMoves() || part.quantity.isMoney())) {
            return;
        }
        List<Series> all = join.series()
                .filter(series -> !series.part.isCash && !series.isOnlyProxy() && series.usualStep() > 0)
                .toList();
        if (all.isEmpty()) {
            return;
        }
        Series fastest = Collections.min(all, Comparator.comparing(Series::usualStep));
        Series slowest = Collections.max(all, Comparator.comparing(Series::usualStep));
        boolean unlike = slowest.usualStep() >= TIMES_SLOWER * fastest.usualStep();
        if (period.spans()) {
            all.stream().filter(series -> !series.part.isPrices()).forEach(series -> warnOfHole(join, period, series));
            if (unlike
                    && slowest.usualStep() > 7L * Times.DAY
                    && period.rows.stream()
                            .allMatch(row -> Instants.dayOf(join.time(row)).getDayOfMonth() == 1)) {
                join.warn(
                        WarningKind.TIMES,
                        slowest.part.origin.name() + ": " + Origin.quote(slowest.name())
                                + " is dated on the first of each month, and was paired with the period that ends then. If it is of the period that starts then, date it at the end, or as 2024-03.");
            }
        } else if (unlike) {
            join.warn(
                    WarningKind.GAPS,
                    join.shownAs() + ": missing: 'drop' pairs " + step(fastest) + " with " + step(slowest)
                            + ". Write missing: 'span', which takes all over the same period.");
        } else {
            warnOfWeekdays(join, period, all);
        }
    }

    /** "one month of 'Fund'" */
    private static String step(Series series) {
        long days = series.usualStep() / Times.DAY;
        return (days == 0
                        ? "part of a day"
                        : days < 28 ? Phrases.count(days, "day") : Phrases.count(Math.round(days / 30.4), "month"))
                + " of " + Origin.quote(series.name());
    }

    /** A weekday that is never kept, although something moves on it. */
    private static void warnOfWeekdays(Join join, Period period, List<Series> all) {
        Map<DayOfWeek, Integer> lost = new TreeMap<>();
        Set<DayOfWeek> kept = EnumSet.noneOf(DayOfWeek.class);
        for (int at = period.first(); at <= period.last(); at++) {
            int row = at;
            DayOfWeek day = Instants.dayOf(join.time(row)).getDayOfWeek();
            if (period.rows.get(row)) {
                kept.add(day);
            } else if (all.stream().anyMatch(series -> Math.abs(series.part.get(row, series.column)) > 0)) {
                lost.merge(day, 1, Integer::sum);
            }
        }
        List<String> days = lost.entrySet().stream()
                .filter(day -> day.getValue() >= LEAST_WEEKS && !kept.contains(day.getKey()))
                .map(day -> day.getKey().getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                .toList();
        if (!days.isEmpty()) {
            join.warn(
                    WarningKind.GAPS,
                    join.shownAs() + ": missing: 'drop' loses the moves of every " + Phrases.list(days)
                            + ". Write missing: 'span', which lets the next row span them.");
        }
    }

    /** A price after a gap has the whole move, but a return or P&amp;L may not. */
    private static void warnOfHole(Join join, Period period, Series series) {
        long longest = Math.max(Period.LONGEST_BREAK, series.usualStep() * 7 / 4);
        int before = series.next(Math.max(0, period.opening(period.first())));
        for (int row = series.next(before + 1); row <= period.last(); before = row, row = series.next(row + 1)) {
            if (row > before + 1 && join.time(row) - join.time(before) > longest) {
                series.part.warn(
                        WarningKind.GAPS,
                        series.part.origin.name() + ": " + Origin.quote(series.name()) + " has no value between "
                                + join.label(before) + " and " + join.label(row)
                                + ", and missing: 'span' takes the later one to cover that time. If it does not, mend the gap.");
                return;
            }
        }
    }
}
