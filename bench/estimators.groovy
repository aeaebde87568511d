// The figures in docs/estimators.md: faircap run bench/estimators.groovy -P prices=FILE
// The file holds adjusted closes of the paper's eight stocks; without it, only the simulated columns are filled.

def rivals = ['gaussian-plugin', 'gaussian-fair', 'student-t', 'cornish-fisher', 'nonparametric', 'nonparametric-scaled',
              'historical', 'nonparametric-adjusted', 'ewma', 'filtered']

def laws = ['normal', 'student-t'].collect { law ->
    portfolio { simulate law, model: '../config/eight-stocks.yaml'; positions AAPL: 1, AMZN: 1, BA: 1 }
}
def market = !params.prices ? null : portfolio {
    prices params.prices
    positions AAPL: 1, AMZN: 1, BA: 1, DIS: 1, HD: 1, KO: 1, JPM: -1, MSFT: -1
}

def fixed = { int digits, value -> String.format(Locale.ROOT, "%.${digits}f", value) }
for (name in rivals) {
    def cells = laws.collect { fixed(3, audit(portfolio: it, using: name, window: 250, trials: 500_000, show: 'none').upsilon) }
    if (market) {
        def result = backtest portfolio: market, using: name, window: 250, show: 'none'
        cells += [fixed(3, result.upsilon), fixed(4, result.constituents.collect { it.deviation.abs() }.max()), result.verdict, result.split,
                  fixed(3, result.meanCapital), fixed(1, 100 * result.turnover) + '%']
    }
    println "| `$name` | ${cells.join(' | ')} |"
}
