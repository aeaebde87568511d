package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.Fairness;
import io.faircap.backtest.SplitVerdict;
import io.faircap.backtest.Verdict;
import io.faircap.internal.Phrases;
import io.faircap.report.internal.Alert;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The test of the average split within a backtest, and who pays for whom. */
final class SplitView implements TestView {
    private final Backtest backtest;
    /** The run whose charges decide: this one, or the same without its outliers. */
    private final Backtest deciding;

    private final SplitVerdict verdict;
    private final boolean tooWeak;

    SplitView(Backtest backtest) {
        this.backtest = backtest;
        this.verdict = backtest.split();
        this.deciding = verdict == SplitVerdict.UNFAIR
                        && backtest.constituents().stream()
                                .noneMatch(row -> row.charge().rejects())
                ? INSIDE.withoutOutliers(backtest).orElseThrow()
                : backtest;
        this.tooWeak =
                VerdictText.isTooWeak(backtest.detectable()) || VerdictText.isTooWeak(backtest.splitDetectable());
    }

    @Override
    public void addVerdicts(Fields.Builder fields) {
        fields.put("split", Phrases.word(verdict)).put("splitDetectable", backtest.splitDetectable());
    }

    @Override
    public Optional<Section.Finding> headline() {
        double least = deciding.constituents().stream()
                .mapToDouble(Fairness::adjustedPValue)
                .min()
                .orElseThrow();
        return Optional.of(said(VerdictText.words(verdict, least, tooWeak)
                + (isSwamped() ? ", without " + VerdictText.outliers(backtest) : "") + "."));
    }

    private boolean isSwamped() {
        return !deciding.equals(backtest);
    }

    private Section.Finding said(String text) {
        return new Section.Finding("Split: " + text, VerdictText.tone(verdict, tooWeak));
    }

    @Override
    public List<Section.Finding> findings() {
        return List.of(said(
                switch (verdict) {
                    case FAIR ->
                        (tooWeak ? "the run is too weak to tell." : "no evidence of unfairness.")
                                + " With the level put right, nobody is charged significantly too much or too little."
                                + worth();
                    case UNFAIR ->
                        (isSwamped()
                                        ? "unfair without " + VerdictText.outliers(backtest)
                                                + ", whose loss swamps the tests in the table."
                                        : "unfair, even with the level put right.")
                                + named(Verdict.TOO_LOW, "Undercharged")
                                + named(Verdict.TOO_HIGH, "Overcharged")
                                + whoPays();
                    case TOO_FEW_DAYS -> "too few days to judge.";
                    case UNDEFINED ->
                        backtest.constituents().size() == 1
                                ? "there is none to judge, with only one constituent."
                                : "cannot be judged, since the capital does not exceed even the mean loss.";
                }));
    }

    private String worth() {
        return Double.isNaN(backtest.splitDetectable())
                ? ""
                : " Mischarging any one by " + VerdictText.share(backtest.splitDetectable())
                        + " of the total capital would have been found four times in five.";
    }

    private List<Fairness> charged(Verdict charge) {
        return deciding.constituents().stream()
                .filter(row -> row.charge() == charge)
                .toList();
    }

    private String named(Verdict charge, String label) {
        List<String> names = charged(charge).stream().map(Fairness::name).toList();
        return names.isEmpty() ? "" : " " + label + ": " + Phrases.list(names) + ".";
    }

    /** Only those whose charge is rejected are named. */
    private String whoPays() {
        List<Fairness> payers = charged(Verdict.TOO_HIGH);
        List<Fairness> paidFor = charged(Verdict.TOO_LOW);
        double moved = Math.max(sum(payers), sum(paidFor));
        return " On an average day, " + withAmounts(payers, moved)
                + (payers.size() == 1 && isMost(payers, moved) ? " pays" : " pay") + " for "
                + withAmounts(paidFor, moved)
                + (deciding.meanCapital() > 0
                        ? ": " + VerdictText.share(moved / deciding.meanCapital()) + " of the total capital."
                        : ".");
    }

    private double size(Fairness row) {
        return Math.abs(deciding.mischarge(row).value());
    }

    private double sum(List<Fairness> rows) {
        return rows.stream().mapToDouble(this::size).sum();
    }

    private boolean isMost(List<Fairness> rows, double moved) {
        return sum(rows) > 0.9 * moved;
    }

    private String withAmounts(List<Fairness> rows, double moved) {
        Digits money = BacktestView.money(deciding);
        Stream<String> named = rows.stream()
                .sorted(Comparator.comparingDouble(this::size).reversed())
                .map(row -> row.name() + " (" + money.of(size(row))
                        + (row.charge() == Verdict.TOO_LOW ? " too little)" : " too much)"));
        return Phrases.list(Stream.concat(
                        named,
                        isMost(rows, moved) ? Stream.empty() : Stream.of(rows.isEmpty() ? "the others" : "others"))
                .toList());
    }

    @Override
    public List<Alert> alerts() {
        Digits money = BacktestView.money(deciding);
        return deciding.constituents().stream()
                .filter(row -> row.charge().rejects())
                .map(row -> Alert.rejection(
                        Common.charge(row),
                        row.name(),
                        row.name() + " is " + Common.charge(row) + ", by " + money.of(size(row))
                                + " on an average day (" + Digits.pStatement(row.adjustedPValue()) + ")"
                                + (isSwamped() ? ", without " + VerdictText.outliers(backtest) + "." : "."),
                        row.adjustedPValue()))
                .toList();
    }

    @Override
    public List<TableCell> cells() {
        return List.of(new TableCell("Split", false, VerdictText.cell(verdict, tooWeak), ""));
    }
}
