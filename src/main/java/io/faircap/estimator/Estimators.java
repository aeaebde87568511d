package io.faircap.estimator;

import static java.util.Objects.requireNonNull;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.builtin.BuiltIn;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An immutable registry of estimators by name. Those that are added work wherever the built-in ones do. */
public final class Estimators {
    private static final Estimators BUILT_IN = standard();

    private final Map<String, Estimator> byName;
    private final Map<String, String> origins;

    private Estimators(Map<String, Estimator> byName, Map<String, String> origins) {
        this.byName = byName;
        this.origins = origins;
    }

    public static Estimators builtIn() {
        return BUILT_IN;
    }

    private static Estimators standard() {
        Estimators registry = new Estimators(Map.of(), Map.of());
        for (BuiltIn estimator : BuiltIn.all()) {
            registry = registry.with(new ShippedEstimator(estimator), "built in");
        }
        return registry;
    }

    /** Adds an estimator under a new name. The origin says where it comes from, such as a file and line. */
    public Estimators with(Estimator estimator, String origin) {
        String name = estimator.name();
        if (name.isBlank()) {
            throw new FaircapException("An estimator needs a name (" + origin + ").");
        }
        if (byName.containsKey(name)) {
            throw new FaircapException("There are two estimators called '" + name + "': " + origin(name) + ", and "
                    + origin + ". Rename one.");
        }
        Estimators larger = new Estimators(new LinkedHashMap<>(byName), new HashMap<>(origins));
        larger.byName.put(name, estimator);
        larger.origins.put(name, origin);
        return larger;
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public Estimator get(String name) {
        Estimator estimator = byName.get(name);
        if (estimator == null) {
            throw new FaircapException(Phrases.unknown("estimator", name, names()));
        }
        return estimator;
    }

    public String origin(String name) {
        return requireNonNull(origins.get(get(name).name()));
    }

    /** An estimator at work on a measure, with its default options. */
    public Model model(String name, RiskMeasure measure) {
        return new Model(this, get(name), measure, Map.of());
    }
}
