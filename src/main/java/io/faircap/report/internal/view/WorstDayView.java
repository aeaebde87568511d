package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.internal.capital.WorstDay;
import io.faircap.backtest.internal.verdict.Outliers;
import io.faircap.internal.Lazily;
import io.faircap.portfolio.Timeline;
import io.faircap.portfolio.internal.book.Instants;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** The largest loss of a backtest, beside its day's capital. */
final class WorstDayView implements TestView {
    /** Times the capital. */
    private static final double LARGE_LOSS = 2;

    private final Backtest backtest;
    private final Timeline timeline;
    private final Supplier<Optional<WorstDay>> worst;

    WorstDayView(Backtest backtest) {
        this.backtest = backtest;
        this.timeline = backtest.daily().pnl().timeline();
        this.worst = Lazily.value(() -> WorstDay.of(INSIDE.run(backtest)));
    }

    @Override
    public void addVerdicts(Fields.Builder fields) {
        fields.put(
                "worstDay",
                worst.get()
                        .map(day -> new Fields.Builder()
                                .put("day", Instants.dateOrNumber(timeline, day.day()))
                                .put("loss", day.loss())
                                .put("multiple", day.multiple())
                                .put("name", day.name())
                                .build())
                        .orElse(null));
    }

    @Override
    public Optional<Section.Finding> headline() {
        return worst.get()
                .map(day -> new Section.Finding(
                        "Worst day: " + describe(day), Outliers.isLarge(day) ? Section.Tone.BAD : Section.Tone.PLAIN));
    }

    @Override
    public List<Alert> alerts() {
        WorstDay latest = WorstDay.on(INSIDE.run(backtest), timeline.size() - 1);
        return latest.multiple() > LARGE_LOSS
                ? List.of(Alert.of(
                        "large-loss",
                        latest.name(),
                        timeline.label(latest.day()),
                        "The latest day had a large loss: " + describe(latest)))
                : List.of();
    }

    private String describe(WorstDay day) {
        return timeline.label(day.day()) + " lost "
                + BacktestView.money(backtest).of(day.loss())
                + (Double.isNaN(day.multiple())
                        ? ", without positive capital"
                        : ", "
                                + Digits.suiting(2, DoubleStream.of(day.multiple()))
                                        .of(day.multiple()) + " times its capital")
                + (backtest.constituents().size() == 1 ? "." : "; " + day.name() + " lost most.");
    }

    /** In money, the day that adds most to G need not be the one that was worst for its capital. */
    @Override
    public List<Section.Finding> findings() {
        return INSIDE.dominantDay(backtest).stream()
                .mapToObj(day -> new Section.Finding(
                        "One day is more than half of G: " + describe(WorstDay.on(INSIDE.run(backtest), day)),
                        Section.Tone.PLAIN))
                .toList();
    }
}
