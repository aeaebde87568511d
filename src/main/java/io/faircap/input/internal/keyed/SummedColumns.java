package io.faircap.input.internal.keyed;

import io.faircap.input.internal.cell.ColumnWords;
import io.faircap.input.internal.row.CellMap;
import io.faircap.input.internal.row.Demand;
import io.faircap.input.internal.row.KeptCell;
import io.faircap.input.internal.row.Row;
import io.faircap.input.internal.shape.TableShape;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Remarks;
import io.faircap.input.internal.table.Column;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Watches the columns that {@code sum: true} adds over, for values that restate each other and are not parts. */
public final class SummedColumns {
    private static final int MOST_REMEMBERED = 10_000;

    private static final class Watched {
        private final Column column;
        private final boolean alternatives;
        private final KeptCell first = new KeptCell();
        private final KeptCell previous = new KeptCell();
        private final CellMap<Boolean> standsForAll;
        private @Nullable String second;
        private @Nullable String total;

        Watched(Column column, boolean alternatives) {
            this.column = column;
            standsForAll = new CellMap<>(
                    new int[] {column.index()},
                    MOST_REMEMBERED,
                    line -> ColumnWords.standsForAll(line.cell(column.index())));
            this.alternatives = alternatives;
        }
    }

    private final Origin origin;
    private final Watched[] watched;
    private boolean started;

    /** The columns in use are those that say which row and constituent a line is for, beside those that the study names. */
    public SummedColumns(TableShape shape, List<Column> inUse, boolean sums) {
        origin = shape.origin;
        boolean across = inUse.stream().anyMatch(column -> column.index() == shape.key());
        Set<Integer> known = new HashSet<>(shape.stated.places());
        known.add(shape.key());
        inUse.forEach(column -> known.add(column.index()));
        watched = shape.columns.stream()
                .filter(column -> sums && !known.contains(column.index()))
                .filter(column -> shape.outline.isText(column.index()) || restates(column, across))
                .map(column -> new Watched(column, restates(column, across)))
                .toArray(Watched[]::new);
    }

    /** Where a line holds all the scenarios, its date is that of a run. Elsewhere it may be that of an event. */
    private static boolean restates(Column column, boolean across) {
        String name = column.name();
        return ColumnWords.isAlternative(name)
                || (ColumnWords.isScenario(name) && ColumnWords.isId(name))
                || (across && name.equalsIgnoreCase("date"));
    }

    /** Lets the source add up lines, in so far as that hides nothing from the watch. */
    public Demand allowSums(Demand demand) {
        Map<Boolean, Set<Integer>> byKind = Arrays.stream(watched)
                .collect(Collectors.partitioningBy(
                        each -> each.alternatives,
                        Collectors.mapping(each -> each.column.index(), Collectors.toSet())));
        return demand.withKeys(byKind.getOrDefault(true, Set.of()))
                .summing(byKind.getOrDefault(false, Set.of()), ColumnWords::standsForAll);
    }

    public void watch(Row line) {
        for (Watched each : watched) {
            int column = each.column.index();
            if (!started) {
                each.first.keep(line, column);
            } else if (each.previous.isIn(line, column)) {
                continue;
            } else if (each.second == null) {
                each.second = line.cell(column);
            }
            each.previous.keep(line, column);
            if (each.total == null
                    && !line.isEmpty(column)
                    && Character.isLetter(line.chars()[line.end(column) - 1])
                    && each.standsForAll.get(line)) {
                each.total = line.cell(column);
            }
        }
        started = true;
    }

    public void finish(Remarks remarks) {
        for (Watched each : watched) {
            if (each.second != null && (each.alternatives || each.total != null)) {
                String one = each.total == null ? each.first.toString() : each.total;
                String other = one.equals(each.second) ? each.first.toString() : each.second;
                remarks.warn(
                        origin.name() + ": sum: true adds up lines whose " + Origin.quote(each.column.name()) + " is "
                                + Origin.quote(one) + " and " + Origin.quote(other)
                                + ". If these state the same amounts in several ways, or in several units, the sum is wrong. Say which to keep with where:.");
            }
        }
    }
}
