package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.estimator.Attribution;
import io.faircap.input.internal.Loader;
import io.faircap.input.internal.QueryKeywords;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.Source;
import io.faircap.input.internal.source.SourceKeywords;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Given;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.book.GappedTable;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.view.LimitView;
import io.faircap.study.internal.session.Session;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the amounts of {@code allocate limits:}: a map by name, or a source that is laid out as positions are. */
final class LimitSource {
    static final Keyword<Object> LIMITS = Keyword.any(
                    "limits", "the most capital for constituents, groups and Total: a map, or a path")
            .offering(Keyword.Offer.PATHS);

    private LimitSource() {}

    /** The portfolio is the whole one, which knows the names that the attribution's book does not hold. */
    static LimitView read(
            Attribution attribution,
            Portfolio portfolio,
            Optional<LocalDate> day,
            Arguments arguments,
            Session session) {
        List<Attribution.Charge> charges = Stream.of(attribution.constituents(), attribution.groups())
                .flatMap(List::stream)
                .toList();
        Map<String, Attribution.Charge> byName =
                new HashMap<>(Map.of(attribution.total().name(), attribution.total()));
        charges.forEach(charge -> byName.put(charge.name(), charge));
        Names known = Names.of(Stream.of(
                        portfolio.names(),
                        GroupColumns.names(portfolio),
                        List.of(attribution.total().name()))
                .flatMap(List::stream)
                .distinct()
                .toList());
        Map<Attribution.Charge, Double> limits = new LinkedHashMap<>();
        Set<Integer> named = new HashSet<>();
        amounts(day, arguments, session).forEach((name, limit) -> {
            int place = known.find(name)
                    .orElseThrow(() -> new FaircapException("limits: " + Phrases.unknown("name", name, known.list())));
            if (!(limit >= 0 && limit <= Matrix.LARGEST) || !named.add(place)) {
                throw new FaircapException("limits: '" + name + "' "
                        + (named.contains(place)
                                ? "stands twice."
                                : "has " + Phrases.plain(limit)
                                        + ", but a limit is an amount of capital, and not below zero."));
            }
            Optional.ofNullable(byName.get(known.list().get(place))).ifPresent(charge -> limits.put(charge, limit));
        });
        return new LimitView(attribution, limits);
    }

    private static Map<String, Double> amounts(Optional<LocalDate> day, Arguments arguments, Session session) {
        Object written = arguments.get(LIMITS).orElseThrow();
        Map<String, Double> amounts = new LinkedHashMap<>();
        if (written instanceof Map<?, ?> map
                && !QueryKeywords.isQuery(written)
                && map.values().stream().noneMatch(Given::isList)) {
            Given.named(map)
                    .forEach((name, limit) -> amounts.put(name, Given.number("The limit of '" + name + "'", limit)));
            return amounts;
        }
        // Beside factors:, the options of a source are those of the factors.
        Arguments options =
                arguments.keeping(arguments.has(FactorSource.FACTORS) ? List.of() : SourceKeywords.OF_SOURCES);
        Source source = session.source(Quantity.LIMITS, written, options);
        GappedTable table = Loader.withGaps(
                        List.of(source), List.of(), false, session.settings().limits(), session.console())
                .table();
        if (!table.timeline.isDated() && table.rows() > 1) {
            throw new FaircapException(table.origin + " has " + Phrases.count(table.rows(), "row")
                    + " of limits, but no dates. Give one line for each name, with its limit.");
        }
        int latest = IntStream.range(0, table.rows())
                .filter(at -> !table.timeline.isDated()
                        || day.isEmpty()
                        || !Instants.dayOf(table.timeline, at).isAfter(day.get()))
                .max()
                .orElseThrow(() -> new FaircapException("The first limits of " + table.origin + " are of "
                        + table.timeline.label(0) + ", which is after the day allocated."));
        // A row of changes leaves the other limits as they were.
        for (int row = 0; row <= latest; row++) {
            for (int column = 0; column < table.names.size(); column++) {
                if (!Double.isNaN(table.get(row, column))) {
                    amounts.put(table.names.get(column), table.get(row, column));
                }
            }
        }
        return amounts;
    }
}
