package io.faircap.report.internal;

import io.faircap.FaircapException;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.report.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A result, whose slow or large values are only worked out when they are read. */
public final class Fields implements Result {
    private final Map<String, Supplier<@Nullable Object>> suppliers;
    private final Set<String> bulkyKeys;
    private final @Nullable Object engineValue;

    private Fields(Builder builder, @Nullable Object engineValue) {
        this.suppliers = builder.suppliers;
        this.bulkyKeys = builder.bulkyKeys;
        this.engineValue = engineValue;
    }

    /** Collects the keys in order. */
    public static final class Builder {
        private final Map<String, Supplier<@Nullable Object>> suppliers = new LinkedHashMap<>();
        private final Set<String> bulkyKeys = new HashSet<>();

        public Builder put(String key, @Nullable Object value) {
            suppliers.put(key, new Lazy(value));
            return this;
        }

        public Builder lazy(String key, Supplier<? extends @Nullable Object> value) {
            suppliers.put(key, new Lazy(value));
            return this;
        }

        /** A value as large as the data, which only exports write out. */
        public Builder bulky(String key, Supplier<Object> value) {
            bulkyKeys.add(key);
            return lazy(key, value);
        }

        public Builder withoutBulky() {
            suppliers.keySet().removeAll(bulkyKeys);
            return this;
        }

        public Fields build() {
            return new Fields(this, null);
        }

        public Fields build(Object engineValue) {
            return new Fields(this, engineValue);
        }
    }

    public static <T> List<Fields> rows(List<T> items, Function<T, Fields> row) {
        return Lazily.list(items.size(), index -> row.apply(items.get(index)));
    }

    /** A series for each name. */
    public static Map<String, List<Double>> columns(List<String> names, IntFunction<List<Double>> column) {
        Map<String, List<Double>> columns = new LinkedHashMap<>();
        names.forEach(name -> columns.put(name, column.apply(columns.size())));
        return Collections.unmodifiableMap(columns);
    }

    @Override
    public @Nullable Object get(String key) {
        Supplier<@Nullable Object> supplier = suppliers.get(key);
        if (supplier != null) {
            return supplier.get();
        }
        List<String> known = new ArrayList<>(keys());
        for (String list : List.of("constituents", "groups")) {
            for (Fields row : rowsOf(list)) {
                if (key.equals(row.get("name"))) {
                    return row;
                }
                known.add(String.valueOf(row.get("name")));
            }
        }
        throw new FaircapException("The result has no '" + key + "'." + Phrases.suggestion(key, known) + " It has "
                + Phrases.list(keys()) + ".");
    }

    /** With one more key, at the end. */
    public Fields with(String key, Object value) {
        Builder more = new Builder();
        more.suppliers.putAll(suppliers);
        more.bulkyKeys.addAll(bulkyKeys);
        return new Fields(more.put(key, value), engineValue);
    }

    /** The rows under a key; none if it holds anything else. */
    public List<Fields> rowsOf(String key) {
        if (suppliers.containsKey(key)
                && get(key) instanceof List<?> list
                && !list.isEmpty()
                && list.get(0) instanceof Fields) {
            return Lazily.list(list.size(), index -> (Fields) list.get(index));
        }
        return List.of();
    }

    @Override
    public List<String> keys() {
        return List.copyOf(suppliers.keySet());
    }

    public List<String> keys(boolean withBulky) {
        return keys().stream()
                .filter(key -> withBulky || !bulkyKeys.contains(key))
                .toList();
    }

    @Override
    public Map<String, @Nullable Object> toMap() {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        keys(false).forEach(key -> map.put(key, plain(get(key))));
        return map;
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Fields::plain).toList();
        }
        return value instanceof Fields fields ? fields.toMap() : value;
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        if (engineValue == null || !type.isInstance(engineValue)) {
            throw new FaircapException(
                    "This result is no " + type.getSimpleName().toLowerCase(Locale.ROOT) + ".");
        }
        return type.cast(engineValue);
    }

    public boolean isSameResultAs(Fields other) {
        return engineValue != null && engineValue.equals(other.engineValue);
    }

    /** Whether a verb returned this, and so has shown it already. */
    public boolean isFromVerb() {
        return engineValue != null;
    }

    @Override
    public String toString() {
        return keys(false).stream()
                .map(key -> key + ": " + (isFromVerb() && !rowsOf(key).isEmpty() ? "[...]" : get(key)))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static final class Lazy implements Supplier<@Nullable Object> {
        private @Nullable Supplier<? extends @Nullable Object> source;
        private @Nullable Object value;

        Lazy(@Nullable Object value) {
            this.value = value;
        }

        Lazy(Supplier<? extends @Nullable Object> source) {
            this.source = source;
        }

        @Override
        public synchronized @Nullable Object get() {
            if (source != null) {
                value = source.get();
                source = null;
            }
            return value;
        }
    }
}
