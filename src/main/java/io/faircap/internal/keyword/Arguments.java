package io.faircap.internal.keyword;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a word was called with: Groovy passes its named options as a first map, and then the other values. */
public final class Arguments {
    private final Signature word;
    private final Map<String, @Nullable Object> options;
    private final List<?> values;
    private final Set<String> yielded;

    private Arguments(Signature word, Map<String, @Nullable Object> options, List<?> values) {
        this(word, options, values, Set.of());
    }

    private Arguments(Signature word, Map<String, @Nullable Object> options, List<?> values, Set<String> yielded) {
        this.yielded = yielded;
        this.word = word;
        this.options = options;
        this.values = values;
    }

    /** For a word that takes options and at most so many other values. */
    public static Arguments of(Signature word, List<?> raw, int mostValues) {
        Arguments arguments = split(word, raw, mostValues);
        if (!word.takesOtherOptions()) {
            arguments.refuseOthersThan(List.of());
        }
        return arguments;
    }

    /** For a word whose options are the user's own names, as in {@code AAPL: 1}. */
    public static Map<String, @Nullable Object> entries(Signature word, List<?> raw) {
        return split(word, raw, 0).options;
    }

    private static Arguments split(Signature word, List<?> raw, int mostValues) {
        Arguments arguments = !raw.isEmpty() && raw.get(0) instanceof Map<?, ?> map
                ? new Arguments(word, Given.named(map), raw.subList(1, raw.size()))
                : new Arguments(word, Map.of(), raw);
        if (arguments.values.size() > mostValues) {
            throw arguments.stray(arguments.values.get(mostValues));
        }
        return arguments;
    }

    /** For a word that takes a table, which may itself be a map. */
    public static Arguments withSource(Signature word, List<?> raw) {
        if (raw.size() == 1
                && raw.get(0) instanceof Map<?, ?> map
                && (map.isEmpty() || !Keyword.names(word.keywords()).containsAll(map.keySet()) || holdsNumbers(map))) {
            return new Arguments(word, Map.of(), raw);
        }
        Arguments arguments = of(word, raw, 1);
        if (arguments.values.isEmpty()) {
            throw new FaircapException(word.name() + " needs a file or a table, as in: " + word.name() + " 'desk.csv'");
        }
        return arguments;
    }

    private static boolean holdsNumbers(Map<?, ?> map) {
        return map.values().stream()
                .allMatch(value ->
                        Given.isList(value) && Given.list(value).stream().allMatch(Number.class::isInstance));
    }

    private FaircapException stray(@Nullable Object value) {
        String advice = value instanceof Number && !options.isEmpty()
                ? " Write numbers without commas: 1500000, or 1_500_000."
                : value instanceof CharSequence && !options.isEmpty()
                        ? " Several names need brackets: ['A', 'B']."
                        : " For example:\n    " + word.example().replace("\n", "\n    ");
        return new FaircapException(
                word.name() + " has a value without a name: " + Given.describe(value) + "." + advice);
    }

    /** Refuses any option that is neither the word's own nor one of these. */
    public void refuseOthersThan(List<String> also) {
        for (String name : others().keySet()) {
            if (!also.contains(name)) {
                List<String> known = new ArrayList<>(Keyword.names(word.keywordsBeside(options.keySet())));
                known.addAll(also);
                throw new FaircapException(word.name() + " has no option '" + name + "'."
                        + word.advice(name, options.get(name)).orElse(Phrases.suggestion(name, known)) + " It takes "
                        + Phrases.list(known) + ".");
            }
        }
    }

    /** Refuses those of the word's options that make no sense in this call. */
    public void refuse(List<Keyword<?>> keywords, String reason) {
        keywords.stream().filter(this::has).findFirst().ifPresent(keyword -> {
            throw new FaircapException(keyword.name() + ": " + reason + ".");
        });
    }

    public boolean has(Keyword<?> keyword) {
        return options.containsKey(keyword.name()) && !yielded.contains(keyword.name());
    }

    public <T> Optional<T> get(Keyword<T> keyword) {
        return has(keyword) ? Optional.of(keyword.read(options.get(keyword.name()))) : Optional.empty();
    }

    /** The options that the word does not declare. */
    public Map<String, @Nullable Object> others() {
        Map<String, @Nullable Object> others = new LinkedHashMap<>(options);
        word.keywords().stream().filter(this::has).forEach(keyword -> others.remove(keyword.name()));
        return others;
    }

    public List<?> values() {
        return values;
    }

    /** These options alone. */
    public Arguments keeping(List<Keyword<?>> keywords) {
        Map<String, @Nullable Object> kept = new LinkedHashMap<>(options);
        kept.keySet().retainAll(Keyword.names(keywords));
        return new Arguments(word, kept, values, yielded);
    }

    public Arguments with(Keyword<?> keyword, Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(options);
        more.put(keyword.name(), value);
        return new Arguments(word, more, values, yielded);
    }

    public Arguments without(Keyword<?> keyword) {
        Map<String, @Nullable Object> fewer = new LinkedHashMap<>(options);
        fewer.remove(keyword.name());
        return new Arguments(word, fewer, values, yielded);
    }

    /** With the options of these names counted among the {@link #others}, even where the word declares them. */
    public Arguments yielding(Collection<String> names) {
        return new Arguments(word, options, values, Set.copyOf(names));
    }
}
