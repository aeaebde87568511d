package io.faircap.input.internal;

import io.faircap.FaircapException;
import io.faircap.input.internal.pnl.Assembly;
import io.faircap.input.internal.pnl.HeldBook;
import io.faircap.input.internal.pnl.TradeBooks;
import io.faircap.input.internal.read.Flaws;
import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.ReadOptions;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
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
    public static HeldBook read(Source source, Limits limits, Notices notices) {
        ReadOptions options = source.options();
        // A book is the sum of all the trades before it, however few of the books are wanted.
        Source whole = options.trades ? source.without(SourceKeywords.FROM, SourceKeywords.LAST) : source;
        Assembly assembly = Loader.read(List.of(whole), List.of(), true, false, limits, notices);
        Assembly.Read read = assembly.withGaps();
        GappedTable table = read.table();
        if (!table.timeline.isDated() && table.rows() > 1) {
            throw new FaircapException(
                    table.origin + " has " + Phrases.count(table.rows(), "row")
                            + " of positions, but no dates. Give each its date, or give one line for each name, with its amount. by: names a column of names that are numbers.");
        }

        if (options.trades) {
            table = TradeBooks.of(read, options);
        }
        noteEmptyCells(table, notices);

        return new HeldBook(held(table), assembly, options, notices);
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
}
