package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.study.internal.session.Session;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One amount for each name, as it stood on a day: from a map, or from a source that is laid out as positions are.
 *
 * @param dates those of the source's rows that count
 */
record NamedAmounts(Map<String, Double> byName, List<LocalDate> dates) {
    Optional<LocalDate> date() {
        return dates.stream().reduce((earlier, later) -> later);
    }

    /** All that may have an amount: the constituents, the groups and the total. */
    static Names namesOf(Portfolio portfolio) {
        return Names.of(Stream.of(portfolio.names(), GroupColumns.names(portfolio), List.of("Total"))
                .flatMap(List::stream)
                .distinct()
                .toList());
    }

    static boolean isMap(Object written) {
        return written instanceof Map<?, ?> map
                && !QueryKeywords.isQuery(written)
                && map.values().stream().noneMatch(Given::isList);
    }

    static NamedAmounts read(
            Keyword<Object> keyword, String noun, Optional<LocalDate> day, Arguments arguments, Session session) {
        Object written = arguments.get(keyword).orElseThrow();
        Map<String, Double> amounts = new LinkedHashMap<>();
        if (isMap(written)) {
            Given.named((Map<?, ?>) written)
                    .forEach((name, amount) ->
                            amounts.put(name, Given.number("The " + noun + " of '" + name + "'", amount)));
            return new NamedAmounts(amounts, List.of());
        }
        // Beside factors:, the options of a source are those of the factors.
        Arguments options =
                arguments.keeping(arguments.has(FactorSource.FACTORS) ? List.of() : SourceKeywords.OF_SOURCES);
        Source source = session.source(Quantity.LIMITS, written, options);
        GappedTable table = Loader.withGaps(
                        List.of(source), List.of(), false, session.settings().limits(), session.console())
                .table();
        if (!table.timeline.isDated() && table.rows() > 1) {
            throw new FaircapException(table.origin + " has " + Phrases.count(table.rows(), "row") + " of " + noun
                    + "s, but no dates. Give one line for each name, with its " + noun + ".");
        }
        int latest = IntStream.range(0, table.rows())
                .filter(at -> !table.timeline.isDated()
                        || day.isEmpty()
                        || !Instants.dayOf(table.timeline, at).isAfter(day.get()))
                .max()
                .orElseThrow(() -> new FaircapException("The first " + noun + "s of " + table.origin + " are of "
                        + table.timeline.label(0) + ", which is after the day allocated."));
        // A row of changes leaves the other amounts as they were.
        for (int row = 0; row <= latest; row++) {
            for (int column = 0; column < table.names.size(); column++) {
                if (!Double.isNaN(table.get(row, column))) {
                    amounts.put(table.names.get(column), table.get(row, column));
                }
            }
        }
        return new NamedAmounts(
                amounts,
                table.timeline.isDated()
                        ? IntStream.rangeClosed(0, latest)
                                .mapToObj(row -> Instants.dayOf(table.timeline, row))
                                .toList()
                        : List.of());
    }
}
