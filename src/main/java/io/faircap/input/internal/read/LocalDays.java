package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.Times;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Where the days that a source has written start in UTC. */
public final class LocalDays {
    private static final int HOUR = 3600;

    /** By hour as it is written: the seconds by which that is ahead of UTC. */
    private final NavigableMap<Long, Long> offsets = new TreeMap<>();

    void note(long written, long time) {
        offsets.put(written - Math.floorMod(written, HOUR), written - time);
    }

    public boolean areThoseOfUtc() {
        return offsets.values().stream().allMatch(offset -> offset == 0);
    }

    /** By the last time of the day before, or else the next. */
    public long startOf(LocalDate day) {
        long midnight = Times.of(day);
        Map.Entry<Long, Long> before = offsets.floorEntry(midnight);
        Map.Entry<Long, Long> after = offsets.ceilingEntry(midnight);
        Map.Entry<Long, Long> near =
                before != null && (after == null || before.getKey() >= midnight - Times.DAY) ? before : after;
        return near == null ? midnight : midnight - near.getValue();
    }

    public long closeOf(LocalDate day) {
        return startOf(day.plusDays(1)) - 1;
    }

    /** A book with a plain date stands from the close of that day on this source's clock. */
    public GappedTable atCloses(GappedTable books) {
        long[] times = Instants.of(books.timeline);
        return areThoseOfUtc() || Arrays.stream(times).anyMatch(time -> time % Times.DAY != 0)
                ? books
                : books.at(Timeline.ofEpochSeconds(Arrays.stream(times)
                        .map(time -> closeOf(Instants.dayOf(time)))
                        .toArray()));
    }
}
