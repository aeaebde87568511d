package io.faircap.dsl.internal.plugin;

import io.faircap.FaircapException;
import io.faircap.estimator.Allocation;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Rounding;
import java.util.Arrays;

/**
 * A figure with each constituent's part of it: what the figure gains as that constituent grows, for each 100%. Arithmetic carries
 * the parts by the chain rule. By Euler's theorem, they add up to the figure where that doubles when the book doubles.
 */
final class Formula {
    /** Of the terms behind a figure. */
    private static final double TOLERANCE = 1e-10;

    final double value;
    final double[] parts;

    /** The scale of the rounding in the value and the parts. */
    private final double gross;

    private Formula(double value, double[] parts, double gross) {
        this.value = value;
        this.parts = parts;
        this.gross = gross;
    }

    static Formula of(Allocation allocation) {
        double[] parts = allocation.toArray();
        double gross = 0;
        for (double part : parts) {
            gross += Math.abs(part);
        }
        return new Formula(allocation.total(), parts, gross);
    }

    static Formula constant(double value, int parts) {
        return new Formula(value, new double[parts], Math.abs(value));
    }

    /** With the parts at these places among so many. */
    Formula spread(int[] places, int count) {
        double[] all = new double[count];
        for (int part = 0; part < places.length; part++) {
            all[places[part]] = parts[part];
        }
        return new Formula(value, all, gross);
    }

    Formula plus(Formula other) {
        return chain(Rounding.zeroIfNoise(value + other.value, Math.abs(value)), 1, other, 1);
    }

    Formula minus(Formula other) {
        return chain(Rounding.zeroIfNoise(value - other.value, Math.abs(value)), 1, other, -1);
    }

    Formula times(Formula other) {
        return chain(value * other.value, other.value, other, value);
    }

    Formula over(Formula other) {
        if (other.value == 0) {
            throw new FaircapException("The formula divides by a total of 0.");
        }
        return chain(value / other.value, 1 / other.value, other, -value / other.value / other.value);
    }

    Formula power(Formula exponent) {
        double result = Math.pow(value, exponent.value);
        return chain(
                result,
                exponent.value == 0 ? 0 : exponent.value * Math.pow(value, exponent.value - 1),
                exponent,
                result == 0 ? 0 : result * Math.log(value));
    }

    Formula max(Formula other) {
        return choose(other, 1);
    }

    Formula min(Formula other) {
        return choose(other, -1);
    }

    /** At a tie each side has half, so that their order does not count. */
    private Formula choose(Formula other, int sign) {
        double own = (1 + sign * Math.signum(minus(other).value)) / 2;
        return chain(own > 0 ? value : other.value, own, other, 1 - own);
    }

    /** Takes the result's derivatives by the two operands. That by one which nobody moves does not count, and need not exist. */
    private Formula chain(double result, double byThis, Formula other, double byOther) {
        double first = !Double.isFinite(byThis) && isFixed() ? 0 : byThis;
        double second = !Double.isFinite(byOther) && other.isFixed() ? 0 : byOther;
        if (!Double.isFinite(result + first + second)) {
            throw new FaircapException("The formula has no finite "
                    + (Double.isFinite(result) ? "slope, and so no split," : "value")
                    + " where it takes " + Phrases.rounded(value, 7) + " with " + Phrases.rounded(other.value, 7)
                    + ", as happens with the root of a total that is not positive.");
        }
        double[] chained = new double[parts.length];
        for (int part = 0; part < chained.length; part++) {
            chained[part] = first * parts[part] + second * other.parts[part] + 0.0;
        }
        return new Formula(result, chained, Math.abs(first) * gross + Math.abs(second) * other.gross);
    }

    private boolean isFixed() {
        return Arrays.stream(parts).allMatch(part -> part == 0);
    }

    void requireAddingUp() {
        double sum = Arrays.stream(parts).sum();
        if (!(Math.abs(sum - value) <= TOLERANCE * gross)) {
            throw new FaircapException(
                    "The parts of its formula add up to " + Phrases.rounded(sum, 10) + ", not to its value of "
                            + Phrases.rounded(value, 10)
                            + ", because the formula does not double when the book doubles. A fixed amount, a floor or cap"
                            + " that binds, or a product or power without its root does that. Apply it to the total, and scale the parts: a * (wanted / a.total).");
        }
    }
}
