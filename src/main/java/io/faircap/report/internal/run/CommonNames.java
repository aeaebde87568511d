package io.faircap.report.internal.run;

import java.util.Collection;
import java.util.Set;

/**
 * The names under which two runs are compared. A label is named by its path once it has a second parent, so one run's AAPL
 * may be the other's Ash/AAPL and Elm/AAPL. These then count together, as AAPL.
 */
final class CommonNames {
    private final Set<String> now;
    private final Set<String> then;

    CommonNames(Collection<String> now, Collection<String> then) {
        this.now = Set.copyOf(now);
        this.then = Set.copyOf(then);
    }

    String of(String name) {
        boolean isNow = now.contains(name);
        Set<String> own = isNow ? now : then;
        Set<String> other = isNow ? then : now;
        for (int joint = name.indexOf('/'); joint >= 0 && !other.contains(name); joint = name.indexOf('/', joint + 1)) {
            String label = name.substring(joint + 1);
            if (other.contains(label) && !own.contains(label)) {
                return label;
            }
        }
        return name;
    }
}
