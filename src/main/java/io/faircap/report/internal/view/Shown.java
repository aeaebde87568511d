package io.faircap.report.internal.view;

import io.faircap.internal.Phrases;
import io.faircap.measure.internal.Tail;
import io.faircap.report.internal.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that a table or a chart has room for: all of them in their own order, or else the largest, largest first. */
final class Shown<T> {
    /** As many as the report has distinct colours for. */
    static final int IN_CHARTS = 12;

    private final List<T> all;
    private final int[] indexes;

    Shown(List<T> all, int most, ToDoubleFunction<T> size) {
        this.all = all;
        this.indexes = all.size() <= most
                ? IntStream.range(0, all.size()).toArray()
                : Arrays.copyOf(
                        Tail.rows(
                                all.stream()
                                        .mapToDouble(row -> lowestFirst(size.applyAsDouble(row)))
                                        .toArray(),
                                0,
                                all.size(),
                                most),
                        most);
    }

    private static double lowestFirst(double size) {
        return Double.isNaN(size) ? 0 : -Math.abs(size);
    }

    int[] indexes() {
        return indexes;
    }

    List<T> rows() {
        return Arrays.stream(indexes).mapToObj(all::get).toList();
    }

    boolean folded() {
        return indexes.length < all.size();
    }

    String othersLabel() {
        return Phrases.count(all.size() - indexes.length, "other");
    }

    double othersSum(ToDoubleFunction<T> value) {
        return all.stream().mapToDouble(value).sum()
                - rows().stream().mapToDouble(value).sum();
    }

    /** The names of the rows shown, and then one for the others. */
    List<String> names(Function<T, String> name) {
        return Stream.concat(rows().stream().map(name), folded() ? Stream.of(othersLabel()) : Stream.empty())
                .toList();
    }

    /** Their values, and then the sum of the others. */
    double[] summed(ToDoubleFunction<T> value) {
        return DoubleStream.concat(
                        rows().stream().mapToDouble(value),
                        folded() ? DoubleStream.of(othersSum(value)) : DoubleStream.empty())
                .toArray();
    }

    /** Their values, where those of the others cannot be added up. */
    double[] values(ToDoubleFunction<T> value) {
        return DoubleStream.concat(
                        rows().stream().mapToDouble(value),
                        folded() ? DoubleStream.of(Double.NaN) : DoubleStream.empty())
                .toArray();
    }

    void noteOn(Table table, String noun) {
        if (folded()) {
            table.note("These are the " + indexes.length + " largest of " + Phrases.count(all.size(), noun)
                    + ". For the rest, add show: 'all' (in a terminal), or export the results.");
        }
    }
}
