package io.faircap.dsl.internal.plugin;

import groovy.lang.Closure;
import io.faircap.FaircapException;
import io.faircap.dsl.internal.Session;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Model;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The estimators that a session knows: built in, from plugins, and defined by the study. Compiling plugins takes a good
 * part of a second, so the installation's are only loaded when something may need them.
 */
public final class Catalogue {
    private final Session session;
    private final Map<String, ScriptEstimator> defined = new LinkedHashMap<>();
    private final Map<Closure<?>, ScriptEstimator> anonymous = new HashMap<>();
    private @Nullable Plugins plugins;

    public Catalogue(Session session) {
        this.session = session;
    }

    /** Whether no user's code is involved: filtered may be based on some. */
    public static boolean isBuiltIn(String name, Map<String, Object> options) {
        List<String> names = Estimators.builtIn().names();
        return names.contains(name) && names.contains(String.valueOf(options.getOrDefault("base", name)));
    }

    /** Refuses an option that belongs to other built-in estimators than this one, by saying so. */
    public static void explainMisplaced(String option, Model model) {
        Predicate<Estimator> takes = estimator ->
                estimator.options().stream().anyMatch(each -> each.name().equals(option));
        List<String> owners = Estimators.builtIn().names().stream()
                .filter(name -> takes.test(Estimators.builtIn().get(name)))
                .toList();
        if (!owners.isEmpty() && !takes.test(model.estimator())) {
            throw new FaircapException("The estimator '" + model.name() + "' has no option '" + option
                    + "'. That belongs to " + Phrases.list(owners) + ".");
        }
    }

    /** Loads now what the user asked for by name, so that a broken plugin is reported whatever the study does. */
    public void loadNamedFolders() {
        if (!session.settings().pluginFolders().isEmpty()) {
            plugins();
        }
    }

    public void reload() {
        plugins = Plugins.load(session);
    }

    private Plugins plugins() {
        if (plugins == null) {
            plugins = Plugins.load(session);
        }
        return plugins;
    }

    /** A study's own estimator hides a plugin of its name, so that a new plugin never breaks an old study. */
    public Estimators registry() {
        Estimators registry = Estimators.builtIn();
        for (Plugins.Entry entry : plugins().entries()) {
            if (!defined.containsKey(entry.estimator().name())) {
                registry = registry.with(entry.estimator(), entry.origin());
            }
        }
        for (ScriptEstimator estimator : defined.values()) {
            registry = registry.with(estimator, estimator.origin());
        }
        return registry;
    }

    public Model model(String name, Map<String, Object> options, RiskMeasure measure) {
        if (isBuiltIn(name, options) && (plugins != null || !Plugins.mayDefine(session.settings(), name))) {
            return Estimators.builtIn().model(name, measure);
        }
        Estimators registry = registry();
        plugins().recordUse(session.workspace());
        return registry.model(name, measure);
    }

    public Model model(Closure<?> closure, RiskMeasure measure) {
        Estimators registry = registry();
        ScriptEstimator estimator = anonymous.get(closure);
        if (estimator == null) {
            int number = anonymous.size() + 1;
            while (registry.names().contains(anonymousName(number))) {
                number++;
            }
            estimator = ScriptEstimator.anonymous(
                    anonymousName(number), closure, session.scripts().caller());
            anonymous.put(closure, estimator);
        }
        plugins().recordUse(session.workspace());
        return registry.with(estimator, estimator.origin()).model(estimator.name(), measure);
    }

    private static String anonymousName(int number) {
        return number == 1 ? "custom" : "custom-" + number;
    }

    /** The verb {@code estimator}. It returns the name, for {@code using:}. */
    public String define(List<?> raw) {
        ScriptEstimator estimator = ScriptEstimator.of(raw, session.scripts().caller());
        String name = Estimators.builtIn()
                .with(estimator, estimator.origin())
                .get(estimator.name())
                .name();
        plugins().entries().stream()
                .filter(entry -> entry.estimator().name().equals(name))
                .forEach(entry -> session.console()
                        .warning("The estimator '" + name + "' at " + estimator.origin()
                                + " hides the plugin of that name at " + entry.origin() + "."));
        defined.put(name, estimator);
        return name;
    }

    /** The names that are known without loading anything. */
    public List<String> namesSoFar() {
        return plugins == null ? Estimators.builtIn().names() : registry().names();
    }
}
