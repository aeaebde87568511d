package io.faircap.report.internal.view;

import io.faircap.backtest.Estimate;
import io.faircap.internal.Phrases;
import io.faircap.portfolio.Law;
import io.faircap.report.internal.Chart;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import io.faircap.report.internal.View;
import io.faircap.simulation.Audit;
import io.faircap.simulation.Audit.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The result of {@code audit}. */
public final class AuditView implements View {
    private final Audit audit;

    public AuditView(Audit audit) {
        this.audit = audit;
    }

    @Override
    public Fields result() {
        Fields.Builder fields = Common.head("audit", audit.model())
                .put("window", audit.window())
                .put("trials", audit.trials())
                .put("seed", audit.seed())
                .put("law", audit.law().map(Law::toString).orElse("resampled"));
        return Common.withDeviation(fields, audit.total().deviation())
                .put("adjustedPValue", audit.total().adjustedPValue())
                .put("upsilon", audit.upsilon())
                .put("verdict", Phrases.word(audit.verdict()))
                .put("detectable", audit.detectable())
                .put("constituents", Fields.rows(audit.constituents(), AuditView::fields))
                .put("groups", Fields.rows(audit.groups(), AuditView::fields))
                .put("warnings", warnings())
                .build(audit);
    }

    private static Fields fields(Finding finding) {
        return Common.withDeviation(new Fields.Builder().put("name", finding.name()), finding.deviation())
                .put("adjustedPValue", finding.adjustedPValue())
                .build();
    }

    @Override
    public Section section(int mostRows) {
        Estimate total = audit.total().deviation();
        Shown<Finding> shown = new Shown<>(
                audit.constituents(), mostRows, finding -> finding.deviation().value());
        Shown<Finding> groups = new Shown<>(
                audit.groups(), mostRows, finding -> finding.deviation().value());
        Digits digits = Digits.suiting(
                2, DoubleStream.of(total.standardError() > 0 ? total.standardError() : total.value() / 100));
        Table table = new Table("")
                .text("Constituent")
                .numbers("Deviation G", "Std error", "Adjusted p")
                .text("");
        shown.rows().forEach(finding -> row(table, Table.Role.ITEM, finding, digits));
        groups.rows().forEach(finding -> row(table, Table.Role.GROUP, finding, digits));
        row(table, Table.Role.TOTAL, audit.total(), digits);
        shown.noteOn(table, "constituent");
        groups.noteOn(table, "group");
        return new Section(
                "Fairness audit of " + audit.model(),
                Common.sentence(audit.model().measure()) + ", window " + Phrases.grouped(audit.window()) + ", "
                        + Phrases.count(audit.trials(), "trial")
                        + audit.law().map(law -> " under the law: " + law).orElse(" on resampled rows"),
                List.of(table),
                List.of(new Section.Finding(verdict(), VerdictText.tone(audit.verdict(), false))),
                List.of());
    }

    private static void row(Table table, Table.Role role, Finding finding, Digits digits) {
        String remark =
                !finding.unfair() ? "" : finding.deviation().value() > 0 ? "too little capital" : "too much capital";
        table.row(
                role,
                finding.name(),
                digits.of(finding.deviation().value()),
                digits.of(finding.deviation().standardError()),
                Digits.pValue(finding.adjustedPValue()),
                Table.Cell.of(remark, Section.Tone.BAD));
    }

    private String verdict() {
        List<String> unfair = new ArrayList<>(audit.total().unfair() ? List.of("the total") : List.of());
        audit.constituents().stream().filter(Finding::unfair).forEach(finding -> unfair.add(finding.name()));
        String text = switch (audit.verdict()) {
            case FAIR ->
                "Fair, as far as these trials can tell: no deviation is beyond the sampling error."
                        + VerdictText.worth(audit.detectable());
            case UNFAIR -> "Not fair: the deviation is beyond the sampling error for " + Phrases.list(unfair) + ".";
            case TOO_FEW_DAYS, UNDEFINED -> "There are too few trials to judge.";
        };
        return Double.isNaN(audit.upsilon())
                ? text
                : text + " Upsilon = "
                        + Common.levels(audit.model().measure(), audit.trials()).of(audit.upsilon()) + ".";
    }

    @Override
    public List<Chart> charts() {
        Shown<Finding> shown = new Shown<>(
                audit.constituents(),
                Shown.IN_CHARTS,
                finding -> finding.deviation().value());
        return List.of(Common.deviationChart("Deviation over the trials", shown, Finding::name, Finding::deviation));
    }

    @Override
    public List<String> warnings() {
        return audit.warnings();
    }
}
