package io.faircap.input.internal.total;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.table.Column;
import io.faircap.input.internal.table.SourceTable;
import io.faircap.internal.Phrases;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns of a constituent or group such as "All" beside its parts. An engine revalues it, so it is only nearly their sum. */
public final class WholeBesideParts {
    private static final double NEARLY = 0.1;

    private WholeBesideParts() {}

    public static void warn(SourceTable table) {
        Set<String> seen = new HashSet<>();
        for (Column column : table.columns()) {
            for (int depth = 0; depth <= column.groups().size(); depth++) {
                String name = nameAt(column, depth);
                String label = column.groups().isEmpty() ? name : name.substring(name.lastIndexOf('/') + 1);
                // A flat table's totals have their own, stricter test.
                boolean whole = seen.add(name)
                        && (ColumnWords.isWhole(label)
                                || (!column.groups().isEmpty() && ColumnWords.standsForAll(label)));
                if (whole) {
                    judge(table, column.groups().subList(0, depth), name, ColumnWords.standsForAll(label));
                }
            }
        }
    }

    private static String nameAt(Column column, int depth) {
        return depth < column.groups().size() ? column.groups().get(depth) : column.name();
    }

    private static void judge(SourceTable table, List<String> parents, String name, boolean plainly) {
        int depth = parents.size();
        List<Column> family = table.columns().stream()
                .filter(column -> column.groups().size() >= depth
                        && column.groups().subList(0, depth).equals(parents))
                .toList();
        int[] own = Column.indexes(family.stream()
                .filter(column -> nameAt(column, depth).equals(name))
                .toList());
        List<Column> parts = family.stream()
                .filter(column -> !nameAt(column, depth).equals(name))
                .toList();
        int[] others = Column.indexes(parts);
        double gap = 0;
        double size = 0;
        for (int row = 0; row < table.rows().size(); row++) {
            double whole = sum(table, row, own);
            double off = Math.abs(whole - sum(table, row, others));
            gap += Double.isNaN(off) ? 0 : off;
            size += Double.isNaN(off) ? 0 : Math.abs(whole);
        }
        boolean near = gap < NEARLY * size;
        if (!parts.isEmpty() && (near || plainly)) {
            table.remarks()
                    .warn(
                            table.origin().name() + ": " + Origin.quote(name)
                                    + (near ? " is nearly the sum of " : " may include ")
                                    + Phrases.list(parts.stream()
                                            .map(column -> nameAt(column, depth))
                                            .distinct()
                                            .toList())
                                    + ", and is added to them, which counts them twice. Keep either the whole or its parts, with where: or columns:.");
        }
    }

    private static double sum(SourceTable table, int row, int[] columns) {
        double sum = 0;
        for (int column : columns) {
            sum += table.get(row, column);
        }
        return sum;
    }
}
