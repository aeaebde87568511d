package io.faircap.internal.data;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The values that tell slices apart. Letter case does not count, and nor does the way in which a number is written. */
public final class Labels {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d*)?([eE][+-]?\\d{1,2})?");

    private Labels() {}

    public static String key(Object label) {
        String text = Names.key(label.toString());
        return !text.isEmpty() && text.charAt(0) <= '9' && NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Equal for the labels of one slice. */
    public static Map<String, String> keys(Map<String, ?> labels) {
        Map<String, String> keys = new HashMap<>();
        labels.forEach((column, label) -> keys.put(Names.key(column), key(label)));
        return keys;
    }
}
