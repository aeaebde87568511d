package io.faircap.estimator;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Rule;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.Storage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An estimator together with its options and the risk measure that it estimates. */
public final class Model {
    private final Estimators registry;
    private final Estimator estimator;
    private final RiskMeasure measure;
    private final Map<String, Object> options;

    Model(Estimators registry, Estimator estimator, RiskMeasure measure, Map<String, ?> given) {
        this.registry = registry;
        this.estimator = estimator;
        this.measure = measure;
        List<String> known = new ArrayList<>();
        Map<String, Object> values = new LinkedHashMap<>();
        for (Option option : estimator.options()) {
            known.add(option.name());
            Object value = given.get(option.name());
            (value == null ? option.byDefault() : Optional.of(option.checked(value)))
                    .ifPresent(present -> values.put(option.name(), present));
        }
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                throw new FaircapException(
                        "The estimator '" + name() + "' has no option '" + name + "'." + Phrases.suggestion(name, known)
                                + (known.isEmpty() ? "" : " It takes " + Phrases.list(known) + "."));
            }
        }
        this.options = Collections.unmodifiableMap(values);
    }

    /** A built-in estimator of expected shortfall at the tail probability alpha. */
    public static Model of(String estimator, double alpha) {
        return Estimators.builtIn().model(estimator, RiskMeasure.expectedShortfall(alpha));
    }

    /** Sets these options, and keeps the others. */
    public Model withOptions(Map<String, ?> changed) {
        Map<String, Object> merged = new LinkedHashMap<>(options);
        merged.putAll(changed);
        return new Model(registry, estimator, measure, merged);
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
        return Assignment.of(this, window, window.days()).allocate(Storage.of(window));
    }

    /** A fresh rule for windows of so many of the portfolio's rows. */
    Rule rule(Portfolio portfolio, int rows) {
        return Assignment.of(this, portfolio, rows).rule();
    }

    /** The name, with the options that differ from their defaults: "ewma (decay: 0.97)". */
    @Override
    public String toString() {
        List<String> changed = new ArrayList<>();
        for (Option option : estimator.options()) {
            Object value = options.get(option.name());
            if (value != null
                    && !option.byDefault().map(Phrases::literal).equals(Optional.of(Phrases.literal(value)))) {
                changed.add(option.name() + ": " + Phrases.literal(value));
            }
        }
        return changed.isEmpty() ? name() : name() + " (" + String.join(", ", changed) + ")";
    }
}
