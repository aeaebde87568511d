// Example 4 of the paper: a long-short portfolio of eight stocks over two pairs of years.

if (!params.prices) {
    println '''This study needs market data, which faircap may not ship.

Download the daily adjusted closes of AAPL, AMZN, BA, DIS, HD, KO, JPM and MSFT from 2015-01-09 to 2018-12-31, for
example from Yahoo Finance. Put them in one CSV file, with a column of dates and a column for each ticker, and run:

    faircap run dsl-examples/05-paper-market-data.groovy -P prices=prices.csv

Vendors revise adjusted closes, so the last digits may differ from the paper's.'''
    return
}

def datasets = [['2015-01-12', '2017-01-04'], ['2017-01-05', '2018-12-31']]

for (dates in datasets) {
    portfolio {
        prices params.prices, from: dates[0], to: dates[1]
        positions AAPL: 1, AMZN: 1, BA: 1, DIS: 1, HD: 1, KO: 1, JPM: -1, MSFT: -1
    }
    describe
    // The paper's tables use the divisor n - 1, though its text has n.
    backtest using: 'gaussian-plugin', divisor: 'n-1', alpha: 0.05, window: 250
    backtest using: 'nonparametric', alpha: 0.05, window: 250
}

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 4: market data'
}
