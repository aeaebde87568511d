package io.faircap.portfolio;

import io.faircap.FaircapException;
import io.faircap.internal.Access;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.LocalDays;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.internal.data.PortfolioAccess;
import io.faircap.internal.data.RowNotes;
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
public final class Portfolio {
    private final Matrix matrix;

    private final Names names;
    private final Timeline timeline;
    private final List<Group> groups;
    private final @Nullable Law law;
    private final RowTraits traits;
    private final int horizon;

    /** What was held at each close, where that changes. Its type stands above this package. */
    private final @Nullable Object book;

    static {
        Access.grant(Portfolio.class, new PortfolioAccess<Portfolio, Timeline>() {
            @Override
            public Matrix matrix(Portfolio portfolio) {
                return portfolio.matrix;
            }

            @Override
            public Portfolio adopt(List<String> names, Matrix matrix) {
                return Portfolio.adopt(names, matrix);
            }

            @Override
            public Portfolio pick(Portfolio portfolio, int[] rows) {
                return portfolio.pick(rows);
            }

            @Override
            public @Nullable Object book(Portfolio portfolio) {
                return portfolio.book;
            }

            @Override
            public Portfolio withHistory(Portfolio portfolio, int horizon, @Nullable Object book) {
                return portfolio.withHistory(horizon, book);
            }

            @Override
            public List<int[]> groupColumns(Portfolio portfolio) {
                return portfolio.groupColumns();
            }

            @Override
            public Timeline numbered(int rows) {
                return Timeline.numbered(rows);
            }

            @Override
            public LocalDays days(Timeline timeline) {
                return timeline.days;
            }

            @Override
            public Timeline withDays(Timeline timeline, LocalDays days) {
                return timeline.withDays(days);
            }

            @Override
            public RowNotes notes(Timeline timeline) {
                return timeline.notes;
            }

            @Override
            public Timeline withNotes(Timeline timeline, RowNotes notes) {
                return timeline.withNotes(notes);
            }

            @Override
            public Portfolio withRowNotes(Portfolio portfolio, RowNotes notes) {
                return portfolio.withSameRows(portfolio.timeline.withNotes(notes));
            }
        });
    }

    private Portfolio(
            Names names,
            Matrix matrix,
            Timeline timeline,
            List<Group> groups,
            @Nullable Law law,
            RowTraits traits,
            int horizon,
            @Nullable Object book) {
        this.matrix = matrix;
        this.names = names;
        this.timeline = timeline;
        this.groups = groups;
        this.law = law;
        this.traits = traits;
        this.horizon = horizon;
        this.book = book;
    }

    /** Copies the rows, each of which has one number per name. */
    public static Portfolio of(List<String> names, double[][] rows) {
        double[] values = new double[Checks.cells(rows.length, names.size())];
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != names.size()) {
                throw new FaircapException("Row " + (row + 1) + " has " + Phrases.count(rows[row].length, "number")
                        + ", but the table has " + Phrases.count(names.size(), "column") + ".");
            }
            System.arraycopy(rows[row], 0, values, row * names.size(), names.size());
        }
        return adopt(names, Matrix.adopt(values, rows.length, names.size()));
    }

    /** Builds on the engine's storage without a copy. */
    static Portfolio adopt(List<String> names, Matrix matrix) {
        if (matrix.rows == 0 || names.isEmpty()) {
            throw new FaircapException("A portfolio needs at least one row and one column.");
        }
        if (names.size() != matrix.columns) {
            throw new FaircapException("There are " + Phrases.count(names.size(), "name") + " for "
                    + Phrases.count(matrix.columns, "column") + ".");
        }
        return new Portfolio(
                        Names.of(names),
                        matrix,
                        Timeline.numbered(matrix.rows),
                        List.of(),
                        null,
                        RowTraits.NONE,
                        1,
                        null)
                .checked();
    }

    private Portfolio withHistory(int horizon, @Nullable Object book) {
        return new Portfolio(names, matrix, timeline, groups, law, traits, horizon, book);
    }

    Matrix matrix() {
        return matrix;
    }

    private Portfolio checked() {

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
        refuseIfChanging("dates");
        if (timeline.size() != days()) {
            throw new FaircapException("There are " + Phrases.count(timeline.size(), "date") + " for "
                    + Phrases.count(days(), "row") + ".");
        }
        return withSameRows(timeline);
    }

    private Portfolio withSameRows(Timeline timeline) {
        return new Portfolio(names, matrix, timeline, groups, law, traits, horizon, book);
    }

    /** Replaces the groups. A group's members are constituents or other groups. */
    public Portfolio withGroups(Map<String, List<String>> members) {
        return new Portfolio(
                names, matrix, timeline, GroupResolver.resolve(names, members), law, traits, horizon, book);
    }

    /** States the law that the rows were drawn from, for the {@code true} estimator and the audit. */
    public Portfolio withLaw(Law law) {
        if (law.dimension() != names.size()) {
            throw new FaircapException("The law has " + Phrases.count(law.dimension(), "constituent")
                    + ", but the portfolio has " + Phrases.count(names.size(), "name") + ".");
        }
        return new Portfolio(names, matrix, timeline, groups, law, traits, horizon, book);
    }

    /** Gives each row a probability. None may be negative, and they must add up to 1, to within a millionth. */
    public Portfolio withProbabilities(double[] probabilities) {
        return with(traits.withProbabilities(probabilities, timeline));
    }

    /** States that the rows were drawn by importance sampling. Each one's probability is its ratio over n, whatever they add up to. */
    public Portfolio withLikelihoodRatios(double[] ratios) {
        return with(traits.withLikelihoodRatios(ratios, timeline));
    }

    /** States that the rows are these tables, one after another. Only an estimator that takes them apart can serve it. */
    public Portfolio withSlices(List<Slice> slices) {
        return with(traits.withSlices(slices, days()));
    }

    private Portfolio with(RowTraits other) {
        return new Portfolio(names, matrix, timeline, groups, law, other, horizon, book);
    }

    /** The named columns alone, in the map's order, each times its position. Define groups after this. */
    public Portfolio withPositions(Map<String, Double> positions) {
        refuseIfChanging("positions");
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
        return new Portfolio(kept, matrix.select(chosen, factors), timeline, groups, keptLaw, traits, horizon, book)
                .checked();
    }

    private void refuseIfChanging(String what) {
        if (changes()) {
            throw new FaircapException("A book that changes has its own " + what + ", and cannot be given others.");
        }
    }

    /** The rows from {@code from} up to, but without, {@code to}. Nothing is copied. */
    public Portfolio slice(int from, int to) {
        if (from < 0 || to > days() || from >= to) {
            throw new FaircapException("Rows " + from + " up to " + to + " are not in a portfolio of "
                    + Phrases.count(days(), "row") + ".");
        }
        if (to - from < days()) {
            traits.refuseToCut();
        }
        return new Portfolio(
                names, matrix.slice(from, to), timeline.slice(from, to), groups, law, traits, horizon, book);
    }

    /** Some of the rows, in rising order. Only those that do not follow one another are copied. */
    Portfolio pick(int[] rows) {
        if (rows[rows.length - 1] - rows[0] == rows.length - 1) {
            return slice(rows[0], rows[0] + rows.length);
        }
        traits.refuseToCut();
        double[] values = new double[rows.length * matrix.columns];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(matrix.values, matrix.offset(rows[row]), values, row * matrix.columns, matrix.columns);
        }
        return new Portfolio(
                names,
                Matrix.adopt(values, rows.length, matrix.columns),
                timeline.pick(rows),
                groups,
                law,
                traits,
                horizon,
                book);
    }

    /** The most recent rows. */
    public Portfolio last(int window) {
        if (Checks.atLeast(1, window, "window") > days()) {
            throw new FaircapException("A window of " + Phrases.count(window, "row")
                    + " is longer than the portfolio, which has " + Phrases.grouped(days()) + ". Shorten the window.");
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

    /** Each group as a set of column numbers. */
    List<int[]> groupColumns() {
        return groups.stream()
                .map(group ->
                        group.constituents().stream().mapToInt(this::indexOf).toArray())
                .toList();
    }

    /** Whether the positions change. The rows are then what each day's book earned, and say little about today's risk. */
    public boolean changes() {
        return book != null;
    }

    /** How many days each row covers. Above 1, neighbouring rows overlap in all but one of them. */
    public int horizon() {
        return horizon;
    }

    public Optional<Law> law() {
        return Optional.ofNullable(law);
    }

    /** A copy of the rows' probabilities; empty where all rows count alike. Likelihood ratios are scaled to add up to 1. */
    public Optional<double[]> probabilities() {
        return Optional.ofNullable(traits.probabilities).map(double[]::clone);
    }

    /** A copy; empty unless the rows were drawn by importance sampling. */
    public Optional<double[]> likelihoodRatios() {
        return Optional.ofNullable(traits.likelihoodRatios).map(double[]::clone);
    }

    /** Empty where the rows are one table. */
    public List<Slice> slices() {
        return traits.slices;
    }

    public double value(int row, int column) {
        return matrix.get(Objects.checkIndex(row, days()), Objects.checkIndex(column, names.size()));
    }

    /** A copy of one constituent's profit and loss. */
    public double[] column(String name) {
        return matrix.copyColumn(indexOf(name));
    }

    /** A copy of the row totals, S in the paper. */
    public double[] totals() {
        return matrix.copyTotals();
    }

    @Override
    public String toString() {
        return Phrases.count(names.size(), "constituent") + ", " + Phrases.count(days(), "row")
                + (slices().isEmpty() ? "" : " in " + Phrases.count(slices().size(), "slice"))
                + (timeline.isDated() ? " from " + timeline : "");
    }
}
