package io.faircap.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A small cache for constants that are slow to compute. It forgets everything when it is full. */
public final class Memo<K, V> {
    private static final int MOST = 10_000;

    private final Map<K, V> known = new ConcurrentHashMap<>();

    public V get(K key, Supplier<V> compute) {
        V value = known.get(key);
        if (value != null) {
            return value;
        }
        synchronized (this) {
            if (known.size() >= MOST) {
                known.clear();
            }
            return known.computeIfAbsent(key, absent -> compute.get());
        }
    }
}
