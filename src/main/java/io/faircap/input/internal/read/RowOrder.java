package io.faircap.input.internal.read;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts a table's rows in order once they are read, and adds the scenarios of {@code rows:}. */
record RowOrder(RowIndex rows, Plan plan, ReadOptions options, Origin origin, Remarks remarks) {
    /** Leaves dates rising. Numbered scenarios rise too, unless each is one line of a wide table and nothing is added to them. */
    void arrange(int columns, Clocks clocks) {
        boolean ownLines = plan.isWide() && !options.sum;
        if (plan.rows() == Plan.Rows.TIMES) {
            sortByDate(ownLines, clocks);
            return;
        }
        boolean identified = plan.rows() == Plan.Rows.IDS && (!ownLines || hasDistinctIds());
        if (!identified) {
            rows.number();
        }
        if (!ownLines || options.rows != null || options.probability != null) {
            Optional<IdRange> range = IdRange.of(rows.size(), rows::time);
            if (options.rows != null && options.rows != rows.size()) {
                add(options.rows, range.map(ids -> firstId(ids, options.rows)).orElse(-1L), columns);
            }
            if (range.isPresent() && IdRange.of(rows.size(), rows::time).isPresent()) {
                rows.sort();
            }
        }
        rows.undate(identified);
    }

    private void sortByDate(boolean ownLines, Clocks clocks) {
        int turn = rows.firstOutOfOrder();
        String disorder = turn == rows.size()
                ? ""
                : origin.at(rows.line(turn)) + ": " + Times.label(rows.time(turn)) + " follows "
                        + Times.label(rows.time(turn - 1)) + ".";
        RowIndex.Order order = rows.sort();
        int repeat = rows.firstRepeat();
        if (repeat >= 0) {
            clocks.noteRepeat();
            throw origin.refusal(
                    rows.line(repeat),
                    "the date " + Times.label(rows.time(repeat)) + " is also on "
                            + origin.line(rows.line(repeat - 1))
                            + (clocks.byDay
                                    ? ". "
                                    : ". If the clocks went back then, give the times in UTC, or with offsets such as +01:00: BST, CST and IST count as none. ")
                            + plan.advice().get());
        }
        if (options.rows != null) {
            throw origin.refusal(
                    "has dates, and rows: is for scenarios: it cannot tell which days are left out. Give each day a line, or name a column of scenario ids with index:.");
        }
        if (ownLines && order == RowIndex.Order.FALLING) {
            remarks.readAs("the rows were newest first, and are put in order");
        } else if (ownLines && order == RowIndex.Order.MIXED && !plan.frame().hasStoredDates()) {
            remarks.warn(
                    WarningKind.ORDER,
                    disorder
                            + " The rows were sorted by date. Check that no date is mistyped, or has day and month swapped.");
        }

        if (options.sum && !clocks.byDay) {
            remarks.warn(
                    WarningKind.TIMES,
                    origin.name()
                            + ": sum: true adds up the lines of one time of day, and each time is a row of its own. For daily rows, index: needs a column of dates without times.");
        }
    }

    /** Refuses ids that repeat, unless the study says that each line is a scenario all the same. */
    private boolean hasDistinctIds() {
        long[] sorted = Arrays.copyOf(rows.times(), rows.size());
        Arrays.sort(sorted);
        boolean distinct = IntStream.range(1, sorted.length).allMatch(at -> sorted[at] != sorted[at - 1]);
        if (distinct || (options.layout == ReadOptions.Layout.WIDE && options.index.isEmpty())) {
            return distinct;
        }
        Map<Long, Integer> firsts = new HashMap<>();
        int row = 0;
        while (firsts.putIfAbsent(rows.time(row), rows.line(row)) == null) {
            row++;
        }
        String line = origin.lineWord();
        throw origin.refusal(
                rows.line(row),
                "the id " + (rows.time(row) < 0 ? "of this " + line : "'" + rows.time(row) + "'")
                        + " is also on "
                        + origin.line(firsts.getOrDefault(rows.time(row), 0)) + ", so a " + line
                        + " is not a whole scenario. " + plan.advice().get()
                        + (options.index.isEmpty()
                                ? "\nOnly if the ids mean nothing, and each " + line
                                        + " is a scenario of its own, add layout: 'wide'."
                                : ""));
    }

    /** The id of the first of all scenarios, or -1 where the ids do not count them. */
    private long firstId(IdRange ids, int total) {
        if (ids.span() > total) {
            if (options.probability != null || ids.count() > total) {
                return -1;
            }
            throw origin.refusal(
                    0,
                    "the ids " + ids.describe() + ", which is more than the scenarios of rows: " + total
                            + ". Give the number of all scenarios, with a loss or without.");
        }
        if (ids.greatest() <= total) {
            return Math.min(ids.least(), 1);
        }
        if (ids.least() <= total) {
            remarks.warn(
                    WarningKind.GAPS,
                    origin.name() + ": the ids " + ids.describe() + ", beyond rows: " + total
                            + ". If they are counted from 1, there are more scenarios than that.");
        }
        return ids.least();
    }

    private void add(int total, long firstId, int columns) {
        if (total < rows.size()) {
            throw origin.refusal("has " + Phrases.count(rows.size(), "scenario") + ", which is more than rows: " + total
                    + ". To use only some, write last: or where:.");
        }
        if (Double.BYTES * (Checks.cells(total, columns) + 3L * total)
                > Runtime.getRuntime().maxMemory()) {
            throw origin.refusal(
                    0,
                    "rows: " + total + " takes more memory than faircap may use. Allow more, as with "
                            + Phrases.moreMemory() + ".");
        }
        remarks.readAs("rows: added " + Phrases.count(total - rows.size(), "scenario") + " of zeros");
        BitSet present = new BitSet();
        if (firstId >= 0) {
            IntStream.range(0, rows.size()).forEach(row -> present.set((int) (rows.time(row) - firstId)));
        }
        rows.endLines();
        for (int place = present.nextClearBit(0); rows.size() < total; place = present.nextClearBit(place + 1)) {
            rows.add(firstId >= 0 ? firstId + place : -1, 0);
        }
    }
}
