package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.faircap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurrencyCodesTest extends WithFiles {
    private static final String MEAN = " }; allocate using: 'mean'";

    private double total(String block) {
        return Run.results(folder, "portfolio { " + block + MEAN).at("/0/total").doubleValue();
    }

    private String said(String block) {
        return Run.study(folder, "portfolio { " + block + " }").err();
    }

    /** Both where the study names the code, and where only a line does. */
    private void assertWorth(String code, String currency, double worth) {
        csv("lines.csv", "Date,Name,Ccy,Loss / 2024-01-02,A," + code + ",1");
        assertThat(total("losses([A: [1]]); currency " + currency + ", of: [A: '" + code + "']"))
                .isCloseTo(worth, withinPercentage(1e-10));
        assertThat(total("losses 'lines.csv', by: 'Name', currency: 'Ccy'; currency " + currency))
                .isCloseTo(worth, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "USd, 0.01",
        "USX, 0.01",
        "usd, 1",
        "ILs, 0.0025",
        "ILX, 0.0025",
        "ZAr, 0.0005",
        "ZAc, 0.0005",
        "ZAX, 0.0005",
        "KWd, 0.003",
        "KWF, 0.003",
        "BTC, 60000",
        "USDT, 0.99",
        "XAD, 2"
    })
    void aCodeHasItsSize(String code, double dollars) {
        assertWorth(code, "'USD', rates: [ILS: 0.25, ZAR: 0.05, KWD: 3, BTC: 60000, USDT: 0.99, XAD: 2]", dollars);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DEXUSEU,DEXJPUS         | 1.25,125   | EUR  | USD  | 1.25
            DEXUSEU,DEXJPUS         | 1.25,125   | JPY  | USD  | 0.008
            DEXSZUS,DEXCHUS         | 0.8,8      | CHF  | CNY  | 10
            EURUSD BGN Curncy       | 1.25       | EUR  | USD  | 1.25
            USDJPY L160 Curncy      | 125        | JPY  | USD  | 0.008
            BTC-USD,EURUSD          | 60000,1.25 | BTC  | EUR  | 48000
            BTCUSDT                 | 50000      | BTC  | USDT | 50000
            BTC/USD,USDT/USD,USDVOL | 500,0.5,-1 | USDT | BTC  | 0.001
            """)
    void aHeadingSaysItsPair(String headings, String rates, String code, String currency, double worth) {
        csv("rates.csv", "observation_date," + headings + " / 2024-01-02," + rates);
        assertWorth(code, "'" + currency + "', rates: 'rates.csv'", worth);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'USD', of: [A: 'JPy'], rates: [JPY: 0.008]  | the text 'JPy'
            'USD', of: [A: 'BTC']                       | one that has a rate
            'UDS'                                       | but is 'UDS'
            'USD', of: [A: 'EUR'], rates: 'two.csv'     | Head each column with its pair
            'USD', of: [A: 'EUR'], rates: 'volumes.csv' | no rate of EUR
            """)
    void whatIsNoCurrencyIsRefused(String currency, String message) {
        csv("two.csv", "Date,Euro,Yen / 2024-01-02,1.25,125");
        csv("volumes.csv", "Date,EURVOL,USDVOL / 2024-01-02,7,8");
        assertThat(said("losses([A: [1]]); currency " + currency)).contains("error", message);
    }

    @Test
    void centsBesideDollarsGetAWarning() {
        csv("lines.csv", "Date,Name,Ccy,PnL / 2024-01-02,A,USD,1 / 2024-01-02,B,USd,2");
        assertThat(said("pnl 'lines.csv', by: 'Name'")).contains("warning", "USD and USd");
    }

    @Test
    void aHeldCodeWithARateIsCash() {
        csv("rates.csv", "Date,BTCUSD / 2024-01-01,100 / 2024-01-02,90");
        csv("prices.csv", "Date,A / 2024-01-01,5 / 2024-01-02,4");
        assertThat(total("prices 'prices.csv'; positions A: 5, BTC: 200; currency 'USD', rates: 'rates.csv'"))
                .isCloseTo(1 + 20, withinPercentage(1e-10));
    }

    @Test
    void tradesWithoutNamesAreNotBlamedOnCurrencies() {
        csv("prices.csv", "Date,A / 2024-01-01,5 / 2024-01-02,4");
        csv("trades.csv", "Date,Amount,Ccy / 2024-01-01,100,USD / 2024-01-02,50,EUR");
        assertThat(
                        said(
                                "prices 'prices.csv'; positions 'trades.csv', trades: true, value: 'Amount', currency: 'Ccy'; currency 'USD', rates: [EUR: 1.1]"))
                .contains("error", "no column of names");
    }
}
