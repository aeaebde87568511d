package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions.Missing;
import io.faircap.portfolio.Portfolio;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest extends WithFiles {
    private static final String DESK = "date,Rates,FX,Credit / 2024-01-02,1,-2,x / 2024-01-03,-3,,7 / 2024-01-04,5,6,8";

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "N/A", "#N/A", "null", ".", "NaN", "-"})
    void missingCells(String cell) {
        String text = "date,A,B / 2024-01-02,1.5,2 / 2024-01-03,-3,?  / 2024-01-04,5,? ".replace("? ", cell);
        assertThat(csv(text).refusal())
                .startsWith("desk.csv, line 3: the column 'B' has no value for 2024-01-03. In the rows used, 2 cells")
                .contains("missing: 'drop'", "missing: 'zero'");
        assertThat(csv(text).missing(Missing.DROP).load().table()).isEqualTo("A,B; 2024-01-02 1.5 2");
        Loaded zero = csv(text).missing(Missing.ZERO).load();
        assertThat(zero.portfolio().column("B")).containsExactly(2, 0, 0);
        assertThat(zero.note()).contains("0 in 2 cells");
    }

    @Test
    void onlyTheCellsInUseAreChecked() {
        assertThat(csv(DESK).load("rates").table()).isEqualTo("Rates; 2024-01-02 1; 2024-01-03 -3; 2024-01-04 5");
        assertThat(csv(DESK)
                        .columns("credit", "Rates")
                        .from("2024-01-03")
                        .load()
                        .table())
                .isEqualTo("Credit,Rates; 2024-01-03 7 -3; 2024-01-04 8 5");
        assertThat(csv(DESK).missing(Missing.ZERO).refusal()).contains("line 2", "'Credit' holds 'x'");
    }

    @Test
    void lastCountsTheRowsThatAreKept() {
        assertThat(csv(DESK).missing(Missing.DROP).last(2).load("FX").table())
                .isEqualTo("FX; 2024-01-02 -2; 2024-01-04 6");
        assertThat(csv(DESK).last(4).refusal("Rates")).contains("last: 4", "3 rows");
    }

    @Test
    void periodsThatCannotBe() {
        assertThat(csv(DESK).from("2025-01-01").refusal()).contains("from:", "2024-01-02 to 2024-01-04");
        assertThat(csv("A / 1.5").from("2025-01-01").refusal()).contains("has no dates", "last:");
        assertThat(csv("A,B / 1.5, / ,2").missing(Missing.DROP).refusal()).contains("leaves no row", "A (1) and B (1)");
    }

    @Test
    void names() {
        assertThat(csv(DESK).refusal("Ratse")).contains("desk.csv", "Did you mean 'Rates'?");
        assertThat(csv(DESK).columns("Credti").refusal()).contains("desk.csv", "Did you mean 'Credit'?");
        assertThat(csv(DESK).name("All").refusal()).contains("name: 'All'", "columns:");
        assertThat(csv("ab,AB / 1.5,2").load("AB").table()).isEqualTo("AB; 2");
        assertThat(csv("ab,AB / 1.5,2").refusal("Ab")).contains("could mean ab and AB");
    }

    @Test
    void lossesAreNegated() {
        assertThat(csv("A,B / 1.5,0 / -3,4").as(Quantity.LOSSES).load().table()).isEqualTo("A,B; -1.5 0; 3 -4");
    }

    @Test
    void numbersThatDoNotLookLikeTheirQuantity() {
        String levels = "A / 100.5 / 101 / 99.5 / 102";
        assertThat(csv(levels).load().warning()).contains("looks like prices", "in place of pnl");
        assertThat(csv(levels).as(Quantity.RETURNS).load().warning()).contains("in place of returns");
        assertThat(csv(levels).as(Quantity.CAPITAL).load().quietTable()).isEqualTo("A; 100.5; 101; 99.5; 102");
        assertThat(csv("A / 0.5 / -0.7 / 0.9").as(Quantity.RETURNS).load().warning())
                .contains("percent: true");
    }

    @Test
    void returnsBelowATotalLoss() {
        String text = "A / 0.5 / -2.5";
        assertThat(csv(text).as(Quantity.RETURNS).refusal()).contains("line 3", "-2.5", "percent: true");
        assertThat(csv(text).as(Quantity.RETURNS).percent(false).load().quietTable())
                .isEqualTo("A; 0.5; -2.5");
        assertThat(csv("A / 0.5 / -99.99")
                        .as(Quantity.RETURNS)
                        .percent(true)
                        .load()
                        .warning())
                .contains("line 3", "code");
    }

    @Test
    void aTableInMemoryTakesTheSameOptions() {
        Portfolio table = Portfolio.of(List.of("A", "B"), new double[][] {{64, 1}, {80, -1}, {40, 2}, {60, 4}});
        Loaded prices = Request.of(table).as(Quantity.PRICES).last(2).load("a");
        assertThat(prices.table()).isEqualTo("A; -0.5; 0.5");
        assertThat(prices.notes()).isEmpty();
        assertThat(Request.of(table)
                        .as(Quantity.RETURNS)
                        .percent(true)
                        .columns("B")
                        .load()
                        .table())
                .isEqualTo("B; 0.01; -0.01; 0.02; 0.04");
        assertThat(Request.of(table).as(Quantity.PRICES).refusal()).contains("'B' has a price of -1 for row 2");
    }

    @Test
    void logReturns() {
        // 100 * numpy.log([1.1, 0.25])
        Loaded loaded = csv("A / 9.531017980432493 / -138.62943611198907")
                .as(Quantity.RETURNS)
                .percent(true)
                .log()
                .load();
        assertThat(loaded.portfolio().column("A"))
                .containsExactly(new double[] {0.1, -0.75}, org.assertj.core.data.Offset.offset(1e-15));
        assertThat(loaded.warnings()).isEmpty();
        assertThat(csv("A / 0.1 / -1.4").as(Quantity.RETURNS).refusal()).contains("log: true");
    }
}
