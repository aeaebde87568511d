package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.faircap.input.internal.source.Limits;
import io.faircap.input.internal.source.Quantity;
import io.faircap.input.internal.source.ReadOptions.Missing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The prices are chosen so that every return is exact in binary. */
class PricesTest extends WithFiles {
    private static final String GAP =
            "date,A / 2024-01-01,64 / 2024-01-02,80 / 2024-01-03,NA / 2024-01-04,40 / 2024-01-05,60";

    private Request prices(String name, String text) {
        return csv(name, text).as(Quantity.PRICES);
    }

    private Request prices(String text) {
        return prices("desk.csv", text);
    }

    @Test
    void thePriceBeforeFromIsUsedAndEarlierCellsDoNotMatter() {
        String text = "date,A / 2024-01-01,oops / 2024-01-02,80 / 2024-01-03,100 / 2024-01-04,50 / 2024-01-05,0";
        String returns = "A; 2024-01-03 0.25; 2024-01-04 -0.5";
        assertThat(prices(text).from("2024-01-03").to("2024-01-04").load().quietTable())
                .isEqualTo(returns);
        assertThat(prices(text).to("2024-01-04").last(2).load().quietTable()).isEqualTo(returns);
        assertThat(prices(text).from("2024-01-02").refusal()).contains("line 2", "'oops'");
        assertThat(prices(text).from("2024-01-03").refusal()).contains("line 6", "price of 0", "above zero");
    }

    @Test
    void aGapNeverBecomesALongReturnInSilence() {
        assertThat(prices(GAP).refusal()).contains("line 4", "'A' has no price for 2024-01-03", "1 cell is missing");
        Loaded dropped = prices(GAP).missing(Missing.DROP).load();
        assertThat(dropped.quietTable()).isEqualTo("A; 2024-01-02 0.25; 2024-01-05 0.5");
        assertThat(dropped.note()).contains("left out 2 returns");
        Loaded unchanged = prices(GAP).missing(Missing.ZERO).load();
        assertThat(unchanged.table()).isEqualTo("A; 2024-01-02 0.25; 2024-01-03 0; 2024-01-04 -0.5; 2024-01-05 0.5");
        assertThat(unchanged.warning()).contains("spans several rows", "from 2024-01-02 to 2024-01-04");
    }

    @Test
    void datesThatTheFileSkips() {
        assertThat(prices("date,A / 2024-01-04,1 / 2024-01-05,2 / 2024-01-08,4 / 2024-01-22,8")
                        .load()
                        .warning())
                .contains("no prices between 2024-01-08 and 2024-01-22");
        assertThat(prices("date,A / 202401,1 / 202402,2 / 202403,4").load().warnings())
                .isEmpty();
    }

    @Test
    void aQuoteFileIsOneAsset() {
        String text =
                "Date,Open,High,Low,Close,Adj Close,Volume / 2024-01-02,1,1,1,10,8,NA / 2024-01-03,1,1,1,20,10,5K";
        assertThat(prices("KO.csv", text).load().quietTable()).isEqualTo("KO; 2024-01-03 0.25");
        assertThat(prices("KO.csv", text).name("Coke").load("coke").table()).isEqualTo("Coke; 2024-01-03 0.25");
        assertThat(prices("KO.csv", text).columns("close").load().table()).isEqualTo("Close; 2024-01-03 1");
        assertThat(prices("KO.csv", text.replace("Adj Close", "Trades")).load().table())
                .isEqualTo("KO; 2024-01-03 1");
        assertThat(prices("KO.csv", text).refusal("PEP")).contains("no column 'PEP'", "name: 'PEP'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Price,Close,Close,Volume,Volume / Ticker,A,B,A,B / Date,,,, / 2024-01-02,8,4,7,7 / 2024-01-03,10,2,9,9",
                "Ticker,A,A,B,B / Price,Open,Close,Open,Close / Date,,,, / 2024-01-02,7,8,7,4 / 2024-01-03,9,10,9,2",
                ",A,,B, / Date,Open,Close,Open,Close / 2024-01-02,7,8,7,4 / 2024-01-03,9,10,9,2",
                "Index,A.Close,A.Adjusted,B.Close,B.Adjusted / 2024-01-02,7,8,7,4 / 2024-01-03,9,10,9,2",
                "date,ticker,open,close,volume / 2024-01-02,A,1,8,1 / 2024-01-03,A,1,10,1 / 2024-01-02,B,1,4,1"
                        + " / 2024-01-03,B,1,2,1"
            })
    void quotesOfSeveralTickers(String text) {
        assertThat(prices(text).load().quietTable()).isEqualTo("A,B; 2024-01-03 0.25 -0.5");
    }

    @Test
    void tickersThatSoundLikeQuotes() {
        assertThat(prices("date,HD,LOW,OPEN / 2024-01-02,1,1,1 / 2024-01-03,2,2,2")
                        .load()
                        .portfolio()
                        .names())
                .containsExactly("HD", "LOW", "OPEN");
    }

    @Test
    void tickersThatSoundLikeDates() {
        String text = ",DT,DAY,ID / 2024-01-02,40000.5,1.5,NA / 2024-01-03,40001.5,2.5,NA";
        assertThat(prices(text).missing(Missing.ZERO).load().portfolio().names())
                .containsExactly("DT", "DAY", "ID");
    }

    @Test
    void filesJoinOnDate() {
        String a = "Date,Close / 2024-01-02 16:00,8 / 2024-01-03 16:00,10 / 2024-01-04 16:00,5 / 2024-01-05 16:00,10";
        String b = "Date,Close / 2024-01-05,3 / 2024-01-04,2 / 2024-01-02,1";
        assertThat(Loaded.refusal(() -> Loaded.joining(prices("a.csv", a), prices("b.csv", b))))
                .contains("b.csv has a column 'Close', and so has a.csv", "name:");
        Request first = prices("a.csv", a).name("A");
        Request second = prices("b.csv", b).name("B");
        assertThat(Loaded.refusal(() -> Loaded.joining(first, second)))
                .contains("b.csv: the column 'B' has no price for 2024-01-03, which another source has", "missing:");
        assertThat(Loaded.of(List.of(first, second), Limits.STANDARD, "B").table())
                .isEqualTo("B; 2024-01-04 1; 2024-01-05 0.5");
        assertThat(Loaded.joining(first, second.missing(Missing.DROP)).table()).isEqualTo("A,B; 2024-01-05 1 0.5");
    }

    @Test
    void sourcesThatCannotJoin() {
        Request undated = prices("u.csv", "U / 1.5 / 3");
        assertThat(Loaded.refusal(() -> Loaded.joining(prices(GAP), undated))).contains("u.csv has no dates");
        assertThat(Loaded.refusal(() -> Loaded.joining(prices("V / 1.5 / 3 / 6"), undated)))
                .contains("equally long");
        assertThat(prices("A / 5").refusal()).contains("a return takes two");
    }
}
