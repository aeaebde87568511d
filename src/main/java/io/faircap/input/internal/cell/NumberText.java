package io.faircap.input.internal.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Takes a written number apart: sign, currency, thousands marks, decimal mark, exponent and percent sign. It leaves
 * the meaning of 1,234 to its caller, who knows the whole file. One instance serves cell after cell.
 */
public final class NumberText {
    public static final char NO_MARK = 0;

    private final NumberAffixes affixes = new NumberAffixes();
    private char[] plain = new char[64];
    private char[] text = plain;
    private int start;
    private int digitsEnd;
    private int exponent;
    private int decimalAt;
    private char proven;
    private char ambiguous;

    /** Whether the text is a number under either decimal mark. If so, the other methods describe it. */
    public boolean scan(char[] cell, int from, int to) {
        if (!affixes.strip(cell, from, to)) {
            return false;
        }
        text = cell;
        start = affixes.start;
        digitsEnd = start;
        int digits = 0;
        for (; digitsEnd < affixes.end && text[digitsEnd] != 'e' && text[digitsEnd] != 'E'; digitsEnd++) {
            char next = text[digitsEnd];
            if (isDigit(next)) {
                digits++;
            } else if (next != '.' && next != ',' && !isGroupMark(next)) {
                return false;
            }
        }
        return digits > 0 && scanExponent() && scanMarks();
    }

    public boolean scan(String cell) {
        return scan(cell.toCharArray(), 0, cell.length());
    }

    /** The decimal mark that this number proves, as 1.5 and 1,234,567 both prove the point. */
    public char provenMark() {
        return proven;
    }

    /** The mark of a number such as 1,234, which may be a decimal mark or a thousands mark. */
    public char ambiguousMark() {
        return ambiguous;
    }

    public boolean isPercent() {
        return affixes.percent;
    }

    /** The currency sign or code, or an empty text. */
    public String currency() {
        return affixes.currency;
    }

    /** The value under a decimal mark. Hundredths shift the exponent, so that 2.96% is exactly 0.0296. */
    public double value(char decimalMark, boolean hundredths) {
        if (plain.length < digitsEnd - start + 16) {
            plain = new char[2 * (digitsEnd - start) + 16];
        }
        int point = ambiguous != NO_MARK && ambiguous != decimalMark ? -1 : decimalAt;
        int length = 0;
        for (int at = start; at < digitsEnd; at++) {
            if (at == point) {
                plain[length++] = '.';
            } else if (isDigit(text[at])) {
                plain[length++] = text[at];
            }
        }
        int power = exponent - (hundredths ? 2 : 0);
        if (power != 0) {
            plain[length++] = 'e';
            plain[length++] = power < 0 ? '-' : '+';
            for (int place = 10_000; place > 0; place /= 10) {
                plain[length++] = (char) ('0' + Math.abs(power) / place % 10);
            }
        }
        double size = JavaDoubleParser.parseDouble(plain, 0, length);
        return affixes.negative ? -size : size;
    }

    public static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private boolean scanExponent() {
        exponent = 0;
        int end = affixes.end;
        if (digitsEnd == end) {
            return true;
        }
        int at = digitsEnd + 1;
        boolean negative = at < end && NumberAffixes.isMinus(text[at]);
        if (negative || (at < end && text[at] == '+')) {
            at++;
        }
        if (at == end || end - at > 4) {
            return false;
        }
        for (; at < end; at++) {
            if (!isDigit(text[at])) {
                return false;
            }
            exponent = 10 * exponent + (negative ? '0' - text[at] : text[at] - '0');
        }
        return true;
    }

    private boolean scanMarks() {
        proven = NO_MARK;
        ambiguous = NO_MARK;
        decimalAt = -1;
        int first = -1;
        int last = -1;
        for (int at = start; at < digitsEnd; at++) {
            if (!isDigit(text[at])) {
                first = first < 0 ? at : first;
                last = at;
            }
        }
        if (first < 0) {
            return true;
        }
        char mark = text[last];
        if (isGroupMark(mark) || (first != last && text[first] == mark)) {
            proven = mark == '.' ? ',' : mark == ',' ? '.' : NO_MARK;
            return isGrouped(first, digitsEnd);
        }
        decimalAt = last;
        if (first == last && digitsEnd == affixes.end && isGrouped(first, digitsEnd)) {
            ambiguous = mark;
            return true;
        }
        proven = mark;
        return first == last || isGrouped(first, last);
    }

    /** Whether the digits stand in threes behind one kind of mark, or in the Indian twos and a three. */
    private boolean isGrouped(int firstMark, int end) {
        if (firstMark == start || firstMark - start > 3 || text[start] == '0') {
            return false;
        }
        int previous = firstMark;
        for (int at = firstMark + 1; at < end; at++) {
            if (!isDigit(text[at])) {
                int digits = at - previous - 1;
                if (text[at] != text[firstMark] || !(digits == 3 || (digits == 2 && text[at] == ','))) {
                    return false;
                }
                previous = at;
            }
        }
        return end - previous == 4;
    }

    private static boolean isGroupMark(char letter) {
        return letter == '\'' || letter == '’' || Character.isSpaceChar(letter);
    }
}
