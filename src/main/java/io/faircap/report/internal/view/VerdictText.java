package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.SplitVerdict;
import io.faircap.backtest.Verdict;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.stream.DoubleStream;

/** The words and colours that the tests of a backtest share. */
final class VerdictText {
    /** A run that would miss a fault of this share of the capital has no pass to give. */
    private static final double WEAKEST = 0.5;

    private VerdictText() {}

    static boolean isTooWeak(double detectable) {
        return detectable > WEAKEST;
    }

    static Section.Tone tone(Verdict verdict, boolean tooWeak) {
        return verdict.rejects()
                ? Section.Tone.BAD
                : verdict == Verdict.ADEQUATE && !tooWeak ? Section.Tone.GOOD : Section.Tone.PLAIN;
    }

    static Section.Tone tone(SplitVerdict verdict, boolean tooWeak) {
        return verdict == SplitVerdict.UNFAIR
                ? Section.Tone.BAD
                : verdict == SplitVerdict.FAIR && !tooWeak ? Section.Tone.GOOD : Section.Tone.PLAIN;
    }

    static String words(SplitVerdict verdict, double pValue, boolean tooWeak) {
        return switch (verdict) {
            case FAIR ->
                (tooWeak ? "the run is too weak to tell (" : "no evidence of unfairness (") + Digits.pStatement(pValue)
                        + ")";
            case UNFAIR -> "unfair (" + Digits.pStatement(pValue) + ")";
            case TOO_FEW_DAYS -> "too few days to judge";
            case UNDEFINED -> "not judged";
        };
    }

    static Table.Cell cell(SplitVerdict verdict, boolean tooWeak) {
        String text = verdict == SplitVerdict.FAIR && tooWeak ? "too weak" : Common.spaced(verdict);
        return Table.Cell.of(verdict == SplitVerdict.UNDEFINED ? "-" : text, tone(verdict, tooWeak));
    }

    /** What a pass on the level is worth. */
    static String worth(double detectable) {
        return Double.isNaN(detectable)
                ? ""
                : " A shortfall of " + share(detectable)
                        + " of the mean total capital would have been found four times in five; a smaller one may well pass.";
    }

    /** To two digits, which is all that such a figure is good for. */
    static String share(double share) {
        return Double.isNaN(share)
                ? "-"
                : Digits.suiting(2, DoubleStream.of(100 * share)).of(100 * share) + "%";
    }

    /** "2023-11-17", or "the 3 worst days": those whose losses swamp the rest of the tail. */
    static String outliers(Backtest backtest) {
        int[] days = TestView.INSIDE.outliers(backtest);
        return days.length == 1
                ? backtest.daily().pnl().timeline().label(days[0])
                : "the " + days.length + " worst days";
    }
}
