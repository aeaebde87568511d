package io.faircap.study.internal.session;

import io.faircap.FaircapException;
import io.faircap.estimator.Estimator;
import io.faircap.estimator.Estimators;
import io.faircap.input.internal.UsedFile;
import io.faircap.input.internal.Workspace;
import io.faircap.internal.Notices;
import io.faircap.study.internal.config.Settings;
import io.faircap.study.internal.text.SourceText;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The estimators in the plugin folders, as scripts and jars, and on the class path. A broken one leaves the others usable. */
final class Plugins {
    /** An estimator and where it came from. */
    record Entry(Estimator estimator, String origin, boolean isShipped) {}

    private final Settings settings;
    private final Notices notices;
    private final List<Entry> entries = new ArrayList<>();
    private final List<UsedFile> files = new ArrayList<>();

    private Plugins(Settings settings, Notices notices) {
        this.settings = settings;
        this.notices = notices;
    }

    static Plugins load(Settings settings, Language language, Notices notices) {
        Plugins plugins = new Plugins(settings, notices);
        files(settings, ".groovy").forEach(file -> plugins.loadScript(file, language));
        plugins.loadServices(files(settings, ".jar"));
        // A user's hides a shipped one, so that a new release never clashes with it.
        Set<String> usersOwn = plugins.entries.stream()
                .filter(entry -> !entry.isShipped())
                .map(entry -> entry.estimator().name())
                .collect(Collectors.toSet());
        plugins.entries.removeIf(entry ->
                entry.isShipped() && usersOwn.contains(entry.estimator().name()));
        Estimators distinct = Estimators.builtIn();
        for (Entry entry : plugins.entries) {
            distinct = distinct.with(entry.estimator(), entry.origin());
        }
        return plugins;
    }

    /** Whether a script seems to define this name: a clash with a built-in estimator must not go unnoticed. */
    static boolean mayDefine(Settings settings, String name) {
        Pattern definition = Pattern.compile("estimator[\\s(]*['\"]" + Pattern.quote(name) + "['\"]");
        return files(settings, ".groovy").stream().anyMatch(file -> {
            try {
                return definition
                        .matcher(SourceText.read(file, file.toString()).text())
                        .find();
            } catch (FaircapException unreadable) {
                return true;
            }
        });
    }

    private static List<Path> files(Settings settings, String ending) {
        Map<Path, Path> byRealPath = new LinkedHashMap<>();
        for (Path folder : Stream.concat(settings.installedPlugins().stream(), settings.pluginFolders().stream())
                .toList()) {
            try (Stream<Path> listing = Files.list(folder)) {
                for (Path file : listing.sorted().toList()) {
                    String name = String.valueOf(file.getFileName());
                    if (name.endsWith(ending) && !name.startsWith(".") && Files.isRegularFile(file)) {
                        byRealPath.putIfAbsent(file.toRealPath(), file);
                    }
                }
            } catch (IOException unreadable) {
                throw new FaircapException("The plugin folder '" + folder + "' cannot be read.", unreadable);
            }
        }
        return List.copyOf(byRealPath.values());
    }

    /** The installation's own are named without the path of this computer. */
    private String label(Path file) {
        return settings.installedPlugins().filter(file::startsWith).isPresent()
                ? "plugins/" + file.getFileName()
                : file.toString();
    }

    private void loadScript(Path file, Language language) {
        List<Entry> found = settings.installedPlugins()
                .filter(file::startsWith)
                .flatMap(folder -> ShippedPlugin.of(file, label(file), language))
                .map(List::of)
                .orElseGet(() -> language.plugin(file, label(file)).stream()
                        .map(estimator -> new Entry(estimator, estimator.origin(), false))
                        .toList());
        entries.addAll(found);
        if (!found.isEmpty()) {
            files.add(UsedFile.of(label(file), file));
        }
    }

    private void loadServices(List<Path> jars) {
        jars.forEach(jar -> files.add(UsedFile.of(label(jar), jar)));
        Iterator<Estimator> providers =
                ServiceLoader.load(Estimator.class, loader(jars)).iterator();
        Set<String> complaints = new HashSet<>();
        while (true) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                Estimator estimator = providers.next();
                FunctionEstimator.checkOptionNames(estimator.options());
                entries.add(new Entry(
                        estimator, "Java class " + estimator.getClass().getName(), false));
            } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
                // The loader moves on after most faults; one that comes back would never end.
                if (!complaints.add(String.valueOf(broken.getMessage()))) {
                    return;
                }
                notices.warning("A Java estimator is left out: "
                        + String.valueOf(broken.getMessage()).replace(Estimator.class.getName() + ": ", ""));
            }
        }
    }

    /** Finds the classes of the plugin folders, such as JDBC drivers, beside faircap's own. */
    static ClassLoader jars(Settings settings) {
        return loader(files(settings, ".jar"));
    }

    private static ClassLoader loader(List<Path> jars) {
        ClassLoader own = Estimator.class.getClassLoader();
        return jars.isEmpty()
                ? own
                : new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), own);
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    List<Entry> entries() {
        return entries;
    }

    /** Any estimator may build on any other, so all the files count as inputs. */
    void recordUse(Workspace workspace) {
        files.forEach(workspace::record);
    }
}
