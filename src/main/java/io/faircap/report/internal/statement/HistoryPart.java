package io.faircap.report.internal.statement;

import static io.faircap.report.internal.statement.StatementPart.number;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailyCapital;
import io.faircap.internal.Lazily;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.Storage;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Printable;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.view.Thinning;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How a member's charge has moved in a backtest, and whether it was fair. */
final class HistoryPart implements StatementPart {
    private static final int MOST_PERIODS = 12;

    private final Backtest backtest;
    private final DailyCapital daily;
    private final Timeline timeline;
    private final Member member;
    private final List<Alert> rejections;
    private final double[] charge;

    HistoryPart(Backtest backtest, Member member, List<Alert> rejections) {
        this.backtest = backtest;
        this.daily = backtest.daily();
        this.timeline = daily.pnl().timeline();
        this.member = member;
        this.rejections = rejections;
        this.charge = IntStream.range(0, daily.days())
                .mapToDouble(day -> member.sum(column -> daily.capital(day, column)))
                .toArray();
    }

    @Override
    public String title() {
        return daily.model().isPresent()
                ? "How the charge moves under this rule, and whether it is fair"
                : "How the charge has moved, and whether it was fair";
    }

    @Override
    public void addTo(Fields.Builder result) {
        int days = daily.days();
        Map<String, List<Double>> capital =
                new LinkedHashMap<>(Map.of(member.name(), Lazily.list(days, day -> charge[day])));
        Arrays.stream(member.columns())
                .forEach(column -> capital.put(
                        daily.pnl().names().get(column), Lazily.list(days, day -> daily.capital(day, column))));
        result.bulky(
                "daily",
                () -> new Fields.Builder()
                        .put("day", Lazily.<Object>list(days, day -> Instants.dateOrNumber(timeline, day)))
                        .put("pnl", Lazily.list(days, Storage.of(daily.pnl())::total))
                        .put("total", Lazily.list(days, daily::total))
                        .put("valueAtRisk", Lazily.list(days, daily::valueAtRisk))
                        .put("capital", capital)
                        .build());
    }

    @Override
    public List<Section.Finding> sentences(Fields own, Fields book, Digits money) {
        String name = member.name();
        double mischarge = number(own, "mischarge");
        // A rejection that stands only without the outliers is in no row.
        Section.Finding verdict = rejections.stream()
                .filter(alert -> name.equals(alert.name()))
                .findFirst()
                .map(alert -> new Section.Finding(alert.text(), Section.Tone.BAD))
                .orElseGet(() -> switch (String.valueOf(own.get("charge"))) {
                    case "fair" -> plain(withoutEvidence(own, money));

                    case "not-judged" -> plain("The share of " + name + " cannot be judged on these days.");
                    default ->
                        new Section.Finding(
                                name + " is " + own.get("charge") + ", by " + money.of(Math.abs(mischarge))
                                        + " on an average day.",
                                Section.Tone.BAD);
                });
        String level = switch (backtest.verdict()) {
            case ADEQUATE -> "There is no evidence that the book's total was too high or too low.";
            case TOO_LOW -> "The book's total was too low.";
            case TOO_HIGH -> "The book's total was too high.";
            case TOO_FEW_DAYS -> "The days are too few to judge the book's total.";
        };
        return List.of(
                verdict,
                new Section.Finding(level, backtest.verdict().rejects() ? Section.Tone.BAD : Section.Tone.PLAIN));
    }

    private String withoutEvidence(Fields own, Digits money) {
        double low = number(own, "mischargeLow");
        double high = number(own, "mischargeHigh");
        if (low == 0 && high == 0 && charge[0] == 0) {
            return member.name() + " had no part in the days that are judged, so its share cannot be judged yet.";
        }
        return "There is no evidence that " + member.name()
                + " pays too much or too little. Its mischarge on an average day lies between "
                + money.of(low) + " and " + money.of(high) + "."
                + (low * high > 0 ? " Among this many members, one such interval may miss zero by chance." : "");
    }

    private static Section.Finding plain(String text) {
        return new Section.Finding(text, Section.Tone.PLAIN);
    }

    @Override
    public List<Table> tables(Digits money) {
        int last = daily.days() - 1;
        int[] ends = IntStream.rangeClosed(0, last)
                .filter(day -> day == last
                        || (timeline.isDated()
                                ? !Instants.dayOf(timeline, day)
                                        .withDayOfMonth(1)
                                        .equals(Instants.dayOf(timeline, day + 1)
                                                .withDayOfMonth(1))
                                : (last - day) % (1 + last / MOST_PERIODS) == 0))
                .toArray();
        Table table = new Table(timeline.isDated() ? "At the end of each recent month" : "Along the rows")
                .text(timeline.isDated() ? "Date" : "Row")
                .numbers("Charge", "Change", "The book's total");
        for (int at = Math.max(0, ends.length - MOST_PERIODS); at < ends.length; at++) {
            int day = ends[at];
            table.row(
                    Table.Role.ITEM,
                    timeline.label(day),
                    money.of(charge[day]),
                    at == 0 ? "" : money.of(charge[day] - charge[ends[at - 1]]),
                    money.of(daily.total(day)));
        }
        table.note(
                daily.model().isPresent()
                        ? "These are what today's rule would have charged, and may differ from what was billed. Each was set at the close before its date."
                        : "Each charge was set before its date.");
        return List.of(table);
    }

    @Override
    public List<Chart> charts() {
        IntToDoubleFunction loss = day -> -member.sum(column -> daily.pnl().value(day, column));
        int[] days = Thinning.days(daily.days(), List.of(day -> charge[day], loss));
        return List.of(Chart.overDays(
                        "The charge and the own loss of " + Printable.line(member.name()), "Amount", timeline, days)
                .series(
                        "Own loss",
                        Chart.Style.FAINT,
                        Arrays.stream(days).mapToDouble(loss).toArray())
                .series(
                        "Charge",
                        Chart.Style.STRONG,
                        Arrays.stream(days).mapToDouble(day -> charge[day]).toArray())
                .wide()
                .caption(
                        "A fair charge covers the mean own loss on the book's worst days, and not on the member's own worst days."
                                + Thinning.caption(days, daily.days())));
    }
}
