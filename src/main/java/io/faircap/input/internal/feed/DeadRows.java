package io.faircap.input.internal.feed;

import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.internal.book.Instants;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows in which nothing, or next to nothing, happens: a feed that has stopped or had not begun, and weekends that repeat Friday. */
final class DeadRows {
    /** The days of a week: no holiday is longer. */
    private static final int LONG_RUN = 5;

    /** At the start, where a first row of zeros is only how returns are often made. */
    private static final int LONG_FIRST_RUN = 10;

    /** After so many rows without a dead one, the first is news. */
    private static final int CLEAN_RECORD = 100;

    private static final double SHRUNK = 0.01;
    private static final double WOUND_DOWN = 0.1;
    private static final int ROWS_FOR_WEEKDAYS = 700;
    private static final String REMEDY = " Mend the feed, or leave those rows out with ";

    private DeadRows() {}

    static List<FeedFault> find(DatedColumns data, WatchedNames watched) {
        IntPredicate allDead = row -> {
            for (int column = 0; column < data.columns; column++) {
                if (!isDead(data, row, column) && !Double.isNaN(data.table.get(row, column))) {
                    return false;
                }
            }
            return true;
        };
        List<FeedFault> faults = new ArrayList<>(paddedWeekdays(data, allDead));
        // Where weekends are padded, most series end in a dead row or two.
        int shortest = faults.isEmpty() ? 1 : LONG_RUN;
        int[] whole = ends(data, allDead, data.columns > 1 ? shortest : Math.max(shortest, shortestAlone(data, 0)));
        addFaults(data, whole, null, data.columns == 1 ? data.quoted(0) : "the whole book", faults);
        for (int column = 0; data.columns > 1 && column < data.columns; column++) {
            int own = column;
            if (watched.atTheEnd().test(data.table.names.get(column))
                    && (isDead(data, 0, column) || isDead(data, data.rows - 1, column))) {
                int[] runs = ends(data, row -> isDead(data, row, own), Math.max(shortest, shortestAlone(data, column)));
                // Trades open and close, but no price of a name that is held should stand still.
                double share = data.share(column) * data.rows / Math.max(1, data.rows - runs[0] - runs[1]);
                if (!data.booked || share >= DatedColumns.MATERIAL) {
                    addFaults(
                            data,
                            new int[] {
                                watched.atTheStart() && runs[0] > whole[0] ? runs[0] : 0,
                                runs[1] > whole[1] ? runs[1] : 0
                            },
                            data.table.names.get(column),
                            data.quoted(column),
                            faults);
                }
            }
        }
        return faults;
    }

    /** Last rows of P&amp;L that are a hundredth of the usual size or less, as when a feed turns to thousands. */
    static List<FeedFault> shrunk(DatedColumns data, WatchedNames watched) {
        List<FeedFault> faults = new ArrayList<>();
        int[] all = IntStream.range(0, data.columns)
                .filter(column -> data.sizes[column] > 0)
                .toArray();
        // A book that is wound down has small vectors too.
        IntPredicate woundDown = column ->
                watched.foreseen().applyAsDouble(data.table.names.get(column)) < WOUND_DOWN * data.sizes[column];
        if (!Arrays.stream(all).allMatch(woundDown)) {
            addShrunk(data, all, null, faults);
        }
        if (faults.isEmpty() && all.length > 1) {
            Arrays.stream(all)
                    .filter(column -> data.share(column) >= DatedColumns.MATERIAL
                            && watched.atTheEnd().test(data.table.names.get(column))
                            && !woundDown.test(column))
                    .forEach(column -> addShrunk(data, new int[] {column}, data.table.names.get(column), faults));
        }
        return faults;
    }

    /** P&amp;L that is zero on every row, beside a vector that expects a tenth of the book's daily moves or more. */
    static List<FeedFault> neverEarning(DatedColumns data, WatchedNames watched) {
        List<String> silent = IntStream.range(0, data.columns)
                .filter(column -> data.sizes[column] == 0)
                .mapToObj(data.table.names::get)
                .toList();
        double whole = silent.isEmpty()
                ? 0
                : data.table.names.stream().mapToDouble(watched.foreseen()).sum();
        return silent.stream()
                .filter(name -> watched.foreseen().applyAsDouble(name) > DatedColumns.MATERIAL * whole)
                .map(name -> new FeedFault(
                        WarningKind.DEAD,
                        name,
                        "never earns",
                        Origin.quote(name)
                                + " is zero on every row, though its latest vector carries a tenth of the risk or more."
                                + " Its capital is then tested against nothing. Mend the feed."))
                .toList();
    }

    private static void addShrunk(DatedColumns data, int[] columns, @Nullable String name, List<FeedFault> faults) {
        IntPredicate tiny = row -> Arrays.stream(columns)
                .noneMatch(column -> Math.abs(data.table.get(row, column)) > SHRUNK * data.sizes[column]);
        int last = data.rows - 1;
        if (!tiny.test(last)
                || Arrays.stream(columns).noneMatch(column -> Math.abs(data.table.get(last, column)) > 0)) {
            return;
        }
        // One amount in a hundred is so small by chance, and three together hardly ever.
        int run = ends(data, tiny, Math.max(1, 4 - columns.length))[1];
        if (run > 0) {
            String since = data.date(data.rows - run);
            faults.add(new FeedFault(
                    WarningKind.SCALE,
                    name,
                    "shrunk since " + since,
                    (name == null ? "the whole book" : Origin.quote(name))
                            + " has had a hundredth of its usual size or less since " + since
                            + ". Check that the feed has not changed its unit."));
        }
    }

    /** Zero, or a copy of the row before. */
    private static boolean isDead(DatedColumns data, int row, int column) {
        double value = data.table.get(row, column);
        return value == 0 || (row > 0 && value == data.table.get(row - 1, column));
    }

    /** One price may stand still for days, and P&amp;L in whole numbers may be zero by chance. */
    private static int shortestAlone(DatedColumns data, int column) {
        return !data.booked
                ? LONG_RUN
                : IntStream.range(0, data.rows).allMatch(row -> data.table.get(row, column) % 1 == 0) ? 2 : 1;
    }

    /** The lengths of the dead runs at the start and at the end; 0 for one that the rest of the rows make usual. */
    private static int[] ends(DatedColumns data, IntPredicate dead, int shortestAfterCleanRecord) {
        int first = 0;
        while (first < data.rows && dead.test(first)) {
            first++;
        }
        int end = data.rows;
        while (end > first && dead.test(end - 1)) {
            end--;
        }
        // Cash never moves, and a series that hardly does has no habit to break.
        if ((first == 0 && end == data.rows) || end - first < 2 * LONG_FIRST_RUN) {
            return new int[2];
        }
        int longest = 0;
        int count = 0;
        for (int row = first, run = 0; row < end; row++) {
            run = dead.test(row) ? run + 1 : 0;
            longest = Math.max(longest, run);
            count += run > 0 ? 1 : 0;
        }
        // As long as a run that chance gives once in a million, and well beyond any that came before.
        double unusual = Math.max(2.0 * longest + 1, Math.log(1e-6) / Math.log((count + 1.0) / (end - first + 1)));
        int last = data.rows - end;
        boolean cleanRecord = count == 0 && end - first >= CLEAN_RECORD;
        boolean stopped = cleanRecord ? last >= shortestAfterCleanRecord : last >= Math.max(LONG_RUN, unusual);
        return new int[] {first >= Math.max(LONG_FIRST_RUN, unusual) ? first : 0, stopped ? last : 0};
    }

    private static void addFaults(
            DatedColumns data, int[] runs, @Nullable String name, String what, List<FeedFault> faults) {
        String state = data.booked ? " is zero, or repeats the row before, " : " has not moved ";
        String effect = ". Such rows look free of risk, and lower the capital.";
        if (runs[1] > 0) {
            String since = data.date(data.rows - runs[1]);
            faults.add(new FeedFault(
                    WarningKind.DEAD,
                    name,
                    "dead since " + since,
                    what + state
                            + (runs[1] == 1
                                    ? "on the last row, "
                                    : "on the last " + Phrases.count(runs[1], "row") + ", from ")
                            + since + effect + REMEDY + "to: '"
                            + Instants.dayOf(data.table.timeline, data.rows - runs[1] - 1) + "'."));
        }
        if (runs[0] > 0) {
            faults.add(new FeedFault(
                    WarningKind.DEAD,
                    name,
                    "dead until " + data.date(runs[0] - 1),
                    what + state + "on the first " + Phrases.count(runs[0], "row") + ", up to " + data.date(runs[0] - 1)
                            + effect + REMEDY + "from: '" + Instants.dayOf(data.table.timeline, runs[0]) + "'."));
        }
    }

    private static List<FeedFault> paddedWeekdays(DatedColumns data, IntPredicate dead) {
        Map<DayOfWeek, int[]> counts = new EnumMap<>(DayOfWeek.class);
        int latest = -1;
        for (int row = Math.max(0, data.rows - ROWS_FOR_WEEKDAYS); row < data.rows; row++) {
            int[] deadAndAll = counts.computeIfAbsent(
                    Instants.dayOf(data.table.timeline, row).getDayOfWeek(), day -> new int[2]);
            deadAndAll[1]++;
            if (dead.test(row)) {
                deadAndAll[0]++;
                latest = row;
            }
        }
        List<String> padded = counts.entrySet().stream()
                .filter(day -> day.getValue()[1] >= 4 && day.getValue()[0] >= 0.9 * day.getValue()[1])
                .map(day -> day.getKey().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s")
                .toList();
        long lively =
                counts.values().stream().filter(day -> day[0] <= 0.2 * day[1]).count();
        return padded.isEmpty() || lively < 5
                ? List.of()
                : List.of(
                        new FeedFault(
                                WarningKind.DEAD,
                                null,
                                "padded weekdays",
                                "nothing moves on " + Phrases.list(padded) + ", as on " + data.date(latest) + ", in "
                                        + Origin.quote(data.table.names)
                                        + ". Those rows count as days without risk, and lower the capital. Delete them from the source."));
    }
}
