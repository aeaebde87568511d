package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.cli.Run;
import io.faircap.input.internal.format.sql.EmbeddedEngine;
import io.faircap.input.internal.format.sql.SqlText;
import java.sql.SQLException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that are wrong in a way that no sum shows, and sound ones that resemble a fault. */
class LookalikesTest extends WithSeries {
    private String said(String lines, String block) {
        Run.write(folder.resolve("p.csv"), "Date,A,B\n2024-01-01,100,50\n2024-01-02,100,50\n2024-01-03,110,50\n");
        Run.write(folder.resolve("t.csv"), lines.replace(" / ", "\n") + "\n");
        return warnings(block);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Desk: Rates / Date,PnL / 2024-01-02,-10 / 2024-01-03,4 /  / Desk: FX / Date,PnL / 2024-01-02,-20 | pnl 't.csv' | 'Desk: FX' was taken as the start of a second table
        Date,Desk,DC,Amount / 2024-01-02,A,D,10 / 2024-01-03,A,C,4 | pnl 't.csv', by: 'Desk' | debits and credits are added alike
        Name,Side,Value / A,1,10 / B,2,20 | prices 'p.csv'; positions 't.csv', value: 'Value' | '1' and '2' are all held long
        Name,Direction,Value / A,Pay,10 / B,Receive,20 | prices 'p.csv'; positions 't.csv' | 'Pay' and 'Receive' are all held long
        Date,Rates,FX / ,EUR,kEUR / 2024-01-02,100,-2 | pnl 't.csv' | line 2 has EUR and kEUR
            Date,Rates (EUR),FX (kEUR) / 2024-01-02,100,-2 | pnl 't.csv' | line 1 has EUR and kEUR
            Desk,PnL / Anna,1;-2 / Max,-5;2 / Total,-4;0 | pnl 't.csv' | 'Max' on line 3 was taken for a summary
            AsOf,Desk,PnL / 2024-01-02,A,1;-2 / 2024-01-02,Max,-5;2 / 2024-01-03,A,1;-2 / 2024-01-03,Max,-5;2 | scenarios 't.csv', asOf: 'AsOf' | 'Max' on line 5
            AsOf,Desk,PnL / 28/02/2024,A,1;-2 / 01/03/2024,A,1;-3 / 29/02/2024,A,1;-4 | pnl 't.csv', by: 'Desk', sum: true | where: [AsOf: '01/03/2024']
            AsOf,Desk,PnL / 2024-03-01 18:00,A,1;-2 / 2024-03-01 21:30,A,1;-3 | pnl 't.csv', by: 'Desk', sum: true | where: [AsOf: '2024-03-01 21:30']
            Date,IG (USD),IG (EUR),Equity / 2024-01-02,1,-2,3 | pnl 't.csv' | has USD and EUR, but
            Date,pnl_jpy,USD PnL / 2024-01-02,100,-2 | pnl 't.csv' | has JPY and USD, but
            Date,FX_kEUR,Rates_EUR / 2024-01-02,100,-2 | pnl 't.csv' | has kEUR and no unit
            Date,FX (000s),Rates / 2024-01-02,100,-2 | pnl 't.csv' | has 000s and no unit
            Date,Desk,Scale,PnL / 2024-01-02,A,thousands,1 / 2024-01-02,B,units,-2 | pnl 't.csv', by: 'Desk' | 'Scale' has thousands and units
            Date,Desk,Ccy,PnL / 2024-01-02,A,kEUR,1 / 2024-01-02,B,kUSD,-2 | pnl 't.csv', by: 'Desk' | 'Ccy' has kEUR and kUSD, but
            Date,PnL_JPY,PnL_USD / 2024-01-02,100,-2 | pnl 't.csv', columns: 'PnL_JPY', name: 'A'; pnl 't.csv', columns: 'PnL_USD' | line 1 has JPY; t.csv: line 1 has USD, but
            Sim,A,B,Min PnL / 1,-10,-3,-10 / 2,7,6,6 | pnl 't.csv' | 'Min PnL' counts as a constituent
            Date,Tokyo PnL_JPY,PnL USD / 2024-01-02,100,-2 | pnl 't.csv' | has JPY and USD, but
            Date,A,B / ,kEUR,kUSD / 2024-01-02,100,-2 | pnl 't.csv' | has EUR and USD, but
            Date,A,B / ,,kEUR / 2024-01-02,100,-2 | pnl 't.csv' | has no unit and kEUR
            Date,Desk,Unit,PnL / 2024-01-02,A,EUR,1 / 2024-01-02,B,kEUR,-2 | pnl 't.csv', by: ['Unit', 'Desk'] | 'Unit' has EUR and kEUR
            Ticker,PnL / AAPL,1;-2 / SUM,-5;2 / BHP,-4;0 | pnl 't.csv' | 'SUM' on line 3 was taken for a summary
            Ticker,PnL / AAPL,1;-2 / MAX,-5;2 / MIN,-5;2 / XOM,-4;0 | pnl 't.csv' | 'MIN' on line 4 was taken for a summary
            Desk,PnL / Anna,1;-2 / MAX,-5;2 / Min,-4;0 | pnl 't.csv' | 'Min' on line 4 was taken for a summary
        """)
    void whatIsWarnedOf(String lines, String block, String says) {
        assertThat(said(lines, block)).contains(says);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Date,Desk,DC,Amount / 2024-01-02,A,D,-10 / 2024-01-03,A,C,4 | pnl 't.csv', by: 'Desk'
        Name,Direction,Value / A,Pay,-10 / B,Receive,20 | prices 'p.csv'; positions 't.csv'
        Stock,Vector / Shell,-10;4 / BP,-7;2 / Total,-17;6 | pnl 't.csv'
        Desk,PnL / A,1;-2 / B,-5;2 / Min,-5;-2 / Max,1;2 | pnl 't.csv'
            Sim,Motor Net,Property Net / 1,100,80 / 2,31,35 | losses 't.csv'
        Scenario,Desk,Rate,PnL / 1,A,0.045,1 / 1,B,0.06,-2 / 2,A,0.045,-4 / 2,B,0.06,5 | pnl 't.csv', by: 'Desk', value: 'PnL'
        Desk,Account,PnL / A,x,1;-2;3;-4;5;-6 / A,y,1;-2;3;-4;5;-6 | pnl 't.csv', by: 'Desk', sum: true
        Date,A,B / ,EUR,€ / 2024-01-02,100,-2 | pnl 't.csv'
        Date,A,B / ,kEUR,EUR '000 / 2024-01-02,100,-2 | pnl 't.csv'
        Date,A,B / ,kEUR, / 2024-01-02,100,-2 | pnl 't.csv'
        Date,TSLL,MSOS,PEN,FX_JPY,FX_USD / 2024-01-02,100,-2,3,4,5 | pnl 't.csv'
        Date,Max,Min,Anna / 2024-01-02,100,5,-2 | pnl 't.csv'
        Date,PnL_AMD,PnL_COP,PnL_IBM / 2024-01-02,100,5,-2 | pnl 't.csv'
        Date,MUSD,TUSD,BTC / 2024-01-02,100,5,-2 | pnl 't.csv'
        Date,FX ($m),Rates (USD mn) / 2024-01-02,100,-2 | pnl 't.csv'
        Sim,Debit,Credit / 1,100,80 / 2,31,35 | losses 't.csv'
        Sim,C,D / 1,100,80 / 2,31,35 | losses 't.csv'
        Date,Debit,Credit / 2024-01-02,-10,3 / 2024-01-03,-2,6 | pnl 't.csv'
        Date,A,Cash / 2024-01-02,-100,1.2 / 2024-01-03,80,1.21 / 2024-01-04,-30,1.22 | pnl 't.csv'
        Batch,Scenario,Desk,PnL / 1,1,A,-10 / 1,2,A,4 / 2,1,B,-6 / 2,2,B,1 | pnl 't.csv', index: 'Scenario', by: 'Desk', value: 'PnL', sum: true
        """)
    void whatIsNot(String lines, String block) {
        assertThat(said(lines, block)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "€,k€",
                "kEUR,mEUR",
                "SEK,MSEK",
                "EUR,Mio. EUR",
                "USD,USD MM",
                "EUR,EUR 000s",
                "€,T€",
                "EUR,Tsd. EUR",
                "EUR,in EUR thousands",
                "INR,INR crore",
                "£,£000",
                "$m,$bn",
                "in thousands,in millions"
            })
    void twoScalesInOneSourceOrInTwo(String one, String other) {
        assertThat(said("Date,A,B / ,%s,%s / 2024-01-02,100,-2".formatted(one, other), "pnl 't.csv'"))
                .contains("has " + one + " and " + other + ", which are added as they stand");
        Run.write(folder.resolve("long.csv"), "Date,Desk,PnL (" + other + ")\n2024-01-02,B,-2\n");
        assertThat(said("Date,A (" + one + ") / 2024-01-02,100", "pnl 't.csv'; pnl 'long.csv', by: 'Desk'"))
                .contains("t.csv: line 1 has " + one + "; long.csv: line 1 has " + other);
    }

    @Test
    void manyBatchesAreSeenThoughAnEngineAddsThemUp() {
        String lines = IntStream.range(0, ROWS)
                .mapToObj(row -> "%d,%d,A,%s".formatted(1 + row / 2, 1 + row % 2, A[row]))
                .collect(Collectors.joining("\n", "Batch,Scenario,Desk,PnL\n", "\n"));
        String file = Layouts.parquet(Run.write(folder.resolve("t.csv"), lines));
        assertThat(warnings("pnl '" + file + "', index: 'Scenario', by: 'Desk', value: 'PnL', sum: true"))
                .contains("index: ['Batch', 'Scenario']");
    }

    @Test
    void aListOfAllTheFirstLinesCellsMakesItTheHeader() {
        Run.write(folder.resolve("t.csv"), "0.25,0.5\n1.5,2.5\n-3.5,-2.5\n");
        String study = "portfolio { pnl 't.csv', columns: ['0.25', '0.5'] }; allocate using: 'historical', alpha: 0.5";
        Cases.assertCapital(Run.study(folder, study, "--format", "json"), "3.5 2.5");
    }

    @Test
    void valuesThatMoveTogetherAreAlternativesUnlessHeadedAsParts() {
        String lines = IntStream.range(0, ROWS)
                .mapToObj(row -> "%d,A,x,%s / %d,A,y,%s".formatted(row, A[row], row, 1.4 * A[row] + B[row] / 10))
                .collect(Collectors.joining(" / "));
        String block = "pnl 't.csv', by: 'Desk', sum: true";
        assertThat(said("Scenario,Desk,Tenor,PnL / " + lines, block)).isEmpty();
        assertThat(said("Scenario,Desk,Stage,PnL / " + lines, block)).contains("move almost alike");
    }

    @Test
    void aSumThatHoldsOnlyInAFewEarlyRowsIsChance() {
        IntFunction<String> early =
                row -> row % 150 == 0 ? (100 + row) + ",0," + (100 + row) : row % 150 == 70 ? "0,100,100" : "0,0,0";
        for (String late : List.of("0,100,0", "0,100,100")) {
            String lines = IntStream.range(0, 1100)
                    .mapToObj(row -> row < 1000 ? early.apply(row) : late)
                    .collect(Collectors.joining(" / ", "A,B,C / ", ""));
            assertThat(said(lines, "losses 't.csv'").contains("'C' is the sum of A and B"))
                    .isEqualTo(late.endsWith("100"));
        }
    }

    @Test
    void aFileThatLacksTheColumnOfAFilter() throws SQLException {
        try (EmbeddedEngine engine = EmbeddedEngine.open(1)) {
            engine.run("copy (select 'A' as Desk, [-10, 4] as PnL, 'Clean' as Basis) to "
                    + SqlText.literal(folder + "/a.parquet"));
            engine.run("copy (select 'B' as Desk, [-20, 5] as PnL) to " + SqlText.literal(folder + "/b.parquet"));
        }
        assertThat(warnings("pnl '*.parquet', by: 'Desk', where: [Basis: 'Clean']"))
                .contains("some files lack columns");
        Run both = Run.study(
                folder,
                "portfolio { pnl '*.parquet', by: 'Desk', where: [Basis: ['Clean', '']] }; allocate using: 'historical', alpha: 0.5",
                "--format",
                "json");
        assertThat(Cases.warnings(both)).isEmpty();
        Cases.assertCapital(both, "10 20");
    }

    @Test
    void aNameOfTheStudyAboveAnEmptyCellIsAHeading() {
        Run.write(folder.resolve("t.csv"), "7203,B\n1.5,\n-3.5,-2.5\n");
        String study =
                "portfolio { pnl 't.csv', columns: 'B', missing: 'zero' }; allocate using: 'historical', alpha: 0.5";
        Cases.assertCapital(Run.study(folder, study, "--format", "json"), "2.5");
    }

    @Test
    void hoursThatFailToJoinAreBlamedOnTheirZones() {
        Run.write(folder.resolve("a.csv"), "Time,A\n2024-01-02T09:00+01:00,1\n2024-01-02T10:00+01:00,-9\n");
        Run.write(folder.resolve("b.csv"), "Time,B\n2024-01-02T09:00,2\n2024-01-02T10:00,-7\n");
        assertThat(Run.study(folder, "portfolio { pnl 'a.csv'; pnl 'b.csv' }").err())
                .contains("Write their zone")
                .doesNotContain("missing: 'drop'");
    }
}
