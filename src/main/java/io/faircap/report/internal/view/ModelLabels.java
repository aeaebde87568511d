package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Names the models of a comparison by what tells them apart. */
final class ModelLabels {
    private static final String WINDOW = "window";

    private final Map<Backtest, String> labels = new HashMap<>();
    private final List<String> shared = new ArrayList<>();
    private final boolean windowsDiffer;

    ModelLabels(List<Backtest> backtests) {
        this.windowsDiffer = backtests.stream()
                        .flatMap(backtest -> backtest.daily().window().stream().boxed())
                        .distinct()
                        .count()
                > 1;
        Map<String, List<Backtest>> byName = new LinkedHashMap<>();
        for (Backtest backtest : backtests) {
            labels.put(backtest, inFull(backtest));
            backtest.daily()
                    .model()
                    .ifPresent(model -> byName.computeIfAbsent(model.name(), first -> new ArrayList<>())
                            .add(backtest));
        }
        // Two variants are short enough in full.
        byName.forEach((name, variants) -> {
            if (variants.size() > 2) {
                shorten(name, variants);
            }
        });
    }

    private void shorten(String name, List<Backtest> variants) {
        List<Map<String, String>> settings =
                variants.stream().map(this::settings).toList();
        List<String> differing = settings.stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .filter(key ->
                        settings.stream().map(each -> each.get(key)).distinct().count() > 1)
                .toList();
        for (int at = 0; at < variants.size(); at++) {
            Map<String, String> own = new LinkedHashMap<>(settings.get(at));
            own.keySet().retainAll(differing);
            labels.put(variants.get(at), own.isEmpty() ? name : name + " (" + written(own) + ")");
        }
        Map<String, String> common = new LinkedHashMap<>(settings.get(0));
        common.keySet().removeAll(differing);
        if (!common.isEmpty()) {
            shared.add("Each " + name + " has " + written(common) + ".");
        }
    }

    private Map<String, String> settings(Backtest backtest) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (windowsDiffer) {
            settings.put(WINDOW, String.valueOf(backtest.daily().window().orElseThrow()));
        }
        backtest.daily()
                .model()
                .orElseThrow()
                .options()
                .forEach((option, value) -> settings.put(option, Phrases.literal(value)));
        return settings;
    }

    private static String written(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    String of(Backtest backtest) {
        return labels.getOrDefault(backtest, inFull(backtest));
    }

    /** With all that it takes to run the model again. */
    String inFull(Backtest backtest) {
        String name = BacktestView.name(backtest);
        if (!windowsDiffer || backtest.daily().window().isEmpty()) {
            return name;
        }
        String window = WINDOW + ": " + backtest.daily().window().getAsInt() + ")";
        return name.equals(backtest.daily().name())
                ? name + " (" + window
                : name.substring(0, name.length() - 1) + ", " + window;
    }

    /** What the labels leave out. */
    List<String> notes() {
        return shared;
    }
}
