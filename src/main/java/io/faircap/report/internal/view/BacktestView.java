package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.FairnessCurve;
import io.faircap.backtest.Levels;
import io.faircap.backtest.Scale;
import io.faircap.backtest.Subperiod;
import io.faircap.estimator.Model;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The result of {@code backtest}. */
public final class BacktestView implements View {
    /** The space stands over the mark for "no crossing". */
    private static final String SHIFT = "Shift W ";

    private static final String MISCHARGE = "Mischarge";
    private static final String FROM = "From";
    private static final String TO = "To";

    private final Backtest backtest;
    private final DailyCapital daily;
    private final List<Subperiod> periods;
    private final List<TestView> tests;
    private final Supplier<Double> blendUsed;

    public BacktestView(Backtest backtest) {
        this(backtest, List.of());
    }

    public BacktestView(Backtest backtest, List<Subperiod> periods) {
        this.backtest = backtest;
        this.daily = backtest.daily();
        this.periods = periods;
        this.tests = TestView.of(backtest);
        this.blendUsed = Lazily.value(() -> BlendUsed.of(backtest));
    }

    static String name(Backtest backtest) {
        DailyCapital daily = backtest.daily();
        return daily.model()
                .map(Model::toString)
                .orElse(daily.name().equals("external") ? "capital from elsewhere" : daily.name());
    }

    @Override
    public Fields result() {
        return fields().build(backtest);
    }

    Fields.Builder fields() {
        Fields.Builder fields = Common.withDates(
                        Common.head("backtest", daily.name(), daily.model(), daily.measure()),
                        daily.pnl().timeline())
                .put("window", daily.window().isPresent() ? daily.window().getAsInt() : null)
                .put("days", daily.days())
                .put("tailDays", backtest.tailDays())
                .put("horizon", daily.pnl().horizon())
                .put("scale", Phrases.word(backtest.scale()))
                .put("daysWithoutBook", backtest.daysWithoutBook())
                .put("levels", Phrases.word(backtest.levels()))
                .put("seed", backtest.seed());
        withVerdicts(fields, backtest, tests)
                .lazy("turnover", daily::turnover)
                .lazy("mischarge", () -> mischarged(backtest))
                .lazy(BlendUsed.KEY, blendUsed);
        tests.forEach(test -> test.addDetails(fields));
        return fields.put("periods", Fields.rows(periods, SubperiodView::fields))
                .put("warnings", warnings())
                .bulky("daily", this::dailyFields)
                .bulky("curve", this::curveFields);
    }

    /** What some pay for others on an average day. */
    static double mischarged(Backtest backtest) {
        return backtest.constituents().stream()
                        .mapToDouble(row -> Math.abs(backtest.mischarge(row).value()))
                        .sum()
                / 2;
    }

    /** What a backtest and each of its periods say. */
    static Fields.Builder withVerdicts(Fields.Builder fields, Backtest backtest, List<TestView> tests) {
        tests.forEach(test -> test.addVerdicts(fields));
        return fields.put("absoluteDeviation", backtest.absoluteDeviation())
                .put("meanCapital", backtest.meanCapital())
                .put(
                        "constituents",
                        Fields.rows(backtest.constituents(), row -> Common.fairness(row, backtest.mischarge(row))))
                .put("groups", Fields.rows(backtest.groups(), row -> Common.fairness(row, backtest.mischarge(row))));
    }

    private Fields dailyFields() {
        Timeline timeline = daily.pnl().timeline();
        int days = daily.days();
        Fields.Builder series = new Fields.Builder()
                .put("day", Lazily.list(days, day -> Instants.dateOrNumber(timeline, day)))
                .put("pnl", Lazily.list(days, Storage.of(daily.pnl())::total))
                .put("total", Lazily.list(days, daily::total))
                .put("valueAtRisk", Lazily.list(days, daily::valueAtRisk));
        series.lazy("pnlChecksum", () -> PnlChecksum.of(daily.pnl()));
        tests.forEach(test -> test.addDaily(series));
        return series.put(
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

    /** Deviations in money are set like the capital that they are a part of. */
    static Digits money(Backtest backtest) {
        return Digits.suiting(
                4,
                backtest.constituents().stream()
                        .mapToDouble(row -> Math.max(
                                Math.abs(row.meanCapital()),
                                backtest.scale() == Scale.MONEY
                                        ? Math.abs(row.deviation().value())
                                        : 0)));
    }

    static Digits deviations(Backtest backtest) {
        return Common.deviations(backtest.scale(), money(backtest), backtest.deviation(), backtest.constituents());
    }

    @Override
    public Section section(int mostRows) {
        Digits money = money(backtest);
        Digits digits = deviations(backtest);
        Digits levels = Common.levels(daily.measure(), daily.days());
        Breakdown<Fairness> rows = new Breakdown<>(
                daily.pnl(),
                backtest.constituents(),
                backtest.groups(),
                mostRows,
                row -> row.deviation().value());
        Table table = new Table("")
                .text("Constituent")
                .numbers(
                        "Mean capital",
                        "Deviation G",
                        "95% low",
                        "95% high",
                        "p",
                        SHIFT,
                        MISCHARGE,
                        FROM,
                        TO,
                        "Split p")
                .text("");
        rows.fill(
                table, new Breakdown.Lines<>((row, role) -> cells(row, money, digits, levels), others -> new Object[] {
                    others.othersLabel(),
                    money.of(others.othersSum(Fairness::meanCapital)),
                    digits.of(others.othersSum(row -> row.deviation().value())),
                    "",
                    "",
                    "",
                    "",
                    money.of(others.othersSum(row -> backtest.mischarge(row).value()))
                }));
        Estimate total = backtest.deviation();
        table.row(
                Table.Role.TOTAL,
                "Total",
                money.of(backtest.meanCapital()),
                digits.of(total.value()),
                digits.of(total.low()),
                digits.of(total.high()),
                Digits.pValue(total.pValue()));
        if (daily.measure().alpha().isEmpty()) {
            table.drop(SHIFT);
        }
        table.note("G above zero is too little capital."
                + (digits.inPercent() ? " Percentages are of the day's total capital." : ""));
        if (backtest.constituents().size() == 1) {
            List.of(MISCHARGE, FROM, TO).forEach(table::drop);
        } else {
            table.note(
                    "Mischarge is what each pays too little on an average day, for the total that was held, with its 95% interval. Split p tests it, adjusted for many tests.");
        }
        if (!backtest.groups().isEmpty() || backtest.constituents().size() == 1) {
            table.note(
                    "Only the total's interval and p allow for the skew of the tail, so a row that equals it may differ.");
        }
        Common.noteCrossings(table, rows.shown());
        rows.noteOn(table);
        String window = daily.window().isPresent()
                ? ", window " + Phrases.grouped(daily.window().getAsInt())
                : "";
        List<Table> details = new ArrayList<>();
        List<Section.Finding> headlines = new ArrayList<>();
        tests.forEach(test -> test.headline().ifPresent(headlines::add));
        if (!periods.isEmpty()) {
            headlines.add(SubperiodView.finding(periods));
            details.add(SubperiodView.table(periods, money, digits, levels));
        }
        tests.forEach(test -> details.addAll(test.tables()));
        return new Section(
                "Backtest of " + name(backtest),
                Common.sentence(daily.measure()) + window
                        + (daily.model().filter(BlendUsed::isAutomatic).isPresent()
                                ? ", a mean blend of " + new Digits(2).of(blendUsed.get())
                                : "")
                        + ", tested on "
                        + Common.tested(backtest)
                        + (backtest.levels() == Levels.LITERAL ? ", with levels: 'literal'" : ""),
                headlines,
                List.of(table),
                tests.stream().flatMap(test -> test.findings().stream()).toList(),
                details);
    }

    private Object[] cells(Fairness row, Digits money, Digits digits, Digits levels) {
        Estimate deviation = row.deviation();
        Estimate mischarge = backtest.mischarge(row);
        return new Object[] {
            row.name(),
            money.of(row.meanCapital()),
            digits.of(deviation.value()),
            digits.of(deviation.low()),
            digits.of(deviation.high()),
            Digits.pValue(deviation.pValue()),
            Common.shift(row.shift(), levels),
            money.of(mischarge.value()),
            money.of(mischarge.low()),
            money.of(mischarge.high()),
            Digits.pValue(row.adjustedPValue()),
            Table.Cell.of(row.charge().rejects() ? Common.charge(row) : "", Section.Tone.BAD)
        };
    }

    @Override
    public List<Chart> charts() {
        List<Chart> whenItBroke = new ArrayList<>();
        tests.forEach(test -> whenItBroke.addAll(test.charts()));
        if (!periods.isEmpty()) {
            whenItBroke.add(SubperiodView.heatMap(backtest, periods));
        }
        List<Chart> charts = new ArrayList<>(new BacktestCharts(backtest).all());
        charts.addAll(1, whenItBroke);
        return charts;
    }

    @Override
    public List<String> warnings() {
        return backtest.warnings();
    }

    @Override
    public List<Alert> alerts() {
        return tests.stream().flatMap(test -> test.alerts().stream()).toList();
    }

    @Override
    public boolean rejected() {
        return backtest.rejected();
    }
}
