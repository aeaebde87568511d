package io.faircap.input.internal.check;

import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.read.RowIndex;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hours beside days, or times with a zone beside times without one. Those are taken as they stand, and may be joined hours apart. */
final class MixedZones {
    private MixedZones() {}

    static void check(Join join, Period period) {
        List<String> zoned = sources(join, rows -> rows.hasTimes(true));
        List<String> bare = sources(join, rows -> rows.hasTimes(false));
        List<String> hourly =
                Stream.concat(zoned.stream(), bare.stream()).distinct().toList();
        if (!hourly.isEmpty()
                && !sources(join, rows -> !rows.hasTimes(true) && !rows.hasTimes(false))
                        .isEmpty()) {
            join.warn(
                    WarningKind.TIMES,
                    Phrases.list(hourly)
                            + " has times of day, and another source has a row for each day, which joins only midnight. Give them the same steps.");
        } else if (!zoned.isEmpty() && !bare.isEmpty()) {
            join.warn(
                    WarningKind.TIMES,
                    Phrases.list(bare) + " has times without a zone, and "
                            + Phrases.list(zoned)
                            + " has times with one. Those without were taken as UTC, so local times are joined hours apart. Write their zone after them, as in 14:00+02:00.");
        } else if (differ(join, options -> options.from)
                || differ(join, options -> options.to == null ? null : options.to.plusDays(1))) {
            join.warn(
                    WarningKind.TIMES,
                    "The days of " + join.shownAs()
                            + " start at different hours, so the same from: or to: on each keeps only the hours that they share. Give them on the one source whose days you mean.");
        }
    }

    /** Whether two sources are bounded by the start of one day, which is another instant for each. */
    private static boolean differ(Join join, Function<ReadOptions, @Nullable LocalDate> bound) {
        Map<LocalDate, Long> starts = new HashMap<>();
        return join.parts.stream().anyMatch(part -> {
            LocalDate day = bound.apply(part.options);
            long start = day == null ? 0 : part.table.rows().days.startOf(day);
            return day != null && starts.computeIfAbsent(day, first -> start) != start;
        });
    }

    private static List<String> sources(Join join, Predicate<RowIndex> test) {
        return join.parts.stream()
                .filter(part -> !part.isCash && test.test(part.table.rows()))
                .map(part -> part.origin.name())
                .toList();
    }
}
