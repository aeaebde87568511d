// The figures in docs/estimators.md: faircap run bench/estimators.groovy -P markets=FOLDER
// The folder holds the four files named below, from the R package qrmdata. Without it, the audits are printed.
// -P table=split prints the last table alone.

def fixed = { int digits, value -> String.format(Locale.ROOT, "%.${digits}f", value) }
def label = { result ->
    def shown = result.options.subMap(result.estimator == 'student-t' ? [] : ['df', 'blend'])
    ["`$result.estimator`", *shown.collect { name, value -> "`$name: $value`" }].join(', ')
}
def rivals = ['gaussian-plugin', 'gaussian-fair', 'student-t', 'cornish-fisher', 'nonparametric', 'nonparametric-scaled', 'historical',
              'nonparametric-adjusted', [name: 'nonparametric-adjusted', df: 5], 'ewma', [name: 'ewma', df: 5], 'filtered',
              [name: 'filtered', df: 5]]

if (!params.markets) {
    def laws = ['normal', 'student-t'].collect { law ->
        portfolio { simulate law, model: '../config/eight-stocks.yaml'; positions AAPL: 1, AMZN: 1, BA: 1 }
    }
    for (rival in rivals) {
        def audits = laws.collect { audit portfolio: it, using: rival, window: 250, trials: 500_000, show: 'none' }
        println "| ${label(audits[0])} | ${audits.collect { fixed(3, it.upsilon) }.join(' | ')} |"
    }
    return
}

def book = { String file, List amounts, boolean absolute = false ->
    def all = absolute ? portfolio { pnl "$params.markets/$file" } : portfolio { prices "$params.markets/$file" }
    def columns = [all.names, amounts].transpose().collectEntries { name, amount ->
        def values = all.columns[name]
        [name, (absolute ? (1..<values.size()).collect { values[it] - values[it - 1] } : values).collect { it * amount }]
    }
    portfolio { pnl columns }
}
def books = [
    'Indices'     : book('indices.csv', [1] * 8),
    'Index spread': book('indices.csv', [2, -1, 1, 1, -1, 1, -1, 1]),
    'Bonds'       : book('usd-zero-yields.csv', [-1, -2, -5, -10, -10, -10], true),
    'Curve'       : book('usd-zero-yields.csv', [-3, -10, -5, 8, 4, 3], true),
    'Currencies'  : book('fx-usd.csv', [1, 1, -1, -1, 1]),
    'Macro'       : book('macro.csv', [1, 1, 0.5, -0.1]),
]

// These four are close to another in the list.
def tested = rivals - ['gaussian-plugin', 'nonparametric-scaled', 'historical', 'nonparametric-adjusted']
def levels = [0.05, 0.025, 0.01]
for (level in params.table == 'split' ? [] : levels) {
    def rows = [:].withDefault { [] }
    books.each { name, subject ->
        def backtests = compare(portfolio: subject, using: tested, alpha: level, window: 500, rankBy: 'score', show: 'none').backtests
        backtests.each { rows[label(it)] << [result: it, behind: it.score - backtests[0].score] }
    }
    println "\n| α = $level | ${books.keySet().join(' | ')} | Υ/α | Turnover |\n${'|---' * (books.size() + 3)}|"
    rows.sort { it.value.sum { cell -> cell.behind } }.each { name, cells ->
        def texts = cells.collect { cell ->
            def gap = cell.behind.isNaN() ? '–' : fixed(1, 100 * cell.behind)
            def faults = (['too-low': 'L', 'too-high': 'H'][cell.result.verdict] ?: '') + (cell.result.split == 'unfair' ? 'U' : '')
            ((cell.result.inConfidenceSet ? "**$gap**" : gap) + ' ' + faults).trim()
        }
        def mean = { key -> cells.sum { it.result[key] } / cells.size() }
        println "| $name | ${texts.join(' | ')} | ${fixed(2, mean('upsilon') / level)} | ${fixed(1, 100 * mean('turnover'))}% |"
    }
}

// A stock, written puts on it, and bought calls on another, with prices to the second order: the options of calibration.groovy.
def random = new Random(1)
books.Options = portfolio {
    pnl((1..6_500).collect {
        double first = random.nextGaussian()
        double second = 0.6 * first + 0.8 * random.nextGaussian()
        [first, 0.3 * first - 0.4 * (first * first - 1), 0.5 * second + 0.2 * (second * second - 1)]
    }, names: ['Stock', 'Puts', 'Calls'])
}

// Each day's real moves of the S&P 500, the VIX and gold, under the same new options: Black and Scholes's prices, without interest.
def normal = org.apache.commons.statistics.distribution.NormalDistribution.of(0, 1)
def price = { double spot, double strike, double volatility, int days, int sign ->
    double width = volatility * Math.sqrt(days / 252)
    double upper = Math.log(spot / strike) / width + width / 2
    sign * (spot * normal.cumulativeProbability(sign * upper) - strike * normal.cumulativeProbability(sign * (upper - width)))
}
def macro = portfolio { prices "$params.markets/macro.csv" }.columns
def onIndex = { double strike, int days, int sign ->
    (0..<macro.SP500.size()).collect { price(1 + macro.SP500[it], strike, 0.2 * (1 + macro.VIX[it]), days - 1, sign) - price(1, strike, 0.2, days, sign) }
}
def times = { List values, double amount -> values.collect { amount * it } }
def revalued = { Map columns -> portfolio { pnl columns } }
books['Written puts'] = revalued(Index: macro.SP500, Puts: times(onIndex(0.95, 10, -1), -8), Gold: macro.Gold)
books['Straddles'] = revalued(Puts: times(onIndex(1, 5, -1), -3), Calls: times(onIndex(1, 5, 1), -3), Gold: macro.Gold)
books['Protected'] = revalued(Index: times(macro.SP500, 2), Puts: times(onIndex(0.97, 10, -1), 2), Brent: times(macro.Brent, 0.3))

def blends = [[name: 'filtered', df: 5, grid: [blend: [0, 0.5, 'auto']]]]
println "\n| α | Estimator | ${books.keySet().join(' | ')} |\n${'|---' * (books.size() + 2)}|"
for (level in levels) {
    def rows = [:].withDefault { [] }
    books.each { name, subject ->
        def backtests = compare(portfolio: subject, using: blends, alpha: level, window: 500, show: 'none').backtests
                .sort(false) { it.options.blend.toString() }
        backtests.each {
            def faults = (it.split == 'unfair' ? 'U' : '') + (it.dailySplit.verdict == 'unfair' ? 'D' : '')
            rows[label(it)] << "${fixed(0, 100 * it.splitScore / backtests[0].splitScore)} $faults".trim()
        }
    }
    rows.each { name, cells -> println "| $level | $name | ${cells.join(' | ')} |" }
}
