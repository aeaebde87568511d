package io.faircap.dsl.internal.script;

import io.faircap.FaircapException;
import io.faircap.dsl.internal.plugin.ColumnFigures;
import java.util.List;
import java.util.Objects;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/** Groovy's +, − and ×, except that whole numbers grow instead of wrapping round at about two billion. Compiled studies call it. */
public final class WholeNumbers {
    private WholeNumbers() {}

    public static @Nullable Object plus(@Nullable Object left, @Nullable Object right) {
        if (areFloating(left, right)) {
            return value(left) + value(right);
        }
        return left instanceof Integer a && right instanceof Integer b
                ? narrowest((long) a + b)
                : usual(left, "plus", right);
    }

    public static @Nullable Object minus(@Nullable Object left, @Nullable Object right) {
        if (areFloating(left, right)) {
            return value(left) - value(right);
        }
        return left instanceof Integer a && right instanceof Integer b
                ? narrowest((long) a - b)
                : usual(left, "minus", right);
    }

    public static @Nullable Object multiply(@Nullable Object left, @Nullable Object right) {
        if (areFloating(left, right)) {
            return value(left) * value(right);
        }
        return left instanceof Integer a && right instanceof Integer b
                ? narrowest((long) a * b)
                : usual(left, "multiply", right);
    }

    /** Groovy works in doubles if either number is one. */
    private static boolean areFloating(@Nullable Object left, @Nullable Object right) {
        return left instanceof Double ? right instanceof Number : right instanceof Double && left instanceof Number;
    }

    private static double value(@Nullable Object number) {
        return ((Number) Objects.requireNonNull(number)).doubleValue();
    }

    /** An int where it fits, as Groovy would have it. */
    public static Object narrowest(long whole) {
        return whole == (int) whole ? (Object) (int) whole : (Object) whole;
    }

    /** Groovy would take a list's first item, repeat the list, or remove items from it, and all in silence. */
    private static boolean looksLikeVectorArithmetic(@Nullable Object left, String operator, @Nullable Object right) {
        return (left instanceof Number && right instanceof List<?> list && list.size() > 1)
                || (left instanceof List
                        && operator.equals("multiply")
                        && right instanceof Number times
                        && times.doubleValue() % 1 != 0)
                || (operator.equals("minus") && (left instanceof ColumnFigures || right instanceof ColumnFigures));
    }

    private static @Nullable Object usual(@Nullable Object left, String operator, @Nullable Object right) {
        if (looksLikeVectorArithmetic(left, operator, right)) {
            throw new FaircapException(
                    "Lists do not work item by item, as vectors do in NumPy or R. Write list.collect { 1.96 * it }. In an estimator, w.allocation(list) does work that way, as in w.allocation(w.deviations) * 1.96 - w.allocation(w.means).");
        }
        return InvokerHelper.invokeMethod(left, operator, new @Nullable Object[] {right});
    }
}
