package io.faircap.dsl.internal.plugin;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Given;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** An allocation in Groovy: {@code a.total}, {@code a['AAPL']}, and formulas such as {@code (a**2 + b**2)**0.5}. */
public final class ScriptAllocation {
    private final Allocation engineAllocation;
    private final Formula formula;

    /** Its own names, and those that {@code only} left out, whose parts are 0. */
    private final List<String> wholeBook;

    private final List<String> everHeld;

    ScriptAllocation(Allocation engineAllocation, List<String> wholeBook, List<String> everHeld) {
        this(engineAllocation, Formula.of(engineAllocation), wholeBook, everHeld);
    }

    private ScriptAllocation(
            Allocation engineAllocation, Formula formula, List<String> wholeBook, List<String> everHeld) {
        this.everHeld = everHeld;
        this.engineAllocation = engineAllocation;
        this.formula = formula;
        this.wholeBook = wholeBook;
    }

    /** What a closure returned: an allocation, a map by name, or numbers in column order. */
    public static Allocation convert(@Nullable Object value, List<String> names) {
        if (value instanceof ScriptAllocation allocation) {
            allocation.formula.requireAddingUp();
            return allocation.ofWholeBook();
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
            double[] numbers = Given.numbers("The allocation", value);
            if (numbers.length > names.size() && numbers.length % names.size() == 0 && names.size() > 1) {
                throw new FaircapException(
                        "The allocation has " + Phrases.count(numbers.length, "number") + " for "
                                + Phrases.count(names.size(), "constituent")
                                + ". Note that + joins lists, and * repeats one. To work item by item, use w.allocation(list).");
            }
            return Allocation.of(names, numbers);
        }
        throw Given.wrong(
                "What it returns", "an allocation, a map by name, or a list of numbers in column order", value);
    }

    public double getTotal() {
        return formula.value;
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

    /** The date of the window that it was made from, or null. */
    public @Nullable LocalDate getDate() {
        return engineAllocation.date().orElse(null);
    }

    /** The multiple of this one that, clipped to floor: and cap:, adds up to total:, or else to its own. Null is no bound. */
    public ScriptAllocation within(Map<?, ?> bounds) {
        Map<String, @Nullable Object> given = Given.named(bounds);
        given.keySet().forEach(key -> Given.choice("An option of within", key, List.of("floor", "cap", "total")));
        formula.requireAddingUp();
        Object total = given.get("total");
        List<String> names = engineAllocation.names();
        Allocation bounded = Allocation.of(
                names,
                new BoundedSplit(
                                names,
                                engineAllocation.toArray(),
                                bound("floor", given.get("floor"), Double.NEGATIVE_INFINITY),
                                bound("cap", given.get("cap"), Double.POSITIVE_INFINITY))
                        .addingUpTo(
                                total == null
                                        ? getTotal()
                                        : total instanceof ScriptAllocation other
                                                ? other.getTotal()
                                                : Given.number("total", total)));
        Double valueAtRisk = getValueAtRisk();
        return new ScriptAllocation(
                total == null && valueAtRisk != null ? bounded.withValueAtRisk(valueAtRisk) : bounded,
                wholeBook,
                everHeld);
    }

    private double[] bound(String option, @Nullable Object written, double none) {
        Object value = written instanceof ScriptAllocation allocation ? allocation.getCapital() : written;
        if (!(value instanceof Map<?, ?> map)) {
            if (value != null && !(value instanceof Number)) {
                throw Given.wrong(option, "a number, a map by name or an allocation", value);
            }
            double all = value == null ? none : Given.number(option, value);
            return engineAllocation.names().stream().mapToDouble(name -> all).toArray();
        }
        Names known = Names.of(everHeld.stream().distinct().toList());
        Map<String, Double> byName = new HashMap<>();
        Given.named(map)
                .forEach((name, amount) -> byName.put(
                        known.list()
                                .get(known.find(name)
                                        .orElseThrow(() -> new FaircapException(
                                                option + ": " + Phrases.unknown("constituent", name, known.list())))),
                        Given.number("The " + option + " of '" + name + "'", amount)));
        return engineAllocation.names().stream()
                .mapToDouble(name -> byName.getOrDefault(name, none))
                .toArray();
    }

    /** Groovy's fallback for {@code a.AAPL}. */
    public double get(String name) {
        return (engineAllocation.names().contains(name) ? engineAllocation : ofWholeBook()).capital(name);
    }

    public double getAt(String name) {
        return get(name);
    }

    public double getAt(int column) {
        return engineAllocation
                .toArray()[Objects.checkIndex(column, engineAllocation.names().size())];
    }

    public ScriptAllocation withValueAtRisk(@Nullable Object valueAtRisk) {
        return new ScriptAllocation(
                engineAllocation.withValueAtRisk(Given.number("The value-at-risk", valueAtRisk)),
                formula,
                wholeBook,
                everHeld);
    }

    /** Arithmetic drops the value-at-risk, which need not follow the capital. */
    public ScriptAllocation multiply(@Nullable Object other) {
        return combine(other, Formula::times);
    }

    public ScriptAllocation div(@Nullable Object other) {
        return combine(other, Formula::over);
    }

    public ScriptAllocation plus(@Nullable Object other) {
        return combine(other, Formula::plus);
    }

    public ScriptAllocation minus(@Nullable Object other) {
        return combine(other, Formula::minus);
    }

    public ScriptAllocation power(@Nullable Object other) {
        return combine(other, Formula::power);
    }

    public ScriptAllocation max(@Nullable Object other) {
        return combine(other, Formula::max);
    }

    public ScriptAllocation min(@Nullable Object other) {
        return combine(other, Formula::min);
    }

    public ScriptAllocation negative() {
        return multiply(-1);
    }

    /** A number as an allocation like this one, in which nobody has a part. */
    ScriptAllocation constant(Number number) {
        List<String> names = engineAllocation.names();
        return of(names, Formula.constant(Given.number("A number in a formula", number), names.size()));
    }

    private ScriptAllocation of(List<String> names, Formula result) {
        return new ScriptAllocation(Allocation.of(names, result.parts), result, wholeBook, everHeld);
    }

    private ScriptAllocation combine(@Nullable Object operand, BinaryOperator<Formula> operation) {
        if (!((operand instanceof Number number ? constant(number) : operand) instanceof ScriptAllocation other)) {
            throw Given.wrong("The other side of a formula", "an allocation or a number", operand);
        }
        if (other.engineAllocation.names().equals(engineAllocation.names())) {
            return of(engineAllocation.names(), operation.apply(formula, other.formula));
        }
        if (other.wholeBook.size() != wholeBook.size()) {
            throw new FaircapException("Only allocations to the same constituents can be added, or meet in a formula.");
        }
        return of(wholeBook, operation.apply(spreadOver(wholeBook), other.spreadOver(wholeBook)));
    }

    private Formula spreadOver(List<String> names) {
        return formula.spread(Names.of(names).indexesOf(engineAllocation.names()), names.size());
    }

    private Allocation ofWholeBook() {
        if (engineAllocation.names().size() == wholeBook.size()) {
            return engineAllocation;
        }
        Allocation whole = Allocation.of(wholeBook, spreadOver(wholeBook).parts);
        return engineAllocation.valueAtRisk().isPresent()
                ? whole.withValueAtRisk(engineAllocation.valueAtRisk().getAsDouble())
                : whole;
    }

    @Override
    public String toString() {
        return engineAllocation.toString();
    }
}
