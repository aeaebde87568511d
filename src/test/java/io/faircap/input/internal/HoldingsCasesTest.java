package io.faircap.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.faircap.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of cases/holdings, with the values that were computed for them outside faircap. */
class HoldingsCasesTest {
    private static Run run(String block) {
        return Cases.run(block.replaceAll("'([\\w-]+\\.csv)'", "'holdings/$1'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            prices 'prices.csv'; positions 'members.csv', by: 'Member', instrument: 'Stock', value: 'Amount' | 29354.9165 7359.3599 | 3,900,000 gross and 3,100,000 net
            prices 'prices.csv'; units 'contracts.csv', value: 'Quantity', multiplier: 'Mult' | 7768.2393 80963.6469 25.6139 | Index (2,150,974), Crude (-2,002,300) and Bond (210,878)
            prices 'prices.csv'; units Index: 10, Crude: -20, Bond: 200_000, multiplier: [Index: 50, crude: 1000, Bond: 0.01] | 7768.2393 80963.6469 25.6139 | 4,364,152 gross
            prices 'prices.csv'; units 'percent-of-par.csv', value: 'Quantity', multiplier: [Bond: 0.01] | 8059.7872 5460.7131 1097.3859 | Bond (210,878)
            prices 'negative-prices.csv', change: [Spread: 'absolute']; positions Index: 1e6, Spread: 1e4 | 18969.1857 5853.3333 | 300 returns
            prices 'new-listing.csv', proxy: [Newco: 'Index']; positions Index: 1e6, Newco: 1e6 | 17836.5721 30578.8173 | 'Index' stands in for 'Newco' in 200 of the 300 rows
            prices 'coin.csv', missing: 'span'; prices 'prices.csv', missing: 'span'; positions Coin: 3e5, Index: 7e5 | 18184.6462 9494.1623 | 300 returns
            returns 'daily-returns.csv', missing: 'span'; returns 'monthly-returns.csv'; positions Equity: 6e6, Fund: 4e6 | 484269.6381 159726.6667 | Using 120 rows
            prices 'date-per-ticker.csv', missing: 'span'; positions 'Index PX_LAST': 1e6, 'Crude PX_LAST': -5e5 | 12341.6859 18059.6082 | 277 returns
            prices 'fund-quotes.csv', name: 'Fund', income: 'Dividends'; positions Fund: 1e6 | 6536.431 | 300 returns
            prices 'front-month.csv', by: 'Symbol', value: 'Close', contract: 'Contract', missing: 'drop'; positions Gas: 1e6 | 41965.2774 | 287 returns
            returns 'coded-gaps.csv', percent: true, na: [-99.99], missing: 'drop'; positions Index: 1e6, Crude: 1e6 | 11892.9293 39079.1246 | 297 rows
            prices 'settle-and-volume.csv', name: 'A'; positions A: 1000 | 41.9784 | its column 'settle'
            prices 'bid-and-ask.csv', name: 'A'; positions A: 1000 | 41.9784 | its column 'BidClose'
            losses 'day-of-year.csv', index: 'Year', value: 'Loss', sum: true, rows: 200 | 79718.986 | 200 rows
            """)
    void comesOutRight(String block, String capital, String note) {
        Run run = run(block);
        Cases.assertCapital(run, capital);
        assertThat(Cases.warnings(run)).isEmpty();
        assertThat(run.err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            prices 'prices.csv'; units 'contracts.csv', value: 'Quantity' | add multiplier: 'Mult'
            prices 'prices.csv'; units 'percent-of-par.csv', value: 'Quantity' | multiplier: [Bond: 0.01]
            prices 'prices.csv'; units Bond: 100, multiplier: [Bnod: 0.01] | Did you mean 'Bond'?
            prices 'coin.csv', missing: 'drop'; prices 'prices.csv', missing: 'drop' | every Monday
            returns 'daily-returns.csv', missing: 'drop'; returns 'monthly-returns.csv', missing: 'drop' | pairs 1 day of 'Equity' with 1 month of 'Fund'
            prices 'fund-quotes.csv' | income: 'Dividends'
            prices 'front-month.csv', by: 'Symbol', value: 'Close' | contract: 'Contract', missing: 'drop'
            returns 'coded-gaps.csv', percent: true | na: -99.99
            losses 'quantile-losses.csv', index: 'Year', value: 'Loss', sum: true | whose 'Quantile' is
            losses 'day-of-year.csv', index: 'Year', sum: true | 'DayOfYear' counts as a constituent
            """)
    void warnsWithoutItsOption(String block, String warning) {
        assertThat(Cases.warnings(run(block).succeeded())).anyMatch(said -> said.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            prices 'negative-prices.csv' | change: [Spread: 'absolute']
            prices 'negative-prices.csv', change: [Sprad: 'absolute'] | Did you mean 'Spread'?
            prices 'new-listing.csv' | proxy: [Newco:
            prices 'new-listing.csv', proxy: [Newco: 'Indx'] | Did you mean 'Index'?
            prices 'new-listing.csv', proxy: [Newco: 'Index'], change: [Index: 'absolute'] | cannot stand in
            prices 'coin.csv'; prices 'prices.csv' | missing: 'span'
            prices 'coin.csv', missing: 'span'; prices 'prices.csv', missing: 'zero' | no other missing:
            prices 'date-per-ticker.csv' | missing: 'span'
            prices 'front-month.csv', by: 'Symbol', value: 'Close', contract: 'Contract' | changes its contract on 2023-02-01
            prices 'prices.csv', income: 'Bond' | Say whose income it is
            prices 'prices.csv'; positions 'contracts.csv', multiplier: 'Mult' | write units
            prices 'prices.csv'; positions 'members.csv', by: 'Member', sum: true | instrument:
            losses 'day-of-year.csv' | index: 'Year', value: 'Loss', sum: true
            """)
    void isRefusedWithWhatMendsIt(String block, String advice) {
        Run run = run(block);
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(advice);
    }

    @Test
    void withoutInstrumentTheLastColumnIsPricedUnderEveryParent() {
        Run run = run("prices 'prices.csv'; positions 'members.csv', by: ['Member', 'Stock']");
        assertThat(Run.numbers(run.json().at("/results/0/groups"), "capital"))
                .containsExactly(new double[] {29354.9165, 7359.3599}, within(5e-5));
    }

    @Test
    void quantilesAreAChoiceOfWhichNeitherIsProbable() {
        assertThat(run("losses 'quantile-losses.csv'").err())
                .contains(
                        "'0.1', '0.5' and '0.9'",
                        "value: 'Loss', where: [Quantile: '0.1'], sum: true\n",
                        "value: 'Loss', sum: true\n")
                .doesNotContain("probabl");
    }

    @Test
    void monthsAreCalledRows() {
        Run run = Run.of(
                "eval",
                "portfolio { returns 'src/test/resources/cases/holdings/monthly-returns.csv' }; allocate using: 'historical'; backtest window: 60");
        assertThat(run.succeeded().out() + run.err())
                .contains("120 rows, 2014-01-31", "Rows that drive it", "60 tested rows")
                .doesNotContainPattern("\\d days");
    }
}
