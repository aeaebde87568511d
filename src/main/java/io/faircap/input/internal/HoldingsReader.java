package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.join.Assembly;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.table.Flaws;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a table of positions or units. Each date is the whole book, so a name that it lacks is not held. */
public final class HoldingsReader {
    private HoldingsReader() {}

    /** With 0 for what is not held, and without the names that never are. Without dates it has one row. */
    public static Assembly.Read read(Source source, Limits limits, Notices notices) {
        Assembly.Read read = Loader.withGaps(List.of(source), List.of(), false, limits, notices);
        GappedTable table = read.table();
        if (!table.timeline.isDated() && table.rows() > 1) {
            throw new FaircapException(
                    table.origin + " has " + Phrases.count(table.rows(), "row")
                            + " of positions, but no dates. Give each its date, or give one line for each name, with its amount. by: names a column of names that are numbers.");
        }

        noteEmptyCells(table, notices);
        warnOfHoles(table, notices);
        return new Assembly.Read(held(table), null, read.groups(), false);
    }

    private static GappedTable held(GappedTable table) {
        int[] columns = IntStream.range(0, table.names.size())
                .filter(column ->
                        IntStream.range(0, table.rows()).anyMatch(row -> Math.abs(table.get(row, column)) > 0))
                .toArray();
        if (columns.length == 0) {
            throw new FaircapException(table.origin + " holds nothing: every position is 0 or empty.");
        }
        double[] values = new double[table.rows() * columns.length];
        Arrays.setAll(values, at -> {
            double amount = table.get(at / columns.length, columns[at % columns.length]);
            return Double.isNaN(amount) ? 0 : amount;
        });
        return new GappedTable(
                table.origin, Arrays.stream(columns).mapToObj(table.names::get).toList(), table.timeline, values);
    }

    /** Unlike a line that is absent, an empty cell may stand for an amount that is unknown. */
    private static void noteEmptyCells(GappedTable table, Notices notices) {
        long count = 0;
        String first = "";
        for (int row = 0; row < table.rows(); row++) {
            for (int column = 0; column < table.names.size(); column++) {
                double cell = table.get(row, column);
                if (Double.isNaN(cell) && Flaws.line(cell) > 0 && count++ == 0) {
                    first = "'" + table.names.get(column) + "'"
                            + (table.timeline.isDated() ? " on " + table.timeline.label(row) : "");
                }
            }
        }
        if (count > 0) {
            notices.note(table.origin + " has " + Phrases.count(count, "cell")
                    + " without an amount, taken as not held. The first is that of " + first + ".");
        }
    }

    /** A table that lists only the changes, or has lost a line, would be read as selling out. */
    private static void warnOfHoles(GappedTable table, Notices notices) {
        long holes = 0;
        String first = "";
        for (int column = 0; column < table.names.size(); column++) {
            for (int row = 1; row + 1 < table.rows(); row++) {
                if (Double.isNaN(table.get(row, column))
                        && Math.abs(table.get(row - 1, column)) > 0
                        && Math.abs(table.get(row + 1, column)) > 0
                        && holes++ == 0) {
                    first = "'" + table.names.get(column) + "' on " + table.timeline.label(row);
                }
            }
        }
        if (holes > 0) {
            notices.warning(
                    table.origin + " has no amount of " + first + ", though it has one on the dates before and after"
                            + (holes == 1 ? "" : " (the first of " + Phrases.grouped(holes) + " such gaps)")
                            + ". Each date is the whole book, so it was not held then. If that is right, write 0.");
        }
    }
}
