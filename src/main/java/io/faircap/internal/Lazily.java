package io.faircap.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists and values that cost nothing until they are read. */
public final class Lazily {
    private Lazily() {}

    /** A read-only list whose items are made when they are read. */
    public static <T> List<T> list(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Computed once, by the first thread that asks. */
    public static <T> Supplier<T> value(Supplier<T> compute) {
        return new Supplier<>() {
            private volatile @Nullable T known;

            @Override
            public T get() {
                T value = known;
                return value == null ? computed() : value;
            }

            private synchronized T computed() {
                T value = known;
                if (value == null) {
                    value = compute.get();
                    known = value;
                }
                return value;
            }
        };
    }
}
