package io.faircap.report.internal.view;

import io.faircap.backtest.Backtest;
import io.faircap.backtest.ClassicTests;
import io.faircap.backtest.internal.capital.TestedRun;
import io.faircap.backtest.internal.classic.Exceedances;
import io.faircap.internal.Phrases;
import io.faircap.internal.Significance;
import io.faircap.report.internal.Digits;
import io.faircap.report.internal.Fields;
import io.faircap.report.internal.Section;
import io.faircap.report.internal.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The classic tests within a backtest. */
final class ClassicView implements TestView {
    /** With fewer exceedances expected, the χ² law behind the Nolde-Ziegel p-value is a poor guide. */
    private static final int LONG_RUN = 50;

    private final Backtest backtest;
    private final TestedRun run;

    ClassicView(Backtest backtest) {
        this.backtest = backtest;
        this.run = INSIDE.run(backtest);
    }

    @Override
    public void addDetails(Fields.Builder fields) {
        fields.put("classic", backtest.classic().map(this::fields).orElse(null));
    }

    @Override
    public Optional<Section.Finding> headline() {
        return backtest.classic().flatMap(this::headline);
    }

    @Override
    public List<Section.Finding> findings() {
        return backtest.classic().flatMap(this::allPassed).stream().toList();
    }

    @Override
    public List<Table> tables() {
        return backtest.classic().filter(tests -> allPassed(tests).isEmpty()).map(this::table).stream()
                .toList();
    }

    private int droppedInLastYear() {
        return run.droppedAfter(Math.max(0, run.days() - Exceedances.YEAR));
    }

    private Fields fields(ClassicTests tests) {
        return new Fields.Builder()
                .put("alpha", tests.alpha())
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
                .put("daysDropped", run.droppedAfter(0))
                .put(
                        "lastYear",
                        tests.lastYear()
                                .map(year -> new Fields.Builder()
                                        .put("exceedances", year.exceedances())
                                        .put("zone", Phrases.word(year.zone()))
                                        .put("daysDropped", droppedInLastYear())
                                        .build())
                                .orElse(null))
                .build();
    }

    private static Fields.Builder fields(ClassicTests.Statistic statistic) {
        return new Fields.Builder().put("statistic", statistic.value()).put("pValue", statistic.pValue());
    }

    /** Basel's light, which counts the last 250 days. It only joins the verdicts where it has a level of its own, or is not green. */
    private Optional<Section.Finding> headline(ClassicTests tests) {
        ClassicTests.LastYear year =
                tests.lastYear().orElse(new ClassicTests.LastYear(tests.exceedances(), tests.zone()));
        boolean green = year.zone() == ClassicTests.Zone.GREEN;
        return hasOneLevel(tests) && green
                ? Optional.empty()
                : Optional.of(new Section.Finding(
                        "Value-at-risk at " + Phrases.plain(tests.alpha()) + ": " + Phrases.word(year.zone())
                                + ", with " + Phrases.count(year.exceedances(), "exceedance")
                                + (tests.lastYear().isPresent() ? " in the last " + Exceedances.YEAR + " days." : ".")
                                + (hasOneLevel(tests)
                                        ? ""
                                        : " Z2, Nolde-Ziegel and the monitor are left out, since they need it at the capital's alpha."),
                        green ? Section.Tone.PLAIN : Section.Tone.BAD));
    }

    private String dropped(ClassicTests tests) {
        int days = run.droppedAfter(0);
        return days == 0
                ? ""
                : " Dropped for a missing figure: " + Phrases.count(days, "day")
                        + (tests.lastYear().isPresent()
                                ? ", " + Phrases.grouped(droppedInLastYear()) + " of them among the last "
                                        + Exceedances.YEAR
                                : "")
                        + ". Basel counts such days as exceedances, and these tests do not.";
    }

    private static boolean hasOneLevel(ClassicTests tests) {
        return !Double.isNaN(tests.z2Critical());
    }

    /** The line that stands for the table, where that has nothing to object to. */
    private Optional<Section.Finding> allPassed(ClassicTests tests) {
        boolean passed = tests.zone() == ClassicTests.Zone.GREEN
                && tests.lastYear().stream().allMatch(year -> year.zone() == ClassicTests.Zone.GREEN)
                && Stream.of(tests.kupiec(), tests.christoffersen(), tests.z2(), tests.noldeZiegel())
                        .limit(hasOneLevel(tests) ? 4 : 2)
                        .allMatch(test -> test.pValue() >= Significance.LEVEL);
        return passed
                ? Optional.of(new Section.Finding(
                        "Classic tests: all pass, with "
                                + Phrases.count(tests.exceedances(), "value-at-risk exceedance") + " against "
                                + new Digits(1).of(tests.expected()) + " expected (green)." + dropped(tests),
                        Section.Tone.PLAIN))
                : Optional.empty();
    }

    private Table table(ClassicTests tests) {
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
                cell(tests.zone()),
                new Digits(1).of(tests.expected()) + " expected; yellow from " + Phrases.grouped(tests.yellowFrom())
                        + ", red from " + Phrases.grouped(tests.redFrom()));
        tests.lastYear()
                .ifPresent(year -> table.row(
                        Table.Role.ITEM,
                        "In the last " + Exceedances.YEAR + " days",
                        Phrases.grouped(year.exceedances()),
                        "",
                        cell(year.zone()),
                        "as Basel counts"));
        if (!dropped(tests).isEmpty()) {
            table.note(dropped(tests).strip());
        }
        row(table, "Kupiec", tests.kupiec(), "their number");
        row(table, "Christoffersen", tests.christoffersen(), "their number and clustering");
        if (!hasOneLevel(tests)) {
            return table;
        }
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

    private static Table.Cell cell(ClassicTests.Zone zone) {
        return Table.Cell.of(
                Phrases.word(zone), zone == ClassicTests.Zone.GREEN ? Section.Tone.GOOD : Section.Tone.BAD);
    }

    private static void row(Table table, String name, ClassicTests.Statistic statistic, String about) {
        double p = statistic.pValue();
        Table.Cell outcome = p < Significance.LEVEL
                ? Table.Cell.of("rejected", Section.Tone.BAD)
                : Table.Cell.of(Double.isNaN(p) ? "-" : "passed", Section.Tone.PLAIN);
        table.row(Table.Role.ITEM, name, Digits.LEVEL.of(statistic.value()), Digits.pValue(p), outcome, about);
    }
}
