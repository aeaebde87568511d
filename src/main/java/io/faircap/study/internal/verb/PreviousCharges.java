package io.faircap.study.internal.verb;

import io.faircap.FaircapException;
import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.estimator.Allocation;
import io.faircap.estimator.Attribution;
import io.faircap.internal.Phrases;
import io.faircap.internal.data.Names;
import io.faircap.internal.keyword.Arguments;
import io.faircap.internal.keyword.Keyword;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.GroupColumns;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.Result;
import io.faircap.study.internal.session.Session;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the charges of {@code allocate previous:}. */
final class PreviousCharges {
    static final Keyword<Object> PREVIOUS = Keyword.any(
                    "previous",
                    "the charges now in force, for w.previous: a map, a path, or the result of allocate or backtest")
            .offering(Keyword.Offer.PATHS);

    private PreviousCharges() {}

    /** For the names of the window. The portfolio is the whole one, which also knows those that are no longer held. */
    static Allocation read(
            Portfolio window, Portfolio portfolio, Optional<LocalDate> day, Arguments arguments, Session session) {
        NamedAmounts given = arguments.get(PREVIOUS).orElseThrow() instanceof Result result
                ? ofResult(result)
                : NamedAmounts.read(PREVIOUS, "charge", day, arguments, session);
        if (given.date().isPresent() && day.isPresent() && given.date().get().isAfter(day.get())) {
            throw new FaircapException(
                    "previous: has the charges of " + given.date().get() + ", which is after the day allocated.");
        }
        Names known = Names.of(Stream.of(portfolio.names(), GroupColumns.names(portfolio), List.of("Total"))
                .flatMap(List::stream)
                .distinct()
                .toList());
        Map<String, Double> charges = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        given.byName()
                .forEach((name, charge) -> known.find(name)
                        .ifPresentOrElse(
                                at -> {
                                    if (charges.put(known.list().get(at), charge) != null) {
                                        throw new FaircapException("previous: '" + name + "' stands twice.");
                                    }
                                },
                                () -> unknown.add(name)));
        List<String> lacking = window.names().stream()
                .filter(name -> !charges.containsKey(name))
                .toList();
        if (lacking.size() == window.names().size()) {
            throw new FaircapException(
                    "previous: has no constituent's charge. They are " + Phrases.list(lacking) + ".");
        }
        if (!unknown.isEmpty()) {
            session.console()
                    .warning("previous: names " + Phrases.list(unknown)
                            + ", which the portfolio does not have. That charge is left out."
                            + Phrases.suggestion(unknown.get(0), lacking));
        }
        if (!lacking.isEmpty()) {
            String text = "previous: has no charge for " + Phrases.list(lacking) + ", so it counts as 0.";
            if (portfolio.changes()) {
                session.console().note(text);
            } else {
                session.console().warning(text + " For a newcomer, write the 0.");
            }
        }
        Allocation previous = Allocation.of(
                window.names(),
                window.names().stream()
                        .mapToDouble(name -> charges.getOrDefault(name, 0.0))
                        .toArray());
        return given.date().map(previous::withDate).orElse(previous);
    }

    /** A backtest's last charges were set at the close before its last day. */
    private static NamedAmounts ofResult(Result result) {
        Map<String, Double> charges = new LinkedHashMap<>();
        Object kind = result.keys().contains("kind") ? result.get("kind") : null;
        if ("allocation".equals(kind)) {
            Attribution attribution = result.unwrap(Attribution.class);
            attribution.constituents().forEach(charge -> charges.put(charge.name(), charge.capital()));
            return new NamedAmounts(charges, attribution.allocation().date());
        }
        if (!"backtest".equals(kind)) {
            throw new FaircapException("previous: takes the result of allocate or backtest, but this is another.");
        }
        DailyCapital daily = result.unwrap(Backtest.class).daily();
        int last = daily.days() - 1;
        daily.pnl().names().forEach(name -> charges.put(name, daily.capital(last, charges.size())));
        Timeline days = daily.pnl().timeline();
        return new NamedAmounts(
                charges, days.isDated() && last > 0 ? Optional.of(Instants.dayOf(days, last - 1)) : Optional.empty());
    }
}
