package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.DateReader;
import io.faircap.input.internal.cell.NumberLines;
import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.cell.Zones;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Exchange;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.internal.data.LocalDays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds each line's row. Markets close at different hours, so a line is for the date that is written on it. Times of day count
 * only where a constituent has two in one day, and then reading starts again.
 */
final class Clocks {
    private static final class TwoInADay extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    final boolean byDay;

    /** Whether a row is a day that its format gave in UTC. */
    boolean storedInUtc;

    /** For each constituent and row, the time of day of its last line. It is empty while all times are midnight. */
    private final Map<Integer, int[]> seconds = new HashMap<>();

    private final Ledger ledger;
    private final ReadOptions options;
    private final boolean dated;
    private final boolean daily;
    private final boolean typed;
    private final boolean ownLines;
    private boolean anyTime;

    Clocks(Plan plan, ReadOptions options, Ledger ledger, boolean byDay) {
        this.options = options;
        this.ledger = ledger;
        this.byDay = byDay;
        dated = plan.rows() == Plan.Rows.TIMES;
        typed = plan.frame().input().typed;
        ownLines = plan.isWide() && !options.sum;
        boolean hoursAcross = dated && plan.top().stream().anyMatch(key -> key % Times.DAY != 0);
        daily = byDay && !hoursAcross;
        for (int at = 0; hoursAcross && at < plan.top().size(); at++) {
            int offset =
                    Zones.offset(Times.startOfInterval(plan.amounts().get(at).name()));
            long time = plan.top().get(at);
            noteZone(offset != Zones.NONE, offset == Zones.NONE ? time : time + offset, time);
        }
    }

    private void noteZone(boolean zoned, long written, long time) {
        ledger.rows.noteZone(zoned);
        if (zoned) {
            ledger.rows.days.note(written, time);
        }
    }

    /** Reads by day, and by time if that turns out to be needed. */
    static <T> T read(Function<Boolean, T> reading) {
        try {
            return reading.apply(true);
        } catch (TwoInADay found) {
            return reading.apply(false);
        }
    }

    /** The row of the body's line, which is of this constituent unless the table is wide. */
    int row(Body body, int line, int column) {
        DateReader dates = body.lines.dates;
        long time = body.key();
        long key = key(body.lines.time, time);
        boolean zoned = dates != null && dates.isZoned();
        if (dated && !byDay) {
            noteZone(zoned, body.lines.time, time);
        } else if (dated && (typed || zoned) && time == body.lines.time) {
            storedInUtc |= zoned && typed;
            ledger.rows.noteStoredClock(time - key);
        }
        int known = ledger.rows.size();
        int row = ownLines ? append(key, line) : ledger.row(key);
        if (!dated && row == known) {
            ledger.rows.label(key, body::label);
        }
        if (ownLines) {
            return row;
        }
        if (mindsTimes()) {
            note(row, column, time - key);
        }
        return row;
    }

    /** Adds a row for each of some lines of a wide table. Their times or ids are at this place, if anywhere, and have no zone. */
    void append(NumberLines run, int place) {
        RowIndex rows = ledger.rows;
        for (int line = 0; line < run.count; line++) {
            long time = place < 0 ? 0 : (long) run.get(line, place);
            if (dated) {
                append(key(time, time), run.firstLine + line);
            } else {
                rows.add(time, run.firstLine + line);
            }
        }
        if (dated && !byDay) {
            rows.noteZone(false);
        }
    }

    private long key(long written, long time) {
        long day = dated ? Times.startOfDay(written) : time;
        // Trades count from the close of their day, however many times it has.
        anyTime |= time != day && !options.trades;
        return byDay ? day : time;
    }

    private int append(long key, int line) {
        int row = ledger.append(key, line);
        if (row > 0 && ledger.rows.time(row - 1) == key) {
            noteRepeat();
        }
        return row;
    }

    private void note(int row, int column, long second) {
        int[] known = seconds.compute(
                column,
                (same, old) -> old == null ? new int[row + 1] : row < old.length ? old : Arrays.copyOf(old, 2 * row));
        if (ledger.has(row, column) && known[row] != second) {
            throw new TwoInADay();
        }
        known[row] = (int) second;
    }

    /** Whether each line's time of day must be seen. */
    boolean mindsTimes() {
        return byDay && anyTime;
    }

    /** For two lines with one key, where each is a row. */
    void noteRepeat() {
        if (mindsTimes()) {
            throw new TwoInADay();
        }
    }

    /** When a row's amounts are known, which decides their rate. */
    long known(int row) {
        boolean own = dated && options.night == Exchange.LATEST;
        long time = !own ? options.night : daily ? Times.close(ledger.rows.time(row)) : ledger.rows.time(row);
        return options.exchange == null
                ? time
                : options.exchange.timeFor(time, own ? ledger.rows.days : LocalDays.PLAIN);
    }
}
