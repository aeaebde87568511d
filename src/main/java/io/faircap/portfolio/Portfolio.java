package io.faircap.portfolio;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Words;
import io.faircap.portfolio.internal.Matrix;
import io.faircap.portfolio.internal.MatrixHolder;
import io.faircap.portfolio.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of profit and loss: one row per day or scenario, oldest first, and one column per constituent.
 * Profit is positive, and every number is finite. Rows and columns are counted from 0.
 */
public final class Portfolio extends MatrixHolder {

    private final Names names;
    private final Timeline timeline;
    private final List<Group> groups;
    private final @Nullable Law law;

    private Portfolio(Names names, Matrix matrix, Timeline timeline, List<Group> groups, @Nullable Law law) {
        super(matrix);
        this.names = names;
        this.timeline = timeline;
        this.groups = groups;
        this.law = law;
    }

    /** Copies the rows, each of which has one number per name. */
    public static Portfolio of(List<String> names, double[][] rows) {
        double[] values = new double[Checks.cells(rows.length, names.size())];
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != names.size()) {
                throw new FaircapException("Row " + (row + 1) + " has " + Words.count(rows[row].length, "number")
                        + ", but the table has " + Words.count(names.size(), "column") + ".");
            }
            System.arraycopy(rows[row], 0, values, row * names.size(), names.size());
        }
        return of(names, Matrix.adopt(values, rows.length, names.size()));
    }

    /** Not API, like every member that names an internal type: builds on the engine's storage without a copy. */
    public static Portfolio of(List<String> names, Matrix matrix) {
        if (matrix.rows == 0 || names.isEmpty()) {
            throw new FaircapException("A portfolio needs at least one row and one column.");
        }
        if (names.size() != matrix.columns) {
            throw new FaircapException("There are " + Words.count(names.size(), "name") + " for "
                    + Words.count(matrix.columns, "column") + ".");
        }
        return new Portfolio(Names.of(names), matrix, Timeline.numbered(matrix.rows), List.of(), null).checked();
    }

    private Portfolio checked() {
        Matrix matrix = Matrix.of(this);
        for (int row = 0; row < matrix.rows; row++) {
            if (matrix.gross[matrix.first + row] <= Matrix.LARGEST) {
                continue;
            }
            for (int column = 0; column < matrix.columns; column++) {
                double value = matrix.get(row, column);
                if (!(Math.abs(value) <= Matrix.LARGEST)) {
                    throw new FaircapException("The value of '" + names().get(column) + "' in " + timeline.label(row)
                            + " is " + value + ". Every value must be a finite number, at most 1e100 in size.");
                }
            }
        }
        return this;
    }

    public Portfolio withTimeline(Timeline timeline) {
        if (timeline.size() != days()) {
            throw new FaircapException(
                    "There are " + Words.count(timeline.size(), "date") + " for " + Words.count(days(), "row") + ".");
        }
        return new Portfolio(names, Matrix.of(this), timeline, groups, law);
    }

    /** Replaces the groups. A group's members are constituents or other groups. */
    public Portfolio withGroups(Map<String, List<String>> members) {
        return new Portfolio(names, Matrix.of(this), timeline, GroupResolver.resolve(names, members), law);
    }

    /** States the law that the rows were drawn from, for the {@code true} estimator and the audit. */
    public Portfolio withLaw(Law law) {
        if (law.dimension() != names.size()) {
            throw new FaircapException("The law has " + Words.count(law.dimension(), "constituent")
                    + ", but the portfolio has " + Words.count(names.size(), "name") + ".");
        }
        return new Portfolio(names, Matrix.of(this), timeline, groups, law);
    }

    /** The named columns alone, in the map's order, each times its position. Define groups after this. */
    public Portfolio withPositions(Map<String, Double> positions) {
        if (!groups.isEmpty()) {
            throw new FaircapException("Take the positions first, and define the groups on them afterwards.");
        }
        Checks.atLeast(1, positions.size(), "The number of positions");
        int[] chosen = names.indexesOf(positions.keySet());
        double[] factors = positions.entrySet().stream()
                .mapToDouble(position -> Checks.finite(position.getValue(), "The position in " + position.getKey()))
                .toArray();
        Names kept = Names.of(Arrays.stream(chosen).mapToObj(names()::get).toList());
        Law keptLaw = law == null ? null : law.select(chosen, factors);
        return new Portfolio(kept, Matrix.of(this).select(chosen, factors), timeline, groups, keptLaw).checked();
    }

    /** The rows from {@code from} up to, but without, {@code to}. Nothing is copied. */
    public Portfolio slice(int from, int to) {
        if (from < 0 || to > days() || from >= to) {
            throw new FaircapException(
                    "Rows " + from + " up to " + to + " are not in a portfolio of " + Words.count(days(), "row") + ".");
        }
        return new Portfolio(names, Matrix.of(this).slice(from, to), timeline.slice(from, to), groups, law);
    }

    /** The most recent rows. */
    public Portfolio last(int window) {
        if (Checks.atLeast(1, window, "window") > days()) {
            throw new FaircapException("A window of " + Words.count(window, "row")
                    + " is longer than the portfolio, which has " + Words.grouped(days()) + ". Shorten the window.");
        }
        return slice(days() - window, days());
    }

    public int days() {
        return timeline.size();
    }

    public List<String> names() {
        return names.list();
    }

    /** The column of a constituent, whatever the letter case unless that is ambiguous. */
    public int indexOf(String name) {
        return names.indexOf(name);
    }

    public Timeline timeline() {
        return timeline;
    }

    public List<Group> groups() {
        return groups;
    }

    public Optional<Law> law() {
        return Optional.ofNullable(law);
    }

    public double value(int row, int column) {
        return Matrix.of(this).get(Objects.checkIndex(row, days()), Objects.checkIndex(column, names.size()));
    }

    /** A copy of one constituent's profit and loss. */
    public double[] column(String name) {
        return Matrix.of(this).copyColumn(indexOf(name));
    }

    /** A copy of the row totals, S in the paper. */
    public double[] totals() {
        return Matrix.of(this).copyTotals();
    }

    @Override
    public String toString() {
        return Words.count(names.size(), "constituent") + ", " + Words.count(days(), "row")
                + (timeline.isDated() ? " from " + timeline : "");
    }
}
