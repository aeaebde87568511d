package io.faircap.estimator;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Memory;
import io.faircap.estimator.internal.ModelAccess;
import io.faircap.estimator.internal.PassedOptions;
import io.faircap.estimator.internal.Rule;
import io.faircap.estimator.internal.WindowRows;
import io.faircap.internal.Access;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An estimator together with its options and the risk measure that it estimates. */
public final class Model {
    static {
        Access.grant(Model.class, new ModelAccess<Model, Allocation>() {
            @Override
            public Allocation allocate(Model model, Portfolio window, Memory memory) {
                return model.allocate(window, memory);
            }

            @Override
            public Rule rule(Model model, Portfolio portfolio, int window, @Nullable List<String> held) {
                return held == null ? model.rule(portfolio, window) : model.ruleOfSome(portfolio, window, held);
            }

            @Override
            public ToDoubleFunction<int[]> totalsOfParts(Model model, Portfolio window) {
                return model.totalsOfParts(window);
            }
        });
    }

    private static final String BASE = "base";

    private final Estimators registry;
    private final Estimator estimator;
    private final RiskMeasure measure;
    private final Map<String, Object> options;
    final Consumer<String> warnings;

    Model(Estimators registry, Estimator estimator, RiskMeasure measure, Map<String, ?> given) {
        this(registry, estimator, measure, given, unheard -> {});
    }

    Model(
            Estimators registry,
            Estimator estimator,
            RiskMeasure measure,
            Map<String, ?> given,
            Consumer<String> warnings) {
        this.warnings = warnings;
        this.registry = registry;
        this.estimator = estimator;
        this.measure = measure;
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option option : estimator.options()) {

            Object value = given.get(option.name());
            (value == null
                            ? option.byDefault()
                            : Optional.of(isBaseWithOptions(option, value) ? value : option.checked(value)))
                    .ifPresent(present -> values.put(option.name(), present));
        }
        this.options = Collections.unmodifiableMap(values);
        for (String name : given.keySet()) {
            if (estimator.options().stream().noneMatch(option -> option.name().equals(name))) {
                Option passed = known(name);
                Object value = given.get(name);
                if (value != null) {
                    values.put(name, passed.checked(value));
                }
            }
        }
    }

    private Option known(String name) {
        List<Option> accepted = acceptedOptions();
        List<String> known = accepted.stream().map(Option::name).toList();
        if (!known.contains(name)) {
            throw new FaircapException(
                    "The estimator '" + name() + "' has no option '" + name + "'." + Phrases.suggestion(name, known)
                            + (known.isEmpty() ? "" : " It takes " + Phrases.list(known) + "."));
        }
        return accepted.get(known.indexOf(name));
    }

    /** The estimator's own options, and then those that it passes to the estimator that its option {@code base} names. */
    public List<Option> acceptedOptions() {
        Map<String, Option> accepted = new LinkedHashMap<>();
        estimator.options().forEach(option -> accepted.put(option.name(), option));
        base().ifPresent(base ->
                registry.get(base).options().forEach(option -> accepted.putIfAbsent(option.name(), option)));
        return List.copyOf(accepted.values());
    }

    private Optional<String> base() {
        if (estimator instanceof ShippedEstimator shipped) {
            return shipped.builtIn().base(options);
        }
        Object base = options.get(BASE);
        return Optional.ofNullable(base instanceof Map<?, ?> map ? map.get("name") : base)
                .map(String::valueOf)
                .filter(registry.names()::contains);
    }

    private boolean isBaseWithOptions(Option option, Object value) {
        return option.name().equals(BASE)
                && value instanceof Map<?, ?> map
                && map.containsKey("name")
                && !(estimator instanceof ShippedEstimator);
    }

    /** The options of a call that a user's estimator makes. Its base also gets those that were given for it. */
    Map<String, ?> passingTo(String called, Map<String, ?> given) {
        if (estimator instanceof ShippedEstimator || !base().equals(Optional.of(called))) {
            return given;
        }
        Map<String, Object> passed = new LinkedHashMap<>(options);
        estimator.options().forEach(option -> passed.remove(option.name()));
        return PassedOptions.merged(called, passed, given, warnings);
    }

    /** A built-in estimator of expected shortfall at the tail probability alpha. */
    public static Model of(String estimator, double alpha) {
        return Estimators.builtIn().model(estimator, RiskMeasure.expectedShortfall(alpha));
    }

    /** Sets these options, and keeps the others. */
    public Model withOptions(Map<String, ?> changed) {
        Map<String, Object> merged = new LinkedHashMap<>(options);
        merged.putAll(changed);
        return new Model(registry, estimator, measure, merged, warnings);
    }

    /** Hands each {@link Window#warn} to a listener, on the estimator's thread. Results such as {@link Attribution} collect their own. */
    public Model withWarningsTo(Consumer<String> listener) {
        return new Model(registry, estimator, measure, options, listener);
    }

    public String name() {
        return estimator.name();
    }

    public Estimator estimator() {
        return estimator;
    }

    /** The registry in which the estimator finds those that it builds on. */
    public Estimators registry() {
        return registry;
    }

    public RiskMeasure measure() {
        return measure;
    }

    /** Every option that has a value, defaults included. */
    public Map<String, Object> options() {
        return options;
    }

    /** The capital for the day after the last row, learnt from all the rows. */
    public Allocation allocate(Portfolio window) {
        return allocate(window, new Memory());
    }

    Allocation allocate(Portfolio window, Memory memory) {
        if (window.changes()) {
            throw new FaircapException(
                    "This book changes, so what it earned in the past says little about its risk. The verb allocate takes its latest positions under past moves.");
        }
        return Assignment.of(this, window, window.days())
                .allocate(
                        WindowRows.of(
                                estimator instanceof ShippedEstimator
                                        ? Storage.of(window)
                                        : Storage.of(window).alone()),
                        window.timeline(),
                        memory);
    }

    /** Gives the total capital of some of the columns, as if they were the whole book. */
    ToDoubleFunction<int[]> totalsOfParts(Portfolio window) {
        WindowRows rows = WindowRows.of(Storage.of(window));
        return columns -> totalOf(window, rows, columns);
    }

    private double totalOf(Portfolio window, WindowRows rows, int[] columns) {
        List<String> names =
                Arrays.stream(columns).mapToObj(window.names()::get).toList();
        if (window.law().isPresent()) {
            Map<String, Double> ones = new LinkedHashMap<>();
            names.forEach(name -> ones.put(name, 1.0));
            return allocate(window.withGroups(Map.of()).withPositions(ones)).total();
        }
        return Assignment.of(this, window, window.days())
                .only(names)
                .allocate(rows.only(columns), window.timeline(), new Memory())
                .total();
    }

    /** A fresh rule for windows of so many of the portfolio's rows. */
    Rule rule(Portfolio portfolio, int rows) {
        return Assignment.of(this, portfolio, rows).rule();
    }

    /** The same for the names that a changing book holds. */
    Rule ruleOfSome(Portfolio portfolio, int rows, List<String> held) {
        return Assignment.of(this, portfolio, rows).only(held).rule();
    }

    /** The name, with the options that differ from their defaults: "ewma (decay: 0.97)". */
    @Override
    public String toString() {
        List<String> changed = new ArrayList<>();
        options.forEach((name, value) -> {
            boolean isDefault = estimator.options().stream()
                    .anyMatch(option -> option.name().equals(name)
                            && option.byDefault().map(Phrases::literal).equals(Optional.of(Phrases.literal(value))));
            if (!isDefault) {
                changed.add(name + ": " + Phrases.literal(value));
            }
        });
        return changed.isEmpty() ? name() : name() + " (" + String.join(", ", changed) + ")";
    }
}
