package io.faircap.study.internal.config;

import io.faircap.FaircapException;
import io.faircap.backtest.Levels;
import io.faircap.input.internal.source.Limits;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The built-in defaults, overlaid by the installation's config/faircap.yaml and then by the user's own file. */
public final class Settings {
    static final String INSTALLED = "config/faircap.yaml";

    private String estimator = "nonparametric";
    private double alpha = 0.05;
    private int window = 250;
    private Levels levels = Levels.PUBLISHED;
    private int trials = 100_000;
    private long seed = 1;
    private int show = 30;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Limits limits = Limits.STANDARD;
    private final List<Path> pluginFolders = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final @Nullable Path installedPlugins;

    private Settings(@Nullable Path installedPlugins) {
        this.installedPlugins = installedPlugins;
    }

    public static Settings load(Optional<Path> home, Optional<Path> ownFile, List<Path> ownPluginFolders) {
        Settings settings = new Settings(home.map(folder -> folder.resolve("plugins"))
                .filter(Files::isDirectory)
                .orElse(null));
        home.map(folder -> folder.resolve(INSTALLED)).filter(Files::exists).ifPresent(settings::overlay);
        ownFile.ifPresent(settings::overlay);
        ownPluginFolders.forEach(folder -> settings.pluginFolders.add(existing(folder)));
        return settings;
    }

    /** For a host, which has no flags. */
    public static Settings installed() {
        return load(Installation.home(), Optional.empty(), List.of());
    }

    private void overlay(Path file) {
        Map<String, Yaml> entries =
                Yaml.read(file, file.toString()).entries(List.of("defaults", "plugins", "limits", "threads"));
        if (!entries.isEmpty()) {
            files.add(file);
        }
        entries.forEach((key, node) -> {
            switch (key) {
                case "defaults" ->
                    node.entries(List.of("estimator", "alpha", "window", "levels", "trials", "seed", "show"))
                            .forEach(this::setDefault);
                case "limits" ->
                    overlayLimits(node.entries(List.of("fileBytes", "unpackedBytes", "columns", "cellLength")));
                case "threads" -> threads = node.as(value -> Given.count(key, value));
                default ->
                    pluginFolders.addAll(node.as(value -> value == null
                            ? List.of()
                            : Given.list(value).stream()
                                    .map(folder -> existing(file.resolveSibling(Given.path("A plugin folder", folder))))
                                    .toList()));
            }
        });
    }

    private void setDefault(String key, Yaml node) {
        switch (key) {
            case "estimator" -> estimator = node.as(value -> Given.text(key, value));
            case "alpha" -> alpha = node.as(DefaultKeywords.ALPHA::read);
            case "window" -> window = node.as(DefaultKeywords.WINDOW::read);
            case "levels" -> levels = node.as(DefaultKeywords.LEVELS::read);
            case "trials" -> trials = node.as(DefaultKeywords.TRIALS::read);
            case "seed" -> seed = node.as(DefaultKeywords.SEED::read);
            default -> show = node.as(DefaultKeywords.SHOW::read);
        }
    }

    private void overlayLimits(Map<String, Yaml> given) {
        limits = new Limits(
                limit(given, "fileBytes", limits.fileBytes()),
                limit(given, "unpackedBytes", limits.unpackedBytes()),
                (int) Math.min(Integer.MAX_VALUE, limit(given, "columns", limits.columns())),
                (int) Math.min(Integer.MAX_VALUE, limit(given, "cellLength", limits.cellLength())));
    }

    private static long limit(Map<String, Yaml> given, String key, long otherwise) {
        Yaml node = given.get(key);
        return node == null
                ? otherwise
                : node.as(value -> {
                    long limit = Given.wholeNumber(key, value);
                    if (limit < 1) {
                        throw Given.wrong(key, "at least 1", value);
                    }
                    return limit;
                });
    }

    private static Path existing(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new FaircapException("There is no plugin folder '" + folder + "'.");
        }
        return folder;
    }

    /** The settings that a result can depend on. */
    public Map<String, Object> describe() {
        Map<String, Object> described = new LinkedHashMap<>();
        described.put("estimator", estimator);
        described.put("alpha", alpha);
        described.put("window", window);
        described.put("levels", Phrases.word(levels));
        described.put("trials", trials);
        described.put("seed", seed);
        return described;
    }

    public String estimator() {
        return estimator;
    }

    public double alpha() {
        return alpha;
    }

    public int window() {
        return window;
    }

    public Levels levels() {
        return levels;
    }

    public int trials() {
        return trials;
    }

    public long seed() {
        return seed;
    }

    public int show() {
        return show;
    }

    public int threads() {
        return threads;
    }

    public Limits limits() {
        return limits;
    }

    public Optional<Path> installedPlugins() {
        return Optional.ofNullable(installedPlugins);
    }

    /** The folders that the user named. */
    public List<Path> pluginFolders() {
        return List.copyOf(pluginFolders);
    }

    /** The files that set anything. */
    public List<Path> files() {
        return List.copyOf(files);
    }
}
