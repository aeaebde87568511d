package io.faircap.input.internal.source;

import io.faircap.internal.Phrases;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Values as a study writes them. A file's text stays text when a suggested line is pasted into one. */
public final class StudyText {
    private StudyText() {}

    /** A list of one is written as its item. */
    public static String of(Object value) {
        if (value instanceof ByName<?> option) {
            return of(Objects.requireNonNullElse(option.ofAll, option.entries));
        }
        if (value instanceof List<?> items) {
            return items.size() == 1
                    ? of(items.get(0))
                    : items.stream().map(StudyText::of).toList().toString();
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry.getKey().toString()) + ": " + of(entry.getValue()))
                    .toList()
                    .toString();
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        }
        String text = value instanceof Enum<?> constant ? Phrases.word(constant) : value.toString();
        return "'"
                + text.replace("\\", "\\\\")
                        .replace("'", "\\'")
                        .replace("\t", "\\t")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + "'";
    }

    private static String key(String name) {
        return name.matches("[A-Za-z]\\w*") ? name : of(name);
    }
}
