package io.faircap.dsl.internal.plugin;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.internal.keyword.Given;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An allocation in Groovy: {@code a.total}, {@code a['AAPL']}, {@code a * 1.1}, {@code a + b}. */
public final class ScriptAllocation {
    private final Allocation engineAllocation;

    ScriptAllocation(Allocation engineAllocation) {
        this.engineAllocation = engineAllocation;
    }

    /** What a closure returned: an allocation, a map by name, or numbers in column order. */
    public static Allocation convert(@Nullable Object value, List<String> names) {
        if (value instanceof ScriptAllocation allocation) {
            return allocation.engineAllocation;
        }
        if (value instanceof Allocation allocation) {
            return allocation;
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> named = Given.named(map);
            return Allocation.of(
                    List.copyOf(named.keySet()),
                    named.entrySet().stream()
                            .mapToDouble(
                                    entry -> Given.number("The capital of '" + entry.getKey() + "'", entry.getValue()))
                            .toArray());
        }
        if (Given.isList(value)) {
            return Allocation.of(names, Given.numbers("The allocation", value));
        }
        throw Given.wrong(
                "What it returns", "an allocation, a map by name, or a list of numbers in column order", value);
    }

    public double getTotal() {
        return engineAllocation.total();
    }

    public List<String> getNames() {
        return new ArrayList<>(engineAllocation.names());
    }

    /** By name, in column order. */
    public Map<String, Double> getCapital() {
        Map<String, Double> capital = new LinkedHashMap<>();
        double[] parts = engineAllocation.toArray();
        engineAllocation.names().forEach(name -> capital.put(name, parts[capital.size()]));
        return capital;
    }

    public @Nullable Double getValueAtRisk() {
        return engineAllocation.valueAtRisk().isPresent()
                ? engineAllocation.valueAtRisk().getAsDouble()
                : null;
    }

    /** Groovy's fallback for {@code a.AAPL}. */
    public double get(String name) {
        return engineAllocation.capital(name);
    }

    public double getAt(String name) {
        return get(name);
    }

    public double getAt(int column) {
        return engineAllocation
                .toArray()[Objects.checkIndex(column, engineAllocation.names().size())];
    }

    public ScriptAllocation withValueAtRisk(@Nullable Object valueAtRisk) {
        return new ScriptAllocation(engineAllocation.withValueAtRisk(Given.number("The value-at-risk", valueAtRisk)));
    }

    /** Arithmetic drops the value-at-risk, which need not follow the capital. */
    public ScriptAllocation multiply(Number factor) {
        return each(name -> get(name) * factor.doubleValue());
    }

    public ScriptAllocation div(Number divisor) {
        return each(name -> get(name) / divisor.doubleValue());
    }

    public ScriptAllocation plus(ScriptAllocation other) {
        if (other.engineAllocation.names().size() != engineAllocation.names().size()) {
            throw new FaircapException("Only allocations to the same constituents can be added.");
        }
        return each(name -> get(name) + other.get(name));
    }

    public ScriptAllocation minus(ScriptAllocation other) {
        return plus(other.multiply(-1));
    }

    private ScriptAllocation each(ToDoubleFunction<String> capital) {
        return new ScriptAllocation(Allocation.of(
                engineAllocation.names(),
                engineAllocation.names().stream().mapToDouble(capital).toArray()));
    }

    @Override
    public String toString() {
        return engineAllocation.toString();
    }
}
