package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.Times;
import io.faircap.internal.Checks;
import io.faircap.internal.data.LocalDays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's rows in the order of their dates: when each is, where it is stored, and from which line it came. */
public final class RowIndex {
    private static final int MOST_LABELS = 100_000;

    public LocalDays days = new LocalDays();

    private final Map<Long, String> labels = new HashMap<>();

    private long @Nullable [] times;
    private int[] lines = new int[64];
    private int @Nullable [] stored;
    private int size;
    private int storedClock;
    private boolean zoned;
    private boolean unzoned;

    private long @Nullable [] ids;
    /** The rows stored from here on have no line, and are there for {@code rows:}. */
    private int firstAdded = Integer.MAX_VALUE;

    private double @Nullable [] probabilities;
    private boolean ratios;

    public RowIndex(boolean dated) {
        times = dated ? new long[lines.length] : null;
    }

    public void add(long time, int line) {
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, Checks.cells(2, size));
            times = times == null ? null : Arrays.copyOf(times, lines.length);
        }
        if (times != null) {
            times[size] = time;
        }
        lines[size++] = line;
    }

    public void removeLast() {
        size--;
    }

    /** How the rows stood before {@link #sort}. */
    public enum Order {
        RISING,
        FALLING,
        MIXED
    }

    /** Sorts by time. Rows with equal times end up next to each other. */
    public Order sort() {
        long[] all = times;
        if (all == null || firstTurn(1) == size) {
            return Order.RISING;
        }
        Order order = firstTurn(-1) == size ? Order.FALLING : Order.MIXED;
        long[] sorted = Arrays.copyOf(all, size);
        Arrays.sort(sorted);
        int[] places = new int[size];
        int[] taken = new int[size];
        for (int row = 0; row < size; row++) {
            int place = firstAtOrAfter(sorted, size, all[row]);
            places[place + taken[place]++] = row;
        }
        times = sorted;
        stored = places;
        return order;
    }

    /** Before sorting: the first row that goes against the way from the first date to the last, or the size. */
    public int firstOutOfOrder() {
        return times == null ? size : firstTurn(time(size - 1) >= time(0) ? 1 : -1);
    }

    private int firstTurn(int direction) {
        int row = 1;
        while (row < size && Long.signum(time(row) - time(row - 1)) != -direction) {
            row++;
        }
        return row;
    }

    /** After sorting: the first row at the same time as the one before it, or -1. */
    public int firstRepeat() {
        for (int row = 1; times != null && row < size; row++) {
            if (times[row] == times[row - 1]) {
                return row;
            }
        }
        return -1;
    }

    /** One row a day needs no time of day, which would only keep it from joining other files. */
    public void dropTimesIfDaily() {
        long[] all = times;
        if (all != null && days.hasZone()) {
            zoned = true;
        } else if (all != null && IntStream.range(1, size).allMatch(row -> Times.startOfDay(all[row]) > all[row - 1])) {
            Arrays.setAll(all, row -> Times.startOfDay(all[row]));
        } else {
            unzoned = all != null;
        }
    }

    /** Says that what stood for the times are none. They may identify scenarios: whole numbers as they are, and labels below zero. */
    void undate(boolean identified) {
        ids = identified ? times : null;
        times = null;
    }

    /** Where the rows are days: the latest time of day that one of them has in UTC. */
    public int storedClock() {
        return storedClock;
    }

    void noteStoredClock(long second) {
        storedClock = Math.max(storedClock, (int) second);
    }

    void noteZone(boolean has) {
        zoned |= has;
        unzoned |= !has;
    }

    /** Whether times of day count, and some have a zone; or lack one. */
    public boolean hasTimes(boolean withZone) {
        return withZone ? zoned : unzoned;
    }

    /** Gives the rows their places as keys. */
    void number() {
        Arrays.setAll(times(), row -> row + 1);
    }

    public boolean hasIds() {
        return ids != null;
    }

    public long id(int row) {
        return Objects.requireNonNull(ids)[row];
    }

    /** Keeps the text of an id that is no whole number. */
    void label(long id, Supplier<String> text) {
        if (id < 0 && labels.size() < MOST_LABELS) {
            labels.put(id, text.get());
        }
    }

    /** What the source calls an undated row, or null. */
    public @Nullable String label(int row) {
        return !hasIds() ? null : id(row) >= 0 ? "scenario " + id(row) : labels.get(id(row));
    }

    /** Says that the rows added from now on have no line. */
    public void endLines() {
        firstAdded = size;
    }

    public boolean hasLine(int row) {
        return stored(row) < firstAdded;
    }

    /** In the order of the rows. Not a copy. */
    public double @Nullable [] probabilities() {
        return probabilities;
    }

    /** Whether the probabilities are written as likelihood ratios. */
    public boolean hasRatios() {
        return ratios;
    }

    public void setProbabilities(double[] inOrder, boolean asRatios) {
        ratios = asRatios;
        probabilities = inOrder;
    }

    public static int firstAtOrAfter(long[] sorted, int size, long time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public int size() {
        return size;
    }

    public boolean isDated() {
        return times != null;
    }

    /** The rows' times, in an array that may be longer than the table. Not a copy. */
    public long[] times() {
        return Objects.requireNonNull(times);
    }

    public long time(int row) {
        return times()[row];
    }

    /** The line in the file, or 0 where the row has no one line. */
    public int line(int row) {
        return lines[stored(row)];
    }

    public int stored(int row) {
        return stored == null ? row : stored[row];
    }
}
