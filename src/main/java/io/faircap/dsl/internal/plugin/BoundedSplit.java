package io.faircap.dsl.internal.plugin;

import io.faircap.FaircapException;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The multiple of an allocation that, clipped to each one's floor and cap, adds up to a total. */
final class BoundedSplit {
    private final List<String> names;
    private final double[] parts;
    private final double[] floors;
    private final double[] caps;

    /** Infinity stands for no bound. */
    BoundedSplit(List<String> names, double[] parts, double[] floors, double[] caps) {
        for (int at = 0; at < parts.length; at++) {
            if (floors[at] > caps[at]) {
                throw unmet("the floor of '" + names.get(at) + "', " + shown(floors[at]) + ", is above its cap of "
                        + shown(caps[at]));
            }
        }
        this.names = names;
        this.parts = parts;
        this.floors = floors;
        this.caps = caps;
    }

    /** Where hedges let several multiples reach the total, it takes the one nearest to the multiple without bounds. */
    double[] addingUpTo(double total) {
        double noise =
                1e-12 * (Math.abs(total) + Arrays.stream(parts).map(Math::abs).sum());
        double least = Arrays.stream(floors).sum();
        double most = Arrays.stream(caps).sum();
        if (least > total + noise || most < total - noise) {
            throw unmet((least > total
                            ? "the floors add up to " + shown(least) + ", which is more"
                            : "the caps add up to " + shown(most) + ", which is less")
                    + " than the total of " + shown(total));
        }
        double sum = Arrays.stream(parts).sum();
        double unbounded = total / sum > 0 && Double.isFinite(total / sum) ? total / sum : 1;
        double[] reached = multiples(total, unbounded).stream()
                .sorted(Comparator.comparingDouble(multiple -> Math.abs(multiple - unbounded)))
                .map(this::clipped)
                .filter(charges -> Math.abs(Arrays.stream(charges).sum() - total) <= 1e3 * noise)
                .findFirst()
                .orElse(null);
        if (reached == null) {
            throw unmet("no multiple of the allocation reaches the total of " + shown(total)
                    + " within them, since a part that is not above zero cannot grow. That holds for "
                    + Phrases.list(IntStream.range(0, parts.length)
                            .filter(at -> parts[at] <= 0)
                            .mapToObj(names::get)
                            .toList()));
        }
        return reached;
    }

    /** The clipped sum is linear between the multiples at which a part meets a bound. Each stretch gives one candidate. */
    private List<Double> multiples(double total, double unbounded) {
        TreeMap<Double, Double> slopeChanges = new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, 0.0));
        for (int at = 0; at < parts.length; at++) {
            double starts = Math.max(0, (parts[at] > 0 ? floors[at] : caps[at]) / parts[at]);
            double stops = (parts[at] > 0 ? caps[at] : floors[at]) / parts[at];
            if (parts[at] != 0 && starts < stops) {
                slopeChanges.merge(starts, parts[at], Double::sum);
                slopeChanges.merge(stops, -parts[at], Double::sum);
            }
        }
        List<Double> candidates = new ArrayList<>();
        double from = 0;
        double sum = Arrays.stream(clipped(0)).sum();
        double slope = 0;
        double gross = Arrays.stream(parts).map(Math::abs).sum();
        for (Map.Entry<Double, Double> change : slopeChanges.entrySet()) {
            double to = change.getKey();
            double multiple = Math.max(from, Math.min(to, slope == 0 ? unbounded : from + (total - sum) / slope));
            if (Math.abs(sum + slope * (multiple - from) - total) <= 1e-9 * (gross + Math.abs(total))) {
                candidates.add(multiple);
            }
            sum += slope * (to - from);
            slope = Rounding.zeroIfNoise(slope + change.getValue(), gross);
            from = to;
        }
        return candidates;
    }

    private double[] clipped(double multiple) {
        return IntStream.range(0, parts.length)
                .mapToDouble(at -> Math.max(floors[at], Math.min(caps[at], multiple * parts[at])) + 0.0)
                .toArray();
    }

    private static String shown(double amount) {
        return Phrases.rounded(amount, 7);
    }

    private static FaircapException unmet(String reason) {
        return new FaircapException("The bounds cannot be met: " + reason + ".");
    }
}
