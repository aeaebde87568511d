package io.faircap.report.internal.view;

import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.internal.Significance;
import io.faircap.internal.data.Matrix;
import io.faircap.portfolio.Description;
import io.faircap.portfolio.Description.Line;
import io.faircap.portfolio.Description.Moments;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Book;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The result of {@code describe}. */
public final class DescriptionView implements View {
    private static final Digits CORRELATION = new Digits(2);

    private final Description description;
    private final Portfolio portfolio;

    public DescriptionView(Description description) {
        this.description = description;
        this.portfolio = description.portfolio();
    }

    /** What {@code portfolio} returns. */
    public static Fields fields(Portfolio portfolio) {
        Matrix rows = Storage.of(portfolio);
        Timeline timeline = portfolio.timeline();
        return Common.withDates(new Fields.Builder().put("kind", "portfolio").put("days", portfolio.days()), timeline)
                .put("names", portfolio.names())
                .bulky("dates", () -> timeline.isDated() ? Lazily.list(rows.rows, timeline::label) : List.of())
                .bulky("totals", () -> Lazily.list(rows.rows, rows::total))
                .bulky(
                        "columns",
                        () -> Fields.columns(
                                portfolio.names(), column -> Lazily.list(rows.rows, row -> rows.get(row, column))))
                .build(portfolio);
    }

    @Override
    public Fields result() {
        return Common.withDates(
                        new Fields.Builder().put("kind", "description").put("days", portfolio.days()),
                        portfolio.timeline())
                .put("total", fields(description.total()))
                .put("skewness", description.skewness())
                .put("excessKurtosis", description.excessKurtosis())
                .put(
                        "jarqueBera",
                        new Fields.Builder()
                                .put("statistic", description.jarqueBera())
                                .put("pValue", description.jarqueBeraPValue())
                                .build())
                .put("constituents", Fields.rows(description.constituents(), DescriptionView::fields))
                .put("groups", Fields.rows(description.groups(), DescriptionView::fields))
                .build(description);
    }

    private static Fields fields(Line line) {
        return with(new Fields.Builder().put("name", line.name()), line.overall())
                .put("firstHalf", with(new Fields.Builder(), line.firstHalf()).build())
                .put("secondHalf", with(new Fields.Builder(), line.secondHalf()).build())
                .build();
    }

    private static Fields.Builder with(Fields.Builder fields, Moments moments) {
        return fields.put("mean", moments.mean())
                .put("standardDeviation", moments.deviation())
                .put("correlation", moments.correlation());
    }

    @Override
    public Section section(int mostRows) {
        Shown<Line> shown = new Shown<>(
                description.constituents(), mostRows, line -> line.overall().deviation());
        Shown<Line> groups = new Shown<>(
                description.groups(), mostRows, line -> line.overall().deviation());
        Line total = description.total();
        Digits deviations = Digits.suiting(
                3,
                Stream.concat(shown.rows().stream(), Stream.of(total))
                        .mapToDouble(line -> portfolio.days() < 2
                                ? line.overall().mean()
                                : line.overall().deviation()));
        Digits means = new Digits(deviations.decimals() == 0 ? 0 : deviations.decimals() + 1);
        Table spread = new Table("")
                .text("Constituent")
                .numbers("Mean", "1st half", "2nd half", "Std deviation", "1st half", "2nd half");
        Table together = new Table("")
                .text("Correlation with the total")
                .numbers("Overall", "1st half", "2nd half", "Difference");
        BiConsumer<Table.Role, Line> add = (role, line) -> {
            Moments first = line.firstHalf();
            Moments second = line.secondHalf();
            spread.row(
                    role,
                    line.name(),
                    means.of(line.overall().mean()),
                    means.of(first.mean()),
                    means.of(second.mean()),
                    deviations.of(line.overall().deviation()),
                    deviations.of(first.deviation()),
                    deviations.of(second.deviation()));
            if (role != Table.Role.TOTAL) {
                together.row(
                        role,
                        line.name(),
                        CORRELATION.of(line.overall().correlation()),
                        CORRELATION.of(first.correlation()),
                        CORRELATION.of(second.correlation()),
                        CORRELATION.of(first.correlation() - second.correlation()));
            }
        };
        shown.rows().forEach(line -> add.accept(Table.Role.ITEM, line));
        groups.rows().forEach(line -> add.accept(Table.Role.GROUP, line));
        add.accept(Table.Role.TOTAL, total);
        if (hasProbabilities()) {
            Stream.of("1st half", "2nd half", "Difference").forEach(label -> {
                spread.drop(label);
                together.drop(label);
            });
        }
        shown.noteOn(together, "constituent");
        groups.noteOn(together, "group");
        return new Section(
                "Description of the portfolio",
                Phrases.count(portfolio.names().size(), "constituent") + ", " + Common.rows(portfolio)
                        + (portfolio.changes()
                                ? Book.of(portfolio).whyUntestable().isPresent()
                                        ? ", of the latest book under past moves"
                                        : ", of what each day's book earned"
                                : "")
                        + (hasProbabilities() ? ", weighted by their probabilities" : ""),
                List.of(spread, together),
                List.of(new Section.Finding(normality(), Section.Tone.PLAIN)),
                List.of());
    }

    private boolean hasProbabilities() {
        return portfolio.probabilities().isPresent();
    }

    private String normality() {
        if (Double.isNaN(description.skewness())) {
            return "The total does not vary.";
        }
        double p = description.jarqueBeraPValue();
        String shape = "The total has skewness " + CORRELATION.of(description.skewness()) + " and excess kurtosis "
                + CORRELATION.of(description.excessKurtosis())
                + ".";
        return Double.isNaN(p)
                ? shape
                : shape + " The Jarque-Bera test (" + new Digits(1).of(description.jarqueBera()) + ", "
                        + Digits.pStatement(p)
                        + ") "
                        + (p < Significance.LEVEL ? "rejects" : "does not reject") + " normality at 5%.";
    }

    @Override
    public List<Chart> charts() {
        Matrix rows = Storage.of(portfolio);
        int[] days = Thinning.days(rows.rows, List.of(rows::total));
        List<Line> lines = new Shown<>(
                        description.constituents(),
                        Shown.IN_CHARTS,
                        line -> line.overall().deviation())
                .rows();
        Chart totals = Chart.overDays("Total P&L", "P&L", portfolio.timeline(), days)
                .series(
                        "Total P&L",
                        Chart.Style.FAINT,
                        Arrays.stream(days).mapToDouble(rows::total).toArray())
                .wide()
                .caption(Thinning.caption(days, rows.rows));
        return hasProbabilities()
                ? List.of(totals)
                : List.of(
                        totals,
                        byHalf("Standard deviation by half", "Standard deviation", lines, Moments::deviation),
                        byHalf("Correlation with the total by half", "Correlation", lines, Moments::correlation));
    }

    private static Chart byHalf(String title, String label, List<Line> lines, ToDoubleFunction<Moments> value) {
        return Chart.bars(
                        title,
                        "Constituent",
                        label,
                        lines.stream().map(Line::name).toList())
                .series(
                        "First half",
                        Chart.Style.PALE,
                        lines.stream().map(Line::firstHalf).mapToDouble(value).toArray())
                .series(
                        "Second half",
                        Chart.Style.OWN,
                        lines.stream().map(Line::secondHalf).mapToDouble(value).toArray());
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }
}
