package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Estimate;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.SplitVerdict;
import io.faircap.backtest.Verdict;
import io.faircap.internal.Phrases;
import io.faircap.measure.internal.Tail;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A backtest's findings on the level and the split in plain words. */
final class VerdictText {
    static final String DETECTABLE =
            "Detectable, beside a pass, is the shortfall that would have been found four times in five, as a share of the mean capital.";

    private VerdictText() {}

    static Section.Tone tone(Verdict verdict) {
        return verdict.rejects()
                ? Section.Tone.BAD
                : verdict == Verdict.ADEQUATE ? Section.Tone.GOOD : Section.Tone.PLAIN;
    }

    static Section.Tone tone(SplitVerdict verdict) {
        return verdict == SplitVerdict.UNFAIR
                ? Section.Tone.BAD
                : verdict == SplitVerdict.FAIR ? Section.Tone.GOOD : Section.Tone.PLAIN;
    }

    /** A reader who stops here must not miss that the other unit gives another verdict. */
    static Section.Finding levelHeadline(Backtest backtest, Optional<Backtest.Relative> relative) {
        Verdict verdict = backtest.verdict();
        Optional<Verdict> other = relative.map(Backtest.Relative::verdict)
                .filter(inUnits -> inUnits != verdict && inUnits != Verdict.TOO_FEW_DAYS);
        String text = verdict == Verdict.TOO_FEW_DAYS
                ? "too few days to judge"
                : Common.spaced(verdict) + " ("
                        + Digits.pStatement(backtest.deviation().pValue()) + ")";
        return new Section.Finding(
                "Level: " + text
                        + other.map(inUnits -> ", but " + Common.spaced(inUnits) + " in units of capital")
                                .orElse("")
                        + ".",
                other.isPresent() && !verdict.rejects() ? Section.Tone.PLAIN : tone(verdict));
    }

    static Section.Finding splitHeadline(Backtest backtest) {
        double least = backtest.constituents().stream()
                .mapToDouble(Fairness::adjustedPValue)
                .min()
                .orElseThrow();
        return new Section.Finding("Split: " + words(backtest.split(), least) + ".", tone(backtest.split()));
    }

    static String words(SplitVerdict verdict, double pValue) {
        return switch (verdict) {
            case FAIR -> "no evidence of unfairness (" + Digits.pStatement(pValue) + ")";
            case UNFAIR -> "unfair (" + Digits.pStatement(pValue) + ")";
            case TOO_FEW_DAYS -> "too few days to judge";
            case UNDEFINED -> "not judged";
        };
    }

    static Section.Finding level(Backtest backtest, Digits digits, Digits levels) {
        Estimate total = backtest.deviation();
        OptionalDouble alpha = backtest.daily().measure().alpha();
        String outcome = (alpha.isPresent()
                        ? "On the " + Phrases.count(backtest.tailDays(), "worst " + Common.noun(backtest))
                        : "On the worst " + Common.noun(backtest) + "s")
                + " the total capital " + (total.value() > 0 ? "fell short of" : "exceeded") + " the loss by "
                + digits.of(Math.abs(total.value())) + (digits.inPercent() ? " of the day's capital" : "")
                + " on average";
        String text = switch (backtest.verdict()) {
            case TOO_FEW_DAYS ->
                "too few " + Common.noun(backtest) + "s to judge. The tail holds " + backtest.tailDays()
                        + ", and a verdict needs " + Tail.THIN + ".";
            case ADEQUATE ->
                "adequate. " + outcome + ", which chance can explain (" + Digits.pStatement(total.pValue()) + ").";
            case TOO_LOW, TOO_HIGH ->
                Common.spaced(backtest.verdict()) + ". " + outcome + " (" + Digits.pStatement(total.pValue()) + ").";
        };
        if (alpha.isPresent()) {
            text += backtest.neverAcceptable()
                    ? " It was not enough at any level (Upsilon = 1: no crossing)."
                    : " It was just enough at the level Upsilon = " + levels.of(backtest.upsilon()) + ", against the "
                            + Phrases.plain(alpha.getAsDouble()) + " intended.";
        }
        if (backtest.verdict() == Verdict.ADEQUATE) {
            text += worth(backtest.detectable());
        }
        return new Section.Finding("Level: " + text, tone(backtest.verdict()));
    }

    static Section.Finding relative(Backtest.Relative level, Digits levels) {
        String figures = level.verdict() == Verdict.TOO_FEW_DAYS
                ? ""
                : " (" + Digits.pStatement(level.pValue())
                        + (Double.isNaN(level.upsilon()) ? "" : ", Upsilon = " + levels.of(level.upsilon())) + ")";
        return new Section.Finding(
                "In units of capital: " + Common.spaced(level.verdict()) + figures
                        + ". The capital varies more than twofold, so in money the days with the most of it count most; scale: 'capital' weighs all alike.",
                tone(level.verdict()));
    }

    static Section.Finding split(Backtest backtest) {
        String text = switch (backtest.split()) {
            case FAIR ->
                "no evidence of unfairness. With the level put right, nobody is charged significantly too much or too little."
                        + splitWorth(backtest);
            case UNFAIR ->
                "unfair, even with the level put right." + named(backtest, Verdict.TOO_LOW, "Undercharged")
                        + named(backtest, Verdict.TOO_HIGH, "Overcharged");
            case TOO_FEW_DAYS ->
                "too few days to judge"
                        + (backtest.verdict() == Verdict.TOO_FEW_DAYS
                                ? "."
                                : " at the level at which the total is just enough.");
            case UNDEFINED ->
                backtest.constituents().size() == 1
                        ? "there is none to judge, with only one constituent."
                        : "cannot be judged, since no level puts the total right.";
        };
        return new Section.Finding("Split: " + text, tone(backtest.split()));
    }

    /** What a pass on the level is worth. */
    static String worth(double detectable) {
        return Double.isNaN(detectable)
                ? ""
                : " A shortfall of " + share(detectable)
                        + " of the mean capital would have been found four times in five; a smaller one may well pass.";
    }

    private static String splitWorth(Backtest backtest) {
        if (!Double.isNaN(backtest.splitDetectable())) {
            return " Mischarging any one by " + share(backtest.splitDetectable())
                    + " of the total capital would have been found four times in five.";
        }
        return backtest.meanCapital() > 0
                        && backtest.constituents().stream()
                                .anyMatch(row -> row.split().standardError() > 0)
                ? " That says little: with this tail, even a gross mischarge may well pass."
                : "";
    }

    /** To two digits, which is all that such a figure is good for. */
    private static String share(double share) {
        return Double.isNaN(share)
                ? "-"
                : Digits.suiting(2, DoubleStream.of(100 * share)).of(100 * share) + "%";
    }

    /** For a table, in which only a pass needs it. */
    static String detectable(Backtest backtest) {
        return backtest.verdict() == Verdict.ADEQUATE ? share(backtest.detectable()) : "";
    }

    static Table.Cell cell(Verdict verdict) {
        return Table.Cell.of(Common.spaced(verdict), tone(verdict));
    }

    static Table.Cell cell(SplitVerdict verdict) {
        return Table.Cell.of(verdict == SplitVerdict.UNDEFINED ? "-" : Common.spaced(verdict), tone(verdict));
    }

    private static String named(Backtest backtest, Verdict charge, String label) {
        List<String> names = backtest.constituents().stream()
                .filter(row -> row.charge() == charge)
                .map(Fairness::name)
                .toList();
        return names.isEmpty() ? "" : " " + label + ": " + Phrases.list(names) + ".";
    }
}
