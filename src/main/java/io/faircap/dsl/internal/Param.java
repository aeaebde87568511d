package io.faircap.dsl.internal;

import io.faircap.FaircapException;
import io.faircap.report.internal.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option: reading, checking, help and completion all come from it.
 *
 * @param reader takes the option's name and the value as written
 */
public record Param<T>(
        String name, String about, Offer offer, List<String> choices, BiFunction<String, Object, T> reader) {
    /** What the prompt offers as a value, beside the choices. */
    public enum Offer {
        NOTHING,
        ESTIMATORS,
        COLUMNS,
        PATHS
    }

    static <T> Param<T> of(String name, String about, BiFunction<String, Object, T> reader) {
        return new Param<>(name, about, Offer.NOTHING, List.of(), reader);
    }

    static Param<String> choice(String name, String about, List<String> choices) {
        return new Param<>(
                name, about, Offer.NOTHING, choices, (option, value) -> Values.choice(option, value, choices));
    }

    /** The choices are the constants, in lower case. */
    static <E extends Enum<E>> Param<E> choice(String name, String about, E[] constants) {
        List<String> words = Arrays.stream(constants).map(Fields::word).toList();
        return new Param<>(
                name,
                about,
                Offer.NOTHING,
                words,
                (option, value) -> constants[words.indexOf(Values.choice(option, value, words))]);
    }

    Param<T> offering(Offer values) {
        return new Param<>(name, about, values, choices, reader);
    }

    public T read(@Nullable Object value) {
        if (value == null) {
            throw new FaircapException(name + " has no value. If it comes from params, pass it with -P.");
        }
        return reader.apply(name, value);
    }
}
