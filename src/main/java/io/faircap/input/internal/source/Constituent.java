package io.faircap.input.internal.source;

import io.faircap.internal.Lazily;
import java.util.List;

/**
 * A name that amounts belong to, and the place in which they are stored.
 *
 * @param groups those that it is in, from the top down
 */
public record Constituent(String name, int index, List<String> groups) {
    public Constituent(String name, int index) {
        this(name, index, List.of());
    }

    /** The names, each at its place in the list. */
    public static List<Constituent> inOrder(List<String> names) {
        return Lazily.list(names.size(), index -> new Constituent(names.get(index), index));
    }

    public static List<String> names(List<Constituent> all) {
        return all.stream().map(Constituent::name).toList();
    }

    public static int[] indexes(List<Constituent> all) {
        return all.stream().mapToInt(Constituent::index).toArray();
    }
}
