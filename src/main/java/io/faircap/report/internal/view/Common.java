package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.Scale;
import io.faircap.backtest.Shift;
import io.faircap.estimator.Model;
import io.faircap.internal.Phrases;
import io.faircap.measure.RiskMeasure;
import io.faircap.measure.Ties;
import io.faircap.portfolio.Portfolio;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Keys and phrases that several kinds of result share. */
final class Common {
    private Common() {}

    /** Without a model, the allocations were made elsewhere. */
    static Fields.Builder head(String kind, String name, Optional<Model> model, RiskMeasure measure) {
        return new Fields.Builder()
                .put("kind", kind)
                .put("estimator", name)
                .put("options", model.map(Model::options).orElse(Map.of()))
                .put("alpha", measure.alpha().orElse(Double.NaN))
                .put("measure", measure.toString())
                .put("ties", Phrases.word(measure.ties()));
    }

    static Fields.Builder head(String kind, Model model) {
        return head(kind, model.name(), Optional.of(model), model.measure());
    }

    static Fields.Builder withDates(Fields.Builder fields, Timeline timeline) {
        return fields.put("from", timeline.isDated() ? timeline.label(0) : null)
                .put("to", timeline.isDated() ? timeline.label(timeline.size() - 1) : null);
    }

    static Fields.Builder withDeviation(Fields.Builder fields, Estimate deviation) {
        return fields.put("deviation", deviation.value())
                .put("standardError", deviation.standardError())
                .put("low", deviation.low())
                .put("high", deviation.high())
                .put("pValue", deviation.pValue());
    }

    static Fields fairness(Fairness row, Estimate mischarge) {
        return withDeviation(new Fields.Builder().put("name", row.name()), row.deviation())
                .put("shift", row.shift().value())
                .put("shiftDown", row.shift().down())
                .put("shiftUp", row.shift().up())
                .put("noCrossing", row.shift().noCrossing())
                .put("meanCapital", row.meanCapital())
                .put("splitDeviation", row.split().value())
                .put("splitPValue", row.split().pValue())
                .put("splitAdjustedPValue", row.adjustedPValue())
                .put("charge", charge(row))
                .put("mischarge", mischarge.value())
                .put("mischargeLow", mischarge.low())
                .put("mischargeHigh", mischarge.high())
                .build();
    }

    static String charge(Fairness row) {
        return switch (row.charge()) {
            case ADEQUATE -> "fair";
            case TOO_LOW -> "undercharged";
            case TOO_HIGH -> "overcharged";
            case TOO_FEW_DAYS -> "not-judged";
        };
    }

    static String spaced(Enum<?> constant) {
        return Phrases.word(constant).replace('-', ' ');
    }

    static String sentence(Object phrase) {
        String text = phrase
                + (phrase instanceof RiskMeasure measure && measure.ties() == Ties.ALL ? " with all ties in" : "");
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "250 days, 2018-01-03 to 2018-12-31" or "250 rows". */
    static String period(Timeline timeline) {
        return timeline.isDated()
                ? Phrases.count(timeline.size(), Instants.noun(timeline)) + ", " + timeline
                : Phrases.count(timeline.size(), "row");
    }

    /** Enough decimals to tell a level from its neighbours. */
    static Digits levels(RiskMeasure measure, int days) {
        double alpha = measure.alpha().orElse(1);
        return new Digits(Math.max(
                days > 10_000 ? 4 : 3, Digits.suiting(2, DoubleStream.of(alpha)).decimals()));
    }

    static String shift(Shift shift, Digits digits) {
        return digits.of(shift.value()) + (shift.noCrossing() ? "*" : " ");
    }

    static void noteCrossings(Table table, Stream<Fairness> rows) {
        if (rows.anyMatch(row -> row.shift().noCrossing())) {
            table.note("* No crossing: the deviation keeps its sign all the way to an alpha of 0, or to 1.");
        }
    }

    static <T> Chart deviationChart(
            String title, Shown<T> shown, Function<T, String> name, Function<T, Estimate> deviation) {
        return Chart.bars(title, "Constituent", "Deviation Gⁱ", shown.names(name))
                .series(
                        "Deviation",
                        Chart.Style.OWN,
                        shown.summed(row -> deviation.apply(row).value()))
                .intervals(
                        shown.values(row -> deviation.apply(row).low()),
                        shown.values(row -> deviation.apply(row).high()))
                .caption("Zero is fair. To the right, too little capital was held; to the left, too much.");
    }

    /** The days of a backtest, which under a horizon are periods that do not overlap. */
    static String tested(Backtest backtest) {
        Portfolio pnl = backtest.daily().pnl();
        return (pnl.horizon() == 1 ? period(pnl.timeline()) : periods(pnl, "separate", pnl.horizon()))
                + (pnl.horizon() == 1 && noun(backtest).equals("day") ? "" : " (each called a day below)")
                + (backtest.daysWithoutBook() == 0
                        ? ""
                        : " (leaving out " + Phrases.grouped(backtest.daysWithoutBook()) + " with no book)")
                + (backtest.scale() == Scale.CAPITAL ? ", in units of each " + noun(backtest) + "'s capital" : "");
    }

    /** The rows of a window. */
    static String rows(Portfolio window) {
        if (!window.slices().isEmpty()) {
            return Phrases.count(window.slices().size(), "slice") + " by "
                    + Phrases.list(window.slices().get(0).labels().keySet());
        }
        return window.horizon() == 1 ? period(window.timeline()) : periods(window, "overlapping", 1);
    }

    /** What a backtest's rows are called. Undated ones are taken for days. */
    static String noun(Backtest backtest) {
        Timeline timeline = backtest.daily().pnl().timeline();
        return timeline.isDated()
                ? Instants.noun(timeline, backtest.daily().pnl().horizon())
                : "day";
    }

    private static String periods(Portfolio table, String kind, int stride) {
        boolean dated = table.timeline().isDated();
        return Phrases.count(
                        table.days(),
                        kind + " " + table.horizon() + "-" + Instants.noun(table.timeline(), stride) + " period")
                + (dated ? ", ending " + table.timeline() : "");
    }

    /** How the deviations of these rows are written: as shares, or else like the capital. */
    static Digits deviations(Scale scale, Digits money, Estimate total, List<Fairness> rows) {
        return scale == Scale.MONEY
                ? money
                : Digits.ofShares(Stream.concat(Stream.of(total), rows.stream().map(Fairness::deviation))
                        .mapToDouble(Estimate::value));
    }

    /** Leads up to the rows of a window. */
    static String book(Optional<String> date) {
        return date.map(day -> ", for the book of " + day + " under ").orElse(", from ");
    }
}
