package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.estimator.Attribution;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Matrix;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.view.LimitView;
import io.faircap.study.internal.session.Session;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        Names known = NamedAmounts.namesOf(portfolio);
        Map<Attribution.Charge, Double> limits = new LinkedHashMap<>();
        Set<Integer> named = new HashSet<>();
        List<String> unheld = new ArrayList<>();
        NamedAmounts.read(LIMITS, "limit", day, arguments, session).byName().forEach((name, limit) -> {
            int place = known.find(name)
                    .orElseThrow(() -> new FaircapException("limits: " + Phrases.unknown("name", name, known.list())));
            if (!(limit >= 0 && limit <= Matrix.LARGEST) || !named.add(place)) {
                throw new FaircapException("limits: '" + name + "' "
                        + (named.contains(place)
                                ? "stands twice."
                                : "has " + Phrases.plain(limit)
                                        + ", but a limit is an amount of capital, and not below zero."));
            }
            Optional.ofNullable(byName.get(known.list().get(place)))
                    .ifPresentOrElse(charge -> limits.put(charge, limit), () -> unheld.add(name));
        });
        if (!unheld.isEmpty()) {
            session.console()
                    .note(
                            "limits: names " + Phrases.list(unheld)
                                    + ", which this book does not hold. If it is there under another name, no limit applies to it.");
        }
        return new LimitView(attribution, limits);
    }
}
