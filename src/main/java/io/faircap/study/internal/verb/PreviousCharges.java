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
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.Result;
import io.faircap.study.internal.session.Session;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads the charges of {@code allocate previous:}. */
final class PreviousCharges {
    static final Keyword<Object> PREVIOUS = Keyword.any(
                    "previous",
                    "the charges now in force, for w.previous: a map, a path, or the result of allocate or backtest")
            .offering(Keyword.Offer.PATHS);

    private static final int DAILY_ROWS = 5;

    private PreviousCharges() {}

    /** For the names of the window. The portfolio is the whole one, which also knows those that are no longer held. */
    static Allocation read(
            Portfolio window, Portfolio portfolio, Optional<LocalDate> day, Arguments arguments, Session session) {
        NamedAmounts given = arguments.get(PREVIOUS).orElseThrow() instanceof Result result
                ? ofResult(result)
                : setAtTheirClose(
                        NamedAmounts.read(PREVIOUS, "charge", day, arguments, session),
                        portfolio.timeline(),
                        arguments,
                        session);
        if (day.isPresent() && given.date().equals(day)) {
            session.console()
                    .warning("previous: has charges that were set at this very close, " + day.get()
                            + ". An estimator that smooths then counts this day twice.");
        }
        if (given.date().isPresent() && day.isPresent() && given.date().get().isAfter(day.get())) {
            throw new FaircapException(
                    "previous: has the charges of " + given.date().get() + ", which is after the day allocated.");
        }
        Names known = NamedAmounts.namesOf(portfolio);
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
        Set<String> held = Set.copyOf(window.names());
        List<String> gone = portfolio.names().stream()
                .filter(name -> !held.contains(name) && charges.getOrDefault(name, 0.0) != 0)
                .toList();
        if (!gone.isEmpty()) {
            session.console()
                    .note("The book no longer holds " + Phrases.list(gone) + ", so that charge in force is dropped.");
        }
        Allocation previous = Allocation.of(
                window.names(),
                window.names().stream()
                        .mapToDouble(name -> charges.getOrDefault(name, 0.0))
                        .toArray());
        return given.date().map(previous::withDate).orElse(previous);
    }

    /** A table with a row for every day is dated as capital: is, by the day on which each row was held. */
    private static NamedAmounts setAtTheirClose(
            NamedAmounts given, Timeline rows, Arguments arguments, Session session) {
        List<LocalDate> dates = given.dates();
        if (dates.size() < DAILY_ROWS
                || !rows.isDated()
                || arguments.get(Lag.KEYWORD).orElse(0) > 0) {
            return given;
        }
        List<LocalDate> latest = dates.subList(dates.size() - DAILY_ROWS, dates.size());
        if (Collections.indexOfSubList(
                        IntStream.range(0, rows.size())
                                .mapToObj(row -> Instants.dayOf(rows, row))
                                .toList(),
                        latest)
                < 0) {
            return given;
        }
        session.console()
                .note(
                        "previous: has a row for every day, so the row of " + latest.get(DAILY_ROWS - 1)
                                + " was taken to be set at the close before. If rows are dated by the close at which they were set, add lag: 1.");
        return new NamedAmounts(given.byName(), latest.subList(0, DAILY_ROWS - 1));
    }

    /** A backtest's last charges were set at the close before its last day. */
    private static NamedAmounts ofResult(Result result) {
        Map<String, Double> charges = new LinkedHashMap<>();
        Object kind = result.keys().contains("kind") ? result.get("kind") : null;
        if ("allocation".equals(kind)) {
            Attribution attribution = result.unwrap(Attribution.class);
            attribution.constituents().forEach(charge -> charges.put(charge.name(), charge.capital()));
            return new NamedAmounts(
                    charges, attribution.allocation().date().stream().toList());
        }
        if (!"backtest".equals(kind)) {
            throw new FaircapException("previous: takes the result of allocate or backtest, but this is another.");
        }
        DailyCapital daily = result.unwrap(Backtest.class).daily();
        int last = daily.days() - 1;
        daily.pnl().names().forEach(name -> charges.put(name, daily.capital(last, charges.size())));
        Timeline days = daily.pnl().timeline();
        return new NamedAmounts(
                charges, days.isDated() && last > 0 ? List.of(Instants.dayOf(days, last - 1)) : List.of());
    }
}
