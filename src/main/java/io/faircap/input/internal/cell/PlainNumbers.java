package io.faircap.input.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** The quick way to read numbers as programs write them, which nearly all cells are. */
public final class PlainNumbers {
    public static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17
    };

    /** The library refuses by an exception, which is too slow for a whole file of dressed numbers. */
    private static final int MOST_REFUSALS = 100;

    private final char decimalMark;
    private final boolean hundredths;
    private int refusalsLeft;

    /** While the mark is {@link NumberText#NO_MARK}, only whole numbers are plain. */
    public PlainNumbers(char decimalMark, boolean hundredths) {
        this.decimalMark = decimalMark;
        this.hundredths = hundredths;
        refusalsLeft = decimalMark == '.' && !hundredths ? MOST_REFUSALS : 0;
    }

    public char mark() {
        return decimalMark;
    }

    public PlainNumbers withMark(char mark) {
        return mark == decimalMark ? this : new PlainNumbers(mark, hundredths);
    }

    /** The cell's value, or NaN for a cell that needs {@link NumberText}. */
    public double value(char[] cell, int from, int to) {
        boolean negative = from < to && cell[from] == '-';
        int first = negative ? from + 1 : from;
        if (to - first > EXACT_DIGITS) {
            return longValue(cell, from, first, to);
        }
        int mark = -1;
        long whole = 0;
        for (int at = first; at < to; at++) {
            char digit = (char) (cell[at] - '0');
            if (digit <= 9) {
                whole = 10 * whole + digit;
            } else if (cell[at] == decimalMark && decimalMark != NumberText.NO_MARK && mark < 0) {
                mark = at;
            } else {
                return Double.NaN;
            }
        }
        if (to - first == (mark < 0 ? 0 : 1)) {
            return Double.NaN;
        }
        double size = decimal(whole, (mark < 0 ? 0 : to - mark - 1) + (hundredths ? 2 : 0));
        return negative ? -size : size;
    }

    /** Both numbers are exact doubles, so their quotient is rounded correctly. */
    public static double decimal(long digits, int decimals) {
        return (double) digits / POWERS_OF_TEN[decimals];
    }

    private double longValue(char[] cell, int from, int first, int to) {
        // The library also takes Java's 1d and 0x1p3, which a cell must not hold.
        boolean decimal = NumberText.isDigit(cell[first]) && cell[first + 1] <= '9' && NumberText.isDigit(cell[to - 1]);
        if (refusalsLeft == 0 || !decimal) {
            return Double.NaN;
        }
        try {
            return JavaDoubleParser.parseDouble(cell, from, to - from);
        } catch (NumberFormatException dressed) {
            refusalsLeft--;
            return Double.NaN;
        }
    }
}
