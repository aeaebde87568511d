package io.faircap.estimator.internal;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Labels;
import io.faircap.internal.data.Names;
import io.faircap.portfolio.Slice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Finds the slices that have some values in some of their columns. */
public final class SliceChoice {
    private SliceChoice() {}

    /** Hands on their rows, with the slices that the other columns still make of them. */
    public static <T> T of(
            WindowRows rows, List<Slice> slices, Map<String, ?> values, BiFunction<WindowRows, List<Slice>, T> taker) {
        Map<String, String> wanted = new LinkedHashMap<>();
        values.forEach((name, value) -> wanted.put(column(slices, name), value.toString()));
        Checks.atLeast(1, wanted.size(), "The number of values to slice by");
        Map<String, String> keys = new HashMap<>();
        wanted.forEach((column, value) -> keys.put(column, Labels.key(value)));
        List<int[]> parts = new ArrayList<>();
        List<Slice> left = new ArrayList<>();
        int first = 0;
        for (Slice slice : slices) {
            if (has(slice, keys)) {
                parts.add(new int[] {first, slice.rows()});
                Map<String, String> others = new LinkedHashMap<>(slice.labels());
                others.keySet().removeAll(wanted.keySet());
                if (!others.isEmpty()) {
                    left.add(new Slice(others, slice.rows()));
                }
            }
            first += slice.rows();
        }
        if (parts.isEmpty()) {
            throw new FaircapException("There is no slice " + new Slice(wanted, 1) + "."
                    + wanted.keySet().stream()
                            .map(column -> " " + column + " has " + Phrases.list(values(slices, column)) + ".")
                            .collect(Collectors.joining()));
        }
        return taker.apply(rows.runs(parts), List.copyOf(left));
    }

    private static boolean has(Slice slice, Map<String, String> keys) {
        for (Map.Entry<String, String> key : keys.entrySet()) {
            if (!Labels.key(requireNonNull(slice.labels().get(key.getKey()))).equals(key.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** Each value of a column once, in the order of the slices. */
    public static List<String> values(List<Slice> slices, String name) {
        String column = column(slices, name);
        Map<String, String> values = new LinkedHashMap<>();
        slices.stream()
                .map(slice -> requireNonNull(slice.labels().get(column)))
                .forEach(value -> values.putIfAbsent(Labels.key(value), value));
        return new ArrayList<>(values.values());
    }

    private static String column(List<Slice> slices, String name) {
        List<String> columns = slices.isEmpty()
                ? List.of()
                : List.copyOf(slices.get(0).labels().keySet());
        return columns.stream()
                .filter(column -> Names.key(column).equals(Names.key(name)))
                .findFirst()
                .orElseThrow(() -> new FaircapException("These rows are not sliced by '" + name + "'"
                        + (columns.isEmpty() ? "" : ", but by " + Phrases.list(columns))
                        + ". A source names such columns with slices:."));
    }
}
