package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HierarchiesTest extends WithFiles {
    private static final String LINES =
            "Scenario,Desk,Book,Trade,PnL / 1,FX,Spot,T1,1 / 1,FX,Options,T2,2 / 1,Rates,Options,T3,4 / 1,Rates,Options,T1,8 / 1,Rates,,T4,16";

    private Run study(String block) {
        return Run.study(folder, "portfolio { " + block + " }; allocate using: 'mean'", "--format", "json");
    }

    /** Each group's profit, which tells what is in it: the amounts are powers of two. */
    private static List<String> groups(Run run) {
        return run.json()
                .at("/results/0/groups")
                .valueStream()
                .map(row -> row.get("name").stringValue() + " "
                        + Math.round(-row.get("capital").doubleValue()))
                .toList();
    }

    @Test
    void aNameUnderTwoParentsTakesItsPath() {
        Portfolio read = csv(LINES).by("Desk", "Book", "Trade").load().portfolio();
        assertThat(read.names()).containsExactly("FX/Spot/T1", "T2", "T3", "Rates/Options/T1", "T4");
        assertThat(read.groups().stream().map(group -> group.name() + group.members()))
                .containsExactly(
                        "FX[Spot, FX/Options]",
                        "Spot[FX/Spot/T1]",
                        "FX/Options[T2]",
                        "Rates[Rates/Options, T4]",
                        "Rates/Options[T3, Rates/Options/T1]");
    }

    @Test
    void positionsAndTheStudysOwnGroupsGoWithThoseOfTheSource() {
        csv("book.csv", LINES + LINES.substring(LINES.indexOf(" / ")).replace("/ 1,", "/ 2,"));
        String source = "pnl 'book.csv', by: ['Desk', 'Book', 'Trade']; ";
        assertThat(groups(study(source + "positions T2: 1, T4: 2; groups Firm: ['FX', 'Rates']")))
                .containsExactly("FX 2", "FX/Options 2", "Rates 32", "Firm 34");
        assertThat(study(source + "groups FX: ['T2']").err()).contains("'FX' is defined twice");
    }

    @Test
    void aSubTotalAmongTheLinesGetsAWarning() {
        assertThat(csv(LINES + " / 1,FX,All,All,3.1")
                        .by("Desk", "Book", "Trade")
                        .load()
                        .warning())
                .contains("'FX/All' is nearly the sum of Spot and FX/Options");
        assertThat(csv("Date,Ticker,PnL / 2024-01-02,ALL,1.5 / 2024-01-02,AIG,-2")
                        .load()
                        .warnings())
                .isEmpty();
    }

    private Run withHierarchy(String text, String options) {
        csv("tree.csv", text);
        return study("pnl([A: [1, 1], B: [2, 2], C: [4, 4], D: [8, 8]]); groups 'tree.csv'" + options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Trade,Book,Desk / A,Spot,FX / B,Spot,FX / C,Swaps,Rates / D,Bonds,Rates / E,Bonds,Rates",
                "Our books / Desk;Book;Trade;Comment / FX;Spot;a;old / FX;Spot;B;new / Rates;Swaps;C;big / Rates;Bonds;D;small",
                "A,FX,Spot / B,FX,Spot / C,Rates,Swaps / D,Rates,Bonds"
            })
    void fromAFile(String text) {
        Run run = withHierarchy(text, "");
        assertThat(groups(run)).containsExactly("FX 3", "Spot 3", "Rates 12", "Swaps 4", "Bonds 8");
        assertThat(run.err()).doesNotContain("warning");
    }

    @Test
    void faultsOfAFile() {
        assertThat(withHierarchy("Trade,Desk / A,FX / B,FX / C,Rates", "")
                        .succeeded()
                        .err())
                .contains("warning", "puts D in no group");
        assertThat(withHierarchy("Trade,Desk / A,FX / B,FX / A,Rates", "").err())
                .contains("error", "line 4", "line 2");
        assertThat(withHierarchy("Trade,Desk / A,FX", ", shet: 'x'").err()).contains("Did you mean 'sheet'?");
        assertThat(withHierarchy("Trade,Desk / X,FX / Y,FX", "").err()).contains("error", "names none");
        assertThat(groups(withHierarchy(
                        "Trade,Ccy,Desk / A,EUR,A / B,USD,A / C,EUR,Z / D,EUR,Z", ", by: ['Desk', 'Trade']")))
                .containsExactly("A (group) 3", "Z 12");
    }
}
