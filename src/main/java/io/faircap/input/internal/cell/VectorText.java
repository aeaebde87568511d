package io.faircap.input.internal.cell;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A cell that holds a whole series of numbers: 1.5;-2;3 or [1.5, -2, 3]. */
public final class VectorText {
    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";
    private static final int ELEMENTS_JUDGED = 20;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Where the vectors of a table are. */
    public enum Place {
        NONE,
        IN_A_CELL,
        /** The file's separator also stands between the elements, so that they are the rest of the line. */
        SPILLED;

        /** Fills a row with the elements of the line's vector. */
        public Row elements(Row line, int column, Row into) {
            String vector = this == SPILLED
                    ? String.join(";", line.cells().subList(Math.min(column, line.size()), line.size()))
                            .replaceFirst(";+$", "")
                    : line.cell(column);
            into.begin(line.line());
            char mark = mark(vector);
            char[] text =
                    (vector.length() < 10 && CellKind.meansNoValue(vector) ? "" : inner(vector, mark)).toCharArray();
            for (int start = 0, end; start < text.length; start = end + 1) {
                for (end = start; end < text.length && text[end] != mark; ) {
                    end++;
                }
                into.add(text, start, end - start, line.storage(column));
            }
            return into;
        }
    }

    private VectorText() {}

    /** Judges by the first elements, so that one that is wrong gets its own message later. */
    public static boolean is(String cell) {
        boolean bracketed = isBracketed(cell);
        char mark = mark(cell);
        if (mark == ' ' && !bracketed) {
            return false;
        }
        List<String> elements = split(cell).limit(ELEMENTS_JUDGED).toList();
        NumberText number = new NumberText();
        Predicate<String> isValue =
                element -> number.scan(element) || (element.length() > 2 && CellKind.meansNoValue(element));
        return elements.size() >= (bracketed || mark != ',' ? 2 : 3)
                && (isValue.test(elements.get(0)) || elements.get(0).isEmpty())
                && 2 * elements.stream().filter(isValue).count() > elements.size()
                && !number.scan(cell);
    }

    public static int length(String cell) {
        return cell.isEmpty() ? 0 : (int) split(cell).count();
    }

    private static Stream<String> split(String cell) {
        char mark = mark(cell);
        return Pattern.compile(String.valueOf(mark), Pattern.LITERAL)
                .splitAsStream(inner(cell, mark))
                .map(String::strip);
    }

    private static String inner(String cell, char mark) {
        String inner = isBracketed(cell) ? cell.substring(1, cell.length() - 1).strip() : cell;
        return mark == ' ' ? SPACES.matcher(inner).replaceAll(" ") : inner;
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
