package io.faircap.portfolio.internal.book;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.internal.data.Rounding;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines further columns up with a window: by date, or else row by row. */
public final class SameRows {
    private SameRows() {}

    /** Each column of the table on the window's rows. The window is a part of the whole portfolio, or of its history. */
    public static double[][] columns(GappedTable table, Portfolio window, Portfolio whole) {
        return IntStream.range(0, table.names.size())
                .mapToObj(column -> column(table, column, window, whole))
                .toArray(double[][]::new);
    }

    public static double[] column(GappedTable table, int column, Portfolio window, Portfolio whole) {
        double[] values = new double[window.days()];
        int before = -1;
        for (int row = 0; row < values.length; row++) {
            int own = ownRow(table, window, whole, row);
            if (row > 0
                    && own > before + 1
                    && Storage.gaps(whole.timeline()).spanned()
                    && IntStream.range(before + 1, own).anyMatch(between -> Math.abs(table.get(between, column)) > 0)) {
                throw new FaircapException(
                        table.origin + " has a row for " + table.timeline.label(before + 1)
                                + ", which the portfolio's row of " + table.timeline.label(own)
                                + " spans. Give it the portfolio's dates, with each row covering the time since the one before.");
            }
            before = own;
            values[row] = table.get(own, column);
            if (Double.isNaN(values[row])) {
                throw new FaircapException(table.lacks(own, column)
                        + ", which is in the window. Shorten it with window:, or mend the gap.");
            }
        }
        return values;
    }

    private static int ownRow(GappedTable table, Portfolio window, Portfolio whole, int row) {
        Timeline rows = window.timeline();
        if (!table.timeline.isDated() && table.rows() == window.days()) {
            return row;
        }
        if (!table.timeline.isDated() && table.rows() == whole.days() && !whole.changes()) {
            return whole.timeline().rowLike(rows, row);
        }
        // Units drift under undated prices too, whose rows keep their numbers.
        boolean byNumber = !table.timeline.isDated()
                && !rows.isDated()
                && whole.changes()
                && Book.of(whole) instanceof PositionBook;
        if (!byNumber && (!table.timeline.isDated() || !rows.isDated())) {
            throw new FaircapException("Without dates on both sides, rows are matched one by one, but " + table.origin
                    + " has " + Phrases.count(table.rows(), table.timeline.isDated() ? "date" : "row")
                    + " and the window has " + Phrases.count(window.days(), rows.isDated() ? "date" : "row") + ".");
        }
        int own = table.timeline.rowLike(rows, row);
        if (own < 0) {
            throw new FaircapException(table.origin + " (" + table.timeline + ") has no row for " + rows.label(row)
                    + ", which is in the window (" + rows + ").");
        }
        return own;
    }

    /** The window with these columns added to its own of the same names, or else beside them. */
    public static Portfolio plus(Portfolio window, List<String> names, double[][] columns) {
        Names known = Names.of(window.names());
        List<String> all = Stream.concat(
                        window.names().stream(),
                        names.stream().filter(name -> known.find(name).isEmpty()))
                .toList();
        int[] targets = Names.of(all).indexesOf(names);
        Matrix rows = Storage.of(window);
        double[] values = new double[Checks.cells(rows.rows, all.size())];
        for (int row = 0; row < rows.rows; row++) {
            System.arraycopy(rows.values, rows.offset(row), values, row * all.size(), rows.columns);
            for (int column = 0; column < targets.length; column++) {
                int at = row * all.size() + targets[column];
                values[at] = Rounding.zeroIfNoise(values[at] + columns[column][row], Math.abs(values[at]));
            }
        }
        return like(window, all, Matrix.adopt(values, rows.rows, all.size()));
    }

    /** Other columns on the window's rows, with its probabilities and horizon. */
    public static Portfolio like(Portfolio window, List<String> names, Matrix rows) {
        Portfolio table = Storage.portfolio(names, rows).withTimeline(window.timeline());
        return Storage.withHistory(withTraitsOf(window, table), window.horizon(), null);
    }

    /** The table with another's likelihood ratios, probabilities or slices. */
    public static Portfolio withTraitsOf(Portfolio other, Portfolio table) {
        return other.likelihoodRatios()
                .map(table::withLikelihoodRatios)
                .or(() -> other.probabilities().map(table::withProbabilities))
                .orElseGet(() -> other.slices().isEmpty() ? table : table.withSlices(other.slices()));
    }
}
