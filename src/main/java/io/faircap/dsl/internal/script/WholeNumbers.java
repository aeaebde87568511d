package io.faircap.dsl.internal.script;

import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** Groovy's +, − and ×, except that whole numbers grow instead of wrapping round at about two billion. Compiled studies call it. */
public final class WholeNumbers {
    private WholeNumbers() {}

    public static @Nullable Object plus(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Double a && right instanceof Double b) {
            return a + b;
        }
        return left instanceof Integer a && right instanceof Integer b
                ? narrowest((long) a + b)
                : usual(left, "plus", right);
    }

    public static @Nullable Object minus(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Double a && right instanceof Double b) {
            return a - b;
        }
        return left instanceof Integer a && right instanceof Integer b
                ? narrowest((long) a - b)
                : usual(left, "minus", right);
    }

    public static @Nullable Object multiply(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Double a && right instanceof Double b) {
            return a * b;
        }
        return left instanceof Integer a && right instanceof Integer b
                ? narrowest((long) a * b)
                : usual(left, "multiply", right);
    }

    /** An int where it fits, as Groovy would have it. */
    public static Object narrowest(long whole) {
        return whole == (int) whole ? (Object) (int) whole : (Object) whole;
    }

    private static @Nullable Object usual(@Nullable Object left, String operator, @Nullable Object right) {
        return InvokerHelper.invokeMethod(left, operator, new @Nullable Object[] {right});
    }
}
