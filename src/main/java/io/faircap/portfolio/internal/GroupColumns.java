package io.faircap.portfolio.internal;

import io.faircap.internal.Hidden;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A portfolio's groups as sets of column numbers. */
public final class GroupColumns {
    private static final Hidden COLUMNS = Hidden.method(Portfolio.class, "groupColumns");

    private GroupColumns() {}

    @SuppressWarnings("unchecked") // What Portfolio.groupColumns declares.
    public static List<int[]> of(Portfolio portfolio) {
        return COLUMNS.call(List.class, portfolio);
    }

    public static List<String> names(Portfolio portfolio) {
        return portfolio.groups().stream().map(Group::name).toList();
    }

    /** Gives a table the groups of another, as far as it has their constituents. */
    public static Portfolio copy(Portfolio from, Portfolio to) {
        Set<String> present = new HashSet<>(to.names());
        List<Group> kept = from.groups().stream()
                .filter(group -> group.constituents().stream().anyMatch(present::contains))
                .toList();
        kept.forEach(group -> present.add(group.name()));
        Map<String, List<String>> members = new LinkedHashMap<>();
        kept.forEach(group -> members.put(
                group.name(), group.members().stream().filter(present::contains).toList()));
        return to.withGroups(members);
    }

    /** The columns of each constituent and group, by its name. */
    public static Map<String, int[]> byName(Portfolio portfolio) {
        Map<String, int[]> columns = new HashMap<>();
        portfolio.names().forEach(name -> columns.put(name, new int[] {columns.size()}));
        List<int[]> sets = of(portfolio);
        for (int group = 0; group < sets.size(); group++) {
            columns.put(portfolio.groups().get(group).name(), sets.get(group));
        }
        return columns;
    }
}
