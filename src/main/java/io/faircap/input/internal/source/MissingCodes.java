package io.faircap.input.internal.source;

import io.faircap.internal.data.Names;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The numbers and words of {@code na:}. */
public final class MissingCodes {
    private final double[] numbers;
    private final Set<String> words;

    MissingCodes(List<Object> codes) {
        words = codes.stream().map(code -> Names.key(code.toString())).collect(Collectors.toSet());
        numbers = words.stream()
                .filter(word -> word.matches("[-+]?\\d+(\\.\\d*)?(e[-+]?\\d+)?"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    public boolean has(String cell) {
        return !words.isEmpty() && words.contains(Names.key(cell));
    }

    /** A percentage that was made a fraction and back may be off in its last digit. */
    public boolean has(double number) {
        for (double code : numbers) {
            if (Math.abs(number - code) <= 2 * Math.ulp(code)) {
                return true;
            }
        }
        return false;
    }
}
