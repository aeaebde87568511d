package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.StoredNumbers;
import io.faircap.input.internal.guess.SumFit;
import io.faircap.input.internal.source.Constituent;
import io.faircap.input.internal.source.Origin;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A constituent, or a group, that is the sum of others, whatever it is called. */
final class SumOfOthers {
    private static final int MOST_TOLD = 5;
    private static final int ROWS_TO_CONFIRM = 10_000;
    private static final int ROWS_BEYOND_CHANCE = 200;

    private SumOfOthers() {}

    static void check(Evidence source) {
        // One return may be the sum of two, as the market's is of its excess and the riskless rate, and still be held
        // on its own.
        if (source.quantity == Quantity.PRICES || (source.quantity == Quantity.RETURNS && source.named)) {
            return;
        }
        List<Constituent> columns = source.table.columns();
        int levels = columns.stream()
                .mapToInt(column -> column.groups().size())
                .max()
                .orElse(0);
        for (int depth = 0; depth < levels; depth++) {
            Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
            for (int column = 0; column < columns.size(); column++) {
                List<String> own = columns.get(column).groups();
                if (depth < own.size()) {
                    groups.computeIfAbsent(own.get(depth), first -> IntStream.builder())
                            .add(column);
                }
            }
            List<int[]> members = groups.values().stream()
                    .map(group -> group.build().toArray())
                    .toList();
            if (tell(source, "group", List.copyOf(groups.keySet()), (row, at) -> source.sum(row, members.get(at)))) {
                return;
            }
        }
        tell(source, "column", source.table.names(), source);
    }

    /** In a sparse table of like losses, a few rows may add up by chance. */
    private static boolean holdsLater(Evidence source, Dependence.Relation relation) {
        int first = source.period.first();
        SumFit fit = SumFit.of(
                (row, column) -> source.part.get(first + row, column),
                Math.min(ROWS_TO_CONFIRM, source.period.last() + 1 - first),
                relation.whole().stream().mapToInt(Integer::intValue).toArray(),
                relation.parts().stream().mapToInt(Integer::intValue).toArray());
        // A total that was right in all the first rows is one, even if its parts change later.
        return fit.differing() == 0 || fit.varied() >= ROWS_BEYOND_CHANCE;
    }

    private static boolean tell(Evidence source, String noun, List<String> names, StoredNumbers cells) {
        List<Dependence.Relation> found = Dependence.find(cells, source.rows, names.size()).stream()
                .filter(relation -> noun.equals("group") || holdsLater(source, relation))
                .toList();
        Function<List<Integer>, List<String>> named =
                columns -> columns.stream().map(names::get).toList();
        List<String> totals = found.stream()
                .flatMap(relation -> named.apply(relation.whole()).stream())
                .toList();
        if (totals.isEmpty()) {
            return false;
        }
        totals.forEach(source::blames);
        String relations = found.stream()
                .limit(MOST_TOLD)
                .map(relation -> Origin.quote(named.apply(relation.whole()))
                        + (relation.whole().size() == 1 ? " is the sum of " : " add up to the same as ")
                        + (relation.parts().size() > MOST_TOLD
                                        && relation.whole().size()
                                                        + relation.parts().size()
                                                == names.size()
                                ? "the others"
                                : Phrases.list(named.apply(relation.parts()))))
                .collect(Collectors.joining("; "));
        source.warn(
                WarningKind.TOTALS,
                ": the " + noun + " " + relations
                        + (found.size() > MOST_TOLD
                                ? "; and " + (found.size() - MOST_TOLD) + " more are such sums"
                                : "")
                        + ". A total counts the same amounts twice. Keep only the parts, with "
                        + (noun.equals("group") ? "where:" : Evidence.THE_REST) + ".");
        return true;
    }
}
