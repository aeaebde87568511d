package io.faircap.internal.data;

/** Keeps the rounding of doubles from deciding which days tie, or whether a hedge is perfect. */
public final class Rounding {
    /** An amount below this share of what was added up to give it is rounding, not money. */
    public static final double NOISE = 1e-12;

    private static final int DIGITS = 13;
    private static final double[] POWERS_OF_TEN = new double[23];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int power = 1; power < POWERS_OF_TEN.length; power++) {
            POWERS_OF_TEN[power] = 10 * POWERS_OF_TEN[power - 1];
        }
    }

    private Rounding() {}

    /** Zero, where a sum of terms whose sizes add up to {@code gross} is nothing but rounding. */
    public static double zeroIfNoise(double sum, double gross) {
        return Math.abs(sum) <= NOISE * gross ? 0 : sum;
    }

    /** The short decimal that a sum stands for, if one lies within its rounding error, so 0.1 + 0.2 ties with 0.3. */
    public static double tidy(double sum, double gross) {
        int magnitude = (Math.getExponent(gross) * 1233) >> 12; // times log10(2)
        double scale = POWERS_OF_TEN[Math.max(0, Math.min(POWERS_OF_TEN.length - 1, DIGITS - magnitude))];
        double decimal = whole(sum * scale) / scale;
        return zeroIfNoise(Math.abs(decimal - sum) <= 0x1p-52 * gross ? decimal : sum, gross);
    }

    /** The nearest whole number, several times as fast as {@link Math#rint} under Java's quick compiler. */
    public static double whole(double value) {
        // A sum of this size has no digits after the point.
        return Math.abs(value) < 0x1p51 ? (value + 0x1.8p52) - 0x1.8p52 : Math.rint(value);
    }
}
