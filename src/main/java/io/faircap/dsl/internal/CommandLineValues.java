package io.faircap.dsl.internal;

import io.faircap.FaircapException;
import io.faircap.dsl.internal.script.WholeNumbers;
import io.faircap.internal.Notices;
import io.faircap.internal.Phrases;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of {@code -P}, as {@code params}. It notes which ones the study reads. */
public final class CommandLineValues extends java.util.AbstractMap<String, Object> {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?((0|[1-9][0-9]*)(\\.[0-9]+)?|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");

    private final Map<String, Object> typedValues = new LinkedHashMap<>();
    private final Set<String> askedKeys = ConcurrentHashMap.newKeySet();

    CommandLineValues(Map<String, String> written) {
        written.forEach((key, text) -> typedValues.put(key, typed(text)));
    }

    /** Numbers as a study would have them. One with a leading zero, such as 0700, is a name. */
    private static Object typed(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
        }
        if (!text.matches("[-+]?[0-9]{1,18}")) {
            return new BigDecimal(text);
        }
        return WholeNumbers.narrowest(Long.parseLong(text));
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        askedKeys.add(String.valueOf(key));
        return typedValues.get(String.valueOf(key));
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return typedValues.size();
    }

    @Override
    public Object put(String key, Object value) {
        throw new FaircapException(
                "params is read-only. For a default, write: def " + key + " = params." + key + " ?: ...");
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        askedKeys.addAll(typedValues.keySet());
        return given().entrySet();
    }

    Map<String, Object> given() {
        return Collections.unmodifiableMap(typedValues);
    }

    void warnAboutUnread(Notices notices) {
        List<String> absent = askedKeys.stream()
                .filter(key -> !typedValues.containsKey(key))
                .sorted()
                .toList();
        typedValues.keySet().stream()
                .filter(key -> !askedKeys.contains(key))
                .forEach(key -> notices.warning("The study never read params." + key + ", so -P " + key
                        + " had no effect." + Phrases.suggestion(key, absent)));
    }
}
