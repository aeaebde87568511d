package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TotalsTest extends WithFiles {
    private static final String TABLE = "A,B; 1.25 -2; -3 4.5; 5 6";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,B,Total / 1.25,-2,-0.75 / -3,4.5,1.5 / 5,6,11",
                "Grand Total,A,B / -0.75,1.25,-2 / 1.5,-3,4.5 / 11,5,6",
                "A,B,total_pnl / 1.25,-2,-0.76 / -3,4.5,1.51 / 5,6,11",
                "id,A,B,Total / 1,1.25,-2,-0.75 / 2,-3,4.5,1.5 / 3,5,6,11 / Total,3.25,8.5,11.75",
                "id,A,B / x,1.25,-2 / y,-3,4.5 / z,5,6 / Sum:,3.25,8.5",
                "id,A,B / x,1.25,-2 / y,-3,4.5 / z,5,6 / ,3.25,8.5",
                "A,B / 1.25,-2 / -3,4.5 / 5,6 / 3.25,8.5",
                "A,B, / 1.25,-2, / -3,4.5, / 5,6, / 3.25,8.5,Total"
            })
    void totalsAreLeftOutAndSaidToBe(String text) {
        Loaded loaded = csv(text).load();
        assertThat(loaded.quietTable()).isEqualTo(TABLE);
        assertThat(loaded.note()).containsPattern("Left out: .*(sum|total)");
    }

    @Test
    void subTotals() {
        assertThat(csv("A,B,EU total,C,D,US total,Total / 1,2,3,-40,15,-25,-22 / -5,2,-3,7,8,15,12")
                        .load()
                        .quietTable())
                .isEqualTo("A,B,C,D; 1 2 -40 15; -5 2 7 8");
    }

    @Test
    void aTotalThatIsNoSumStaysWithAWarning() {
        Loaded loaded = csv("Shell,BP,Total / 1.5,-2,7 / -3,4,-9.5").load();
        assertThat(loaded.portfolio().names()).containsExactly("Shell", "BP", "Total");
        assertThat(loaded.warning()).contains("'Total' is not the sum");
        assertThat(csv("Shell,BP,Total / 1.5,-2,7 / -3,4,-9.5")
                        .load("BP", "Total")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aTotalThatFailsInOneRow() {
        assertThat(csv("A,B,Total / 1.5,-2,-0.5 / -3,4,9 / 5,6,11").refusal()).contains("line 3", "2 rows", "columns:");
    }

    @Test
    void aSumThatIsAskedForOrUnnamedStaysWithAWarning() {
        String rows = " / 1.5,-2,-0.5 / -3,4,1 / 5,6,11 / -1,-1,-2 / 2,-7,-5";
        assertThat(csv("A,B,Total" + rows).load("Total").quietTable()).isEqualTo("Total; -0.5; 1; 11; -2; -5");
        assertThat(csv("A,B,Total" + rows).load("A", "B", "Total").warning()).contains("'Total' is the sum of A and B");
        assertThat(csv("A,B,Firm" + rows).load().warning()).contains("'Firm' is the sum of A and B");
    }

    @Test
    void smallRoundNumbersMayAddUpByChance() {
        String rows = "A,B, / 1,-2, / -2,4, / 3,1, / 2,3,";
        assertThat(csv(rows).load().quietTable()).isEqualTo("A,B; 1 -2; -2 4; 3 1; 2 3");
        assertThat(csv(rows + "Total").load().quietTable()).isEqualTo("A,B; 1 -2; -2 4; 3 1");
        Loaded doubtful = csv("A / 1.5 / -4.2 / 7.1 / 4.4").load();
        assertThat(doubtful.portfolio().days()).isEqualTo(4);
        assertThat(doubtful.warning()).contains("line 5", "sum of the rows above");
    }
}
