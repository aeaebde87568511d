package io.faircap.input.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A cell that holds a whole series of numbers: 1.5;-2;3 or [1.5, -2, 3]. */
public final class VectorText {
    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";
    private static final int ELEMENTS_JUDGED = 20;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private VectorText() {}

    /** Judges by the first elements, so that one that is wrong gets its own message later. */
    public static boolean is(String cell) {
        boolean bracketed = isBracketed(cell);
        char mark = mark(cell);
        if (mark == ' ' && !bracketed) {
            return false;
        }
        List<String> elements = split(cell, ELEMENTS_JUDGED);
        NumberText number = new NumberText();
        return elements.size() >= (bracketed || mark != ',' ? 2 : 3)
                && (number.scan(elements.get(0)) || elements.get(0).isEmpty() || CellKind.meansNoValue(elements.get(0)))
                && 2 * elements.stream().filter(number::scan).count() > elements.size()
                && !number.scan(cell);
    }

    public static List<String> split(String cell) {
        return split(cell, Integer.MAX_VALUE);
    }

    private static List<String> split(String cell, int most) {
        String inner = isBracketed(cell) ? cell.substring(1, cell.length() - 1).strip() : cell;
        char mark = mark(inner);
        inner = mark == ' ' ? SPACES.matcher(inner).replaceAll(" ") : inner;
        List<String> elements = new ArrayList<>();
        for (int start = 0; start < inner.length() && elements.size() < most; ) {
            int end = inner.indexOf(mark, start);
            end = end < 0 ? inner.length() : end;
            elements.add(inner.substring(start, end).strip());
            start = end + 1;
        }
        return elements;
    }

    /** A comma beside a semicolon or a bar belongs to the numbers. */
    private static char mark(String cell) {
        return cell.indexOf(';') >= 0 ? ';' : cell.indexOf('|') >= 0 ? '|' : cell.indexOf(',') >= 0 ? ',' : ' ';
    }

    /** Round brackets may also be an accountant's minus signs, as in (1.5);2;(3). */
    public static boolean isBracketed(String cell) {
        int kind = cell.length() < 2 ? -1 : OPENING.indexOf(cell.charAt(0));
        return kind >= 0 && cell.indexOf(CLOSING.charAt(kind)) == cell.length() - 1;
    }
}
