package io.faircap.report.internal.view;

import io.faircap.estimator.internal.followup.Change.Line;
import io.faircap.estimator.internal.followup.Explanation;
import io.faircap.estimator.internal.followup.Explanation.Status;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.Arrays;
import java.util.List;

/** The result of {@code explain}. */
public final class ExplanationView extends ChangeView {
    private static final List<Amount> AMOUNTS = List.of(
            BEFORE,
            new Amount("positions", "Positions", Line::positions),
            new Amount("market", "Market", Line::market),
            AFTER);

    private final Explanation explanation;
    private final String from;
    private final String to;

    public ExplanationView(Explanation explanation) {
        super(explanation.change());
        this.explanation = explanation;
        this.from = explanation.first().close();
        this.to = explanation.second().close();
    }

    private boolean hasOneWindow() {
        return explanation.first().rows() == explanation.second().rows();
    }

    @Override
    public Fields result() {
        Fields.Builder fields = put(
                Common.head("explanation", change.model())
                        .put("from", from)
                        .put("to", to)
                        .put("window", hasOneWindow() ? explanation.first().rows() : null),
                change.total(),
                AMOUNTS);
        if (explanation.isByStatus()) {
            Arrays.stream(Status.values())
                    .forEach(status -> fields.put(Phrases.word(status), explanation.changeOf(status)));
        }
        return fields.put(
                        "constituents",
                        Fields.rows(
                                change.constituents(),
                                line -> row(line, AMOUNTS)
                                        .put("status", Phrases.word(explanation.status(line.name())))
                                        .build()))
                .put(
                        "groups",
                        Fields.rows(change.groups(), line -> row(line, AMOUNTS).build()))
                .put("warnings", warnings())
                .build(explanation);
    }

    @Override
    public Section section(int mostRows) {
        Table table = table(
                mostRows,
                explanation.isByStatus() ? List.of(BEFORE, CHANGE, AFTER) : AMOUNTS,
                line -> explanation.status(line.name()) == Status.KEPT
                        ? ""
                        : Phrases.word(explanation.status(line.name())));
        table.note(
                explanation.isByStatus()
                        ? "A kept name's vector moves with the market and with any change in its size; the two cannot be told apart."
                        : "Positions is the effect of changed amounts, as the mean under the two windows. Market is the rest: the effect of the new window.");
        return new Section(
                "Why the capital moved, by " + change.model(),
                Common.sentence(change.model().measure()) + ", from the close of " + from + " to that of " + to + ", "
                        + (hasOneWindow()
                                ? "window "
                                : "windows "
                                        + Phrases.grouped(explanation.first().rows()) + " and ")
                        + Phrases.grouped(explanation.second().rows()),
                List.of(table),
                List.of(new Section.Finding(
                        "The capital " + movement("rose", "fell", "stayed") + ". " + causes() + largestMove(),
                        Section.Tone.PLAIN)),
                List.of());
    }

    private String causes() {
        return explanation.isByStatus()
                ? "New names account for " + signed(explanation.changeOf(Status.NEW)) + ", closed ones for "
                        + signed(explanation.changeOf(Status.CLOSED)) + ", and those that were kept for "
                        + signed(explanation.changeOf(Status.KEPT)) + "."
                : "The positions account for " + signed(change.total().positions()) + ", and the market for "
                        + signed(change.total().market()) + ".";
    }

    @Override
    public List<Chart> charts() {
        Chart causes = explanation.isByStatus()
                ? waterfall(
                        "Why the capital moved",
                        from,
                        List.of("New names", "Closed names", "Kept names"),
                        Arrays.stream(Status.values())
                                .mapToDouble(explanation::changeOf)
                                .toArray(),
                        to)
                : waterfall(
                        "Why the capital moved",
                        from,
                        List.of("Positions", "Market"),
                        new double[] {change.total().positions(), change.total().market()},
                        to);
        return List.of(
                causes.caption("Red steps add to the capital, and green ones take from it."), byConstituent(from, to));
    }
}
