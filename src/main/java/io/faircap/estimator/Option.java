package io.faircap.estimator;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An estimator's option. A value must be of the default's kind (number, text or true/false), or one of the choices. */
public final class Option {
    private final String name;
    private final @Nullable Object byDefault;
    private final String about;
    private final List<String> choices;

    Option(String name, @Nullable Object byDefault, String about, List<String> choices) {
        this.name = name;
        this.byDefault = byDefault;
        this.about = about;
        this.choices = choices;
    }

    /** An option without a default takes any value, and is absent from the window's options until it is given. */
    public static Option of(String name, @Nullable Object byDefault, String about) {
        return new Option(name, byDefault, about, List.of());
    }

    /** The only words that the option takes. */
    public Option withChoices(String... words) {
        return new Option(name, byDefault, about, List.of(words));
    }

    public String name() {
        return name;
    }

    public Optional<Object> byDefault() {
        return Optional.ofNullable(byDefault);
    }

    public String about() {
        return about;
    }

    public List<String> choices() {
        return choices;
    }

    Object checked(Object value) {
        boolean fits;
        if (value instanceof String word && !choices.isEmpty()) {
            fits = choices.contains(word);
        } else if (byDefault instanceof Number) {
            fits = value instanceof Number number && Double.isFinite(number.doubleValue());
        } else {
            fits = !(byDefault instanceof String || byDefault instanceof Boolean)
                    || byDefault.getClass().isInstance(value);
        }
        if (!fits) {
            throw new FaircapException(name + " must be " + expected() + ", but is " + Phrases.literal(value) + "."
                    + Phrases.suggestion(value.toString(), choices));
        }
        return value;
    }

    private String expected() {
        List<String> kinds = new ArrayList<>();
        if (byDefault instanceof Number) {
            kinds.add("a number");
        } else if (choices.isEmpty()) {
            kinds.add(byDefault instanceof Boolean ? "true or false" : "text in quotes");
        }
        choices.forEach(word -> kinds.add(Phrases.literal(word)));
        return String.join(" or ", kinds);
    }
}
