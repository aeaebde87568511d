package io.faircap.input.internal.source;

import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Given;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An option that has one value for all names, or a map with a value for some. Letter case does not count. */
public final class ByName<T> {
    /** Null where it is a map. */
    public final @Nullable T ofAll;

    public final Map<String, T> entries;
    private final Map<String, T> byKey = new HashMap<>();

    private ByName(@Nullable T ofAll, Map<String, T> entries) {
        this.ofAll = ofAll;
        this.entries = entries;
        entries.forEach((name, value) -> byKey.put(Names.key(name), value));
    }

    public static <T> ByName<T> none() {
        return new ByName<>(null, Map.of());
    }

    static <T> ByName<T> read(String option, Object written, BiFunction<String, @Nullable Object, T> reader) {
        if (!(written instanceof Map<?, ?> map)) {
            return new ByName<>(reader.apply(option, written), Map.of());
        }
        Map<String, T> entries = new LinkedHashMap<>();
        Given.named(map).forEach((name, value) -> entries.put(name, reader.apply(name + " in " + option, value)));
        return new ByName<>(null, entries);
    }

    public Optional<T> of(String name) {
        return Optional.ofNullable(entries.isEmpty() ? ofAll : entries.getOrDefault(name, byKey.get(Names.key(name))));
    }

    public Stream<T> values() {
        return Stream.concat(Stream.ofNullable(ofAll), entries.values().stream());
    }
}
