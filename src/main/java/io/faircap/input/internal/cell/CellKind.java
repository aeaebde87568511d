package io.faircap.input.internal.cell;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell looks like by itself, before the file's conventions are known. */
public enum CellKind {
    EMPTY,
    /** A word for "no value", such as NA. */
    MISSING,
    NUMBER,
    DATE,
    /** Many numbers in one cell. */
    VECTOR,
    /** A failed calculation: #DIV/0!, infinity, or a formula without its result. */
    FAULT,
    /** Meant as a number or a date, it seems, but not one: 12.5M. */
    GARBLED,
    TEXT;

    private static final Set<String> NO_VALUE = Set.of(
            "na",
            "n/a",
            "#n/a",
            "#n/a n/a",
            "#na",
            "<na>",
            "n.a.",
            "#nv",
            "nan",
            "null",
            "none",
            "nd",
            ".",
            "..",
            "-",
            "--",
            "–",
            "—",
            "\\n");
    private static final Pattern FAILED = Pattern.compile("(?i)#[a-z/0]+[!?]|###+|[-+]?(inf|infinity|∞)|=[^=].*");
    private static final Pattern NUMBER_LIKE =
            Pattern.compile("[-+(]?\\p{Sc}?[.,]?\\p{Nd}.*|\\D{1,5}[\\d.,]*\\d[.,]\\d+");
    private static final Pattern CURRENCY_DASH = Pattern.compile("\\p{Sc}\\h*-|-\\h*\\p{Sc}");

    public static CellKind of(String cell) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        if (Times.ofIso(cell.toCharArray(), 0, cell.length()) != Times.NONE) {
            return DATE;
        }
        if (new NumberText().scan(cell)) {
            return NUMBER;
        }
        if (meansNoValue(cell)) {
            return MISSING;
        }
        if (DateText.parse(cell) != null) {
            return DATE;
        }
        if (VectorText.is(cell)) {
            return VECTOR;
        }
        if (FAILED.matcher(cell).matches()) {
            return FAULT;
        }
        return NUMBER_LIKE.matcher(cell).matches() ? GARBLED : TEXT;
    }

    public static boolean meansNoValue(String cell) {
        return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT))
                || CURRENCY_DASH.matcher(cell).matches();
    }
}
