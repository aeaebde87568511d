package io.faircap.portfolio.internal;

import io.faircap.internal.Hidden;
import io.faircap.portfolio.Group;
import io.faircap.portfolio.Portfolio;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    /** Gives a table with the same columns the groups of another. */
    public static Portfolio copy(Portfolio from, Portfolio to) {
        Map<String, List<String>> members = new LinkedHashMap<>();
        from.groups().forEach(group -> members.put(group.name(), group.members()));
        return to.withGroups(members);
    }
}
