package io.faircap.internal.keyword;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option: reading, checking, help and completion all come from it.
 *
 * @param reader takes the option's name and the value as written
 */
public record Keyword<T>(
        String name, String about, Offer offer, List<String> choices, BiFunction<String, Object, T> reader) {
    /** What the prompt offers as a value, beside the choices. */
    public enum Offer {
        NOTHING,
        ESTIMATORS,
        COLUMNS,
        PATHS
    }

    public static <T> Keyword<T> of(String name, String about, BiFunction<String, Object, T> reader) {
        return new Keyword<>(name, about, Offer.NOTHING, List.of(), reader);
    }

    public static Keyword<String> choice(String name, String about, List<String> choices) {
        return new Keyword<>(
                name, about, Offer.NOTHING, choices, (option, value) -> Given.choice(option, value, choices));
    }

    /** The choices are the constants, in lower case. */
    public static <E extends Enum<E>> Keyword<E> choice(String name, String about, E[] constants) {
        List<String> words = Arrays.stream(constants).map(Phrases::word).toList();
        return new Keyword<>(
                name,
                about,
                Offer.NOTHING,
                words,
                (option, value) -> constants[words.indexOf(Given.choice(option, value, words))]);
    }

    public Keyword<T> offering(Offer values) {
        return new Keyword<>(name, about, values, choices, reader);
    }

    public T read(@Nullable Object value) {
        if (value == null) {
            throw new FaircapException(name + " has no value. If it comes from params, pass it with -P.");
        }
        return reader.apply(name, value);
    }

    public static List<String> names(List<Keyword<?>> keywords) {
        return keywords.stream().map(Keyword::name).toList();
    }

    public static List<Keyword<?>> join(List<Keyword<?>> first, List<Keyword<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** For a value that the word itself makes sense of. */
    public static Keyword<Object> any(String name, String about) {
        return of(name, about, (option, value) -> value);
    }
}
