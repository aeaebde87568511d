package io.faircap.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * A package-private method of a public class, for faircap's other packages. Java has no visibility between the two, and
 * whatever is public is promised for good.
 */
public final class Hidden {
    private final Method method;

    private Hidden(Method method) {
        this.method = method;
    }

    public static Hidden method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return new Hidden(method);
        } catch (NoSuchMethodException renamed) {
            throw new IllegalStateException(renamed);
        }
    }

    /** The target of a static method is null. */
    public <T> T call(Class<T> result, @Nullable Object target, @Nullable Object... arguments) {
        try {
            return result.cast(method.invoke(target, arguments));
        } catch (InvocationTargetException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failed);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
