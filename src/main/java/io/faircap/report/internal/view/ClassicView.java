package io.faircap.report.internal.view;

import io.faircap.backtest.ClassicTests;
import io.faircap.internal.Phrases;
import io.faircap.internal.Significance;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;

/** The classic tests within a backtest. */
final class ClassicView {
    /** With fewer exceedances expected, the χ² law behind the Nolde-Ziegel p-value is a poor guide. */
    private static final int LONG_RUN = 50;

    private ClassicView() {}

    static Fields fields(ClassicTests tests) {
        return new Fields.Builder()
                .put("exceedances", tests.exceedances())
                .put("expected", tests.expected())
                .put(
                        "trafficLight",
                        new Fields.Builder()
                                .put("zone", Phrases.word(tests.zone()))
                                .put("yellowFrom", tests.yellowFrom())
                                .put("redFrom", tests.redFrom())
                                .build())
                .put("kupiec", fields(tests.kupiec()).build())
                .put("independence", fields(tests.independence()).build())
                .put("christoffersen", fields(tests.christoffersen()).build())
                .put(
                        "z2",
                        fields(tests.z2()).put("critical", tests.z2Critical()).build())
                .put("noldeZiegel", fields(tests.noldeZiegel()).build())
                .build();
    }

    private static Fields.Builder fields(ClassicTests.Statistic statistic) {
        return new Fields.Builder().put("statistic", statistic.value()).put("pValue", statistic.pValue());
    }

    static Table table(ClassicTests tests) {
        Table table = new Table("")
                .text("Classic test of the total")
                .numbers("Statistic", "p")
                .text("At 5%")
                .text("");
        table.row(
                Table.Role.ITEM,
                "Value-at-risk exceedances",
                Phrases.grouped(tests.exceedances()),
                "",
                Table.Cell.of(
                        Phrases.word(tests.zone()),
                        tests.zone() == ClassicTests.Zone.GREEN ? Section.Tone.GOOD : Section.Tone.BAD),
                new Digits(1).of(tests.expected()) + " expected; yellow from " + Phrases.grouped(tests.yellowFrom())
                        + ", red from " + Phrases.grouped(tests.redFrom()));
        row(table, "Kupiec", tests.kupiec(), "their number");
        row(table, "Christoffersen", tests.christoffersen(), "their number and clustering");
        row(
                table,
                "Acerbi-Szekely Z2",
                tests.z2(),
                "their size; critical value " + Digits.LEVEL.of(tests.z2Critical()));
        row(
                table,
                "Nolde-Ziegel",
                tests.noldeZiegel(),
                tests.expected() < LONG_RUN
                        ? "both; too quick to reject in so short a run"
                        : "both value-at-risk and shortfall");
        return table;
    }

    private static void row(Table table, String name, ClassicTests.Statistic statistic, String about) {
        double p = statistic.pValue();
        Table.Cell outcome = p < Significance.LEVEL
                ? Table.Cell.of("rejected", Section.Tone.BAD)
                : Table.Cell.of(Double.isNaN(p) ? "-" : "passed", Section.Tone.PLAIN);
        table.row(Table.Role.ITEM, name, Digits.LEVEL.of(statistic.value()), Digits.pValue(p), outcome, about);
    }
}
