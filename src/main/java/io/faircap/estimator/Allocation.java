package io.faircap.estimator;

import io.faircap.FaircapException;
import io.faircap.estimator.internal.Memory;
import io.faircap.internal.Checks;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.internal.data.Rounding;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Each constituent's capital, in the money of the P&amp;L. Capital is positive when money must be held. */
public final class Allocation {
    private final List<String> names;
    private final double[] capital;
    private final double valueAtRisk;
    private final @Nullable LocalDate date;

    Allocation(List<String> names, double[] capital, double valueAtRisk, @Nullable LocalDate date) {
        if (capital.length != names.size()) {
            throw new FaircapException("The allocation has " + Phrases.count(capital.length, "number") + " for "
                    + Phrases.count(names.size(), "constituent") + ": " + Phrases.list(names) + ".");
        }
        for (int column = 0; column < capital.length; column++) {
            if (!Double.isFinite(capital[column])) {
                Checks.finite(capital[column], "The capital of '" + names.get(column) + "'");
            }
        }
        this.names = names;
        this.capital = capital;
        this.valueAtRisk = valueAtRisk;
        this.date = date;
    }

    /** One finite number for each name. */
    public static Allocation of(List<String> names, double... capital) {
        return new Allocation(List.copyOf(names), capital.clone(), Double.NaN, null);
    }

    /** Adds the total's value-at-risk, positive like capital, which opens the classic backtests. */
    public Allocation withValueAtRisk(double valueAtRisk) {
        return new Allocation(names, capital, Checks.finite(valueAtRisk, "The value-at-risk"), date);
    }

    /** Says at which close the charges were set. */
    public Allocation withDate(LocalDate date) {
        return new Allocation(names, capital, valueAtRisk, date);
    }

    /** The date of the window that it was made from; empty where that has none. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }

    /** Remembered charges for today's names. A newcomer has 0. */
    static Allocation matched(Memory.Charges charges, List<String> names) {
        double[] capital = charges.capital();
        if (!charges.names().equals(names)) {
            Map<String, Double> byName = new HashMap<>();
            charges.names().forEach(name -> byName.put(name, charges.capital()[byName.size()]));
            capital = names.stream()
                    .mapToDouble(name -> byName.getOrDefault(name, 0.0))
                    .toArray();
        }
        return new Allocation(names, capital, charges.valueAtRisk(), charges.date());
    }

    public List<String> names() {
        return names;
    }

    public double capital(String name) {
        int exact = names.indexOf(name);
        return capital[exact >= 0 ? exact : Names.of(names).indexOf(name)];
    }

    /** A copy of the capital, in the order of the names. */
    public double[] toArray() {
        return capital.clone();
    }

    /** The sum of the parts. */
    public double total() {
        double sum = 0;
        double gross = 0;
        for (double part : capital) {
            sum += part;
            gross += Math.abs(part);
        }
        return Rounding.zeroIfNoise(sum, gross);
    }

    public OptionalDouble valueAtRisk() {
        return Double.isNaN(valueAtRisk) ? OptionalDouble.empty() : OptionalDouble.of(valueAtRisk);
    }

    @Override
    public String toString() {
        return IntStream.range(0, capital.length)
                .mapToObj(column -> names.get(column) + ": " + capital[column])
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
