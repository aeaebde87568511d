package io.faircap.input.internal.feed;

import io.faircap.portfolio.internal.book.GappedTable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the checks keep of one night's vectors: the size of every name and group, and the vectors of the large ones. */
final class NightProfile {
    /** The whole book, under a name that no constituent can have. */
    static final String BOOK = "";

    /** A little below what is material, so that a name near the line has its vector on both of two nights. */
    private static final double KEPT = DatedColumns.MATERIAL / 4;

    /** Root mean squares. That of the book is the sum of its names'. */
    private final Map<String, Double> sizes = new HashMap<>();

    private final Map<String, Double> shares = new LinkedHashMap<>();
    private final Map<String, double[]> vectors = new HashMap<>();

    /** Takes the groups that each constituent is in, and those that are in no other. */
    NightProfile(GappedTable night, Map<String, List<String>> groupsOf, Set<String> topGroups) {
        int rows = night.rows();
        Map<String, IntStream.Builder> members = new LinkedHashMap<>();
        double[] squares = new double[night.names.size()];
        for (int column = 0; column < squares.length; column++) {
            List<String> groups = groupsOf.getOrDefault(night.names.get(column), List.of());
            for (String group : groups) {
                members.computeIfAbsent(group, first -> IntStream.builder()).add(column);
            }
        }

        double[] total = new double[rows];
        double[] values = night.values(IntStream.range(0, squares.length).toArray());
        for (int row = 0; row < rows; row++) {
            total[row] = addRow(values, row * squares.length, squares);
        }
        double ofNames = 0;
        double ofTopLevel = 0;
        for (int column = 0; column < squares.length; column++) {
            double size = Math.sqrt(squares[column] / rows);
            sizes.put(night.names.get(column), size);
            ofNames += size;
            ofTopLevel += groupsOf.containsKey(night.names.get(column)) ? 0 : size;
        }
        Map<String, double[]> ofGroups = new LinkedHashMap<>();
        for (Map.Entry<String, IntStream.Builder> group : members.entrySet()) {
            double[] vector =
                    sum(values, rows, squares.length, group.getValue().build().toArray());
            double size =
                    Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum() / rows);
            ofGroups.put(group.getKey(), vector);
            sizes.put(group.getKey(), size);
            ofTopLevel += topGroups.contains(group.getKey()) ? size : 0;
        }
        sizes.put(BOOK, ofNames);
        keep(BOOK, ofNames, () -> total);
        for (Map.Entry<String, double[]> group : ofGroups.entrySet()) {
            keep(group.getKey(), ofTopLevel, group::getValue);
        }
        for (int column = 0; column < squares.length; column++) {
            int[] own = {column};
            keep(night.names.get(column), ofNames, () -> sum(values, rows, squares.length, own));
        }
    }

    private static double addRow(double[] values, int from, double[] squares) {
        double total = 0;
        for (int column = 0; column < squares.length; column++) {
            double value = values[from + column];
            squares[column] += value * value;
            total += value;
        }
        return total;
    }

    private static double[] sum(double[] values, int rows, int width, int[] columns) {
        double[] vector = new double[rows];
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int column : columns) {
                sum += values[row * width + column];
            }
            vector[row] = sum;
        }
        return vector;
    }

    private void keep(String name, double whole, Supplier<double[]> vector) {
        if (size(name) >= KEPT * whole && whole > 0) {
            shares.put(name, size(name) / whole);
            vectors.put(name, vector.get());
        }
    }

    /** Zero where it has no vector. */
    double size(String name) {
        return sizes.getOrDefault(name, 0.0);
    }

    /** The book, and then the groups and names that carry a tenth of its risk or more. */
    Stream<String> material() {
        return shares.entrySet().stream()
                .filter(share -> share.getValue() >= DatedColumns.MATERIAL)
                .map(Map.Entry::getKey);
    }

    /** Null for a small one. */
    double @Nullable [] vector(String name) {
        return vectors.get(name);
    }
}
