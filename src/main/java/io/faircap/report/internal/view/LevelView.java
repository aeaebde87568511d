package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Verdict;
import io.faircap.internal.Lazily;
import io.faircap.internal.Phrases;
import io.faircap.measure.internal.Tail;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The test of the total's level within a backtest. */
final class LevelView implements TestView {
    private final Backtest backtest;
    private final Verdict verdict;
    private final boolean tooWeak;
    private final Supplier<Optional<Backtest.Relative>> relative;

    LevelView(Backtest backtest) {
        this.backtest = backtest;
        this.verdict = backtest.verdict();
        this.tooWeak = verdict == Verdict.ADEQUATE && VerdictText.isTooWeak(backtest.detectable());
        this.relative = Lazily.value(backtest::relative);
    }

    @Override
    public void addVerdicts(Fields.Builder fields) {
        Common.withDeviation(fields, backtest.deviation())
                .put("upsilon", backtest.upsilon())
                .put(
                        "noCrossing",
                        backtest.neverAcceptable()
                                && backtest.daily().measure().alpha().isPresent())
                .put("verdict", Phrases.word(verdict))
                .put("detectable", backtest.detectable());
    }

    @Override
    public void addDetails(Fields.Builder fields) {
        fields.put(
                "relative",
                relative.get()
                        .map(level -> new Fields.Builder()
                                .put("verdict", Phrases.word(level.verdict()))
                                .put("upsilon", level.upsilon())
                                .put("pValue", level.pValue())
                                .build())
                        .orElse(null));
    }

    /** A reader who stops here must not miss that the other unit gives another verdict. */
    @Override
    public Optional<Section.Finding> headline() {
        Optional<Verdict> other = relative.get()
                .map(Backtest.Relative::verdict)
                .filter(inUnits -> inUnits != verdict && inUnits != Verdict.TOO_FEW_DAYS);
        String text = verdict == Verdict.TOO_FEW_DAYS
                ? noVerdict()
                : words() + " (" + Digits.pStatement(backtest.deviation().pValue()) + ")";
        return Optional.of(said(
                text
                        + other.map(inUnits -> ", but " + Common.spaced(inUnits) + " in units of capital")
                                .orElse("") + ".",
                tooWeak || other.isPresent()));
    }

    private String words() {
        return tooWeak ? "the run is too weak to tell" : Common.spaced(verdict);
    }

    private String noVerdict() {
        return INSIDE.run(backtest).isBlank()
                ? "not judged, since all P&L and capital are zero"
                : "too few " + Common.noun(backtest) + "s to judge";
    }

    private Section.Finding said(String text, boolean doubtful) {
        return new Section.Finding("Level: " + text, VerdictText.tone(verdict, doubtful));
    }

    @Override
    public List<Section.Finding> findings() {
        if (INSIDE.run(backtest).isBlank()) {
            return List.of();
        }
        Digits digits = BacktestView.deviations(backtest);
        Digits levels =
                Common.levels(backtest.daily().measure(), backtest.daily().days());
        Estimate total = backtest.deviation();
        OptionalDouble alpha = backtest.daily().measure().alpha();
        String outcome = (alpha.isPresent()
                        ? "On the " + Phrases.count(backtest.tailDays(), "worst " + Common.noun(backtest))
                        : "On the worst " + Common.noun(backtest) + "s")
                + " the total capital " + (total.value() > 0 ? "fell short of" : "exceeded") + " the loss by "
                + digits.of(Math.abs(total.value())) + (digits.inPercent() ? " of the day's total capital" : "")
                + " on average";
        String text = verdict == Verdict.TOO_FEW_DAYS
                ? noVerdict() + ". The tail holds " + backtest.tailDays() + ", and a verdict needs " + Tail.THIN + "."
                : words() + ". " + outcome + (verdict.rejects() || tooWeak ? "" : ", which chance can explain") + " ("
                        + Digits.pStatement(total.pValue()) + ").";
        if (alpha.isPresent()) {
            text += backtest.neverAcceptable()
                    ? " It was not enough at any alpha (Upsilon = 1: no crossing)."
                    : " It was just enough at an alpha of Upsilon = " + levels.of(backtest.upsilon()) + ", against the "
                            + Phrases.plain(alpha.getAsDouble()) + " intended.";
        }
        if (verdict == Verdict.ADEQUATE) {
            text += VerdictText.worth(backtest.detectable());
        }
        return Stream.concat(
                        Stream.of(said(text, tooWeak)),
                        relative.get().map(level -> inUnitsOfCapital(level, levels)).stream())
                .toList();
    }

    private Section.Finding inUnitsOfCapital(Backtest.Relative level, Digits levels) {
        String figures = level.verdict() == Verdict.TOO_FEW_DAYS
                ? ""
                : " (" + Digits.pStatement(level.pValue())
                        + (Double.isNaN(level.upsilon()) ? "" : ", Upsilon = " + levels.of(level.upsilon())) + ")";
        return new Section.Finding(
                "In units of capital: " + Common.spaced(level.verdict()) + figures
                        + ". The capital varies more than twofold, so in money the days with the most of it count most; scale: 'capital' weighs all alike.",
                VerdictText.tone(level.verdict(), tooWeak));
    }

    @Override
    public List<Alert> alerts() {
        double pValue = backtest.deviation().pValue();
        return verdict.rejects()
                ? List.of(Alert.rejection(
                        Phrases.word(verdict),
                        null,
                        "The total capital is " + words() + ", by "
                                + BacktestView.deviations(backtest)
                                        .of(Math.abs(backtest.deviation().value())) + " on the worst days ("
                                + Digits.pStatement(pValue) + ").",
                        pValue))
                : List.of();
    }

    @Override
    public List<TableCell> cells() {
        return List.of(
                new TableCell(
                        "Level",
                        false,
                        Table.Cell.of(
                                tooWeak ? "too weak" : Common.spaced(verdict), VerdictText.tone(verdict, tooWeak)),
                        ""),
                new TableCell(
                        "Detectable",
                        true,
                        Table.Cell.of(
                                verdict == Verdict.ADEQUATE ? VerdictText.share(backtest.detectable()) : "",
                                Section.Tone.PLAIN),
                        "Detectable, beside a pass, is the shortfall that would have been found four times in five, as a share of the mean total capital."));
    }
}
