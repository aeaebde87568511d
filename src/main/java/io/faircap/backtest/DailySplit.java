package io.faircap.backtest;

import io.faircap.Execution;
import io.faircap.backtest.internal.byday.DailySplitJudge;
import io.faircap.backtest.internal.byday.SplitEvidence;
import io.faircap.internal.Significance;
import io.faircap.measure.internal.Tail;
import java.util.Optional;

/**
 * Whether the losses of the worst days side with a challenger, which splits the capital by the recent past, and against the
 * model's split of that day. A pass is against this challenger only.
 *
 * @param verdict undefined for one constituent, for ES(1), and where the capital is never positive
 * @param pValue one-sided; NaN without a verdict
 * @param misplaced the share of the capital that belongs to another constituent on an average judged day, which hedges can take above 1; NaN without a verdict
 * @param days those judged: the loss exceeded the value-at-risk, or where there is none, 0.8 of the capital
 * @param leftOut the days with such a loss that have too little capital to take shares of, or too short a past
 * @param undercharged whose share was furthest below the challenger's on the last day; empty unless the verdict is unfair
 * @param overcharged whose was furthest above it
 */
public record DailySplit(
        SplitVerdict verdict,
        double pValue,
        double misplaced,
        int days,
        int leftOut,
        Optional<String> undercharged,
        Optional<String> overcharged) {

    /** Once the judge has seen every column. */
    static DailySplit of(DailySplitJudge judge, Execution execution) {
        SplitEvidence evidence = judge.evidence(execution);
        int judged = evidence.days();
        int leftOut = judge.exceeding() - judged;
        if (judged < Tail.THIN) {
            SplitVerdict none = judge.isDefined() ? SplitVerdict.TOO_FEW_DAYS : SplitVerdict.UNDEFINED;
            return new DailySplit(none, Double.NaN, Double.NaN, judged, leftOut, Optional.empty(), Optional.empty());
        }
        double pValue = evidence.pValue();
        boolean unfair = pValue < Significance.LEVEL;
        return new DailySplit(
                unfair ? SplitVerdict.UNFAIR : SplitVerdict.FAIR,
                pValue,
                evidence.misplaced(),
                judged,
                leftOut,
                unfair ? judge.furthest(1) : Optional.empty(),
                unfair ? judge.furthest(-1) : Optional.empty());
    }
}
