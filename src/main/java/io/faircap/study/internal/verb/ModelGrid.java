package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.estimator.Model;
import io.faircap.internal.keyword.Given;
import io.faircap.study.internal.config.DefaultKeywords;
import io.faircap.study.internal.session.Catalogue;
import io.faircap.study.internal.session.ModelChoice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one entry in the list of {@code compare}: an estimator with its options, its own window, and a grid of either. */
final class ModelGrid {
    static final int MOST_MODELS = 1_000;

    private static final String GRID = "grid";

    /** A model, and the window that its entry gives it. */
    record Point(Model model, Optional<Integer> window) {}

    private final ModelChoice choice;
    private final Catalogue catalogue;
    private final Map<String, List<?>> axes = new LinkedHashMap<>();

    ModelGrid(ModelChoice written, Catalogue catalogue) {
        this.catalogue = catalogue;
        Map<String, Object> fixed = new LinkedHashMap<>(written.options());
        // A user's estimator keeps an option of its own that has this name.
        boolean own = catalogue.bare(written).acceptedOptions().stream()
                .anyMatch(option -> option.name().equals(GRID));
        Object grid = own ? null : fixed.remove(GRID);
        this.choice = new ModelChoice(written.using(), fixed, written.measure());
        if (grid == null) {
            return;
        }
        if (!(grid instanceof Map<?, ?> map) || map.isEmpty()) {
            throw Given.wrong(
                    GRID, "options with their values, such as [window: [250, 500], decay: [0.94, 0.97]]", grid);
        }
        Given.options(map).forEach((option, values) -> {
            if (fixed.containsKey(option)) {
                throw new FaircapException(option + " stands both in the grid and beside it. Keep one.");
            }
            axes.put(
                    option,
                    Given.filled("The grid's " + option, values).stream()
                            .distinct()
                            .toList());
        });
    }

    boolean isGrid() {
        return !axes.isEmpty();
    }

    /** As a double, which no product of lengths overflows. */
    double size() {
        return axes.values().stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size);
    }

    /** The first has the first value of each option. */
    List<Point> points() {
        List<Map<String, @Nullable Object>> combinations = List.of(new LinkedHashMap<>(choice.options()));
        for (Map.Entry<String, List<?>> axis : axes.entrySet()) {
            List<Map<String, @Nullable Object>> longer = new ArrayList<>();
            for (Map<String, @Nullable Object> shorter : combinations) {
                for (Object value : axis.getValue()) {
                    longer.add(new LinkedHashMap<>(shorter));
                    longer.get(longer.size() - 1).put(axis.getKey(), value);
                }
            }
            combinations = longer;
        }
        return combinations.stream().map(Given::options).map(this::point).toList();
    }

    private Point point(Map<String, Object> options) {
        Model bare = catalogue.bare(new ModelChoice(choice.using(), options, choice.measure()));
        Optional<Integer> window = Optional.ofNullable(options.remove(DefaultKeywords.WINDOW.name()))
                .map(DefaultKeywords.WINDOW::read);
        return new Point(bare.withOptions(options), window);
    }
}
