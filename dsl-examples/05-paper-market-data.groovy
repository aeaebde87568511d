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

// For each dataset, the Gaussian plug-in and then the nonparametric estimator.
def paper = [
    [[-0.00107, 0.00221, 0.00110, -0.00036, -0.00052, 0.00255, 0.00653, -0.00797, 0.00247],
     [-0.002, 0.010, 0.010, -0.002, -0.026, 0.014, -0.050, 0.018, 0.056]],
    [[-0.00653, -0.00855, -0.00692, -0.00525, -0.00419, 0.00102, 0.01707, 0.00339, -0.00996],
     [-0.022, -0.022, -0.026, -0.030, -0.026, 0.006, -0.050, -0.010, 0.044]],
    [[0.01187, 0.02618, 0.01512, 0.00562, 0.01229, 0.00404, -0.01356, -0.01785, 0.04370],
     [0.234, 0.210, 0.146, 0.166, 0.222, 0.110, 0.278, 0.274, 0.204]],
    [[0.00680, 0.01669, 0.01633, 0.00301, 0.00876, 0.00181, -0.00809, -0.01106, 0.03425],
     [0.158, 0.130, 0.102, 0.078, 0.074, 0.042, 0.118, 0.086, 0.156]],
]

// Each constituent's G and W, and then the total's G and Upsilon.
def showBeside = { result, List printedG, List printedW ->
    def line = { label, figures, format -> println label.padRight(12) + figures.collect { String.format(Locale.ROOT, format, it) }.join() }
    println "$result.estimator, beside the paper"
    line '', result.constituents*.name + 'Total', '%9s'
    line 'G, paper', printedG, '%9.5f'
    line 'G, faircap', result.constituents*.deviation + result.deviation, '%9.5f'
    line 'W, paper', printedW, '%9.3f'
    line 'W, faircap', result.constituents*.shift + result.upsilon, '%9.3f'
    println()
}

def results = []
for (dates in datasets) {
    portfolio {
        prices params.prices, from: dates[0], to: dates[1]
        positions AAPL: 1, AMZN: 1, BA: 1, DIS: 1, HD: 1, KO: 1, JPM: -1, MSFT: -1
    }
    describe
    // The paper's tables use the divisor n - 1, though its text has n.
    results << backtest(using: 'gaussian-plugin', divisor: 'n-1', alpha: 0.05, window: 250)
    results << backtest(using: 'nonparametric', alpha: 0.05, window: 250)
}
results.eachWithIndex { result, at ->
    print "Dataset ${at.intdiv(2) + 1}: "
    showBeside(result, *paper[at])
}

if (params.report) {
    report new File(params.report).absolutePath, title: 'Example 4: market data'
}
