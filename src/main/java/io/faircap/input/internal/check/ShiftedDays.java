package io.faircap.input.internal.check;

import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.portfolio.internal.book.Instants;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Parquet and databases store a local midnight as the evening before in UTC, so that each row comes a day early. */
final class ShiftedDays {
    private static final int HOUR = 3600;

    private ShiftedDays() {}

    static void check(Evidence source) {
        RowIndex rows = source.table.rows();
        if (rows.storedClock() < 11 * HOUR) {
            return;
        }
        Set<DayOfWeek> days = IntStream.range(0, rows.size())
                .mapToObj(row -> Instants.dayOf(rows.time(row)).getDayOfWeek())
                .collect(Collectors.toSet());
        // No market closes at 23:00 UTC, which is midnight in much of Europe.
        if (rows.storedClock() == 23 * HOUR
                || (days.size() >= 5 && days.contains(DayOfWeek.SUNDAY) && !days.contains(DayOfWeek.SATURDAY))) {
            source.warn(
                    WarningKind.TIMES,
                    " has one row a day, stored at " + LocalTime.ofSecondOfDay(rows.storedClock())
                            + " UTC. If that is a local midnight, each date is one day early. Store dates, or take them in their zone with sql:.");
        }
    }
}
