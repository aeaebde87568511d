package io.faircap.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Writes numbers for people. One table keeps one number of decimals, which suits the size of its amounts. */
public record Digits(int decimals, boolean inPercent) {
    public static final Digits LEVEL = new Digits(3);
    private static final String UNDEFINED = "-";

    public Digits(int decimals) {
        this(decimals, false);
    }

    /** For shares of the capital, the largest of which gets three digits. */
    public static Digits ofShares(DoubleStream shares) {
        return new Digits(Math.min(4, Math.max(1, suiting(3, shares.map(share -> 100 * share)).decimals)), true);
    }

    /** So many significant digits for the largest of the amounts. */
    public static Digits suiting(int significant, DoubleStream amounts) {
        double largest = amounts.filter(Double::isFinite).map(Math::abs).max().orElse(0);
        return new Digits(largest == 0 ? 0 : Math.max(0, significant - 1 - (int) Math.floor(Math.log10(largest))));
    }

    /** A few more decimals, where a small amount would otherwise read as zero. */
    public Digits showing(DoubleStream amounts) {
        double smallest = amounts.map(Math::abs)
                .filter(amount -> amount >= Math.pow(10, -decimals - 3))
                .min()
                .orElse(0);
        return new Digits(Math.max(decimals, suiting(1, DoubleStream.of(smallest)).decimals));
    }

    public String of(double number) {
        if (!Double.isFinite(number)) {
            return UNDEFINED;
        }
        StringBuilder text = new StringBuilder(BigDecimal.valueOf(number)
                .movePointRight(inPercent ? 2 : 0)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
        int first = text.charAt(0) == '-' ? 1 : 0;
        for (int at = text.length() - (decimals == 0 ? 0 : decimals + 1) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return inPercent ? text + "%" : text.toString();
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? new Digits(1).of(100 * share) + "%" : UNDEFINED;
    }

    public static String pValue(double p) {
        return p < 0.001 ? "<0.001" : LEVEL.of(p);
    }

    /** "p = 0.012" or "p < 0.001". */
    public static String pStatement(double p) {
        return p < 0.001 ? "p < 0.001" : "p = " + LEVEL.of(p);
    }
}
