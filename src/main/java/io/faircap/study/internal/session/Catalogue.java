package io.faircap.study.internal.session;

import io.faircap.FaircapException;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Estimators;
import io.faircap.estimator.Model;
import io.faircap.input.internal.Workspace;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import io.faircap.study.internal.config.Settings;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The estimators that a session knows: built in, from plugins, and defined by the study. Plugins are only loaded when something
 * may need them.
 */
public final class Catalogue {
    private final Settings settings;
    private final Workspace workspace;
    private final Supplier<Console> console;
    private final Language language;
    private final Map<String, FunctionEstimator> defined = new LinkedHashMap<>();
    private final Map<Object, FunctionEstimator> anonymous = new HashMap<>();
    private final IdentityHashMap<Estimator, RepeatCheck> checked = new IdentityHashMap<>();
    private @Nullable Plugins plugins;

    Catalogue(Settings settings, Workspace workspace, Supplier<Console> console, Language language) {
        this.settings = settings;
        this.workspace = workspace;
        this.console = console;
        this.language = language;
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
        if (!owners.isEmpty()
                && model.acceptedOptions().stream()
                        .noneMatch(each -> each.name().equals(option))) {
            throw new FaircapException("The estimator '" + model.name() + "' has no option '" + option
                    + "'. That belongs to " + Phrases.list(owners) + ".");
        }
    }

    /** Loads now what the user asked for by name, so that a broken plugin is reported whatever the study does. */
    public void loadNamedFolders() {
        if (!settings.pluginFolders().isEmpty()) {
            plugins();
        }
    }

    public void reload() {
        checked.clear();
        plugins = Plugins.load(settings, language, console.get());
    }

    private Plugins plugins() {
        if (plugins == null) {
            plugins = Plugins.load(settings, language, console.get());
        }
        return plugins;
    }

    /** A study's own estimator hides a plugin of its name, so that a new plugin never breaks an old study. */
    public Estimators registry() {
        Estimators registry = Estimators.builtIn();
        for (Plugins.Entry entry : plugins().entries()) {
            if (!defined.containsKey(entry.estimator().name())) {
                registry = with(registry, entry.estimator(), entry.origin());
            }
        }
        for (FunctionEstimator estimator : defined.values()) {
            registry = with(registry, estimator, estimator.origin());
        }
        return registry;
    }

    private Estimators with(Estimators registry, Estimator estimator, String origin) {
        return registry.with(checked.computeIfAbsent(estimator, RepeatCheck::new), origin);
    }

    /** Without its options, which the caller checks first. */
    public Model bare(ModelChoice choice) {
        if (choice.using() instanceof String name) {
            return named(name, choice.options(), choice.measure());
        }
        Estimators registry = registry();
        plugins().recordUse(workspace);
        if (choice.using() instanceof Estimator own) {
            FunctionEstimator.checkOptionNames(own.options());
            return with(registry, own, language.caller()).model(own.name(), choice.measure());
        }
        FunctionEstimator estimator = anonymous(choice.using(), registry);
        return with(registry, estimator, estimator.origin()).model(estimator.name(), choice.measure());
    }

    private Model named(String name, Map<String, Object> options, RiskMeasure measure) {
        if (isBuiltIn(name, options) && (plugins != null || !Plugins.mayDefine(settings, name))) {
            return Estimators.builtIn().model(name, measure);
        }
        Estimators registry = registry();
        plugins().recordUse(workspace);
        return registry.model(name, measure);
    }

    private FunctionEstimator anonymous(Object function, Estimators registry) {
        FunctionEstimator estimator = anonymous.get(function);
        if (estimator == null) {
            int number = anonymous.size() + 1;
            while (registry.names().contains(anonymousName(number))) {
                number++;
            }
            estimator = new FunctionEstimator(
                    anonymousName(number),
                    "",
                    List.of(),
                    false,
                    language.allocator(function, List.of()).orElseThrow(() -> ModelChoice.noEstimator(function)),
                    language.caller());
            anonymous.put(function, estimator);
        }
        return estimator;
    }

    private static String anonymousName(int number) {
        return number == 1 ? "custom" : "custom-" + number;
    }

    /** Returns its name. */
    public String define(FunctionEstimator estimator) {
        String name = Estimators.builtIn()
                .with(estimator, estimator.origin())
                .get(estimator.name())
                .name();
        plugins().entries().stream()
                .filter(entry -> entry.estimator().name().equals(name) && !entry.isShipped())
                .forEach(entry -> console.get()
                        .warning("The estimator '" + name + "' at " + estimator.origin()
                                + " hides the plugin of that name at " + entry.origin() + "."));
        // Those that build on it may rightly answer differently now.
        checked.clear();
        defined.put(name, estimator);
        return name;
    }

    /** The names that are known without loading anything. */
    public List<String> namesSoFar() {
        return plugins == null ? Estimators.builtIn().names() : registry().names();
    }
}
