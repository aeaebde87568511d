package io.faircap.input.internal.keyed;

import io.faircap.input.internal.cell.Times;
import io.faircap.input.internal.source.ColumnRoles;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.IdRange;
import io.faircap.input.internal.table.RowIndex;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds the scenarios that a table leaves out, or warns that it may leave some out. */
public final class RowCompletion {
    private RowCompletion() {}

    /** Leaves dates and numbered scenarios rising, and labels as they first came. */
    static void complete(
            RowIndex rows,
            Ledger.Keys keys,
            ColumnRoles roles,
            Quantity quantity,
            int columns,
            Origin origin,
            Remarks remarks) {
        Integer total = roles.rows();
        if (keys == Ledger.Keys.TIMES) {
            if (total != null) {
                throw origin.refusal(
                        "has dates, and rows: is for scenarios: it cannot tell which days are left out. Give each day a line, or name a column of scenario ids with index:.");
            }
            rows.sort();
            rows.dropTimesIfDaily();
            if (roles.sum() && IntStream.range(0, rows.size()).anyMatch(row -> rows.time(row) % Times.DAY != 0)) {
                remarks.warn(
                        origin.name()
                                + ": sum: true adds up the lines of one time of day, and each time is a row of its own. For daily rows, index: needs a column of dates without times.");
            }
            return;
        }
        Optional<IdRange> range = IdRange.of(rows.size(), rows::time);
        if (total != null && total != rows.size()) {
            add(rows, total, firstId(range, total, roles, origin, remarks), columns, origin, remarks);
        }
        if (range.isPresent() && IdRange.of(rows.size(), rows::time).isPresent()) {
            rows.sort();
        }
        if (keys == Ledger.Keys.PLACES) {
            rows.forgetTimes();
        } else {
            rows.takeTimesAsIds();
            // rows: is easily taken for the number of rows that the table has.
            if (IntStream.range(0, rows.size()).allMatch(rows::hasLine) && roles.probability() == null) {
                warnOfGaps(range, quantity, origin, remarks);
            }
        }
    }

    public static void warnOfGaps(Optional<IdRange> range, Quantity quantity, Origin origin, Remarks remarks) {
        if (quantity.isOutcome()) {
            range.filter(IdRange::hasGaps).ifPresent(ids -> remarks.warn(origin.name() + ": " + ids.gapAdvice()));
        }
    }

    /** The id of the first of all scenarios, or -1 where the ids do not count them. */
    private static long firstId(Optional<IdRange> range, int total, ColumnRoles roles, Origin origin, Remarks remarks) {
        if (range.isEmpty()) {
            return -1;
        }
        IdRange ids = range.get();
        if (ids.span() > total) {
            if (roles.probability() != null || ids.count() > total) {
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
            remarks.warn(origin.name() + ": the ids " + ids.describe() + ", beyond rows: " + total
                    + ". If they are counted from 1, there are more scenarios than that.");
        }
        return ids.least();
    }

    private static void add(RowIndex rows, int total, long firstId, int columns, Origin origin, Remarks remarks) {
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
