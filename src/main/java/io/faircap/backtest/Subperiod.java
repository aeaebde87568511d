package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.FaircapException;
import io.faircap.internal.Chunks;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.Instants;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A named part of a backtest, judged on its own days alone. */
public record Subperiod(String name, Backtest backtest) {
    /** Each calendar year that has a tested day: "2008". */
    public static List<Subperiod> years(Backtest whole, Execution execution) {
        return split(whole, date -> String.valueOf(date.getYear()), execution);
    }

    /** Each calendar quarter that has one: "2008-Q4". */
    public static List<Subperiod> quarters(Backtest whole, Execution execution) {
        return split(whole, date -> date.getYear() + "-Q" + (date.getMonthValue() + 2) / 3, execution);
    }

    /** Each calendar month that has one: "2008-10". */
    public static List<Subperiod> months(Backtest whole, Execution execution) {
        return split(whole, date -> YearMonth.from(date).toString(), execution);
    }

    /** The tested days from one date through another, of which there must be some. */
    public static Subperiod of(Backtest whole, String name, LocalDate from, LocalDate through, Execution execution) {
        Timeline timeline = dated(whole);
        if (from.isAfter(through)) {
            throw new FaircapException(
                    "The period '" + name + "' ends on " + through + ", before it starts on " + from + ".");
        }
        int start = 0;
        while (start < timeline.size() && Instants.dayOf(timeline, start).isBefore(from)) {
            start++;
        }
        int end = start;
        while (end < timeline.size() && !Instants.dayOf(timeline, end).isAfter(through)) {
            end++;
        }
        if (start == end) {
            throw new FaircapException("The period '" + name + "' (" + from + " to " + through
                    + ") has none of the days tested, which are " + timeline + ".");
        }
        return part(whole, name, start, end, execution);
    }

    private static List<Subperiod> split(Backtest whole, Function<LocalDate, String> naming, Execution execution) {
        Timeline timeline = dated(whole);
        List<Subperiod> parts = new ArrayList<>();
        for (int start = 0, end = 0; start < timeline.size(); start = end) {
            String name = naming.apply(Instants.dayOf(timeline, start));
            while (end < timeline.size()
                    && naming.apply(Instants.dayOf(timeline, end)).equals(name)) {
                end++;
            }
            parts.add(part(whole, name, start, end, execution));
        }
        return List.copyOf(parts);
    }

    private static Subperiod part(Backtest whole, String name, int start, int end, Execution execution) {
        Chunks.stopIfInterrupted();
        return new Subperiod(
                name,
                Backtest.of(
                        whole.daily().part(start, end - start),
                        whole.scale(),
                        whole.levels(),
                        whole.seed(),
                        execution));
    }

    private static Timeline dated(Backtest whole) {
        Timeline timeline = whole.daily().pnl().timeline();
        if (!timeline.isDated()) {
            throw new FaircapException("Periods need dates, and these rows have none.");
        }
        return timeline;
    }
}
