package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Monitor;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The monitor within a backtest. */
final class MonitorView implements TestView {

    private static final double LOG_TEN = Math.log(10);

    private final Backtest backtest;
    private final Timeline timeline;

    MonitorView(Backtest backtest) {
        this.backtest = backtest;
        this.timeline = backtest.daily().pnl().timeline();
    }

    @Override
    public void addDetails(Fields.Builder fields) {
        fields.put(
                "monitor",
                backtest.monitor()
                        .map(monitor -> new Fields.Builder()
                                .put("peak", monitor.peak())
                                .put(
                                        "alarm",
                                        monitor.alarm().isPresent()
                                                ? Instants.dateOrNumber(
                                                        timeline,
                                                        monitor.alarm().getAsInt())
                                                : null)
                                .build())
                        .orElse(null));
    }

    @Override
    public void addDaily(Fields.Builder daily) {
        daily.put(
                "logEvidence",
                backtest.monitor()
                        .map(monitor -> Lazily.list(timeline.size(), monitor::logEvidence))
                        .orElse(List.of()));
    }

    /** Empty under a value-at-risk of another level, whose own line says that there is no monitor. */
    @Override
    public Optional<Section.Finding> headline() {
        if (backtest.monitor().isEmpty()) {
            return INSIDE.run(backtest).hasValueAtRisk() && INSIDE.run(backtest).quantileLevel() < 1
                    ? Optional.empty()
                    : Optional.of(new Section.Finding("Monitor: none, without a value-at-risk.", Section.Tone.PLAIN));
        }
        OptionalInt alarm = backtest.monitor().get().alarm();
        return Optional.of(
                alarm.isPresent()
                        ? new Section.Finding(
                                "Monitor: alarm on " + timeline.label(alarm.getAsInt()) + ".", Section.Tone.BAD)
                        : new Section.Finding("Monitor: no alarm.", Section.Tone.PLAIN));
    }

    @Override
    public List<Section.Finding> findings() {
        return backtest.monitor().map(this::finding).stream().toList();
    }

    @Override
    public List<Alert> alerts() {
        return backtest.monitor().stream()
                .flatMap(monitor -> monitor.alarm().stream().boxed())
                .map(day -> Alert.of(
                        "alarm",
                        null,
                        "",
                        "The monitor raised its alarm on " + timeline.label(day) + ": the capital has been too low."))
                .toList();
    }

    @Override
    public List<Chart> charts() {
        return backtest.monitor().map(this::chart).stream().toList();
    }

    private Section.Finding finding(Monitor monitor) {
        OptionalInt alarm = monitor.alarm();
        String threshold = Phrases.plain(Monitor.THRESHOLD);
        String text = alarm.isPresent()
                ? "alarm on " + timeline.label(alarm.getAsInt())
                        + ", when the evidence of too little capital first reached " + threshold
                        + ". A right model has at most a 5% chance of that, however long it is watched."
                : "no alarm. The evidence of too little capital peaked at "
                        + new Digits(1).of(Math.floor(10 * monitor.peak()) / 10) + ", and an alarm needs " + threshold
                        + ".";
        if (monitor.flatDays() > 0) {
            text += " On " + Phrases.count(monitor.flatDays(), "day")
                    + " the capital was not above the value-at-risk, so any loss beyond that counted against it.";
        }
        return new Section.Finding("Monitor: " + text, alarm.isPresent() ? Section.Tone.BAD : Section.Tone.PLAIN);
    }

    private Chart chart(Monitor monitor) {
        OptionalInt alarm = monitor.alarm();
        int[] days = IntStream.concat(
                        Arrays.stream(Thinning.days(timeline.size(), List.of(monitor::logEvidence))), alarm.stream())
                .distinct()
                .sorted()
                .toArray();
        Chart chart = Chart.overDays("Evidence of too little capital", "Evidence, as a power of 10", timeline, days)
                .series(
                        "Evidence",
                        Chart.Style.STRONG,
                        Arrays.stream(days)
                                .mapToDouble(day -> monitor.logEvidence(day) / LOG_TEN)
                                .toArray());
        alarm.ifPresent(first -> chart.series(
                "Alarm",
                Chart.Style.ALERT,
                Arrays.stream(days)
                        .mapToDouble(day -> day == first ? monitor.logEvidence(day) / LOG_TEN : Double.NaN)
                        .toArray()));
        return chart.threshold("Alarm at " + Phrases.plain(Monitor.THRESHOLD), Math.log10(Monitor.THRESHOLD))
                .wide()
                .caption(
                        "It climbs while losses beyond the value-at-risk are larger or more frequent than the capital allows for, and lies flat while the last 250 days give no reason to doubt it.");
    }
}
