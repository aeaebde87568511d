package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailySplit;
import io.faircap.backtest.SplitVerdict;
import io.faircap.backtest.internal.byday.DailySplitJudge;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.estimator.Model;
import io.faircap.internal.Phrases;
import io.faircap.measure.internal.Tail;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;
import java.util.Optional;

/** The test of each day's split within a backtest. */
final class DailySplitView implements TestView {
    private final Backtest backtest;
    private final DailySplit split;
    private final boolean tooWeak;

    DailySplitView(Backtest backtest) {
        this.backtest = backtest;
        this.split = backtest.dailySplit();
        this.tooWeak = VerdictText.isTooWeak(backtest.detectable());
    }

    @Override
    public void addVerdicts(Fields.Builder fields) {
        fields.put(
                "dailySplit",
                new Fields.Builder()
                        .put("verdict", Phrases.word(split.verdict()))
                        .put("pValue", split.pValue())
                        .put("misplaced", split.misplaced())
                        .put("days", split.days())
                        .put("leftOut", split.leftOut())
                        .put("undercharged", split.undercharged().orElse(null))
                        .put("overcharged", split.overcharged().orElse(null))
                        .put("challenger", challenger().orElse(null))
                        .build());
    }

    @Override
    public Optional<Section.Finding> headline() {
        return Optional.of(said(VerdictText.words(split.verdict(), split.pValue(), tooWeak)
                + switch (split.verdict()) {
                    case UNFAIR ->
                        split.misplaced() == 0
                                ? "."
                                : ", with about " + Digits.percent(split.misplaced())
                                        + " of the total capital misplaced.";
                    case FAIR -> tooWeak ? "." : ", against one challenger.";
                    case TOO_FEW_DAYS, UNDEFINED -> ".";
                }));
    }

    /** Empty where there is no split at all, which the finding on the split has said. */
    @Override
    public List<Section.Finding> findings() {
        TestedRun run = INSIDE.run(backtest);
        String days = Phrases.count(split.days(), Common.noun(backtest)) + " with a loss beyond "
                + (DailySplitJudge.usesValueAtRisk(run)
                        ? "the value-at-risk"
                        : Phrases.rounded(DailySplitJudge.standIn(run), 3)
                                + " of the capital (in place of a value-at-risk"
                                + (run.hasValueAtRisk() ? " of its alpha)" : ")"));
        String rival = " with "
                + challenger()
                        .map(name -> "the challenger " + name)
                        .orElse(
                                "a challenger that splits by recent covariances, or by the tail where the P&L is not linear")
                + ".";
        String text = switch (split.verdict()) {
            case FAIR ->
                (tooWeak ? "the run is too weak to tell." : "no evidence of unfairness.") + " On the " + days
                        + ", the losses did not clearly side" + rival
                        + (tooWeak ? "" : " This is a pass against that challenger only.")
                        + (backtest.daily().model().filter(BlendUsed::isAsked).isPresent()
                                        && challenger().isEmpty()
                                ? " A blend leans towards it, so judge the blend by its split score."
                                : "");
            case UNFAIR ->
                "unfair. On the " + days + ", the losses sided" + rival + size()
                        + split.undercharged()
                                .map(name -> " Most undercharged lately: " + name + ".")
                                .orElse("")
                        + split.overcharged()
                                .map(name -> " Most overcharged lately: " + name + ".")
                                .orElse("")
                        + (backtest.verdict().rejects()
                                ? " Where P&L is not linear in the total, the wrong level alone can cause this."
                                : "")
                        + (INSIDE.withoutOutliers(backtest)
                                        .filter(rest -> rest.dailySplit().equals(split))
                                        .isPresent()
                                ? " This leaves out " + VerdictText.outliers(backtest)
                                        + ", whose loss swamps the others."
                                : "")
                        + advice();
            case TOO_FEW_DAYS -> "too few days to judge. A verdict needs " + Tail.THIN + ", and it has " + days + ".";
            case UNDEFINED -> "cannot be judged, since that needs an alpha below 1 and positive capital.";
        };
        return backtest.constituents().size() == 1 ? List.of() : List.of(said(text + leftOut()));
    }

    private Optional<String> challenger() {
        return Optional.ofNullable(INSIDE.challenger(backtest).chosen()).map(Model::toString);
    }

    private String advice() {
        Optional<Model> model = backtest.daily().model();
        if (model.filter(BlendUsed::isAutomatic).isPresent()) {
            return "";
        }
        boolean takesBlend = model.stream()
                .flatMap(own -> own.acceptedOptions().stream())
                .anyMatch(option -> option.name().equals("blend"));
        return " For a better split, try " + (takesBlend ? "blend: 'auto'" : "using: 'filtered', df: 5, blend: 'auto'")
                + ", and judge it in compare with rankBy: 'splitScore'.";
    }

    private String size() {
        return split.misplaced() == 0
                ? " How much is misplaced cannot be told."
                : " On average over those days, about " + Digits.percent(split.misplaced())
                        + " of the total capital belonged to another constituent"
                        + (split.misplaced() > 1 ? ": hedged parts can be much larger than their total." : ".");
    }

    private String leftOut() {
        return split.leftOut() == 0
                ? ""
                : " Not judged: " + Phrases.count(split.leftOut(), "more such day")
                        + ", with too short a past, or capital that is tiny beside the recent swings.";
    }

    private Section.Finding said(String text) {
        return new Section.Finding("Split by day: " + text, VerdictText.tone(split.verdict(), tooWeak));
    }

    @Override
    public List<Alert> alerts() {
        return split.verdict() == SplitVerdict.UNFAIR
                ? List.of(Alert.rejection(
                        "unfair-by-day", null, headline().orElseThrow().text(), split.pValue()))
                : List.of();
    }

    @Override
    public List<TableCell> cells() {
        return List.of(
                new TableCell(
                        "By day",
                        false,
                        split.verdict() == SplitVerdict.UNFAIR
                                ? Table.Cell.of(
                                        "unfair"
                                                + (split.misplaced() == 0
                                                        ? ""
                                                        : " " + Digits.percent(split.misplaced())),
                                        Section.Tone.BAD)
                                : VerdictText.cell(split.verdict(), tooWeak),
                        "By day tests each day's split against one challenger, and beside a rejection gives the share of the total capital that is misplaced."));
    }
}
