package io.faircap.input.internal.cell;

import java.util.Set;

/** What stands around a number's digits: one sign or pair of brackets, and one currency or percent sign. */
final class NumberAffixes {
    private static final Set<String> CURRENCY_CODES = Set.of(
            "USD", "EUR", "GBP", "CHF", "JPY", "CAD", "AUD", "NZD", "CNY", "HKD", "SGD", "SEK", "NOK", "DKK", "PLN",
            "CZK", "HUF", "INR", "BRL", "MXN", "ZAR", "KRW", "US$", "CA$", "AU$", "NZ$", "HK$", "A$", "C$", "R$", "S$",
            "kr", "zł");

    // What was stripped last.
    int start;
    int end;
    boolean negative;
    boolean percent;
    String currency = "";

    private int signs;
    private int units;

    /** Whether all that surrounds the digits makes sense. */
    boolean strip(char[] text, int from, int to) {
        start = from;
        end = to;
        signs = 0;
        units = 0;
        negative = false;
        percent = false;
        currency = "";
        int opened = 0;
        int closed = 0;
        while (start < end && !NumberText.isDigit(text[start]) && text[start] != '.' && text[start] != ',') {
            if (text[start] == '(') {
                opened++;
                start++;
            } else if (text[start] == '+') {
                signs++;
                start++;
            } else {
                int length = takeCode(text, true);
                if (length == 0 && !take(text[start])) {
                    return false;
                }
                start += Math.max(1, length);
            }
        }
        while (start < end && !NumberText.isDigit(text[end - 1]) && text[end - 1] != '.') {
            if (text[end - 1] == ')') {
                closed++;
                end--;
            } else {
                int length = takeCode(text, false);
                if (length == 0 && !take(text[end - 1])) {
                    return false;
                }
                end -= Math.max(1, length);
            }
        }
        negative |= opened > 0;
        return opened == closed && signs + opened <= 1 && units <= 1;
    }

    static boolean isMinus(char letter) {
        return letter == '-' || letter == '−' || letter == '–';
    }

    private boolean take(char letter) {
        if (isMinus(letter)) {
            negative = true;
            signs++;
        } else if (letter == '%') {
            percent = true;
            units++;
        } else if (Character.getType(letter) == Character.CURRENCY_SYMBOL && letter != '¢') {
            currency = String.valueOf(letter);
            units++;
        } else {
            return Character.isSpaceChar(letter);
        }
        return true;
    }

    /** The length of the currency code at one end, or 0. */
    private int takeCode(char[] text, boolean leading) {
        if (Character.isLetter(text[leading ? start : end - 1])) {
            for (int length = Math.min(3, end - start); length >= 2; length--) {
                String code = new String(text, leading ? start : end - length, length);
                if (CURRENCY_CODES.contains(code)) {
                    currency = code;
                    units++;
                    return length;
                }
            }
        }
        return 0;
    }
}
