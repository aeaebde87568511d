package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.RowIds;
import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.guess.SumFit;
import io.faircap.internal.data.RoundedSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds columns that add up to others. The rows are folded into a few sums, which keeps whatever adds up; what seems to add up there
 * is then tried on the rows themselves.
 */
final class Dependence {
    /** Elimination finds any relation, but takes the cube of the columns. Wider tables are searched among neighbours. */
    private static final int MOST_ELIMINATED = 200;

    private static final int FOLDS_OF_NEIGHBOURS = 6;
    private static final int MOST_STEPS = 1_000_000;
    private static final int MOST_FAILURES = 200;

    /** Of a column's size: what rounding may leave of a sum. */
    private static final double NEARLY = 0.02;

    /** The first columns add up to the same as the others. Nearly always there is one. */
    record Relation(List<Integer> whole, List<Integer> parts) {}

    private final StoredNumbers cells;
    private final int rows;
    private final int folds;
    private final double[][] folded;
    private final List<Relation> found = new ArrayList<>();

    /** The columns that are not all zeros, and not yet known to be totals. */
    private final BitSet left = new BitSet();

    private int failures;

    private Dependence(StoredNumbers cells, int rows, int columns, int folds) {
        this.cells = cells;
        this.rows = rows;
        this.folds = folds;
        folded = new double[columns][folds];
        for (int row = 0; row < rows; row++) {
            double sign = RowIds.mix(row, 0) < 0 ? -1 : 1;
            for (int column = 0, fold = row % folds; column < columns; column++) {
                double cell = cells.get(row, column);
                folded[column][fold] += Double.isNaN(cell) ? 0 : sign * cell;
            }
        }
        IntStream.range(0, columns).filter(column -> size(folded[column]) > 0).forEach(left::set);
    }

    static List<Relation> find(StoredNumbers cells, int rows, int columns) {
        if (columns < 3 || rows < RoundedSum.LEAST_ROWS) {
            return List.of();
        }
        boolean eliminates = columns <= MOST_ELIMINATED && rows > columns + 1;
        Dependence search =
                new Dependence(cells, rows, columns, Math.min(rows, eliminates ? columns + 10 : FOLDS_OF_NEIGHBOURS));
        search.amongNeighbours(search.left.stream().toArray());
        int[] rising = search.left.stream().toArray();
        search.amongNeighbours(IntStream.range(0, rising.length)
                .map(at -> rising[rising.length - 1 - at])
                .toArray());
        search.amongAll();
        for (boolean again = eliminates; again; ) {
            again = search.eliminate();
        }
        return search.found;
    }

    /** A total of the run of columns before it, in this order. Sub-totals drop out as they are found, so nested ones are too. */
    private void amongNeighbours(int[] order) {
        int longest = Math.max(20, MOST_STEPS / Math.max(1, order.length));
        int depth = Math.min(folds, FOLDS_OF_NEIGHBOURS);
        int[] kept = new int[order.length];
        double[][] sums = new double[depth][order.length + 1];
        int count = 0;
        for (int column : order) {
            double allowed = NEARLY * size(folded[column]) / Math.sqrt(folds);
            double sought = sums[0][count] - folded[column][0];
            int least = Math.max(0, count - longest);
            for (int start = count;
                    left.get(column) && (start = lastNear(sums[0], least, start, sought, allowed)) >= least; ) {
                int fold = 1;
                while (fold < depth
                        && Math.abs(sums[fold][count] - sums[fold][start] - folded[column][fold]) <= allowed) {
                    fold++;
                }
                if (fold == depth) {
                    confirm(new int[] {column}, Arrays.copyOfRange(kept, start, count));
                }
            }
            for (int fold = 0; fold < depth; fold++) {
                sums[fold][count + 1] = sums[fold][count] + folded[column][fold];
            }
            kept[count] = column;
            count += left.get(column) ? 1 : 0;
        }
    }

    /** Below the end; less than the least if there is none. */
    private static int lastNear(double[] values, int least, int end, double sought, double allowed) {
        int at = end - 1;
        while (at >= least && Math.abs(values[at] - sought) > allowed) {
            at--;
        }
        return at;
    }

    /** A total of all the others, wherever it stands. */
    private void amongAll() {
        double[] half = new double[folds];
        left.stream().forEach(column -> add(half, 0.5, folded[column]));
        double size = size(half);
        for (int column : left.stream().toArray()) {
            if (size(add(half.clone(), -1, folded[column])) <= NEARLY * size) {
                confirm(
                        new int[] {column},
                        left.stream().filter(other -> other != column).toArray());
            }
        }
    }

    /** Takes from each column what the smaller ones explain, until nothing is left of one. True if that was a total. */
    private boolean eliminate() {
        List<double[]> basis = new ArrayList<>();
        // A quota share stands in the basis for its line, so a sum with both shows only once that line is put back.
        List<double[]> multiples = new ArrayList<>();
        for (int column : left.stream()
                .boxed()
                .sorted(Comparator.comparing(each -> size(folded[each])))
                .toList()) {
            // After the folds come the multiples of the columns that the rest is made of.
            double[] rest = Arrays.copyOf(folded[column], folds + folded.length);
            rest[folds + column] = 1;
            basis.forEach(unit -> add(rest, -dot(rest, unit), unit));
            double share = size(rest) / size(folded[column]);
            if (share < NEARLY) {
                if (confirm(rest)
                        || (!isWhole(rest)
                                && multiples.stream()
                                        .map(other -> add(rest.clone(), -1, other))
                                        .filter(this::isWhole)
                                        .anyMatch(this::confirm))) {
                    return true;
                }
                multiples.add(rest);
            }
            if (share > 1e-6) {
                basis.add(add(new double[rest.length], 1 / size(rest), rest));
            }
        }
        return false;
    }

    private boolean isWhole(double[] rest) {
        return Arrays.stream(rest, folds, rest.length)
                .allMatch(times -> Math.abs(times - Math.signum(Math.rint(times))) < NEARLY);
    }

    private boolean confirm(double[] rest) {
        int[] same = IntStream.range(0, folded.length)
                .filter(other -> Math.round(rest[folds + other]) == 1)
                .toArray();
        int[] opposite = IntStream.range(0, folded.length)
                .filter(other -> Math.round(rest[folds + other]) == -1)
                .toArray();
        return same.length <= opposite.length ? confirm(same, opposite) : confirm(opposite, same);
    }

    private boolean confirm(int[] whole, int[] parts) {
        // Positions in one asset are all multiples of each other, and any of them may be the size of two others.
        if (whole.length == 0
                || Arrays.stream(parts).allMatch(part -> areParallel(folded[part], folded[whole[0]]))
                || parts.length < 2
                || failures >= MOST_FAILURES) {
            return false;
        }
        SumFit fit = SumFit.of(cells, rows, whole, parts);
        if (!fit.isSum() || fit.varied() < RoundedSum.LEAST_ROWS) {
            failures++;
            return false;
        }
        found.add(new Relation(
                Arrays.stream(whole).boxed().toList(),
                Arrays.stream(parts).sorted().boxed().toList()));
        Arrays.stream(whole).forEach(left::clear);
        return true;
    }

    static boolean areParallel(double[] one, double[] other) {
        return Math.abs(cosine(one, other)) > 1 - 5e-5;
    }

    static double cosine(double[] one, double[] other) {
        double product = 0;
        double first = 0;
        double second = 0;
        for (int at = 0; at < one.length; at++) {
            product += one[at] * other[at];
            first += one[at] * one[at];
            second += other[at] * other[at];
        }
        return product / Math.sqrt(first * second);
    }

    private double size(double[] column) {
        return Math.sqrt(dot(column, column));
    }

    private double dot(double[] one, double[] other) {
        double sum = 0;
        for (int fold = 0; fold < folds; fold++) {
            sum += one[fold] * other[fold];
        }
        return sum;
    }

    private static double[] add(double[] to, double times, double[] other) {
        for (int at = 0; at < to.length; at++) {
            to[at] += times * other[at];
        }
        return to;
    }
}
