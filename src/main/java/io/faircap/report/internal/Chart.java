package io.faircap.report.internal;

import io.faircap.internal.Phrases;
import io.faircap.portfolio.Timeline;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a chart shows. The report's script turns it into an ECharts option. */
public final class Chart {
    /** How a series is drawn. */
    public enum Style {
        /** In the colour of the constituent that the series, or the bar, is named after. */
        OWN,
        /** The same, as a layer of a stack. */
        LAYER,
        /** A paler bar beside the main one. */
        PALE,
        STRONG,
        FAINT,
        /** Marked points. */
        ALERT
    }

    private static final MathContext PRECISION = new MathContext(6);

    private final Map<String, Object> spec = new LinkedHashMap<>();
    private final List<Object> series = new ArrayList<>();
    private final List<Object> marks = new ArrayList<>();

    private Chart(String type, String title, String xLabel, String yLabel, List<?> x) {
        spec.put("type", type);
        spec.put("title", title);
        spec.put("xLabel", xLabel);
        spec.put("yLabel", yLabel);
        spec.put("x", x);
        spec.put("series", series);
        spec.put("marks", marks);
    }

    /** Horizontal bars, one row for each name. */
    public static Chart bars(String title, String nameLabel, String valueLabel, List<String> names) {
        return new Chart(
                "bars",
                title,
                nameLabel,
                valueLabel,
                names.stream().map(Printable::line).toList());
    }

    /** Bars from one total to the next: the first and last amounts are totals, and those between are the steps. */
    public static Chart waterfall(String title, String valueLabel, List<String> names, double[] amounts) {
        double[] starts = new double[amounts.length];
        for (int step = 1; step < amounts.length - 1; step++) {
            starts[step] = starts[step - 1] + amounts[step - 1];
        }
        return new Chart(
                        "waterfall",
                        title,
                        "Step",
                        valueLabel,
                        names.stream().map(Printable::line).toList())
                .series(valueLabel, Style.OWN, amounts)
                .with("starts", rounded(starts));
    }

    /** A grid with these columns, to which {@link #cells} adds rows. */
    public static Chart heatMap(String title, String columnLabel, String rowLabel, List<String> columns) {
        return new Chart(
                "heat",
                title,
                columnLabel,
                rowLabel,
                columns.stream().map(Printable::line).toList());
    }

    /** Lines over days, which are given by their labels and their places in the whole run. */
    public static Chart overDays(String title, String valueLabel, Timeline timeline, int[] rows) {
        Chart chart = lines(
                title,
                timeline.isDated() ? "Date" : "Row",
                valueLabel,
                Arrays.stream(rows)
                        .mapToDouble(row -> timeline.isDated()
                                ? 1e3 * timeline.time(row).toEpochSecond(ZoneOffset.UTC)
                                : timeline.number(row))
                        .toArray());
        return chart.with(
                        "labels", Arrays.stream(rows).mapToObj(timeline::label).toList())
                .with("axis", timeline.isDated() ? "time" : "value");
    }

    public static Chart lines(String title, String xLabel, String yLabel, double[] x) {
        return new Chart(
                        "lines", title, xLabel, yLabel, Arrays.stream(x).boxed().toList())
                .with("axis", "value");
    }

    /** NaN leaves a gap. */
    public Chart series(String name, Style style, double[] values) {
        series.add(Map.of("name", Printable.line(name), "style", Phrases.word(style), "values", rounded(values)));
        return this;
    }

    /** A row of a heat map, with the cells that stand out. */
    public Chart cells(String name, Style style, double[] values, List<Boolean> framed) {
        series.add(Map.of(
                "name",
                Printable.line(name),
                "style",
                Phrases.word(style),
                "values",
                rounded(values),
                "framed",
                framed));
        return this;
    }

    /** A level line across a chart of lines, which is always in view. */
    public Chart threshold(String label, double at) {
        return with("threshold", Map.of("label", label, "at", at));
    }

    /** Whiskers on the bars. */
    public Chart intervals(double[] low, double[] high) {
        return Arrays.stream(low).allMatch(Double::isNaN)
                ? this
                : with("low", rounded(low)).with("high", rounded(high));
    }

    /** A reference line across the chart: at a value of x for lines, and at a bar length for bars. */
    public Chart mark(String label, double at) {
        if (Double.isFinite(at)) {
            marks.add(Map.of("label", label, "at", at));
        }
        return this;
    }

    public Chart logarithmic() {
        return with("axis", "log");
    }

    /** One of a row of small panels. */
    public Chart small() {
        return with("size", "small");
    }

    public Chart wide() {
        return with("size", "wide");
    }

    /** For bars whose names are not constituents. */
    public Chart oneColour() {
        return with("oneColour", true);
    }

    public Chart caption(String text) {
        return with("caption", text);
    }

    private Chart with(String key, Object value) {
        spec.put(key, value);
        return this;
    }

    private static List<Double> rounded(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isFinite(value) ? new BigDecimal(value, PRECISION).doubleValue() : value)
                .toList();
    }

    public Map<String, Object> spec() {
        return spec;
    }
}
