package io.faircap.study.internal.config;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.study.internal.text.Place;
import io.faircap.study.internal.text.PlacedException;
import io.faircap.study.internal.text.SourceText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML file that knows its line, so that every complaint about it can name the place.
 *
 * @param value a map or a list of further nodes, text, a number or null
 */
public record Yaml(Place place, @Nullable Object value) {
    public static Yaml read(Path file, String label) {
        SourceText source = SourceText.read(file, label);
        // The shipped configuration is all comments, and a study should not wait for a parser to find that out.
        boolean empty = source.text()
                .lines()
                .allMatch(line -> line.isBlank() || line.stripLeading().startsWith("#"));
        return empty ? new Yaml(source.place(1), null) : YamlReader.read(source);
    }

    /** The entries of a map that may hold only these keys. */
    public Map<String, Yaml> entries(List<String> known) {
        Map<String, Yaml> entries = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, node) -> {
                if (!known.contains(key)) {
                    throw new PlacedException(((Yaml) node).place, Phrases.unknown("key", key.toString(), known));
                }
                entries.put(key.toString(), (Yaml) node);
            });
        } else if (value != null) {
            throw new PlacedException(
                    place,
                    "Expected lines of key: value, with a space after the colon. The keys are " + Phrases.list(known)
                            + ".");
        }
        return entries;
    }

    public <T> T as(Function<@Nullable Object, T> reader) {
        try {
            return reader.apply(plain());
        } catch (FaircapException problem) {
            throw new PlacedException(
                    place, value == null ? "This key has no value." : String.valueOf(problem.getMessage()));
        }
    }

    private @Nullable Object plain() {
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, node) -> entries.put(key, ((Yaml) node).plain()));
            return entries;
        }
        return value instanceof List<?> list
                ? list.stream().map(item -> ((Yaml) item).plain()).toList()
                : value;
    }
}
