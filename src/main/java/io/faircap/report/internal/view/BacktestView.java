package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.FairnessCurve;
import io.faircap.backtest.Levels;
import io.faircap.estimator.Model;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.List;
import java.util.stream.Stream;

/** The result of {@code backtest}. */
public final class BacktestView implements View {
    /** The space stands over the mark for "no crossing". */
    private static final String SHIFT = "Shift W ";

    private final Backtest backtest;
    private final DailyCapital daily;

    public BacktestView(Backtest backtest) {
        this.backtest = backtest;
        this.daily = backtest.daily();
    }

    String name() {
        return daily.model().map(Model::toString).orElse("capital from elsewhere");
    }

    @Override
    public Fields result() {
        Fields.Builder fields = Common.withDates(
                        Common.head("backtest", daily.model(), daily.measure()),
                        daily.pnl().timeline())
                .put("window", daily.window().isPresent() ? daily.window().getAsInt() : null)
                .put("days", daily.days())
                .put("tailDays", backtest.tailDays())
                .put("levels", Phrases.word(backtest.levels()))
                .put("seed", backtest.seed());
        return Common.withDeviation(fields, backtest.deviation())
                .put("upsilon", backtest.upsilon())
                .put(
                        "noCrossing",
                        backtest.neverAcceptable() && daily.measure().alpha().isPresent())
                .put("verdict", Phrases.word(backtest.verdict()))
                .put("split", Phrases.word(backtest.split()))
                .put("absoluteDeviation", backtest.absoluteDeviation())
                .put("meanCapital", backtest.meanCapital())
                .lazy("turnover", daily::turnover)
                .put("constituents", Fields.rows(backtest.constituents(), Common::fairness))
                .put("groups", Fields.rows(backtest.groups(), Common::fairness))
                .put("classic", backtest.classic().map(ClassicView::fields).orElse(null))
                .put("warnings", warnings())
                .bulky("daily", this::dailyFields)
                .bulky("curve", this::curveFields)
                .build(backtest);
    }

    private Fields dailyFields() {
        Timeline timeline = daily.pnl().timeline();
        int days = daily.days();
        return new Fields.Builder()
                .put("day", Lazily.<Object>list(days, timeline.isDated() ? timeline::label : timeline::number))
                .put("pnl", Lazily.list(days, Storage.of(daily.pnl())::total))
                .put("total", Lazily.list(days, daily::total))
                .put("valueAtRisk", Lazily.list(days, daily::valueAtRisk))
                .put(
                        "capital",
                        Fields.columns(
                                daily.pnl().names(), column -> Lazily.list(days, day -> daily.capital(day, column))))
                .build();
    }

    private Fields curveFields() {
        FairnessCurve curve = backtest.curve();
        int days = curve.days();
        return new Fields.Builder()
                .put("tailSize", Lazily.list(days, index -> index + 1))
                .put("total", Lazily.list(days, index -> curve.total(index + 1)))
                .put(
                        "deviation",
                        Fields.columns(
                                daily.pnl().names(),
                                column -> Lazily.list(days, index -> curve.deviation(index + 1, column))))
                .build();
    }

    /** Deviations are set like the capital that they are a part of. */
    Digits digits() {
        return Digits.suiting(
                4,
                backtest.constituents().stream()
                        .mapToDouble(row -> Math.max(
                                Math.abs(row.meanCapital()),
                                Math.abs(row.deviation().value()))));
    }

    @Override
    public Section section(int mostRows) {
        Digits digits = digits();
        Digits levels = Common.levels(daily.measure(), daily.days());
        Shown<Fairness> shown = new Shown<>(
                backtest.constituents(), mostRows, row -> row.deviation().value());
        Shown<Fairness> groups =
                new Shown<>(backtest.groups(), mostRows, row -> row.deviation().value());
        Table table = new Table("")
                .text("Constituent")
                .numbers("Mean capital", "Deviation G", "95% low", "95% high", "p", SHIFT, "Split p")
                .text("");
        shown.rows().forEach(row -> row(table, Table.Role.ITEM, row, digits, levels));
        if (shown.folded()) {
            table.row(
                    Table.Role.ITEM,
                    shown.othersLabel(),
                    digits.of(shown.othersSum(Fairness::meanCapital)),
                    digits.of(shown.othersSum(row -> row.deviation().value())));
        }
        groups.rows().forEach(row -> row(table, Table.Role.GROUP, row, digits, levels));
        Estimate total = backtest.deviation();
        table.row(
                Table.Role.TOTAL,
                "Total",
                digits.of(backtest.meanCapital()),
                digits.of(total.value()),
                digits.of(total.low()),
                digits.of(total.high()),
                Digits.pValue(total.pValue()));
        if (daily.measure().alpha().isEmpty()) {
            table.drop(SHIFT);
        }
        table.note("G above zero is too little capital. Split p tests the share alone, adjusted for many tests.");
        if (!backtest.groups().isEmpty() || backtest.constituents().size() == 1) {
            table.note(
                    "Only the total's interval and p allow for the skew of the tail, so a row that equals it may differ.");
        }
        Common.noteCrossings(table, Stream.concat(shown.rows().stream(), groups.rows().stream()));
        shown.noteOn(table, "constituent");
        groups.noteOn(table, "group");
        String window = daily.window().isPresent()
                ? ", window " + Phrases.grouped(daily.window().getAsInt())
                : "";
        return new Section(
                "Backtest of " + name(),
                Common.sentence(daily.measure()) + window + ", tested on "
                        + Common.period(daily.pnl().timeline())
                        + (backtest.levels() == Levels.LITERAL ? ", literal levels" : ""),
                List.of(table),
                List.of(VerdictText.level(backtest, digits, levels), VerdictText.split(backtest)),
                backtest.classic().map(ClassicView::table).stream().toList());
    }

    private static void row(Table table, Table.Role role, Fairness row, Digits digits, Digits levels) {
        Estimate deviation = row.deviation();
        table.row(
                role,
                row.name(),
                digits.of(row.meanCapital()),
                digits.of(deviation.value()),
                digits.of(deviation.low()),
                digits.of(deviation.high()),
                Digits.pValue(deviation.pValue()),
                Common.shift(row.shift(), levels),
                Digits.pValue(row.adjustedPValue()),
                Table.Cell.of(row.charge().rejects() ? Common.charge(row) : "", Section.Tone.BAD));
    }

    @Override
    public List<Chart> charts() {
        return new BacktestCharts(backtest).all();
    }

    @Override
    public List<String> warnings() {
        return backtest.warnings();
    }

    @Override
    public boolean rejected() {
        return backtest.rejected();
    }
}
