package io.faircap.input.internal.cell;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a table looks at. A source that can skip or add up lines faster than the reader may do so, as long
 * as the reader comes to the same numbers, warnings and errors.
 *
 * @param keys the columns whose every value counts; those that are named nowhere here may come empty
 * @param sums whether lines that agree in all keys may come as one, if each of their amounts is a sound number
 * @param searched columns that are keys too if they have few values; or, under sums, one that stands for all the others
 * @param filtered the keys that {@code keeps} looks at. It must see each combination of their values at least once
 * @param vectors whether the one column of amounts may come as {@link Row#vector}
 * @param part null for the whole table
 */
public record ScanRequest(
        Set<Integer> keys,
        List<Integer> amounts,
        boolean sums,
        List<Integer> searched,
        List<Integer> filtered,
        Predicate<Row> keeps,
        boolean vectors,
        @Nullable Nights part) {
    /** A column with no more values than this may say what kind of line each is. */
    public static final int FEW = 12;

    /** The lines that are wanted, and the columns whose values make them several tables. */
    public record Nights(LineSpan lines, List<Integer> columns) {}

    public static ScanRequest of(
            Collection<Integer> keys, List<Integer> amounts, boolean sums, List<Integer> searched, boolean vectors) {
        return new ScanRequest(Set.copyOf(keys), amounts, sums, searched, List.of(), line -> true, vectors, null);
    }

    public ScanRequest withKeys(Collection<Integer> more) {
        Set<Integer> all = new HashSet<>(keys);
        all.addAll(more);
        return new ScanRequest(all, amounts, sums, searched, filtered, keeps, vectors, part);
    }

    /** Beside any filter that it has. */
    public ScanRequest filtering(List<Integer> columns, Predicate<Row> filter) {
        List<Integer> all =
                Stream.concat(filtered.stream(), columns.stream()).distinct().toList();
        return new ScanRequest(keys, amounts, sums, searched, all, filter.and(keeps), vectors, part).withKeys(columns);
    }

    public ScanRequest within(Nights nights) {
        return new ScanRequest(keys, amounts, sums, searched, filtered, keeps, vectors, nights)
                .withKeys(nights.columns());
    }
}
