package io.faircap.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Phrases that messages share. */
public final class Phrases {
    private static final int MOST_LISTED = 20;

    private Phrases() {}

    /** "1 row", "1,250 rows". */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A number as a person would type it: 0.0001 and 5, not 1.0E-4 and 5.0. */
    public static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    /** The same, to so many significant digits. */
    public static String rounded(double number, int digits) {
        return plain(
                Double.isFinite(number)
                        ? new BigDecimal(number).round(new MathContext(digits)).doubleValue()
                        : number);
    }

    /** A value as a study would write it. */
    public static String literal(@Nullable Object value) {
        if (value instanceof Number number) {
            return plain(number.doubleValue());
        }
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + literal(entry.getValue()))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof CharSequence ? "'" + value + "'" : String.valueOf(value);
    }

    /** The end of a message about a full heap: twice what Java has now, in whole gigabytes. */
    public static String moreMemory() {
        return "FAIRCAP_OPTS=-Xmx" + ((Runtime.getRuntime().maxMemory() >> 29) + 1) + "g";
    }

    public static String outOfMemory() {
        return "This needs more than the " + grouped(Runtime.getRuntime().maxMemory() >> 20)
                + " MB of memory that Java may use. Use fewer days or columns, or allow more, as in: " + moreMemory();
    }

    /** "A, B and C", cut short when there are many. */
    public static String list(Collection<String> words) {
        List<String> shown = new ArrayList<>(words.stream().limit(MOST_LISTED).toList());
        if (words.size() > MOST_LISTED) {
            shown.add(grouped(words.size() - MOST_LISTED) + " more");
        }
        if (shown.size() < 2) {
            return shown.isEmpty() ? "none" : shown.get(0);
        }
        return String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.get(shown.size() - 1);
    }

    /** "There is no column 'APPL'. Did you mean 'AAPL'? The columns are …" */
    public static String unknown(String kind, String word, Collection<String> known) {
        String choices = known.isEmpty() ? "" : " The " + kind + "s are " + list(known) + ".";
        return "There is no " + kind + " '" + word + "'." + suggestion(word, known) + choices;
    }

    /** " Did you mean 'x'?", or nothing when no word is near. */
    public static String suggestion(String word, Collection<String> known) {
        return nearest(word, known).map(near -> " Did you mean '" + near + "'?").orElse("");
    }

    /** The known word that a slip of the fingers, or an abbreviation, would explain. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = Math.max(1, Math.min(3, (typed.length() + 1) / 3)) + 1;
        for (String candidate : known) {
            int edits = edits(typed, candidate.toLowerCase(Locale.ROOT));
            if (edits < fewest) {
                best = candidate;
                fewest = edits;
            }
        }
        if (best != null || typed.length() < 3) {
            return Optional.ofNullable(best);
        }
        return known.stream()
                .filter(candidate -> candidate.toLowerCase(Locale.ROOT).startsWith(typed)
                        || (candidate.length() > 2 && typed.startsWith(candidate.toLowerCase(Locale.ROOT))))
                .findFirst();
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int edits(String a, String b) {
        if (Math.abs(a.length() - b.length()) > 3) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** TOO_LOW as "too-low". */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
