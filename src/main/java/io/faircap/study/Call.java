package io.faircap.study;

import io.faircap.FaircapException;
import io.faircap.estimator.Estimator;
import io.faircap.internal.Phrases;
import io.faircap.internal.keyword.Given;
import io.faircap.measure.RiskMeasure;
import io.faircap.portfolio.Portfolio;
import io.faircap.study.internal.session.Language;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A word of the study language with its arguments. {@code Call.of("pnl", "desk.csv").with("last", 500)} is the study's
 * {@code pnl 'desk.csv', last: 500}. Immutable.
 */
public final class Call {
    private static final int MOST_ITEMS_SHOWN = 100;

    private final String word;
    private final Map<String, Object> options;
    private final List<?> values;

    private Call(String word, Map<String, Object> options, List<?> values) {
        this.word = word;
        this.options = options;
        this.values = values;
    }

    /** The values are those without a name: a path, a table, or for {@code portfolio} the calls of its block. */
    public static Call of(String word, @Nullable Object... values) {
        // Java would spread the rows of a table over the values.
        boolean isTable = values instanceof double[][];
        return new Call(word, Map.of(), isTable ? List.of((Object) values) : Arrays.asList(values.clone()));
    }

    /** Adds an option, or an entry such as a position. They keep their order. */
    public Call with(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(options);
        if (more.put(name, value) != null) {
            throw new FaircapException("'" + name + "' stands twice in " + word + ".");
        }
        return new Call(word, more, values);
    }

    String word() {
        return word;
    }

    /** As Groovy would pass them: the options as a first map, and calls as one block. */
    List<?> arguments() {
        List<@Nullable Object> raw = new ArrayList<>(options.isEmpty() ? List.of() : List.of(options));
        if (isBlock()) {
            raw.add((Language.Block) words -> {
                values.forEach(inner -> words.accept(((Call) inner).word, ((Call) inner).arguments()));
                return null;
            });
        } else {
            raw.addAll(values);
        }
        return raw;
    }

    private boolean isBlock() {
        return !values.isEmpty() && values.stream().allMatch(Call.class::isInstance);
    }

    /** As a study would write it, but for large tables and functions, which are only named. */
    @Override
    public String toString() {
        String arguments = isBlock()
                ? values.stream().map(String::valueOf).collect(Collectors.joining("; ", "{ ", " }"))
                : Stream.concat(values.stream().map(Call::written), entries(options))
                        .collect(Collectors.joining(", "));
        return (word + " " + arguments).strip();
    }

    private static Stream<String> entries(Map<?, ?> map) {
        return map.entrySet().stream()
                .map(entry -> (String.valueOf(entry.getKey()).matches("[A-Za-z]\\w*")
                                ? entry.getKey()
                                : written(entry.getKey()))
                        + ": " + written(entry.getValue()));
    }

    private static String written(@Nullable Object value) {
        if (value instanceof Map<?, ?> map && map.size() <= MOST_ITEMS_SHOWN) {
            return entries(map).collect(Collectors.joining(", ", "[", "]"));
        }
        if (Given.isList(value) && Given.list(value).size() <= MOST_ITEMS_SHOWN) {
            return Given.list(value).stream().map(Call::written).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Portfolio || value instanceof RiskMeasure) {
            return "<" + value + ">";
        }
        if (Given.isPath(value) || value instanceof LocalDate) {
            return Phrases.literal(String.valueOf(value));
        }
        return value instanceof Number || value instanceof Boolean
                ? Phrases.literal(value)
                : "<" + (value instanceof Estimator own ? own.name() : Given.describe(value)) + ">";
    }
}
