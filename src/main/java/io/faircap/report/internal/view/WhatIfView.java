package io.faircap.report.internal.view;

import io.faircap.estimator.internal.followup.Change;
import io.faircap.portfolio.Portfolio;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import java.util.List;
import java.util.Optional;

/** The result of {@code whatIf}. */
public final class WhatIfView extends ChangeView {
    private static final List<Amount> AMOUNTS = List.of(BEFORE, CHANGE, AFTER);

    private final String scenario;
    private final Portfolio window;
    private final Optional<String> book;

    /** The scenario is what was changed, in words. The book is the date of the positions, where they change. */
    public WhatIfView(Change change, String scenario, Portfolio window, Optional<String> book) {
        super(change);
        this.scenario = scenario;
        this.window = window;
        this.book = book;
    }

    @Override
    public Fields result() {
        return put(
                        Common.withDates(Common.head("what-if", change.model()), window.timeline())
                                .put("window", window.days())
                                .put("horizon", window.horizon())
                                .put("book", book.orElse(null))
                                .put("scenario", scenario),
                        change.total(),
                        AMOUNTS)
                .put(
                        "constituents",
                        Fields.rows(
                                change.constituents(),
                                line -> row(line, AMOUNTS).build()))
                .put(
                        "groups",
                        Fields.rows(change.groups(), line -> row(line, AMOUNTS).build()))
                .put("warnings", warnings())
                .build(change);
    }

    @Override
    public Section section(int mostRows) {
        return new Section(
                "What if: " + scenario,
                Common.sentence(change.model().measure()) + " by " + change.model() + Common.book(book)
                        + Common.rows(window),
                List.of(table(mostRows, AMOUNTS, line -> "")),
                List.of(new Section.Finding(
                        "The capital would " + movement("rise", "fall", "stay") + "." + largestMove(),
                        Section.Tone.PLAIN)),
                List.of());
    }

    @Override
    public List<Chart> charts() {
        return List.of(byConstituent("Before", "After")
                .caption("A trade moves the others' capital too, since it changes which rows are the worst."));
    }
}
