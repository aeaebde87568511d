package io.faircap.internal.data;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distinct names in order. A name matches whatever its letter case or Unicode form, unless that is ambiguous. */
public final class Names {
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    /** Soft hyphens, spaces without width, and marks of direction. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff]");

    private final List<String> list;
    private final Map<String, Integer> exact = new HashMap<>();
    private volatile @Nullable Map<String, List<String>> byKey;

    private Names(List<String> names) {
        list = List.copyOf(names);
        for (String name : list) {
            if (name.isBlank()) {
                throw new FaircapException("Name number " + (exact.size() + 1) + " is empty.");
            }
            if (exact.put(name, exact.size()) != null) {
                throw new FaircapException("The name '" + name + "' is used twice. Give each column its own name.");
            }
        }
    }

    public static Names of(List<String> names) {
        return new Names(names);
    }

    /** A name as it is shown: accents composed, spaces plain and single, and nothing around it. */
    public static String tidy(String name) {
        if (isPlain(name)) {
            return name;
        }
        String composed = Normalizer.normalize(INVISIBLE.matcher(name).replaceAll(""), Normalizer.Form.NFC);
        return SPACES.matcher(composed).replaceAll(" ").strip();
    }

    /** What all Unicode forms of a name share, the full-width and half-width ones included. */
    public static String canonical(String name) {
        return isPlain(name) ? name : Normalizer.normalize(tidy(name), Normalizer.Form.NFKC);
    }

    /** The same, whatever the letter case. */
    public static String key(String name) {
        return canonical(name).toLowerCase(Locale.ROOT);
    }

    private static boolean isPlain(String name) {
        char previous = ' ';
        for (int at = 0; at < name.length(); at++) {
            char letter = name.charAt(at);
            if (letter < ' ' || letter > '~' || (letter == ' ' && previous == ' ')) {
                return false;
            }
            previous = letter;
        }
        return previous != ' ';
    }

    /** X1, X2, … */
    public static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> "X" + number).toList();
    }

    public List<String> list() {
        return list;
    }

    public int size() {
        return list.size();
    }

    public int indexOf(String name) {
        return find(name).orElseThrow(() -> new FaircapException(Phrases.unknown("column", name, list)));
    }

    /** The places of several names, none of which may stand twice. */
    public int[] indexesOf(Collection<String> names) {
        int[] indexes = new int[names.size()];
        int count = 0;
        BitSet seen = new BitSet();
        for (String name : names) {
            int index = indexOf(name);
            indexes[count++] = index;
            if (seen.get(index)) {
                throw new FaircapException("The column '" + list.get(index) + "' is named twice.");
            }
            seen.set(index);
        }
        return indexes;
    }

    public OptionalInt find(String name) {
        Integer index = exact.get(name);
        if (index != null) {
            return OptionalInt.of(index);
        }
        List<String> alike = byKey().getOrDefault(key(name), List.of());
        if (alike.size() > 1) {
            throw new FaircapException("'" + name + "' could mean " + Phrases.list(alike)
                    + ". Write it in the letter case of the one you mean.");
        }
        return alike.isEmpty() ? OptionalInt.empty() : find(alike.get(0));
    }

    private Map<String, List<String>> byKey() {
        Map<String, List<String>> index = byKey;
        if (index == null) {
            index = list.stream().collect(Collectors.groupingBy(Names::key));
            byKey = index;
        }
        return index;
    }
}
