package io.faircap.report.internal.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names under which two runs are compared. A label is named by its path once it has a second parent, so one run's AAPL
 * may be the other's Ash/AAPL and Elm/AAPL. These then count together, as AAPL.
 */
final class CommonNames {
    private final Set<String> now;
    private final Set<String> then;

    CommonNames(Collection<String> now, Collection<String> then) {
        this.now = new LinkedHashSet<>(now);
        this.then = new LinkedHashSet<>(then);
    }

    /**
     * Each name with its spellings, for the days that both runs have. A bare label had one holder then, so only the path with the
     * most capital on those days stands for it.
     */
    Map<String, List<String>> bySoleHolder(ToDoubleFunction<String> capital) {
        List<String> all = Stream.concat(now.stream(), then.stream()).distinct().toList();
        Map<String, String> soleHolders = all.stream()
                .filter(name -> !of(name).equals(name))
                .collect(Collectors.toMap(
                        this::of, name -> name, BinaryOperator.maxBy(Comparator.comparingDouble(capital))));
        return all.stream()
                .collect(Collectors.groupingBy(
                        name -> name.equals(soleHolders.get(of(name))) ? of(name) : name,
                        LinkedHashMap::new,
                        Collectors.toList()));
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
