package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.DailySplit;
import io.faircap.backtest.SplitVerdict;
import io.faircap.internal.Phrases;
import io.faircap.measure.internal.Tail;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.Optional;

/** The test of each day's split within a backtest. */
final class DailySplitView {
    static final String COLUMN = "By day";
    static final String NOTE =
            "By day tests each day's split against one challenger, and beside a rejection gives the share of the capital that is misplaced.";

    private DailySplitView() {}

    static Fields fields(DailySplit split) {
        return new Fields.Builder()
                .put("verdict", Phrases.word(split.verdict()))
                .put("pValue", split.pValue())
                .put("misplaced", split.misplaced())
                .put("days", split.days())
                .build();
    }

    static Section.Finding headline(DailySplit split) {
        return said(
                split,
                VerdictText.words(split.verdict(), split.pValue())
                        + switch (split.verdict()) {
                            case UNFAIR ->
                                split.misplaced() == 0
                                        ? "."
                                        : ", with about " + Digits.percent(split.misplaced())
                                                + " of the capital misplaced.";
                            case FAIR -> ", against one challenger.";
                            case TOO_FEW_DAYS, UNDEFINED -> ".";
                        });
    }

    /** Empty where there is no split at all, which the finding on the split has said. */
    static Optional<Section.Finding> finding(Backtest backtest) {
        DailySplit split = backtest.dailySplit();
        String days = Phrases.count(split.days(), Common.noun(backtest)) + " with a loss beyond "
                + (backtest.monitor().isPresent()
                        ? "the value-at-risk"
                        : "0.8 of the capital (in place of a value-at-risk"
                                + (backtest.classic().isPresent() ? " of its level)" : ")"));
        String rival = " with a challenger that splits by recent covariances.";
        String text = switch (split.verdict()) {
            case FAIR ->
                "no evidence of unfairness. On the " + days + ", the losses did not clearly side" + rival
                        + " This is a pass against that challenger only.";
            case UNFAIR ->
                "unfair. On the " + days + ", the losses sided" + rival + size(split)
                        + split.undercharged()
                                .map(name -> " Most undercharged lately: " + name + ".")
                                .orElse("")
                        + split.overcharged()
                                .map(name -> " Most overcharged lately: " + name + ".")
                                .orElse("")
                        + (backtest.verdict().rejects()
                                ? " Where P&L is not linear in the total, the wrong level alone can cause this."
                                : "");
            case TOO_FEW_DAYS -> "too few days to judge. A verdict needs " + Tail.THIN + ", and it has " + days + ".";
            case UNDEFINED -> "cannot be judged, since that needs a level below 1 and positive capital.";
        };
        return backtest.constituents().size() == 1 ? Optional.empty() : Optional.of(said(split, text + leftOut(split)));
    }

    private static String size(DailySplit split) {
        return split.misplaced() == 0
                ? " How much is misplaced cannot be told."
                : " On average over those days, about " + Digits.percent(split.misplaced())
                        + " of the capital belonged to another constituent"
                        + (split.misplaced() > 1 ? ": hedged parts can be much larger than their total." : ".");
    }

    private static String leftOut(DailySplit split) {
        return split.leftOut() == 0
                ? ""
                : " Not judged: " + Phrases.count(split.leftOut(), "more such day")
                        + ", with hardly any capital or too short a past.";
    }

    private static Section.Finding said(DailySplit split, String text) {
        return new Section.Finding("Split by day: " + text, VerdictText.tone(split.verdict()));
    }

    static Table.Cell cell(DailySplit split) {
        return split.verdict() == SplitVerdict.UNFAIR
                ? Table.Cell.of(
                        "unfair" + (split.misplaced() == 0 ? "" : " " + Digits.percent(split.misplaced())),
                        Section.Tone.BAD)
                : VerdictText.cell(split.verdict());
    }
}
