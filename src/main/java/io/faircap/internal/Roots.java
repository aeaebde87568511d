package io.faircap.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots of monotone functions. */
public final class Roots {
    private Roots() {}

    /** The function must change sign between the bounds. */
    public static double between(DoubleUnaryOperator function, double low, double high, double tolerance) {
        return new BrentSolver(1e-14, tolerance, 0).findRoot(function, low, high);
    }

    /** The root of a rising function, searched for outwards from a guess in doubling steps. */
    public static double near(DoubleUnaryOperator rising, double guess, double firstStep, double tolerance) {
        double direction = rising.applyAsDouble(guess) > 0 ? -1 : 1;
        double near = guess;
        double step = firstStep;
        while (direction * rising.applyAsDouble(near + direction * step) < 0) {
            near += direction * step;
            step = Checks.finite(2 * step, "A root");
        }
        double far = near + direction * step;
        return between(rising, Math.min(near, far), Math.max(near, far), tolerance);
    }
}
