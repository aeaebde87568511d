package io.faircap.input.internal.feed;

import io.faircap.internal.data.Names;
import io.faircap.portfolio.internal.book.GappedTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The names that must not fall silent. Where names come and go, those are only the ones that are still held.
 *
 * @param atTheStart whether they were there from the first row
 * @param foreseen the size that a name's latest vector expects of an ordinary day; NaN where there are no vectors
 */
public record WatchedNames(Predicate<String> atTheEnd, boolean atTheStart, ToDoubleFunction<String> foreseen) {
    public static final WatchedNames ALL = new WatchedNames(name -> true, true, name -> Double.NaN);

    /** The names that have a vector. */
    public static WatchedNames beside(Optional<GappedTable> vectors) {
        Names held = Names.of(vectors.map(table -> table.names).orElse(List.of()));
        return new WatchedNames(
                name -> held.find(name).isPresent(),
                false,
                name -> held.find(name).stream()
                        .mapToDouble(column -> medianSize(vectors.orElseThrow(), column))
                        .sum());
    }

    /** The median, so that a book of rare losses expects none. */
    private static double medianSize(GappedTable vectors, int column) {
        return IntStream.range(0, vectors.rows())
                .mapToDouble(row -> Math.abs(vectors.get(row, column)))
                .sorted()
                .toArray()[vectors.rows() / 2];
    }
}
