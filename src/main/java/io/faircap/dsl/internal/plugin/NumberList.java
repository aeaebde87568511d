package io.faircap.dsl.internal.plugin;

import groovy.lang.Closure;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codehaus.groovy.runtime.DefaultGroovyMethods;
import org.codehaus.groovy.runtime.GeneratedClosure;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary list of a window's numbers. Its methods give what Groovy's own of these names give, but do not look up the
 * closure's method, or the one that adds, again for each number. A script may have put anything into it.
 */
public class NumberList extends ArrayList<Double> {
    private static final long serialVersionUID = 1;

    /** The method of a closure that is written with one untyped parameter, or with none. */
    private static final ClassValue<Optional<MethodHandle>> BODIES = new ClassValue<>() {
        @Override
        protected Optional<MethodHandle> computeValue(Class<?> type) {
            List<Method> bodies = Arrays.stream(type.getMethods())
                    .filter(method -> method.getName().equals("doCall") && method.getParameterCount() > 0)
                    .toList();
            if (!GeneratedClosure.class.isAssignableFrom(type)
                    || bodies.size() != 1
                    || !Arrays.equals(bodies.get(0).getParameterTypes(), new Class<?>[] {Object.class})) {
                return Optional.empty();
            }
            try {
                return Optional.of(MethodHandles.publicLookup()
                        .unreflect(bodies.get(0))
                        .asType(MethodType.methodType(Object.class, Closure.class, Object.class)));
            } catch (IllegalAccessException hidden) {
                return Optional.empty();
            }
        }
    };

    NumberList(double[] values) {
        super(values.length);
        for (double value : values) {
            add(value);
        }
    }

    private static @Nullable Object call(Closure<?> closure, @Nullable MethodHandle body, @Nullable Object item)
            throws Throwable {
        return body == null ? closure.call(item) : (Object) body.invokeExact(closure, item);
    }

    private static @Nullable MethodHandle body(Closure<?> closure) {
        return BODIES.get(closure.getClass()).orElse(null);
    }

    public @Nullable Object sum() throws Throwable {
        return sum(Closure.IDENTITY, false);
    }

    public @Nullable Object sum(Closure<?> term) throws Throwable {
        return sum(term, true);
    }

    private @Nullable Object sum(Closure<?> term, boolean isCalled) throws Throwable {
        MethodHandle body = body(term);
        Object sum = null;
        boolean first = true;
        for (Object item : this) {
            Object value = isCalled ? call(term, body, item) : item;
            sum = first
                    ? value
                    : sum instanceof Double a && value instanceof Double b
                            ? (Object) (a + b)
                            : InvokerHelper.invokeMethod(sum, "plus", new @Nullable Object[] {value});
            first = false;
        }
        return sum;
    }

    @SuppressWarnings("unchecked") // Groovy does not mind what a list holds.
    public List<?> collect(Closure<?> transform) throws Throwable {
        MethodHandle body = body(transform);
        NumberList results = new NumberList(new double[0]);
        results.ensureCapacity(size());
        for (Object item : this) {
            ((List<@Nullable Object>) (List<?>) results).add(call(transform, body, item));
            if (transform.getDirective() == Closure.DONE) {
                break;
            }
        }
        return results;
    }

    public Number count(Closure<?> test) throws Throwable {
        MethodHandle body = body(test);
        int count = 0;
        for (Object item : this) {
            count += DefaultTypeTransformation.castToBoolean(call(test, body, item)) ? 1 : 0;
        }
        return count;
    }

    public List<?> toSorted() {
        double[] values = new double[size()];
        int at = 0;
        for (Object item : this) {
            if (!(item instanceof Double number)) {
                return DefaultGroovyMethods.toSorted(this);
            }
            values[at++] = number;
        }
        Arrays.sort(values);
        return new NumberList(values);
    }
}
