package io.faircap.report.internal.view;

import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.Scale;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import io.faircap.simulation.Convergence;
import io.faircap.simulation.Convergence.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The result of {@code convergence}. */
public final class ConvergenceView implements View {
    /** Constituents are columns here, and a terminal has room for few. */
    private static final int MOST_COLUMNS = 8;

    private final Convergence convergence;
    private final Map<Integer, List<Point>> byWindow = new LinkedHashMap<>();
    private final Point last;
    private final RiskMeasure measure;

    public ConvergenceView(Convergence convergence) {
        this.convergence = convergence;
        convergence
                .points()
                .forEach(point -> byWindow.computeIfAbsent(point.window(), window -> new ArrayList<>())
                        .add(point));
        this.last = convergence.points().get(convergence.points().size() - 1);
        this.measure = convergence.model().measure();
    }

    @Override
    public Fields result() {
        return Common.head("convergence", convergence.model())
                .put("windows", List.copyOf(byWindow.keySet()))
                .put("days", last.days())
                .put("scale", Phrases.word(convergence.scale()))
                .put(
                        "points",
                        Fields.rows(
                                convergence.points(),
                                point -> Common.withDeviation(
                                                new Fields.Builder()
                                                        .put("window", point.window())
                                                        .put("days", point.days()),
                                                point.deviation())
                                        .put("upsilon", point.upsilon())
                                        .put("constituents", rows(point, point.constituents()))
                                        .put("groups", rows(point, point.groups()))
                                        .build()))
                .put("warnings", warnings())
                .build(convergence);
    }

    private List<Fields> rows(Point point, List<Fairness> rows) {
        double unit = convergence.scale() == Scale.MONEY
                ? 1
                : point.constituents().stream()
                        .mapToDouble(Fairness::meanCapital)
                        .sum();
        return Fields.rows(rows, row -> {
            Estimate split = row.split();
            return Common.fairness(
                    row,
                    new Estimate(
                            unit * split.value(),
                            unit * split.standardError(),
                            unit * split.low(),
                            unit * split.high(),
                            split.pValue()));
        });
    }

    @Override
    public Section section(int mostRows) {
        int room = mostRows == Integer.MAX_VALUE ? mostRows : Math.min(mostRows, MOST_COLUMNS);
        Shown<Fairness> shown = new Shown<>(last.constituents(), room, Fairness::meanCapital);
        Shown<Fairness> groups = new Shown<>(last.groups(), room, Fairness::meanCapital);
        Function<Point, List<Fairness>> columns = point -> Stream.concat(
                        Arrays.stream(shown.indexes()).mapToObj(point.constituents()::get),
                        Arrays.stream(groups.indexes()).mapToObj(point.groups()::get))
                .toList();
        String[] names = columns.apply(last).stream().map(Fairness::name).toArray(String[]::new);
        Digits digits = Common.deviations(
                convergence.scale(),
                Digits.suiting(4, last.constituents().stream().mapToDouble(Fairness::meanCapital)),
                last.deviation(),
                last.constituents());
        Digits levels = Common.levels(measure, last.days());
        Table deviations = new Table("Deviation G")
                .numbers("Window", "Days", "Total", "Std error")
                .numbers(names);
        Table shifts = new Table("Upsilon, and the shifts W")
                .numbers("Window", "Days", "Upsilon")
                .numbers(Arrays.stream(names).map(name -> name + " ").toArray(String[]::new));
        for (Point point : convergence.points()) {
            String window = Phrases.grouped(point.window());
            String days = Phrases.grouped(point.days());
            deviations.row(
                    Table.Role.ITEM,
                    Stream.concat(
                                    Stream.of(
                                            window,
                                            days,
                                            digits.of(point.deviation().value()),
                                            digits.of(point.deviation().standardError())),
                                    columns.apply(point).stream()
                                            .map(row ->
                                                    digits.of(row.deviation().value())))
                            .toArray());
            shifts.row(
                    Table.Role.ITEM,
                    Stream.concat(
                                    Stream.of(window, days, levels.of(point.upsilon())),
                                    columns.apply(point).stream().map(row -> Common.shift(row.shift(), levels)))
                            .toArray());
        }
        shown.noteOn(deviations, "constituent");
        groups.noteOn(deviations, "group");
        Common.noteCrossings(shifts, convergence.points().stream().flatMap(point -> columns.apply(point).stream()));
        return new Section(
                "Convergence of " + convergence.model(),
                Common.sentence(measure) + ", on the first so many of the last " + Phrases.count(last.days(), "day")
                        + (convergence.scale() == Scale.CAPITAL ? ", in units of each day's capital" : ""),
                measure.alpha().isPresent() ? List.of(deviations, shifts) : List.of(deviations),
                convergence.points().stream()
                        .filter(point -> point.days() == last.days())
                        .map(point -> finding(point, digits, levels))
                        .toList(),
                List.of());
    }

    private static Section.Finding finding(Point point, Digits digits, Digits levels) {
        Estimate total = point.deviation();
        return new Section.Finding(
                "With a window of " + Phrases.grouped(point.window()) + ", G ends at " + digits.of(total.value())
                        + (Double.isNaN(total.low())
                                ? ""
                                : " (95%: " + digits.of(total.low()) + " to " + digits.of(total.high()) + ")")
                        + (Double.isNaN(point.upsilon()) ? "" : " and Upsilon at " + levels.of(point.upsilon())) + ".",
                Section.Tone.PLAIN);
    }

    @Override
    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        byWindow.forEach((window, points) -> {
            charts.add(chart(
                            "Deviation, window " + Phrases.grouped(window),
                            "Deviation G and Gⁱ",
                            points,
                            row -> row.deviation().value())
                    .series(
                            "Total",
                            Chart.Style.STRONG,
                            points.stream()
                                    .mapToDouble(point -> point.deviation().value())
                                    .toArray())
                    .caption("For a fair estimator every line settles at zero."));
            measure.alpha()
                    .ifPresent(alpha -> charts.add(chart(
                                    "Shift, window " + Phrases.grouped(window),
                                    "Wⁱ and Υ − α",
                                    points,
                                    row -> row.shift().value())
                            .series(
                                    "Υ − α",
                                    Chart.Style.STRONG,
                                    points.stream()
                                            .mapToDouble(point -> point.upsilon() - alpha)
                                            .toArray())));
        });
        return charts;
    }

    private Chart chart(String title, String label, List<Point> points, ToDoubleFunction<Fairness> value) {
        Chart chart = Chart.lines(
                        title,
                        "Days tested m",
                        label,
                        points.stream().mapToDouble(Point::days).toArray())
                .logarithmic();
        for (int column : new Shown<>(last.constituents(), Shown.IN_CHARTS, Fairness::meanCapital).indexes()) {
            chart.series(
                    last.constituents().get(column).name(),
                    Chart.Style.OWN,
                    points.stream()
                            .map(point -> point.constituents().get(column))
                            .mapToDouble(value)
                            .toArray());
        }
        return chart;
    }

    @Override
    public List<String> warnings() {
        return convergence.warnings();
    }
}
