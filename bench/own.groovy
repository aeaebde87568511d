// Times one of a user's own estimators, or a shipped plugin: faircap run bench/own.groovy -P file=FILE -P using=NAME
// It prints the seconds of the first backtest as JSON.

estimator('by-column') { w -> w.names.collect { n -> def c = w.column(n); 2 * Math.sqrt(c.sum { it * it } / c.size()) } }
estimator('deviations') { w -> w.deviations.collect { 2 * it } }
estimator('my-tail', threadSafe: true) { w ->
    def totals = w.totals
    int size = Math.min(w.days, (w.days * (w.alpha as BigDecimal) as int) + 1)
    def edge = totals.toSorted()[size - 1]
    int count = totals.count { it <= edge }
    w.weighted(totals.collect { it <= edge ? 1d / count : 0d }).withValueAtRisk(-edge)
}

portfolio params.file
long start = System.nanoTime()
backtest using: params.using, window: 500
println "{\"seconds\": [${(System.nanoTime() - start) / 1e9}]}"
