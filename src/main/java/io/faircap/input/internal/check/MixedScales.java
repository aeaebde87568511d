package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.MoneyUnit;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.Doubt;
import io.faircap.input.internal.source.Origin;
import io.faircap.internal.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Thousands or millions beside single units, in the headings or a column of any of the sources. */
final class MixedScales {
    private static final String NO_UNIT = "no unit";

    /** A place, and the units that it names. */
    private record Said(String where, List<String> units) {}

    private MixedScales() {}

    static void check(Join join, Period period) {
        List<Said> all = join.parts.stream()
                .flatMap(MixedScales::said)
                .filter(said -> !said.units.isEmpty())
                .toList();
        long scales = all.stream()
                .flatMap(said -> said.units.stream())
                .map(unit -> MoneyUnit.of(unit).map(MoneyUnit::scale).orElse(0))
                .distinct()
                .count();
        if (scales > 1) {
            join.warn(
                    Doubt.SCALE,
                    String.join(
                                    "; ",
                                    all.stream()
                                            .map(said -> said.where + " has " + Phrases.list(said.units))
                                            .toList())
                            + ", which are added as they stand. Bring them to one unit, with positions, with sql: or in the file.");
        }
    }

    private static Stream<Said> said(Part part) {
        Plan plan = part.table.plan();
        if (plan == null || plan.amounts().isEmpty() || !(part.quantity.isMoney() || part.quantity.isHeld())) {
            return Stream.empty();
        }
        String source = part.origin.name() + ": ";
        return Stream.concat(
                plan.frame().outline().header.rows().stream()
                        .map(row -> new Said(
                                source + part.origin.line(row.line()),
                                ofHeadings(
                                        plan.isWide()
                                                ? MixedCurrencies.headings(part.table, row)
                                                : List.of(row.cell(
                                                        plan.amounts().get(0).index()))))),
                part.table.seen().tallies().stream()
                        .filter(tally -> MoneyUnit.fill(tally.values()))
                        .map(tally ->
                                new Said(source + "the column " + Origin.quote(tally.column.name()), tally.values())));
    }

    /** A unit may stand for the empty cells after it, but not for those before. */
    private static List<String> ofHeadings(List<String> cells) {
        List<String> units = new ArrayList<>(cells.stream()
                .filter(cell -> MoneyUnit.of(cell).isPresent())
                .map(MoneyUnit::written)
                .distinct()
                .toList());
        if (!units.isEmpty() && cells.get(0).isEmpty()) {
            units.add(0, NO_UNIT);
        }
        return units;
    }
}
