package io.faircap.dsl.internal;

import io.faircap.FaircapException;
import io.faircap.internal.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a word was called with: Groovy passes its named options as a first map, and then the other values. */
public final class Arguments {
    private final Word word;
    private final Map<String, @Nullable Object> options;
    private final List<?> values;

    private Arguments(Word word, Map<String, @Nullable Object> options, List<?> values) {
        this.word = word;
        this.options = options;
        this.values = values;
    }

    /** For a word that takes options and at most so many other values. */
    public static Arguments of(Word word, List<?> raw, int mostValues) {
        Arguments arguments = !raw.isEmpty() && raw.get(0) instanceof Map<?, ?> map
                ? new Arguments(word, Values.named(map), raw.subList(1, raw.size()))
                : new Arguments(word, Map.of(), raw);
        if (arguments.values.size() > mostValues) {
            throw arguments.stray(arguments.values.get(mostValues));
        }
        if (!word.params().isEmpty() && !word.takesEstimatorOptions()) {
            arguments.refuseOthersThan(List.of());
        }
        return arguments;
    }

    /** For a word that takes a table, which may itself be a map. */
    static Arguments withSource(Word word, List<?> raw) {
        if (raw.size() == 1
                && raw.get(0) instanceof Map<?, ?> map
                && (map.isEmpty() || !word.paramNames().containsAll(map.keySet()) || holdsNumbers(map))) {
            return new Arguments(word, Map.of(), raw);
        }
        Arguments arguments = of(word, raw, 1);
        if (arguments.values.isEmpty()) {
            throw new FaircapException(word.text() + " needs a file or a table, as in: " + word.text() + " 'desk.csv'");
        }
        return arguments;
    }

    private static boolean holdsNumbers(Map<?, ?> map) {
        return map.values().stream()
                .allMatch(value ->
                        Values.isList(value) && Values.list(value).stream().allMatch(Number.class::isInstance));
    }

    private FaircapException stray(@Nullable Object value) {
        String advice = value instanceof Number && !options.isEmpty()
                ? " Write numbers without commas: 1500000, or 1_500_000."
                : value instanceof CharSequence && !options.isEmpty()
                        ? " Several names need brackets: ['A', 'B']."
                        : " For example:\n    " + word.example().replace("\n", "\n    ");
        return new FaircapException(
                word.text() + " has a value without a name: " + Values.describe(value) + "." + advice);
    }

    /** Refuses any option that is neither the word's own nor one of these. */
    void refuseOthersThan(List<String> also) {
        for (String name : others().keySet()) {
            if (!also.contains(name)) {
                List<String> known = new ArrayList<>(word.paramNames());
                if (word == Word.BACKTEST && !options.containsKey(Params.CAPITAL.name())) {
                    Params.OF_SOURCES.forEach(param -> known.remove(param.name()));
                }
                known.addAll(also);
                throw new FaircapException(word.text() + " has no option '" + name + "'."
                        + Words.suggestion(name, known) + " It takes " + Words.list(known) + ".");
            }
        }
    }

    /** Refuses those of the word's options that make no sense in this call. */
    void refuse(List<Param<?>> params, String reason) {
        params.stream().filter(this::has).findFirst().ifPresent(param -> {
            throw new FaircapException(param.name() + ": " + reason + ".");
        });
    }

    boolean has(Param<?> param) {
        return options.containsKey(param.name());
    }

    public <T> Optional<T> get(Param<T> param) {
        return has(param) ? Optional.of(param.read(options.get(param.name()))) : Optional.empty();
    }

    /** The options that the word does not declare. */
    Map<String, @Nullable Object> others() {
        Map<String, @Nullable Object> others = new LinkedHashMap<>(options);
        word.paramNames().forEach(others::remove);
        return others;
    }

    public List<?> values() {
        return values;
    }
}
