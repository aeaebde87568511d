package io.faircap.internal.data;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Where the days that a source has written start among its instants, which are seconds since 1970 in UTC. */
public final class LocalDays {
    /** For dates, and times without a zone. Nothing is noted in it. */
    public static final LocalDays PLAIN = new LocalDays();

    private static final int HOUR = 3600;
    private static final long DAY = 24 * HOUR;

    /** By hour as it is written: the seconds by which that is ahead of UTC. */
    private final NavigableMap<Long, Long> offsets = new TreeMap<>();

    private boolean shifted;

    public void note(long written, long instant) {
        offsets.put(written - Math.floorMod(written, HOUR), written - instant);
        shifted |= written != instant;
    }

    public boolean hasZone() {
        return !offsets.isEmpty();
    }

    public boolean areThoseOfUtc() {
        return !shifted;
    }

    /** By the last time of the day before, or else the next. */
    public long startOf(LocalDate day) {
        long midnight = day.toEpochDay() * DAY;
        if (!shifted) {
            return midnight;
        }
        Map.Entry<Long, Long> before = offsets.floorEntry(midnight);
        Map.Entry<Long, Long> after = offsets.ceilingEntry(midnight);
        Map.Entry<Long, Long> near =
                before != null && (after == null || before.getKey() >= midnight - DAY) ? before : after;
        return near == null ? midnight : midnight - near.getValue();
    }

    public long closeOf(LocalDate day) {
        return startOf(day.plusDays(1)) - 1;
    }

    public LocalDate dayOf(long instant) {
        LocalDate inUtc = LocalDate.ofEpochDay(Math.floorDiv(instant, DAY));
        return inUtc.plusDays(instant < startOf(inUtc) ? -1 : instant > closeOf(inUtc) ? 1 : 0);
    }
}
