package io.faircap.input.internal.check;

import io.faircap.input.internal.cell.MoneyUnit;
import io.faircap.input.internal.guess.Plan;
import io.faircap.input.internal.guess.SampleRow;
import io.faircap.input.internal.join.Join;
import io.faircap.input.internal.join.Part;
import io.faircap.input.internal.join.Period;
import io.faircap.input.internal.source.WarningKind;
import io.faircap.internal.Phrases;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Thousands or millions beside single units, or sources in different currencies, as their headings or a column of units say. */
final class MixedUnits {
    private static final MoneyUnit NONE = new MoneyUnit("no unit", "", 0);

    /** A place, and the units that it names. */
    private record Said(String where, boolean inHeader, List<MoneyUnit> units) {
        @Override
        public String toString() {
            return where + " has "
                    + Phrases.list(units.stream().map(MoneyUnit::written).toList());
        }
    }

    private MixedUnits() {}

    static void check(Join join, Period period) {
        List<Said> all = join.parts.stream()
                .flatMap(MixedUnits::said)
                .filter(said -> said.units.stream().anyMatch(unit -> !unit.equals(NONE)))
                .toList();
        String found = all.stream().map(Said::toString).collect(Collectors.joining("; "));
        if (kinds(all, MoneyUnit::scale).count() > 1) {
            join.warn(
                    WarningKind.SCALE,
                    found
                            + ", which are added as they stand. Bring them to one unit in the file or with sql:, or scale them with positions and accept this.");
        }
        // One row of a header is left to the check that knows the word currency. A sign such as $ may be any of
        // several.
        if (kinds(all, MoneyUnit::currency).filter(code -> code.length() > 1).count() > 1
                && (all.size() > 1 || !all.get(0).inHeader)
                && join.parts.get(0).options.exchange == null) {
            join.warn(
                    WarningKind.CURRENCIES,
                    found + ", but nothing is converted. Say whose they are with of: on the word currency.");
        }
    }

    private static <T> Stream<T> kinds(List<Said> all, Function<MoneyUnit, T> trait) {
        return all.stream().flatMap(said -> said.units.stream()).map(trait).distinct();
    }

    private static Stream<Said> said(Part part) {
        Plan plan = part.table.plan();
        if (plan == null || plan.amounts().isEmpty() || !(part.quantity.isMoney() || part.quantity.isHeld())) {
            return Stream.empty();
        }
        String source = part.origin.name() + ": ";
        return Stream.concat(
                plan.frame().outline().header.rows().stream()
                        .map(row -> new Said(source + part.origin.line(row.line()), true, above(part, plan, row))),
                part.table.seen().digests().stream()
                        .filter(digest -> MoneyUnit.fill(digest.values()))
                        .map(digest -> new Said(
                                source + "the column " + digest.column.quoted(),
                                false,
                                digest.values().stream()
                                        .flatMap(value -> MoneyUnit.of(value).stream())
                                        .toList())));
    }

    /** A unit may stand for the empty cells after it. A constituent's whole name is none, as coins are called USD and TUSD. */
    private static List<MoneyUnit> above(Part part, Plan plan, SampleRow row) {
        List<String> cells = plan.isWide()
                ? MixedCurrencies.headings(part.table, row)
                : List.of(row.cell(plan.amounts().get(0).index()));
        return IntStream.range(0, cells.size())
                .filter(at -> at == 0 || !cells.get(at).isEmpty())
                .mapToObj(at -> MoneyUnit.of(cells.get(at))
                        .filter(unit -> !(unit.written().matches("[A-Z]+")
                                && part.table.names().contains(unit.written())))
                        .orElse(NONE))
                .distinct()
                .toList();
    }
}
