package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions.Layout;
import io.faircap.input.internal.source.ReadOptions.Missing;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ColumnRolesTest extends WithFiles {
    private static final String TRADES =
            "Scenario,Desk,Trade,Basis,PnL / 2,FX,T1,Clean,3 / 1,FX,T1,Clean,1.5 / 1,FX,T2,Clean,10 / 1,Rates,T3,Clean,-2 / 1,FX,T1,Dirty,100";

    private Request desks(String text) {
        return csv(text).index("Scenario").by("Desk").value("PnL");
    }

    @Test
    void sumsTheLinesThatAreKept() {
        assertThat(desks(TRADES).where("Basis", "clean").sum().load().quietTable())
                .isEqualTo("FX,Rates; 11.5 -2; 3 0");
        assertThat(desks(TRADES).where("Basis", "Clean").sum().load("Rates").quietTable())
                .isEqualTo("Rates; -2; 0");
        assertThat(desks(TRADES).sum().load().warning()).contains("'Basis' is 'Clean' and 'Dirty'", "where:");
        assertThat(csv("Date,Scenario,A / 2024-01-02,1,1.5 / 2024-01-02,2,3")
                        .sum()
                        .load()
                        .warning())
                .contains("'Scenario' is '1' and '2'");
        assertThat(desks(TRADES).refusal()).contains("line 4", "second value", "where: [Basis: 'Clean'], sum: true");
    }

    @Test
    void aValueThatKeepsNothingIsAnError() {
        assertThat(desks(TRADES).where("Basis", "Clean", "Drity").sum().refusal())
                .contains("Did you mean 'Dirty'?", "holds 'Clean' and 'Dirty'");
        assertThat(desks(TRADES)
                        .where("Basis", "Dirty")
                        .where("Desk", "FX", "Rates")
                        .refusal())
                .contains("[Desk: 'Rates']", "the rest of where:");
        assertThat(desks(TRADES).where("Bassis", "Clean").refusal()).contains("Did you mean 'Basis'?");
    }

    @Test
    void whereComparesNumbersAndDatesAsSuch() {
        String text =
                "AsOf,Scenario,Type,A / 15/01/2024,1,1.0,1.5 / 15/01/2024,2,1,-2 / 15/01/2024,2,2,7 / 16/01/2024,1,1,9";
        assertThat(csv(text).where("AsOf", "2024-01-15").where("Type", 1).load().quietTable())
                .isEqualTo("A; 1.5; -2");
    }

    @Test
    void aLineWhoseCellsSlippedIsNotFilteredAway() {
        assertThat(desks(TRADES + " / 2,Rates,T,3,Clean,5")
                        .where("Basis", "Clean")
                        .sum()
                        .refusal())
                .contains("line 7", "stray separator");
    }

    @Test
    void aMissingAmountInASumIsThatLinesAlone() {
        String text = "Desk,Scenario,PnL / FX,1, / FX,1,2.5 / FX,2,4 / FX,2,NA / FX,3,1";
        assertThat(desks(text).sum().refusal()).contains("line 2", "no value");
        assertThat(desks(text).sum().missing(Missing.ZERO).load().table()).isEqualTo("FX; 2.5; 4; 1");
        assertThat(desks(text).sum().missing(Missing.DROP).load().table()).isEqualTo("FX; 1");
        assertThat(desks(text + " / FX,3,oops").sum().missing(Missing.ZERO).refusal())
                .contains("line 7", "'oops'");
    }

    @Test
    void severalColumnsIdentifyARow() {
        assertThat(csv("Period,Sample,Loss / 1,1,1.5 / 1,2,-2 / 2,1,3 / 1,1,10")
                        .index("Period", "Sample")
                        .value("Loss")
                        .sum()
                        .rows(4)
                        .load()
                        .quietTable())
                .isEqualTo("Loss; 11.5; -2; 3; 0");
        assertThat(csv("Date,Time,A / 2024-01-02,09:00,1.5 / 2024-01-02,10:00,-2")
                        .index("Date", "Time")
                        .load()
                        .quietTable())
                .isEqualTo("A; 2024-01-02T09:00 1.5; 2024-01-02T10:00 -2");
        assertThat(csv("Shift,A / -100,1.5 / 50,-2").index("Shift").load().quietTable())
                .isEqualTo("A; 1.5; -2");
        assertThat(csv("From,To,A / 2024-01-02,2024-01-16,1.5")
                        .index("To")
                        .load()
                        .quietTable())
                .isEqualTo("A; 2024-01-16 1.5");
    }

    @Test
    void rowsAddsTheScenariosThatAreLeftOut() {
        assertThat(csv("id,A / 4,1.5 / 2,-2").rows(5).load().quietTable()).isEqualTo("A; 0; -2; 0; 1.5; 0");
        assertThat(csv("id,A / 0,1.5 / 2,-2").rows(3).load().quietTable()).isEqualTo("A; 1.5; 0; -2");
        assertThat(csv("Year,A / 2001,1.5 / 2004,-2").rows(5).load().quietTable())
                .isEqualTo("A; 1.5; 0; 0; -2; 0");
        assertThat(csv("A / 1.5 / -2").rows(3).load().quietTable()).isEqualTo("A; 1.5; -2; 0");
        assertThat(csv("id,A / 4,1.5 / 2,-2").load().warning()).contains("gaps", "rows:");
        assertThat(csv("Year,A / 2001,1.5 / 2004,-2").load().warning()).contains("gaps", "rows:");
        assertThat(csv("id,A / 1,1.5 / 9,-2").rows(5).refusal()).contains("1 to 9", "rows: 5");
        assertThat(csv("id,A / 1,1.5 / 2,-2").rows(1).refusal()).contains("2 scenarios");
        assertThat(csv("id,A / 1,1.5").rows(2_000_000_000).refusal()).contains("memory");
        assertThat(csv("Date,A / 2024-01-02,1.5").rows(5).refusal()).contains("has dates");
    }

    @Test
    void sourcesJoinOnTheirIds() {
        String wind = "id,Wind / 1,1.5 / 3,-2";
        String quake = "id,Quake / 2,7 / 1,8";
        assertThat(Loaded.joining(
                                csv("w.csv", wind).rows(3), csv("q.csv", quake).rows(3))
                        .quietTable())
                .isEqualTo("Wind,Quake; 1.5 8; 0 7; -2 0");
        assertThat(Loaded.refusal(() -> Loaded.joining(
                        csv("w.csv", wind).sum(), csv("q.csv", quake).sum())))
                .contains("other scenario ids", "rows:");
        assertThat(Loaded.joining(
                                csv("w.csv", "id,Wind / a,1.5 / b,-2").rows(3),
                                csv("q.csv", "id,Quake / c,7 / a,8").rows(3))
                        .quietTable())
                .isEqualTo("Wind,Quake; 1.5 8; -2 0; 0 7");
    }

    @Test
    void probabilities() {
        String text = "Scenario,P,Desk,PnL / 3,0.1,A,1.5 / 3,10%,B,2 / 1,0.3,A,-2";
        assertThat(desks(text)
                        .probability("P")
                        .rows(4)
                        .load()
                        .portfolio()
                        .probabilities()
                        .orElseThrow())
                .containsExactly(new double[] {0.3, 0.3, 0.1, 0.3}, within(1e-15));
        assertThat(desks(text).probability("P").sum().refusal()).contains("add up to 0.4", "rows:");
        assertThat(desks(text + " / 1,0.2,B,1").probability("P").refusal()).contains("line 5", "line 4");
        assertThat(desks(text + " / 2,-0.2,B,1").probability("P").refusal()).contains("line 5", "from 0 to 1");
        assertThat(desks(text).probability("P").rows(4).last(2).refusal()).contains("whole table only");
        assertThat(csv("Date,P,A / 2024-01-03,0.75,1.5 / 2024-01-02,0.25,2")
                        .probability("P")
                        .load()
                        .portfolio()
                        .probabilities()
                        .orElseThrow())
                .containsExactly(0.25, 0.75);
    }

    @Test
    void byWithSeveralCandidatesIsRefused() {
        assertThat(csv("Scenario,Desk,Clean,Dirty / 1,A,1.5,2").by("Desk").refusal())
                .contains("needs value:", "Clean     1.5");
        assertThat(csv("Desk,PnL / A,1.5").by("Desk").refusal()).contains("needs index:");
        assertThat(csv("Scenario,Desk,PnL / 1,A,1.5").index("Desk").by("Desk").refusal())
                .contains("stands twice");
    }

    @Test
    void theProbableLineKeepsAFilesTextAsText() {
        String refusal = csv("Scenario,It's \\,PnL / 1,A,1.5 / 2,A,2 / 1,B,3 / 2,B,4")
                .value("PnL")
                .index("Scenario")
                .layout(Layout.WIDE)
                .refusal();
        String line = refusal.lines()
                .filter(each -> each.startsWith("    pnl "))
                .findFirst()
                .orElseThrow();
        assertThat(Run.study(folder, "portfolio { " + line + " }").succeeded().err())
                .contains("2 rows of 2 columns (A and B)");
    }

    @Test
    void spellingsOfOneName() {
        String first = "Date,Desk,PnL / 2024-01-02,FX Spot,1.5 / 2024-01-02,B,1 / 2024-01-03,B,2 / 2024-01-03,";
        for (String same : List.of("FX\u00a0Spot", "FX  Spot", "\uFF26\uFF38 Spot", "FX Sp\u200bot")) {
            assertThat(csv(first + same + ",3").load().quietTable())
                    .isEqualTo("FX Spot,B; 2024-01-02 1.5 1; 2024-01-03 3 2");
        }
        assertThat(csv(first + "FX Sopt,3").refusal())
                .contains("'FX Spot' and 'FX Sopt' may be one name")
                .doesNotContain("missing: 'zero'");
        assertThat(csv(first + "FX_Spot,3").missing(Missing.ZERO).load().warning())
                .contains("nearly alike");
        assertThat(csv(first + "B.,3").sum().load().warning()).contains("'B.' and 'B' are spelt nearly alike");
        assertThat(csv("Date,Desk,PnL / 2024-01-02,ab,1.5 / 2024-01-02,AB,2")
                        .load()
                        .quietTable())
                .isEqualTo("ab,AB; 2024-01-02 1.5 2");
    }

    @Test
    void zerosAndDropsThatWouldMisleadAreNotOfferedOrNotSilent() {
        String days = IntStream.rangeClosed(1, 30)
                .mapToObj(day -> " / 2024-01-%02d,0.01,%s".formatted(day, day > 20 ? "-0.02" : ""))
                .collect(Collectors.joining("", "Date,A,B", ""));
        assertThat(csv(days).as(Quantity.RETURNS).missing(Missing.ZERO).load().warning())
                .contains("understates the risk of B (20)");
        assertThat(csv(days).missing(Missing.DROP).load().warning()).contains("kept only 10");
        assertThat(Loaded.refusal(() -> Loaded.joining(
                        csv("a.csv", days).columns("A"),
                        csv("b.csv", days.replace("2024", "2023")).columns("A").name("C"))))
                .contains("few dates in common")
                .doesNotContain("missing: 'zero'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[S: [2, 1, 1, 1], D: ['A', 'A', 'B', 'A'], V: [3, 1, -2, 0.5]]",
                "[[2, 'A', 3], [1, 'A', 1], [1, 'B', -2], [1, 'A', 0.5d]], names: ['S', 'D', 'V']",
                "[[S: 2, D: 'A', V: 3], [S: 1, D: 'A', V: 1.5], [S: 1, D: 'B', V: -2]]"
            })
    void columnsInTheStudy(String table) {
        JsonNode rows = Run.results(
                        folder,
                        "portfolio { pnl(" + table
                                + ", index: 'S', by: 'D', value: 'V', sum: true) }; allocate using: 'historical', alpha: 0.5")
                .at("/0/constituents");
        assertThat(Run.numbers(rows, "capital")).containsExactly(-1.5, 2);
    }

    @Test
    void capitalTakesTheSameOptions() {
        String days = IntStream.rangeClosed(1, 30)
                .mapToObj(day -> "2024-01-%02d,".formatted(day))
                .collect(Collectors.joining("|", "", "|"));
        csv("pnl.csv", "Date,A,B / " + days.replace("|", "-1,0.5 / "));
        csv("wide.csv", "Date,A,B / " + days.replace("|", "2,1 / "));
        csv(
                "long.csv",
                "Date,Model,Desk,Amount / " + days.replace("|", "New,A,2 / ") + days.replace("|", "New,B,1 / ")
                        + days.replace("|", "Old,A,9 / "));
        JsonNode results = Run.results(
                folder,
                "portfolio 'pnl.csv'; backtest capital: 'wide.csv'; backtest capital: 'long.csv', by: 'Desk', where: [Model: 'New']");
        assertThat(results.get(1).get("constituents"))
                .hasSize(2)
                .isEqualTo(results.get(0).get("constituents"));
    }
}
