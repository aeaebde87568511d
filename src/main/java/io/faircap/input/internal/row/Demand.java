package io.faircap.input.internal.row;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What one pass over a table looks at. A source that can skip or add up lines faster than the reader may do so, as long
 * as the reader comes to the same numbers, warnings and errors.
 *
 * @param keys the columns whose every value counts; those that are named nowhere here may come empty
 * @param sums whether lines that agree in all keys may come as one, if each of their amounts is a sound number
 * @param searched columns that are keys too if they have a value that is sought, which ends in a letter
 * @param filtered the keys that {@code keeps} looks at. It must see each combination of their values at least once
 */
public record Demand(
        Set<Integer> keys,
        List<Integer> amounts,
        boolean sums,
        Set<Integer> searched,
        Predicate<String> sought,
        List<Integer> filtered,
        Predicate<Row> keeps) {

    public static Demand of(Collection<Integer> keys, List<Integer> amounts) {
        return new Demand(Set.copyOf(keys), amounts, false, Set.of(), value -> false, List.of(), line -> true);
    }

    public Demand withKeys(Collection<Integer> more) {
        Set<Integer> all = new HashSet<>(keys);
        all.addAll(more);
        return new Demand(all, amounts, sums, searched, sought, filtered, keeps);
    }

    public Demand withAmounts(List<Integer> others) {
        return new Demand(keys, others, sums, searched, sought, filtered, keeps);
    }

    public Demand summing(Set<Integer> columns, Predicate<String> wanted) {
        return new Demand(keys, amounts, true, columns, wanted, filtered, keeps);
    }

    public Demand filtering(List<Integer> columns, Predicate<Row> filter) {
        return new Demand(keys, amounts, sums, searched, sought, columns, filter).withKeys(columns);
    }
}
