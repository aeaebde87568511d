package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Hierarchy;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A constituent or group called "All" or "Total" beside its parts. An engine revalues it, so it is only nearly their sum. */
final class WholeBesideParts {
    private static final double NEARLY = 0.1;

    private WholeBesideParts() {}

    static void check(Evidence source) {
        if (source.quantity == Quantity.PRICES) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (Constituent column : source.table.columns()) {
            for (int depth = 0; depth <= column.groups().size(); depth++) {
                String name = nameAt(column, depth);
                String label = column.groups().isEmpty() ? name : name.substring(name.lastIndexOf(Hierarchy.JOINT) + 1);
                if (seen.add(name)
                        && ColumnWords.ANY_SUM.fits(label)
                        && !(source.quantity == Quantity.RETURNS && ColumnWords.WHOLE.fits(label))) {
                    judge(source, column.groups().subList(0, depth), name, label);
                }
            }
        }
    }

    private static String nameAt(Constituent column, int depth) {
        return depth < column.groups().size() ? column.groups().get(depth) : column.name();
    }

    private static void judge(Evidence source, List<String> parents, String name, String label) {
        List<Constituent> columns = source.table.columns();
        int depth = parents.size();
        int[] family = IntStream.range(0, columns.size())
                .filter(at -> columns.get(at).groups().size() >= depth
                        && columns.get(at).groups().subList(0, depth).equals(parents))
                .toArray();
        int[] own = Arrays.stream(family)
                .filter(at -> nameAt(columns.get(at), depth).equals(name))
                .toArray();
        double gap = IntStream.range(0, source.rows)
                .mapToDouble(row -> Math.abs(2 * source.sum(row, own) - source.sum(row, family)))
                .sum();
        boolean near = gap
                < NEARLY
                        * IntStream.range(0, source.rows)
                                .mapToDouble(row -> Math.abs(source.sum(row, own)))
                                .sum();
        // TotalEnergies is a company, and ALL a ticker.
        boolean doubtful = ColumnWords.TOTAL.fits(label)
                ? !source.named && ColumnWords.NAMED_TOTAL.fits(label)
                : ColumnWords.standsForAll(label);
        if (own.length < family.length && (near || doubtful)) {
            String parts = Phrases.list(Arrays.stream(family)
                    .mapToObj(at -> nameAt(columns.get(at), depth))
                    .filter(part -> !part.equals(name))
                    .distinct()
                    .toList());
            source.warn(
                    name,
                    WarningKind.TOTALS,
                    ": " + Origin.quote(name)
                            + (near
                                    ? " is nearly the sum of " + parts
                                            + ", and is added to them, which counts them twice."
                                    : " is not the sum of " + parts + ", but may include them, and is added to them.")
                            + " Keep only the parts, with "
                            + (own.length == 1 && columns.get(own[0]).groups().isEmpty() ? Evidence.THE_REST : "where:")
                            + ".");
        }
    }
}
